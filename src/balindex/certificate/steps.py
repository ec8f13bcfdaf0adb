"""The units in which the bound on work is counted, and the cost of arithmetic on long numbers.

A *step* is about one operation of Python on short numbers. The *length* of a number is its count of
64-bit words.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from math import isqrt


@dataclass(frozen=True)
class Cost:
    steps: int
    memory: int = 0  # In bytes.

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.steps + other.steps, self.memory + other.memory)


def length(*rows: Sequence[int]) -> int:
    """The length of the longest number in these rows."""
    return 1 + max(map(int.bit_length, chain([0], *rows))) // 64


def word_products(a: int, b: int) -> int:
    """The word products needed to multiply numbers of these lengths, with Karatsuba's method."""
    return max(a, b) * min(a, b, 12 * isqrt(min(a, b)))


def times(a: int, b: int) -> int:
    """The steps to multiply numbers of lengths a and b. With b = 1, also the steps of a sum."""
    return 1 + word_products(a, b) // 12


def divided(a: int, b: int) -> int:
    """The steps of a remainder or a gcd of numbers of lengths a and b."""
    return 1 + a * (b + 2) // 12


def held(count: int, a: int) -> Cost:
    """The cost of making and keeping `count` numbers of length a."""
    return Cost(count * times(a, 1), count * (32 + 9 * a))
