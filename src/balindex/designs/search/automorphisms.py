"""The automorphisms of the pattern graph, found by a backtrack search with a limit on its work.

The stabiliser of a base block acts on the pattern graph by automorphisms, so the search needs them
to make short orbits. We may find only some of them. That can slow a search, but cannot make its
answer wrong.
"""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from random import Random

from ...algebra.permutations import Permutation, compose, from_cycles, identity
from ...checker.orbits import orbit
from ..pattern import PatternGraph
from .budget import SECOND, Budget

# A pattern graph with more vertices is treated as if it had no automorphism but the identity.
LARGEST_ORDER = 200
# The limits on all the backtracking together, and on the search for one automorphism.
_WORK = SECOND // 2
_TRIES_FOR_EACH_VERTEX = 50

# For each x in the orbit of some vertex, one automorphism that sends that vertex to x.
Transversal = dict[int, Permutation]


def connected_order(pattern: PatternGraph) -> list[int]:
    """The vertices, ordered so that each has as many neighbours as possible among those before."""
    a, order = pattern.matrix, list[int]()
    neighbours = dict.fromkeys(range(len(a)), 0)
    while neighbours:
        order.append(v := max(neighbours, key=neighbours.__getitem__))
        del neighbours[v]
        for u in neighbours:
            if a[u][v] or a[v][u]:
                neighbours[u] += 1
    return order


def _transposition(pattern: PatternGraph, v: int, x: int) -> Permutation | None:
    """The transposition (v x), if it is an automorphism. These suffice for cliques and stars."""
    a, swap = pattern.matrix, from_cycles(len(pattern), (v, x))
    lines = ((a[v], a[x]), (a.columns[v], a.columns[x]))
    keeps_pairs = all(compose(own, swap) == other for own, other in lines)
    return swap if keeps_pairs and pattern.keeps_edges(enumerate(swap), v, x) else None


def _backtrack(
    pattern: PatternGraph,
    order: Sequence[int],
    start: list[int],
    alike: list[list[int]],
    budget: Budget,
) -> Permutation | None:
    """An automorphism that sends the first vertices of `order` to `start`, if one is found soon.

    `alike[v]` lists the possible images of v. All of `start` but its last entry is known to fit.
    """
    a, images = pattern.matrix, start[:-1]

    def fitting(candidates: list[int]) -> Iterator[int]:
        """The candidates for the image of the next vertex that agree with the images so far."""
        v, placed = order[len(images)], list(zip(order, images))
        budget.spend(len(candidates) + len(placed))
        for x in candidates:
            fits = all(y != x and a[u][v] == a[y][x] and a[v][u] == a[x][y] for u, y in placed)
            if fits and pattern.keeps_edges(placed, v, x):
                yield x

    choices = [fitting(start[-1:])]
    for _ in range(_TRIES_FOR_EACH_VERTEX * len(a)):
        x = next(choices[-1], None)
        if x is None:
            choices.pop()
            if not choices:
                break
            images.pop()
            continue
        images.append(x)
        if len(images) == len(a):
            return tuple(x for _, x in sorted(zip(order, images)))
        choices.append(fitting(alike[order[len(images)]]))
    return None


def _extend(transversal: Transversal, generators: Sequence[Permutation]) -> None:
    """Extend the transversal to the whole orbit under these generators. Its entries stay."""
    first, *others = transversal.items()

    def images(entry: tuple[int, Permutation]) -> list[tuple[int, Permutation]]:
        x, alpha = entry
        new = [(g[x], compose(g, alpha)) for g in generators if g[x] not in transversal]
        return others + new if entry is first else new

    for x, alpha in orbit(first, images, key=itemgetter(0)):
        transversal[x] = alpha


def _reverses_an_edge(pattern: PatternGraph, generators: Sequence[Permutation]) -> bool:
    def images(arc: tuple[int, int]) -> set[tuple[int, int]]:
        x, y = arc
        return {(g[x], g[y]) for g in generators}

    seen: set[tuple[int, int]] = set()
    for u, v, _ in pattern.arcs:
        if u != v and (u, v) not in seen:
            arcs = set(orbit((u, v), images))
            if (v, u) in arcs:
                return True
            seen |= arcs
    return False


class Automorphisms:
    """The automorphisms that were found, stored as a stabiliser chain.

    The chain has a level for each vertex that can move while the vertices before it stay fixed.
    The level has one such automorphism for each image of its vertex. A product of one member of
    each level is an automorphism, and there are `count` such products, which are the group of the
    `generators`. `reverses_an_edge` says whether some automorphism exchanges the ends of an edge.
    """

    def __init__(self, pattern: PatternGraph, budget: Budget) -> None:
        a, self._identity = pattern.matrix, identity(len(pattern))
        # The deepest level comes first.
        self._levels: dict[int, list[Permutation]] = {}
        self.count, self.reverses_an_edge, self.generators = 1, False, list[Permutation]()
        if len(a) > LARGEST_ORDER:
            return
        # An automorphism preserves the loop at a vertex, and the weights of the arcs at it.
        invariants = [(a[v][v], sorted(zip(a[v], a.columns[v]))) for v in range(len(a))]
        alike = [[x for x, other in enumerate(invariants) if other == own] for own in invariants]
        order, generators = connected_order(pattern), self.generators
        end = budget.spent + _WORK
        for depth, v in reversed(list(enumerate(order))):
            transversal = {v: self._identity}
            for x in alike[v]:
                if x in transversal or x in order[:depth]:
                    continue
                found = _transposition(pattern, v, x)
                if found is None and budget.spent < end:
                    found = _backtrack(pattern, order, [*order[:depth], x], alike, budget)
                if found:
                    generators.append(found)
                    _extend(transversal, generators)
            budget.spend(len(transversal))
            if len(transversal) > 1:
                self._levels[v] = list(transversal.values())
                self.count *= len(transversal)
        self.reverses_an_edge = _reverses_an_edge(pattern, generators)

    def random(self, random: Random) -> Permutation:
        """A random automorphism."""
        found = self._identity
        for level in self._levels.values():
            found = compose(random.choice(level), found)
        return found

    def increasing(self) -> set[tuple[int, int]]:
        """Pairs (v, u) such that one block of each copy has block[v] < block[u] for them all.

        That block is the one which `sorting` gives.
        """
        return {(v, g[v]) for v, level in self._levels.items() for g in level if g[v] != v}

    def sorting(self, block: Sequence[int]) -> Permutation:
        """An automorphism α such that block∘α, which is the same copy, has its small points first.

        For a clique, block∘α is the sorted block.
        """
        found = self._identity
        for v, level in reversed(self._levels.items()):
            _, best = min((block[found[g[v]]], g) for g in level)
            found = compose(found, best)
        return found
