"""The layouts under which the search looks for a design, with the most promising first.

A *layout* says which group permutes the blocks, whether the fixed points get a design of their
own, and whether the design repeats one with a smaller λ. For a Steiner triple system on 15 points,
one layout has Z_15, and another has Z_7 with two orbits and a fixed point.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, product, zip_longest
from math import gcd, prod

from ... import limits
from ...algebra.integers import divisors
from ...algebra.matrix import with_isolated
from ...solve.paper_index import index_alone
from ..pattern import PatternGraph
from ..problem import Problem
from .abelian import AbelianGroup, abelian_groups, multiplier_orders
from .action import elements_of
from .automorphisms import Automorphisms
from .budget import Budget

# A layout is dropped if n times its group's order, or the edges of its base blocks, pass these.
_LISTED_IMAGES = 5_000_000
_BASE_EDGES = 300_000
# The largest λ of a design that is repeated, as a multiple of the least λ.
_LARGEST_REPEATED = 6
_LARGEST_MULTIPLIER_ORDER = 24


@dataclass(frozen=True)
class Layout:
    """Base blocks for `size` copies are to be found under a group of this `order`.

    `group` is None if the problem prescribes the group. The points that the group fixes may form a
    `hole`. The base blocks then cover no pair within the hole, and a separate search fills it with
    a design of `filling` copies.

    The `size` + `filling` copies form a design, which is used `repeats` times. If that falls short
    of the problem's size, a second design under the same group supplies the other `rest` copies.
    """

    group: AbelianGroup | None
    order: int
    size: int
    repeats: int
    hole: tuple[int, ...] = ()
    filling: int = 0
    rest: int = 0

    @property
    def fewest_base_blocks(self) -> int:
        """The number of copies divided by the group's order, rounded up."""
        return -(-(self.size + self.rest) // self.order)


def _least_size(pattern: PatternGraph, n: int) -> int:
    """The size of a least signed design on n points, which is the balancing index."""
    return index_alone(with_isolated(pattern.matrix, n))


def _filling(pattern: PatternGraph, points: int, multiplicity: int) -> int:
    """The size of a design on a hole of so many points, or 0 if not even a signed design exists.

    A pattern graph with loops gets no hole.
    """
    size, rest = divmod(multiplicity * points * (points - 1), sum(pattern.matrix.out_sums))
    if rest or points < len(pattern) or any(pattern.matrix.diagonal):
        return 0
    return 0 if size % _least_size(pattern, points) else size


def _arcs_at_independent_set(pattern: PatternGraph) -> int:
    """The number of arcs that meet a greedily chosen independent set.

    The vertices that a base block has in a hole are independent. So this is about the most arcs
    that one block can have between the hole and the other points.
    """
    a, chosen = pattern.matrix, list[int]()
    degrees = [sum(bool(x or y) for x, y in zip(*lines)) for lines in zip(a, a.columns)]
    for v in sorted(range(len(a)), key=degrees.__getitem__, reverse=True):
        if not any(a[u][v] or a[v][u] for u in chosen):
            chosen.append(v)
    return sum(u in chosen or v in chosen for u, v, _ in pattern.arcs)


def _may_suit(
    pattern: PatternGraph, order: int, size: int, multiplicity: int, automorphisms: Automorphisms
) -> bool:
    """Two quick tests of a group's order, which spare attempts that would most likely fail."""
    # An involution pairs off the blocks on two points that it exchanges. If their number is odd,
    # it fixes one of those blocks, and so reverses an edge.
    odd = not pattern.directed and multiplicity // pattern.weight_gcd % 2
    if odd and order % 2 == 0 and not automorphisms.reverses_an_edge:
        return False
    # The length of each orbit is a multiple of this, if each stabiliser acts faithfully.
    return size % (order // gcd(order, automorphisms.count)) == 0


def _with_chosen_groups(
    problem: Problem, repeats: int, automorphisms: Automorphisms, budget: Budget
) -> Iterator[Layout]:
    """The layout with the trivial group, and those with abelian groups and their multipliers."""
    pattern, n, size, multiplicity = problem.pattern, problem.n, problem.size, problem.multiplicity
    crossing_arcs = _arcs_at_independent_set(pattern)
    yield Layout(AbelianGroup((), n), 1, size, repeats)
    for fixed in range(n - 1):
        moved = n - fixed
        holes: list[tuple[tuple[int, ...], int]] = []  # each with its filling
        if fixed <= max(3, len(pattern)):
            holes.append(((), 0))
        # Of the pairs that a hole leaves, the fraction 2·fixed/(n + fixed − 1) meet the hole.
        reachable = 2 * fixed * len(pattern.arcs) <= crossing_arcs * (n + fixed - 1)
        if reachable and (filling := _filling(pattern, fixed, multiplicity)):
            holes.append((tuple(range(moved, n)), filling))
        if not holes:
            continue
        for (hole, filling), m in product(holes, divisors(moved)[1:]):
            budget.spend(20)
            # The orbit of a block covers a pair of fixed points m/|stabiliser| times or not at all.
            if fixed > 1 and not hole and m > automorphisms.count * multiplicity:
                continue
            for factors in abelian_groups(m):
                orders = (r for r in multiplier_orders(factors) if r <= _LARGEST_MULTIPLIER_ORDER)
                for r in (1, *orders):
                    if _may_suit(pattern, m * r, size - filling, multiplicity, automorphisms):
                        group = AbelianGroup(factors, moved // m, r)
                        yield Layout(group, m * r, size - filling, repeats, hole, filling)


def _with_prescribed_group(problem: Problem, repeats: int, order: int) -> Iterator[Layout]:
    """The layout with no hole, and if possible the layout whose hole is the fixed points."""
    size = problem.size
    yield Layout(None, order, size, repeats)
    hole = tuple(x for x in range(problem.n) if all(g[x] == x for g in problem.symmetry or ()))
    if order > 1 and (filling := _filling(problem.pattern, len(hole), problem.multiplicity)):
        yield Layout(None, order, size - filling, repeats, hole, filling)


def _difficulty(layout: Layout, n: int) -> int:
    """A score by which layouts are ranked, the lowest first.

    It counts the base blocks, with penalties for short orbits, a hole, repeats and fixed points.
    Between equal counts it prefers a group that is simpler to write down.
    """
    score = layout.fewest_base_blocks + layout.filling // 4
    if layout.size % layout.order:
        score += 2
    if layout.repeats > 1:
        score += 200
    group = layout.group
    if group is None:
        return score
    fixed = n - prod(group.factors) * group.orbits
    if fixed > 1 and not layout.hole:
        score += 4 * (fixed - 1)
    return 4 * score + 2 * len(group.factors) + min(fixed, 1)


def _splittings(times: int) -> Iterator[tuple[int, int, int]]:
    """Some ways to write `times` as part·repeats + rest, each as (part, repeats, rest).

    The wanted λ is `times` the least λ of a signed design. Several parts are tried because the
    least λ may have no real design, while its double and its triple do.

    >>> list(_splittings(25))
    [(25, 1, 0), (1, 25, 0), (2, 11, 3), (5, 5, 0), (6, 3, 7)]
    """
    yield times, 1, 0
    for part in range(1, min(times, _LARGEST_REPEATED + 1)):
        if times % part == 0:
            yield part, times // part, 0
        elif part in (2, _LARGEST_REPEATED) and times > 4 * _LARGEST_REPEATED:
            yield part, times // part - 1, part + times % part


def layouts(problem: Problem, automorphisms: Automorphisms, budget: Budget) -> list[Layout]:
    """The layouts that are small enough to search, with the easiest first.

    Those with a multiplier are ranked separately, and take every third place while they last.
    """
    n, arcs, least = problem.n, len(problem.pattern.arcs), _least_size(problem.pattern, problem.n)
    largest_order, prescribed = _LISTED_IMAGES // n, None
    if problem.symmetry is not None:
        prescribed = elements_of(problem.symmetry, n, largest_order, budget)
        if prescribed is None:
            return []
    found: list[Layout] = []
    for part, repeats, rest in _splittings(problem.size // least):
        if (part + rest) * least * arcs > limits.DESIGN_EDGES:
            continue
        repeated = replace(problem, size=part * least)
        if prescribed is None:
            each = _with_chosen_groups(repeated, repeats, automorphisms, budget)
        else:
            each = _with_prescribed_group(repeated, repeats, len(prescribed))
        found += [replace(x, rest=rest * least) for x in each if not (rest and x.hole)]
    found = [
        x for x in found if x.order <= largest_order and x.fewest_base_blocks * arcs <= _BASE_EDGES
    ]
    found.sort(key=lambda layout: _difficulty(layout, n))
    plain = [x for x in found if x.group is None or x.group.multiplier_order == 1]
    multiplied = [x for x in found if x.group is not None and x.group.multiplier_order > 1]
    return [x for x in chain(*zip_longest(plain[::2], plain[1::2], multiplied)) if x is not None]
