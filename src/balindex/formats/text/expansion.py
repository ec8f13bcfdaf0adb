"""Sums and products of polynomials, within a bound on work: a short text can expand without end."""

from ... import limits
from ...errors import InvalidInput

Monomial = frozenset[tuple[str, int]]
Terms = dict[Monomial, int]

ONE: Monomial = frozenset()


def add(total: Terms, other: Terms) -> None:
    for monomial, c in other.items():
        if value := total.pop(monomial, 0) + c:
            total[monomial] = value


def _weight(terms: Terms) -> int:
    return sum(1 + len(monomial) // 8 + c.bit_length() // 512 for monomial, c in terms.items())


class Expansion:
    """The products of one polynomial, whose text has so many characters."""

    def __init__(self, characters: int) -> None:
        self._left = limits.EXPANSION + 16 * characters

    def times(self, first: Terms, second: Terms) -> Terms:
        self._left -= _weight(first) * _weight(second)
        if self._left < 0:
            raise InvalidInput("the polynomial is too large to multiply out")
        total: Terms = {}
        for left, c in first.items():
            for right, d in second.items():
                powers = dict(left)
                for name, exponent in right:
                    powers[name] = powers.get(name, 0) + exponent
                add(total, {frozenset(powers.items()): c * d})
        return total

    def power(self, base: Terms, exponent: int) -> Terms:
        total = {ONE: 1}
        for bit in f"{exponent:b}":
            total = self.times(total, total)
            total = self.times(total, base) if bit == "1" else total
        return total
