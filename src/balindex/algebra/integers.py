"""Helpers for integers of any length: Bézout coefficients, factors, and decimal text."""

from collections.abc import Sequence
from fractions import Fraction

from flint import fmpz

from ..checker.statement import digits

Triple = tuple[int, int, int]


def bezout_step(first: Triple, second: Triple, quotient: int) -> tuple[Triple, Triple]:
    """One step of Euclid's algorithm on rows (r, x, y), each with r = ax + by."""
    (r, x, y), (s, z, w) = first, second
    return second, (r - quotient * s, x - quotient * z, y - quotient * w)


def bezout(a: int, b: int) -> Triple:
    """The triple (g, x, y) with g = gcd(a, b) = ax + by.

    >>> bezout(12, 18)
    (6, -1, 1)
    """
    first, second = (a, 1, 0), (b, 0, 1)
    while second[0]:
        first, second = bezout_step(first, second, first[0] // second[0])
    g, x, y = first
    return (g, x, y) if g >= 0 else (-g, -x, -y)


def bezout_all(values: Sequence[int]) -> tuple[int, list[int]]:
    """The gcd of the values, and the coefficients of a combination of them that equals it.

    A value that does not lower the gcd of the earlier ones gets the coefficient 0.

    >>> bezout_all([6, 12, 10])
    (2, [2, 0, -1])
    """
    g, coefficients = 0, [0] * len(values)
    for i, value in enumerate(values):
        if value % g if g else value:
            g, x, y = bezout(g, value)
            coefficients = [x * c for c in coefficients]
            coefficients[i] = y
    return g, coefficients


def divides(a: int, b: int) -> bool:
    """Whether a divides b, where 0 divides only 0."""
    return b % a == 0 if a else b == 0


def valuation(p: int, value: int) -> int | None:
    """The exponent of the prime p in `value`. For 0 it is infinite, which None stands for."""
    if value == 0:
        return None
    count = 0
    while value % p == 0:
        value, count = value // p, count + 1
    return count


def factor(value: int) -> list[tuple[int, int]]:
    """The prime factors with their exponents, in increasing order."""
    return sorted((int(p), e) for p, e in fmpz(value).factor())


def divisors(value: int) -> list[int]:
    """The positive divisors of a positive number, in increasing order."""
    found = [1]
    for p, e in factor(value):
        found = [d * p**k for d in found for k in range(e + 1)]
    return sorted(found)


def decimal(value: int | Fraction) -> str:
    """Like `str`, without Python's limit of 4,300 digits."""
    text = digits(value.numerator)
    return text if value.denominator == 1 else f"{text}/{digits(value.denominator)}"


def from_decimal(text: str) -> int:
    """Like `int`, without Python's limit of 4,300 digits. The text must match [+-]?[0-9]+."""
    return int(text) if len(text) < 600 else int(fmpz(text.removeprefix("+")))


def abridged(value: int | Fraction) -> str:
    """A number for people to read. Past 60 characters, only its ends and its length are shown."""
    text = decimal(value)
    if len(text) <= 60:
        return text
    return f"{text[:12]}...{text[-12:]} ({sum(map(str.isdigit, text)):,} digits)"
