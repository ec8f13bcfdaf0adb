"""Automorphisms of a shape, by a short backtrack. One that is missed can only slow a search."""

from collections.abc import Iterator, Sequence
from random import Random

from ..algebra.matrix import Matrix
from ..algebra.permutations import Permutation, compose, from_cycles, identity
from .budget import SECOND, Effort
from .pattern import Shape

_LARGEST_ORDER, _WORK = 200, SECOND // 2
_TRIES_FOR_EACH_VERTEX = 50


def _connected_order(shape: Shape) -> list[int]:
    """Next is always a vertex with the most neighbours among those before it."""
    a, order = shape.matrix, list[int]()
    links = dict.fromkeys(range(len(a)), 0)
    while links:
        order.append(v := max(links, key=links.__getitem__))
        del links[v]
        for u in links:
            links[u] += bool(a[u][v] or a[v][u])
    return order


def _exchange(a: Matrix, v: int, x: int) -> Permutation | None:
    """(v x), if that is an automorphism. Cliques and stars need no more."""
    swap = from_cycles(len(a), (v, x))
    lines = ((a[v], a[x]), (a.columns[v], a.columns[x]))
    return swap if all(compose(own, swap) == other for own, other in lines) else None


def _extended(
    shape: Shape, order: Sequence[int], start: list[int], alike: list[list[int]], effort: Effort
) -> Permutation | None:
    """An automorphism that sends the first vertices of `order` to `start`."""
    a, images = shape.matrix, start[:-1]

    def fitting(candidates: list[int]) -> Iterator[int]:
        v, placed = order[len(images)], list(zip(order, images))
        effort.spend(len(candidates) + len(placed))
        for x in candidates:
            if all(y != x and a[u][v] == a[y][x] and a[v][u] == a[x][y] for u, y in placed):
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


def _flips(shape: Shape, generators: Sequence[Permutation]) -> bool:
    seen: set[tuple[int, int]] = set()
    for u, v, _ in shape.arcs:
        if u != v and (u, v) not in seen:
            orbit, waiting = {(u, v)}, [(u, v)]
            for x, y in waiting:
                waiting += (fresh := {(g[x], g[y]) for g in generators} - orbit)
                orbit |= fresh
            if (v, u) in orbit:
                return True
            seen |= orbit
    return False


class Automorphisms:
    """A chain of stabilisers. Each level has one automorphism for each image of its vertex.

    There are `count` in all. `flips` says whether one exchanges the ends of an edge.
    """

    def __init__(self, shape: Shape, effort: Effort) -> None:
        a, self._identity = shape.matrix, identity(len(shape))
        self._levels: dict[int, list[Permutation]] = {}
        self.count, self.flips = 1, False
        if len(a) > _LARGEST_ORDER:
            return
        kinds = [(a[v][v], sorted(zip(a[v], a.columns[v]))) for v in range(len(a))]
        alike = [[x for x, other in enumerate(kinds) if other == kind] for kind in kinds]
        order, generators = _connected_order(shape), list[Permutation]()
        end = effort.spent + _WORK
        for depth, v in reversed(list(enumerate(order))):
            reached = {v: self._identity}
            for x in alike[v]:
                if x in reached or x in order[:depth]:
                    continue
                found = _exchange(a, v, x)
                if found is None and effort.spent < end:
                    found = _extended(shape, order, [*order[:depth], x], alike, effort)
                if found:
                    generators.append(found)
                    waiting = list(reached)
                    for y in waiting:
                        for g in generators:
                            if g[y] not in reached:
                                reached[g[y]] = compose(g, reached[y])
                                waiting.append(g[y])
            effort.spend(len(reached))
            if len(reached) > 1:
                self._levels[v] = list(reached.values())
                self.count *= len(reached)
        self.flips = _flips(shape, generators)

    def random(self, random: Random) -> Permutation:
        found = self._identity
        for level in self._levels.values():
            found = compose(random.choice(level), found)
        return found

    def tidying(self, images: Sequence[int]) -> Permutation:
        """One that puts the small points of a block first. The block of a clique gets sorted."""
        found = self._identity
        for v, level in reversed(self._levels.items()):
            _, best = min((images[found[g[v]]], g) for g in level)
            found = compose(found, best)
        return found
