"""Combinations of total 0 whose value is one box, or one triangle (equations 4.1 and 4.5).

Internal. Few sources and small coefficients keep certificates short, so a single box is looked
for first, then a sum of two, and only then a Bézout combination.
"""

from collections.abc import Sequence
from itertools import chain, islice

from ..algebra.lattice import least_multiple
from ..algebra.matrix import Matrix
from ..algebra.pairs import Pair
from ..checker.tables import Table, moves
from .primitivity import PrimitivityLattice, Source, box, generating_boxes

Recipe = Sequence[tuple[int, tuple[int, ...]]]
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

_BOXES_TRIED = 4096


def alternating_sum(recipe: Recipe, pattern: Pattern) -> Table:
    """Σ c·(the pattern's signed sum at each source), all moved onto the first source's points."""
    anchor = recipe[0][1]
    points = tuple(dict.fromkeys(x for _, source in recipe for x in source))
    turns = [(sign, dict(zip(anchor, [anchor[x] for x in turn]))) for sign, turn in pattern]
    coefficients, rows = [], []
    for c, source in recipe:
        place = {point: x for x, point in moves(source, anchor)}
        start = [place.get(point, point) for point in points]
        for sign, turn in turns:
            coefficients.append(sign * c)
            rows.append([turn.get(x, x) for x in start])
    return Table(points, tuple(coefficients), tuple(zip(*rows)))


def _variants(value: Pair, source: Source) -> tuple[tuple[Pair, Source], ...]:
    """One box read in its four ways."""
    (b, c), (i, j, k, m) = value, source
    return (
        (value, source),
        ((-b, -c), (j, i, k, m)),
        ((c, b), (k, m, i, j)),
        ((-c, -b), (m, k, i, j)),
    )


def box_recipe(a: Matrix, phi: PrimitivityLattice, target: Pair) -> Recipe:
    """Boxes, with coefficients, that add up to a member of Φ."""
    pool: dict[Pair, Source] = {}
    two: Recipe = ()
    sources = chain(phi.sources, islice(generating_boxes(a), _BOXES_TRIED))
    for source in sources:
        for value, read in _variants(box(a, *source), source):
            if value == target:
                return [(1, read)]
            if not two and (other := pool.get((target[0] - value[0], target[1] - value[1]))):
                two = [(1, other), (1, read)]
            pool[value] = read
        # One box halves the terms; on a small matrix that is not worth a longer search.
        if two and len(a) < 16:
            break
    if two:
        return two
    values = [v for s in phi.sources for v in (box(a, *s), box(a, *s)[::-1])]
    found = least_multiple(values, target, 1)
    return [(c, pool[values[i]]) for i, c in found.coefficients]
