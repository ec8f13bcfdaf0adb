"""The layouts under which the search looks for a design, with the most promising first.

A *layout* says which group permutes the blocks, whether the fixed points get a design of their
own, and whether the design repeats one with a smaller λ. For a Steiner triple system on 15 points,
one layout has Z_15, and another has Z_7 with two orbits and a fixed point.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, zip_longest
from math import gcd
from typing import NamedTuple

from ... import limits
from ...algebra.matrix import with_isolated
from ...algebra.permutations import Permutation, order_of
from ...checker.matrices import flat
from ...solve.paper_index import index_alone
from ..host_graph import HostGraph
from ..pattern import PatternGraph
from ..problem import Problem
from .abelian import AbelianGroup, abelian_groups, multiplier_orders
from .action import elements_of
from .arrangements import Arrangement, arrangements
from .automorphisms import Automorphisms
from .budget import Budget
from .rotations import rotations

# A layout is dropped if n times its group's order, or the edges of its base blocks, pass these.
_LISTED_IMAGES = 5_000_000
_BASE_EDGES = 300_000
# The largest λ of a design that is repeated, as a multiple of the least λ.
_LARGEST_REPEATED = 6
_LARGEST_MULTIPLIER_ORDER = 24


class Filling(NamedTuple):
    """The edges among some fixed `points`, as a `problem` whose point i is `points[i]`."""

    points: tuple[int, ...]
    problem: Problem


@dataclass(frozen=True, eq=False)
class Layout:
    """Base blocks for `size` copies on this `host` are to be found under a group of this `order`.

    `group` is one that the search chose, or else a tuple of generators. `loose` counts the fixed
    points if the host has an edge among them, which only a short orbit can cover. Such edges may
    instead be taken out of the host and left to a `filling`, which is a search of its own.

    The copies and the filling form a design, which is used `repeats` times. If that falls short of
    the problem's size, a second design under the same group supplies the other `rest` copies.
    """

    group: AbelianGroup | tuple[Permutation, ...]
    order: int
    host: HostGraph
    size: int
    loose: int = 0
    filling: Filling | None = None
    repeats: int = 1
    rest: int = 0

    @property
    def fewest_base_blocks(self) -> int:
        """The number of copies divided by the group's order, rounded up."""
        return -(-(self.size + self.rest) // self.order)

    @property
    def has_multiplier(self) -> bool:
        return isinstance(self.group, AbelianGroup) and self.group.multiplier_order > 1


def _least_size(problem: Problem) -> int:
    """The least number of copies that may add up to a multiple of the host.

    For K_n this is the balancing index. For another host only the edges are counted.
    """
    if problem.host.complete:
        return index_alone(with_isolated(problem.pattern.matrix, problem.n))
    if any(problem.pattern.matrix.diagonal):
        return problem.size
    return problem.size // gcd(problem.size, problem.multiplicity)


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


class _Pieces(NamedTuple):
    """A host and the number of its copies, with what a `Layout` says of its fixed points."""

    host: HostGraph
    size: int
    loose: int
    filling: Filling | None


def _has_an_edge(host: HostGraph, points: tuple[int, ...]) -> bool:
    return any(host.weight(x, y) for x in points for y in points if x != y)


def _split_off(problem: Problem, points: tuple[int, ...], crossing_arcs: int) -> _Pieces | None:
    """The problem with the edges among these points left to a filling, unless counts forbid that.

    A pattern graph with loops gets no filling.
    """
    pattern, host, inside = problem.pattern, problem.host, set(points)
    whole = all(inside.isdisjoint(x) or inside.issuperset(x) for x in host.host.parts)
    if not (whole and inside.issuperset(flat(host.host.cells))) or any(pattern.matrix.diagonal):
        return None
    outer, inner = host.split(points)
    size, rest = divmod(problem.multiplicity * inner.total, sum(pattern.matrix.out_sums))
    meeting = 2 * len(points) * (host.n - len(points))  # The part of `outer.total` at the points.
    if rest or size <= 0 or meeting * len(pattern.arcs) > crossing_arcs * outer.total:
        return None
    filling = Filling(points, Problem(pattern, inner, size))
    if size % _least_size(filling.problem):
        return None
    return _Pieces(outer, problem.size - size, 0, filling)


class _Chooser:
    """Lists the layouts for one problem, in which no design is repeated."""

    def __init__(self, problem: Problem, automorphisms: Automorphisms, budget: Budget) -> None:
        self._problem, self._automorphisms, self._budget = problem, automorphisms, budget
        self._crossing_arcs = _arcs_at_independent_set(problem.pattern)
        self._known: dict[object, list[_Pieces]] = {}

    def _pieces(self, fixed: tuple[int, ...], crossing_arcs: int) -> list[_Pieces]:
        """The whole host, and if possible the host with a filling on the `fixed` points."""
        problem = self._problem
        loose = len(fixed) if _has_an_edge(problem.host, fixed) else 0
        found = [_Pieces(problem.host, problem.size, loose, None)]
        if loose >= len(problem.pattern) and loose < problem.n:
            found += filter(None, [_split_off(problem, fixed, crossing_arcs)])
        return found

    def under(self, generators: tuple[Permutation, ...], order: int) -> Iterator[Layout]:
        """The layouts under a group that is given, however hopeless they may look."""
        fixed = tuple(x for x in range(self._problem.n) if all(g[x] == x for g in generators))
        for pieces in self._pieces(fixed, len(self._problem.pattern.arcs)):
            yield Layout(generators, order, *pieces)

    def _may_suit(self, order: int, size: int, exchanges_parts: bool) -> bool:
        """Quick tests of a group's order, which spare attempts that would most likely fail."""
        pattern, automorphisms = self._problem.pattern, self._automorphisms
        # An involution pairs off the blocks on two points that it exchanges. If their number is
        # odd, it fixes one of those blocks, and so reverses an edge.
        odd = not pattern.directed and self._problem.multiplicity // pattern.weight_gcd % 2
        if odd and exchanges_parts and not automorphisms.reverses_an_edge:
            return False
        # The length of each orbit is a multiple of this, if each stabiliser acts faithfully.
        return size % (order // gcd(order, automorphisms.count)) == 0

    def _arranged(self, arrangement: Arrangement, m: int) -> Iterator[Layout]:
        """The layouts under one arrangement of an abelian group of order m, with any multiplier."""
        problem, factors = self._problem, arrangement.factors
        key = tuple((share.moved, share.inner * m) for share in arrangement.shares)
        if key not in self._known:
            self._known[key] = self._pieces(arrangement.fixed_points(), self._crossing_arcs)
        # The orbit of a block covers a pair of fixed points m/|stabiliser| times or not at all.
        too_often = m > self._automorphisms.count * problem.multiplicity
        for pieces in self._known[key]:
            if pieces.loose > (0 if too_often else max(3, len(problem.pattern))):
                continue
            self._budget.spend(20)
            orders = multiplier_orders(factors) if problem.host.complete else []
            for r in (1, *(r for r in orders if r <= _LARGEST_MULTIPLIER_ORDER)):
                if self._may_suit(m * r, pieces.size, arrangement.exchanges_parts or r % 2 == 0):
                    yield Layout(AbelianGroup(arrangement, r), m * r, *pieces)

    def chosen(self) -> Iterator[Layout]:
        """The layouts under the trivial group, the abelian groups, and the host's own rotations."""
        host = self._problem.host
        yield Layout((), 1, host, self._problem.size)
        for m in range(2, host.n + 1):
            for factors in abelian_groups(m):
                for arrangement in arrangements(host, factors):
                    yield from self._arranged(arrangement, m)
        for rotation in rotations(host, self._budget):
            every = self.under((rotation,), order_of(rotation))
            yield from (x for x in every if self._may_suit(x.order, x.size, False))


def _needs_short_orbits(layout: Layout, problem: Problem) -> bool:
    """Whether full orbits alone cannot give the number of copies, or a fixed point's degree."""
    if layout.size % layout.order or isinstance(layout.group, tuple):
        return layout.size % layout.order > 0
    host, unit = layout.host, layout.order * gcd(*problem.pattern.matrix.out_sums)
    fixed = layout.group.arrangement.fixed_points()
    degrees = (sum(host.weight(x, y) for y in range(host.n)) for x in fixed[:1] + fixed[-1:])
    return any(problem.multiplicity * degree % unit for degree in degrees)


def _difficulty(layout: Layout, problem: Problem) -> tuple[int, ...]:
    """A key by which layouts are ranked, the lowest first.

    It counts the base blocks, with penalties for short orbits, a filling, repeats and fixed points.
    Between equal counts it prefers a group that is simpler to write down. On a host with parts,
    short orbits seldom fit, and so have a larger penalty.
    """
    score = layout.fewest_base_blocks + 4 * max(0, layout.loose - 1)
    if layout.filling:
        score += layout.filling.problem.size // 4
    if layout.size % layout.order:
        score += 2
    if not problem.host.complete and _needs_short_orbits(layout, problem):
        score += 16
    if layout.repeats > 1:
        score += 200
    if isinstance(layout.group, tuple):
        return (4 * score + 2 * len(layout.group),)
    fixed = layout.group.arrangement.fixed
    return 4 * score + 2 * len(layout.group.arrangement.factors) + min(fixed, 1), fixed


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
    n, arcs, least = problem.n, len(problem.pattern.arcs), _least_size(problem)
    largest_order, prescribed = _LISTED_IMAGES // n, None
    if problem.symmetry is not None:
        prescribed = elements_of(problem.symmetry, n, largest_order, budget)
        if prescribed is None:
            return []
    found: list[Layout] = []
    for part, repeats, rest in _splittings(problem.size // least):
        if (part + rest) * least * arcs > limits.DESIGN_EDGES:
            continue
        chooser = _Chooser(replace(problem, size=part * least), automorphisms, budget)
        given = problem.symmetry or ()
        each = chooser.chosen() if prescribed is None else chooser.under(given, len(prescribed))
        usable = (x for x in each if not (rest and x.filling))
        found += [replace(x, repeats=repeats, rest=rest * least) for x in usable]
    found = [
        x for x in found if x.order <= largest_order and x.fewest_base_blocks * arcs <= _BASE_EDGES
    ]
    found.sort(key=lambda layout: _difficulty(layout, problem))
    plain = [x for x in found if not x.has_multiplier]
    multiplied = [x for x in found if x.has_multiplier]
    return [x for x in chain(*zip_longest(plain[::2], plain[1::2], multiplied)) if x is not None]
