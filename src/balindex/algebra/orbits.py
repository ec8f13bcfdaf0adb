"""The list of all distinct copies A^σ of a matrix A.

There can be n! of them, so only Wilson's construction and `lemmas.automorphisms` list them.
"""

from collections.abc import Iterator, Sequence
from operator import itemgetter

from .. import limits
from ..checker.matrices import flat
from ..checker.orbits import orbit
from ..errors import InvalidInput
from ..progress import report
from .lattice import Vector
from .matrix import Rows
from .permutations import Permutation, identity, symmetric_generators


def move_cells(vector: Sequence[int], sigma: Sequence[int]) -> Vector:
    """The copy X^σ of a matrix X. Both are written as their n² entries, row by row.

    >>> move_cells((1, 2, 3, 4), (1, 0))
    (4, 3, 2, 1)
    """
    n = len(sigma)
    return tuple([vector[x * n + y] for x in sigma for y in sigma])


def _copies(a: Rows) -> Iterator[tuple[Vector, Permutation]]:
    """Yield each distinct copy A^σ once, with one σ that gives it."""
    n = len(a)
    # With a single index, itemgetter would return an entry instead of a tuple.
    generators = symmetric_generators(n) if n > 1 else ()
    movers = [(itemgetter(*move_cells(range(n * n), g)), itemgetter(*g)) for g in generators]

    def images(member: tuple[Vector, Permutation]) -> list[tuple[Vector, Permutation]]:
        copy, sigma = member
        return [(move(copy), times_g(sigma)) for move, times_g in movers]

    return orbit((tuple(flat(a)), identity(n)), images, key=itemgetter(0))


def distinct_copies(a: Rows) -> dict[Vector, Permutation]:
    """Each distinct copy A^σ, as its n² entries, with one σ that gives it.

    Raises `InvalidInput` if there are too many. The limit falls with n², to bound the memory.

    >>> distinct_copies([[0, 1], [0, 0]])
    {(0, 1, 0, 0): (0, 1), (0, 0, 1, 0): (1, 0)}
    """
    limit = min(limits.DESIGN_COPIES, limits.DESIGN_COPIES * 100 // len(a) ** 2)
    found: dict[Vector, Permutation] = {}
    for copy, sigma in _copies(a):
        found[copy] = sigma
        if len(found) % 4096 == 0:
            report("listing copies", len(found), limit)
        if len(found) > limit:
            raise InvalidInput(
                "this method lists every distinct copy of the matrix, and the matrix has more "
                f"than {limit:,} copies, which is the limit at order {len(a)}"
            )
    return found
