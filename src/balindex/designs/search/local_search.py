"""A local search that moves the vertices of base blocks until every orbit of pairs is covered.

All blocks are there from the start. The *room* of an orbit is its demand less what they put on it,
and the cost is the sum of the squared rooms. A step takes an edge on an orbit that has too much,
and finds the best other point for one of its ends. A move that costs more is seldom made.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import gcd
from operator import add
from random import Random

from ..budget import Effort
from .action import Action
from .stabilisers import Part, Pattern

# The orbit that an edge would lie on for each point of its moving end, and the edge's amount.
Line = tuple[Sequence[int], int]

_COLDNESS = 96
_PARTNERS = 6
_PATIENCE = 12
_TABU_STEPS = 12


@dataclass(eq=False)
class Slot:
    """A base block: the point of each vertex, and the orbit on which each edge lies."""

    pattern: Pattern
    points: list[int]
    orbits: list[int] = field(default_factory=list)
    left: dict[Part, tuple[int, int]] = field(default_factory=dict)  # which point, at which step


def random_slot(free: Pattern, n: int, random: Random) -> Slot:
    return Slot(free, random.sample(range(n), len(free.parts)))


def step_work(n: int, links: int) -> int:
    return 8 + (1 + links) * (1 + n // 24)


def _overlap(lines: list[Line], x: int) -> int:
    """What it costs that edges of one vertex share an orbit."""
    seen: dict[int, int] = {}
    found = 0
    for row, amount in lines:
        orbit = row[x]
        if orbit in seen:
            found += seen[orbit] * amount
            seen[orbit] += amount
        else:
            seen[orbit] = amount
    return found


class Walk:
    def __init__(
        self, action: Action, demands: Sequence[int], slots: list[Slot], random: Random
    ) -> None:
        self._rows, self._n, self._random = action.rows, action.n, random
        self._slots, self._room = slots, list(demands)
        self._step = self._refusals = 0
        self._edges: list[list[tuple[Slot, int]]] = [[] for _ in demands]
        for slot in slots:
            edges, points = slot.pattern.edges, slot.points
            slot.orbits = [self._rows[points[u]][points[v]] for u, v, _ in edges]
            for edge, orbit in enumerate(slot.orbits):
                self._room[orbit] -= edges[edge][2]
                self._edges[orbit].append((slot, edge))
        amounts = [amount for slot in slots for _, _, amount in slot.pattern.edges]
        self._signed = min(amounts, default=0) < 0
        self._largest = max(map(abs, amounts), default=0)
        self._floor = -((sum(map(abs, demands)) + 4 * sum(map(abs, amounts))) ** 2) - 1
        # Every orbit that is wrong is listed. One that has come right is dropped when it is drawn.
        self._wrong = list(range(len(demands)))
        self._listed = [True] * len(demands)

    def _culprit(self) -> tuple[Slot, int] | None:
        """An edge that helps to make an orbit wrong. None if all are right."""
        wrong, room, bits = self._wrong, self._room, self._random.getrandbits
        while wrong:
            k = bits(32) % len(wrong)
            orbit = wrong[k]
            left, edges = room[orbit], self._edges[orbit]
            if left < 0 or (left and self._signed):
                if self._signed:
                    edges = [(s, e) for s, e in edges if s.pattern.edges[e][2] * left < 0]
                if edges:
                    return edges[bits(32) % len(edges)]
                if bits(3) == 0:
                    slot = self._random.choice(self._slots)
                    return slot, self._random.randrange(len(slot.orbits))
            else:
                self._listed[orbit], wrong[k] = False, wrong[-1]
                wrong.pop()
        return None

    def _settle(self, slot: Slot, part: Part) -> None:
        """Record the orbits of a part that has moved. The rooms are already right."""
        points, orbits, listed = slot.points, slot.orbits, self._listed
        x = points[part.members[0][0]]
        for edge, _, other, rows, _ in part.links:
            old, new = orbits[edge], rows[points[other]][x]
            if old != new:
                orbits[edge] = new
                self._edges[old].remove((slot, edge))
                self._edges[new].append((slot, edge))
                for orbit in (old, new):
                    if not listed[orbit] and self._room[orbit]:
                        listed[orbit] = True
                        self._wrong.append(orbit)

    def _accepts(self, rise: int) -> bool:
        """Each further overlap of two of the heaviest edges divides the chance by _COLDNESS.

        In a dense graph every move makes many, so a long run of refusals raises what is allowed.
        """
        steps = -(-rise // (2 * self._largest**2)) - self._refusals // _PATIENCE
        accepted = steps <= 0 or (steps < 8 and not self._random.randrange(_COLDNESS**steps))
        self._refusals = 0 if accepted else self._refusals + 1
        return accepted

    def _gains(self, slot: Slot, part: Part) -> tuple[list[Line], int, list[int]]:
        """Lift the part's edges off. For each point: the room that they would find there.

        Rooms are weighted by the amounts, in units of their gcd, which is returned too.
        """
        room, points = self._room, slot.points
        lines = [(link.rows[points[link.other]], link.amount) for link in part.links]
        here, scale = points[part.members[0][0]], gcd(*[amount for _, amount in lines])
        for row, amount in lines:
            room[row[here]] += amount
        total: Iterable[int] | None = None
        for _, amount, other, _, readers in part.links:
            rooms = readers[points[other]](room)
            if amount != scale:
                rooms = [amount // scale * left for left in rooms]
            total = rooms if total is None else map(add, total, rooms)
        return lines, scale, list(total or ())

    def _best(self, gains: list[int], lines: list[Line], scale: int) -> int:
        """A point of greatest gain. Overlaps are taken off only where they could matter."""
        start, exact = self._random.getrandbits(32) % self._n, set[int]()
        while True:
            best = max(gains)
            try:
                x = gains.index(best, start)
            except ValueError:
                x = gains.index(best)
            if best == self._floor or x in exact or not (loss := _overlap(lines, x) // scale):
                return x
            gains[x] -= loss
            exact.add(x)

    def _shift(self, slot: Slot, part: Part) -> None:
        """Move the part to the best point that the block does not use."""
        room, points, floor = self._room, slot.points, self._floor
        here, (lines, scale, gains) = points[part.members[0][0]], self._gains(slot, part)
        before = gains[here] - _overlap(lines, here) // scale
        for x in (*part.barred, *points):
            gains[x] = floor
        self._step += 1
        last, when = slot.left.get(part, (here, 0))
        if self._step < when + _TABU_STEPS:
            gains[last] = floor
        x = self._best(gains, lines, scale)
        if gains[x] == floor or not self._accepts(2 * scale * (before - gains[x])):
            x = here
        for row, amount in lines:
            room[row[x]] -= amount
        if x != here:
            slot.left[part] = here, self._step
            for v, h in part.members:
                points[v] = h[x]
            self._settle(slot, part)

    def _swap(self, slot: Slot, part: Part) -> None:
        """Exchange the part with another of its block, or turn it on its own points."""
        room, points, rows, pattern = self._room, slot.points, self._rows, slot.pattern
        best: tuple[int, list[int], Part, dict[int, int]] | None = None
        here, (lines, _, gains) = points[part.members[0][0]], self._gains(slot, part)
        for row, amount in lines:
            room[row[here]] -= amount
        partners = self._random.sample(range(len(points)), len(points))
        partners.sort(key=lambda v: gains[points[v]], reverse=True)
        for v in partners[:_PARTNERS]:
            other, x = pattern.part_of[v], points[v]
            if x == here or other.domain is not part.domain or x in part.barred:
                continue
            moved = list(points)
            for u, h in other.members:
                moved[u] = h[here]
            for u, h in part.members:
                moved[u] = h[x]
            change: dict[int, int] = {}
            for edge in {link.edge for link in part.links + other.links}:
                a, b, amount = pattern.edges[edge]
                old, new = slot.orbits[edge], rows[moved[a]][moved[b]]
                if old != new:
                    change[old] = change.get(old, 0) + amount
                    change[new] = change.get(new, 0) - amount
            rise = sum([d * (2 * room[orbit] + d) for orbit, d in change.items()])
            if change and (best is None or rise < best[0]):
                best = rise, moved, other, change
        if best is not None and self._accepts(best[0]):
            _, slot.points, other, change = best
            for orbit, d in change.items():
                room[orbit] += d
            self._settle(slot, part)
            self._settle(slot, other)

    @property
    def misses(self) -> int:
        """About how many edges are still too many."""
        return -(sum(left for left in self._room if left < 0) // max(1, self._largest))

    def run(self, work: int, effort: Effort) -> bool:
        """Whether the blocks came to cover everything exactly, within about so much work."""
        end, n = effort.spent + work, self._n
        bits = self._random.getrandbits
        while effort.spent < end:
            culprit = self._culprit()
            if culprit is None:
                return True
            slot, edge = culprit
            part = slot.pattern.part_of[slot.pattern.edges[edge][bits(1)]]
            k = len(slot.points)
            if bits(48) % n**3 < k**3:
                self._swap(slot, part)
                effort.spend(k + min(k, _PARTNERS) * (2 + len(part.links)))
            else:
                self._shift(slot, part)
            effort.spend(step_work(n, len(part.links)))
        return False
