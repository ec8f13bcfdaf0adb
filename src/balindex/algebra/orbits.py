"""The distinct copies of a matrix, for the few jobs that list them."""

from collections.abc import Iterator, Sequence
from operator import itemgetter

from .. import limits
from ..errors import InvalidInput
from ..progress import report
from .lattice import Vector
from .matrix import Rows, flatten
from .permutations import Permutation, compose, identity, symmetric_generators


def move_cells(vector: Sequence[int], sigma: Sequence[int]) -> Vector:
    """X^σ, for a matrix X written as its n² entries."""
    n = len(sigma)
    return tuple([vector[x * n + y] for x in sigma for y in sigma])


def orbit(a: Rows, generators: Sequence[Permutation]) -> Iterator[tuple[Vector, Permutation]]:
    """Each distinct copy A^σ under the group once, as its n² entries, with one such σ."""
    n = len(a)
    found = [(tuple(flatten(a)), identity(n))]
    seen = {found[0][0]}
    movers = [(itemgetter(*move_cells(range(n * n), g)), g) for g in generators if n > 1]
    for copy, sigma in found:
        yield copy, sigma
        for mover, g in movers:
            image = mover(copy)
            if image not in seen:
                seen.add(image)
                found.append((image, compose(sigma, g)))


def distinct_copies(a: Rows) -> dict[Vector, Permutation]:
    """The orbit under S_n, refused once it passes the limit on copies."""
    limit = min(limits.DESIGN_COPIES, limits.DESIGN_COPIES * 100 // len(a) ** 2)
    found: dict[Vector, Permutation] = {}
    for copy, sigma in orbit(a, symmetric_generators(len(a))):
        found[copy] = sigma
        if len(found) % 4096 == 0:
            report("listing copies", len(found), limit)
        if len(found) > limit:
            raise InvalidInput(
                f"this lists every distinct copy of the matrix, and there are more than {limit:,}, "
                f"the limit at order {len(a)}"
            )
    return found
