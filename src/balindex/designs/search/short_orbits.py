"""The base blocks with short orbits that a group needs, chosen at random.

A full orbit puts a multiple of |Γ| on every orbit of pairs. Short ones must leave a rest of that
kind, with room for a whole number of full orbits, and with degrees that the shape's can add up to.
"""

from collections import Counter
from collections.abc import Sequence
from random import Random

from ..budget import Effort
from ..counting import may_be_sum
from ..pattern import Shape
from .action import Action
from .local_search import Line, Slot
from .stabilisers import Pattern

_CANDIDATES = 128
_FAILURES = 8


class Planner:
    """`demands` is what each orbit of pairs needs from `size` copies."""

    def __init__(
        self, shape: Shape, action: Action, demands: list[int], size: int, effort: Effort
    ) -> None:
        self._shape, self._action, self._effort = shape, action, effort
        self._demands, self._size = demands, size
        self._order = len(action.elements)
        self._step = self._order * shape.unit

    def _trouble(self, room: int) -> int:
        if room < 0 and not self._shape.signed:
            return 4 * self._step - room
        return room % self._step

    def _degrees_fit(self, room: Sequence[int]) -> bool:
        a, rows = self._shape.matrix, self._action.rows
        out, into = Counter[int](), Counter[int]()
        for left, (x, y) in zip(room, self._action.pairs):
            if x != y:
                out[rows[x][x]] += left
                into[rows[y][y]] += left
        self._effort.spend(len(room))
        if not self._shape.directed:
            out.update(into)
            into = out
        return all(
            may_be_sum(total // self._order, set(degrees), self._shape.signed)
            for totals, degrees in ((out, a.out_sums), (into, a.in_sums))
            for total in set(totals.values())
        )

    def _best(self, lines: list[Line], free: list[int], room: list[int]) -> tuple[int, int]:
        """The gain and the point. Edges that put a multiple of |Γ| on an orbit need only fit."""
        most = sum(amount % self._step for _, amount in lines)
        trouble, gains = self._trouble, dict[int, int]()
        for x in free:
            self._effort.spend(1 + len(lines))
            gain = 0
            for row, amount in lines:
                gain += trouble(room[row[x]]) - trouble(room[row[x]] - amount)
                room[row[x]] -= amount
            for row, amount in lines:
                room[row[x]] += amount
            gains[x] = gain
            if gain >= most:
                break
        x = max(gains, key=gains.__getitem__)
        return gains[x], x

    def _placed(
        self, pattern: Pattern, room: list[int], random: Random
    ) -> tuple[list[int], int] | None:
        """A block put greedily where it lessens the trouble most, and by how much it does."""
        points, placed, used, total = [0] * len(self._shape), set[int](), set[int](), 0
        for part in random.sample(pattern.parts, len(pattern.parts)):
            self._effort.spend(10 + len(part.domain) // 12)
            free = [x for x in part.domain if x not in used]
            if not free:
                return None
            placed.update(v for v, _ in part.members)
            lines = [(x.rows[points[x.other]], x.amount) for x in part.links if x.other in placed]
            # A random run of points will do, and costs less than a sample.
            start = random.randrange(len(free))
            gain, x = self._best(lines, (free[start:] + free[:start])[:_CANDIDATES], room)
            if gain <= -2 * self._step:
                return None
            total += gain
            for row, amount in lines:
                room[row[x]] -= amount
            for v, h in part.members:
                points[v] = h[x]
                used.add(h[x])
        return points, total

    def plan(self, patterns: Sequence[Pattern], random: Random) -> tuple[list[Slot], int] | None:
        """Blocks of these patterns, and the number of full orbits that remain."""
        room, left, failures = list(self._demands), self._size, 0
        trouble, slots = sum(map(self._trouble, room)), list[Slot]()
        self._effort.spend(10 + len(room) // 4)
        while failures < _FAILURES:
            fits = not trouble and left % self._order == 0 and self._degrees_fit(room)
            # Now and then it goes on, since a design may need more short orbits than that.
            if fits and (not left or not patterns or random.randrange(4)):
                return slots, left // self._order
            usable = [pattern for pattern in patterns if pattern.length <= left]
            if trouble:
                usable = [x for x in usable if any(a % self._step for _, _, a in x.edges)]
            if not usable:
                break
            pattern, after = random.choice(usable), list(room)
            found = self._placed(pattern, after, random)
            if found is None or found[1] < bool(trouble):
                failures += 1
                continue
            slots.append(Slot(pattern, found[0]))
            room, left, trouble, failures = after, left - pattern.length, trouble - found[1], 0
        return None
