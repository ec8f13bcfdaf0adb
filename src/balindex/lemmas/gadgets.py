"""Gadgets: combinations of copies of A, of total 0, whose value is one box or one triangle.

The alternating sums □ and △ of the paper's equations 4.1 and 4.5 give a box or a triangle that A
itself has. A gadget adds up a few of these, moved onto the same points, to get any box in the
lattice Φ or any multiple of h. `primitivity` defines Φ, and `triangles` defines h.

A *source* is the tuple of points at which a box or a triangle of A is taken. A *recipe* lists
sources, each with a coefficient.
"""

from collections.abc import Sequence
from itertools import chain, islice

from ..algebra.lattice import least_multiple
from ..algebra.matrix import Matrix
from ..algebra.pairs import Pair
from ..checker.tables import Table, moves
from .primitivity import PrimitivityLattice, Source, box, generating_boxes

Recipe = Sequence[tuple[int, tuple[int, ...]]]
# The terms of an alternating sum: a sign, and a permutation of the positions in a source.
Pattern = tuple[tuple[int, tuple[int, ...]], ...]

BOX: Pattern = ((1, (0, 1, 2, 3)), (-1, (1, 0, 2, 3)), (-1, (0, 1, 3, 2)), (1, (1, 0, 3, 2)))
TRIANGLE: Pattern = (
    (1, (0, 1, 2)),
    (1, (1, 2, 0)),
    (1, (2, 0, 1)),
    (-1, (1, 0, 2)),
    (-1, (0, 2, 1)),
    (-1, (2, 1, 0)),
)

# How many of A's boxes `box_recipe` searches for a short recipe.
_BOXES_TRIED = 4096


def alternating_sum(recipe: Recipe, pattern: Pattern) -> Table:
    """The gadget for a recipe, where `pattern` is `BOX` or `TRIANGLE`.

    It takes the alternating sum at each source, moves that sum onto the points of the first source,
    and adds the results with the recipe's coefficients.
    """
    first_source = recipe[0][1]
    points = tuple(dict.fromkeys(x for _, source in recipe for x in source))
    turns = [
        (sign, dict(zip(first_source, [first_source[x] for x in turn]))) for sign, turn in pattern
    ]
    coefficients, rows = [], []
    for c, source in recipe:
        place = {point: x for x, point in moves(source, first_source)}
        start = [place.get(point, point) for point in points]
        for sign, turn in turns:
            coefficients.append(sign * c)
            rows.append([turn.get(x, x) for x in start])
    return Table(points, tuple(coefficients), tuple(zip(*rows)))


def _variants(value: Pair, source: Source) -> tuple[tuple[Pair, Source], ...]:
    """A box, its negative, its swap and the negative of its swap, each with its source."""
    (b, c), (i, j, k, m) = value, source
    return (
        (value, source),
        ((-b, -c), (j, i, k, m)),
        ((c, b), (k, m, i, j)),
        ((-c, -b), (m, k, i, j)),
    )


def box_recipe(a: Matrix, phi: PrimitivityLattice, target: Pair) -> Recipe:
    """A recipe of boxes of A whose pairs add up to `target`, which must lie in Φ.

    Few sources and small coefficients keep a certificate short. So this looks for a single box
    first, then for a sum of two, and only then solves for a combination of the generators of Φ.
    """
    pool: dict[Pair, Source] = {}  # A source for each pair that has been seen.
    two: Recipe = ()
    sources = chain(phi.sources, islice(generating_boxes(a), _BOXES_TRIED))
    for source in sources:
        for value, reordered in _variants(box(a, *source), source):
            if value == target:
                return [(1, reordered)]
            if not two and (other := pool.get((target[0] - value[0], target[1] - value[1]))):
                two = [(1, other), (1, reordered)]
            pool[value] = reordered
        # A single box would halve the terms, but for a small matrix that is not worth the search.
        if two and len(a) < 16:
            break
    if two:
        return two
    values = [v for s in phi.sources for v in (box(a, *s), box(a, *s)[::-1])]
    found = least_multiple(values, target, 1)
    return [(c, pool[values[i]]) for i, c in found.coefficients]
