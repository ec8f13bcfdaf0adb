"""Finite fields whose elements are numbered 0..q−1, with the arithmetic done by FLINT."""

from flint import fq_default, fq_default_ctx

from ..errors import InvalidInput
from .integers import factor


class Field:
    """The field GF(q). Element k is the polynomial whose coefficients are k's digits in base p.

    >>> field = Field(4)
    >>> field.add(2, 3), field.multiply(2, 3)
    (1, 1)
    """

    def __init__(self, q: int) -> None:
        factors = factor(q) if q > 1 else []
        if len(factors) != 1:
            raise InvalidInput(f"{q} is not a prime power, so there is no field with {q} elements")
        self.q, (self.p, self.degree) = q, factors[0]
        context = fq_default_ctx(self.p, self.degree)
        digits = ([k // self.p**i % self.p for i in range(self.degree)] for k in range(q))
        self._elements = [context(row) for row in digits]

    def _number(self, element: fq_default) -> int:
        number = 0
        for digit in reversed(element.to_list()):
            number = number * self.p + int(digit)
        return number

    def add(self, x: int, y: int) -> int:
        return self._number(self._elements[x] + self._elements[y])

    def multiply(self, x: int, y: int) -> int:
        return self._number(self._elements[x] * self._elements[y])
