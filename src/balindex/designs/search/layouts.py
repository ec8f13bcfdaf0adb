"""The ways in which a search may look for one design, the most promising first."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, product, zip_longest
from math import gcd, prod

from ... import limits
from ...algebra.integers import divisors
from ...algebra.matrix import with_isolated
from ...solve.paper_index import index_alone
from ..automorphisms import Automorphisms
from ..budget import Effort
from ..pattern import Shape
from ..problem import Problem
from .abelian import Abelian, abelian_groups, multiplier_orders
from .action import elements_of

_LISTED_IMAGES = 5_000_000
_BASE_EDGES = 300_000
_REPEATED_PARTS = 6
_LARGEST_TWIST = 24


@dataclass(frozen=True)
class Layout:
    """A group, or None for the prescribed one, and the `size` copies to be found under it.

    The points that the group fixes may be a *hole*, which gets a design of its own with `filling`
    copies. The two together are then used `repeats` times. What that leaves, if anything, is a
    second design under the same group, of `rest` copies.
    """

    group: Abelian | None
    order: int
    size: int
    repeats: int
    hole: tuple[int, ...] = ()
    filling: int = 0
    rest: int = 0

    @property
    def blocks(self) -> int:
        """The fewest base blocks that can do."""
        return -(-(self.size + self.rest) // self.order)


def _least_size(shape: Shape, n: int) -> int:
    return index_alone(with_isolated(shape.matrix, n))


def _filling(shape: Shape, points: int, multiplicity: int) -> int:
    """The size of a design on a hole, or 0 if not even a signed one exists. Loops allow no hole."""
    size, rest = divmod(multiplicity * points * (points - 1), sum(shape.matrix.out_sums))
    if rest or points < len(shape) or any(shape.matrix.diagonal):
        return 0
    return 0 if size % _least_size(shape, points) else size


def _independent_share(shape: Shape) -> int:
    """The arcs at a greedy independent set: about the most that a hole can take of one block."""
    a, chosen = shape.matrix, list[int]()
    degrees = [sum(bool(x or y) for x, y in zip(*lines)) for lines in zip(a, a.columns)]
    for v in sorted(range(len(a)), key=degrees.__getitem__, reverse=True):
        if not any(a[u][v] or a[v][u] for u in chosen):
            chosen.append(v)
    return sum(u in chosen or v in chosen for u, v, _ in shape.arcs)


def _may_suit(
    problem: Problem, order: int, size: int, multiplicity: int, automorphisms: Automorphisms
) -> bool:
    """Two quick tests of a group's order. They only spare a plan that would most likely fail."""
    shape = problem.shape
    # An involution pairs off the blocks on a pair that it exchanges, unless it keeps one of them.
    odd = not shape.directed and multiplicity // shape.unit % 2
    if odd and order % 2 == 0 and not automorphisms.flips:
        return False
    return size % (order // gcd(order, automorphisms.count)) == 0


def _chosen(
    problem: Problem, repeats: int, automorphisms: Automorphisms, effort: Effort
) -> Iterator[Layout]:
    shape, n, size, multiplicity = problem.shape, problem.n, problem.size, problem.totals[1]
    share = _independent_share(shape)
    yield Layout(Abelian((), n), 1, size, repeats)
    for fixed in range(n - 1):
        moved, options = n - fixed, list[tuple[tuple[int, ...], int]]()
        if fixed <= max(3, len(shape)):
            options.append(((), 0))
        crossing = 2 * fixed * len(shape.arcs) <= share * (n + fixed - 1)
        if crossing and (filling := _filling(shape, fixed, multiplicity)):
            options.append((tuple(range(moved, n)), filling))
        for (hole, filling), m in product(options, divisors(moved)[1:] if options else ()):
            effort.spend(20)
            # A block on two fixed points is used m times, unless the group partly keeps it.
            if fixed > 1 and not hole and m > automorphisms.count * multiplicity:
                continue
            for factors in abelian_groups(m):
                for twist in (1, *(r for r in multiplier_orders(factors) if r <= _LARGEST_TWIST)):
                    if _may_suit(problem, m * twist, size - filling, multiplicity, automorphisms):
                        group = Abelian(factors, moved // m, twist)
                        yield Layout(group, m * twist, size - filling, repeats, hole, filling)


def _prescribed(problem: Problem, repeats: int, order: int) -> Iterator[Layout]:
    size = problem.size
    yield Layout(None, order, size, repeats)
    hole = tuple(x for x in range(problem.n) if all(g[x] == x for g in problem.symmetry or ()))
    if order > 1 and (filling := _filling(problem.shape, len(hole), problem.totals[1])):
        yield Layout(None, order, size - filling, repeats, hole, filling)


def _difficulty(layout: Layout, n: int) -> int:
    """Few base blocks are best. Among equals, a group that is simpler to write down."""
    group, blocks = layout.group, layout.blocks
    blocks += 2 * bool(layout.size % layout.order) + layout.filling // 4
    blocks += 200 * (layout.repeats > 1)
    if group is None:
        return blocks
    fixed = n - prod(group.factors) * group.orbits
    blocks += 0 if layout.hole else 4 * max(0, fixed - 1)
    return 4 * blocks + 2 * len(group.factors) + bool(fixed)


def _parts(times: int) -> Iterator[tuple[int, int, int]]:
    """Ways to write it as part·repeats + rest. The least λ may have no design, and 2 and 3 one."""
    yield times, 1, 0
    for part in range(1, min(times, _REPEATED_PARTS + 1)):
        if times % part == 0:
            yield part, times // part, 0
        elif part in (2, _REPEATED_PARTS) and times > 4 * _REPEATED_PARTS:
            yield part, times // part - 1, part + times % part


def layouts(problem: Problem, automorphisms: Automorphisms, effort: Effort) -> list[Layout]:
    """Every third has a multiplier, while they last."""
    n, least, found = problem.n, _least_size(problem.shape, problem.n), list[Layout]()
    most, listed = _LISTED_IMAGES // n, None
    if problem.symmetry is not None:
        listed = elements_of(problem.symmetry, n, most, effort)
    for part, repeats, rest in _parts(problem.size // least):
        piece, each = replace(problem, size=part * least), iter(list[Layout]())
        if (part + rest) * least * len(problem.shape.arcs) > limits.DESIGN_EDGES:
            continue
        if problem.symmetry is None:
            each = _chosen(piece, repeats, automorphisms, effort)
        elif listed is not None:
            each = _prescribed(piece, repeats, len(listed))
        found += [replace(x, rest=rest * least) for x in each if not (rest and x.hole)]
    found = [
        x for x in found if x.order <= most and x.blocks * len(problem.shape.arcs) <= _BASE_EDGES
    ]
    found.sort(key=lambda layout: _difficulty(layout, n))
    plain = [x for x in found if x.group is None or x.group.twist == 1]
    twisted = [x for x in found if x.group is not None and x.group.twist > 1]
    return [x for x in chain(*zip_longest(plain[::2], plain[1::2], twisted)) if x is not None]
