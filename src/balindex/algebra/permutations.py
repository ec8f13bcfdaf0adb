"""Permutations of 0..n−1, each as the tuple of its images, and their action on matrices.

The copy of a matrix A under σ is (A^σ)[i][j] = A[σ(i)][σ(j)].
"""

from collections.abc import Iterable, Sequence
from math import lcm

from ..checker.cells import symmetric_generators as symmetric_generators
from .matrix import Entries, Rows

Permutation = tuple[int, ...]
# A term c·σ of an integer combination of permutations.
Term = tuple[int, Permutation]


def identity(n: int) -> Permutation:
    return tuple(range(n))


def is_permutation(images: Sequence[int], n: int) -> bool:
    return sorted(images) == list(range(n))


def compose(first: Sequence[int], second: Sequence[int]) -> Permutation:
    """The permutation first∘second, so that (A^first)^second = A^(first∘second)."""
    return tuple([first[x] for x in second])


def inverse(sigma: Sequence[int]) -> Permutation:
    return tuple(sorted(range(len(sigma)), key=sigma.__getitem__))


def from_cycles(n: int, *cycles_: Sequence[int]) -> Permutation:
    """The permutation of n points with these disjoint cycles.

    >>> from_cycles(4, (0, 1, 2))
    (1, 2, 0, 3)
    """
    images = list(range(n))
    for cycle in cycles_:
        for position, x in enumerate(cycle):
            images[x] = cycle[(position + 1) % len(cycle)]
    return tuple(images)


def cycles(sigma: Sequence[int]) -> list[list[int]]:
    """The cycles of σ, without its fixed points."""
    seen: set[int] = set()
    found = []
    for start, image in enumerate(sigma):
        if image != start and start not in seen:
            cycle = [start]
            while sigma[cycle[-1]] != start:
                cycle.append(sigma[cycle[-1]])
            seen.update(cycle)
            found.append(cycle)
    return found


def order_of(sigma: Sequence[int]) -> int:
    return lcm(*map(len, cycles(sigma)))


def power(sigma: Sequence[int], exponent: int) -> Permutation:
    images = list(sigma)
    for cycle in cycles(sigma):
        for position, x in enumerate(cycle):
            images[x] = cycle[(position + exponent) % len(cycle)]
    return tuple(images)


def cycle_notation(sigma: Sequence[int], names: Sequence[str], gap: str = " ") -> str:
    """σ in cycle notation, with these names for the points and `gap` between them.

    >>> cycle_notation((1, 2, 0, 3), "abcd")
    '(a b c)'
    """
    return "".join(f"({gap.join(names[x] for x in cycle)})" for cycle in cycles(sigma)) or "()"


def permute(a: Entries, sigma: Sequence[int]) -> list[list[int]]:
    """The copy A^σ."""
    return [[row[y] for y in sigma] for row in [a[x] for x in sigma]]


def act(a: Rows, terms: Iterable[Term]) -> list[list[int]]:
    """The matrix Σ c·A^σ, added up term by term."""
    total = [[0] * len(a) for _ in a]
    for c, sigma in terms:
        total = [[t + c * a[x][y] for t, y in zip(row, sigma)] for row, x in zip(total, sigma)]
    return total
