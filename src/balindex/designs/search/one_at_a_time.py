"""A second way to find base blocks, for a group that has a few orbits on the points.

The local search moves all base blocks at once, and is slow if there are many dense ones. This
search first makes a *plan*, which says in which orbit of points each vertex of each base block is
to lie. The plan puts the right total weight between each two orbits. It also *concentrates* each
block, so that its edges run between few pairs of orbits.

Concentrated blocks hardly compete for the same pairs. So they can be placed one at a time, each by
backtracking, and even the last block has a fair chance to fit what is left. For the Petersen graph
on the type 15^3 9, under Z_9, this is what makes the search succeed.
"""

from collections.abc import Sequence
from random import Random

from ..pattern import Arc, Block, PatternGraph
from .action import Action
from .automorphisms import connected_order
from .budget import Budget

# The orbit of points for each vertex of one base block.
Plan = list[int]

_MOST_ORBITS = 12
_FEWEST_BLOCKS = 3
_MOST_VERTICES = 200  # The backtracking recurses once for each vertex.
# For each vertex of each block: the steps that make a plan, and the work of carrying that plan out.
_PLANNING_STEPS = 400
_PLACING_WORK = 3000
# The first reward for a unit of concentration, in hundredths of a unit of cost.
_REWARD = 22


def may_help(pattern: PatternGraph, orbits: list[list[int]], blocks: int) -> bool:
    """Whether this search applies to so many base blocks with full orbits.

    A block that has more than half of the points cannot be concentrated.
    """
    plain = not pattern.has_negative_weight and not any(pattern.matrix.diagonal)
    small = len(pattern) <= min(_MOST_VERTICES, sum(map(len, orbits)) // 2)
    return plain and small and 1 < len(orbits) <= _MOST_ORBITS and blocks >= _FEWEST_BLOCKS


class _Planner:
    """Simulated annealing on the plans of all blocks.

    A *class* is a pair of orbits of points. The *cost* is the sum of the squares of the weights
    that the classes lack. A block's *concentration* is the sum of the squares of the weights that
    it puts on them.
    """

    def __init__(
        self,
        pattern: PatternGraph,
        action: Action,
        orbits: list[list[int]],
        deficits: Sequence[int],
    ) -> None:
        m, unit = len(orbits), len(action.elements) * pattern.weight_gcd
        self._orbits, self._k = orbits, len(pattern)
        self._orbit_of = {x: i for i, points in enumerate(orbits) for x in points}
        self._classes = [
            [a * m + b if pattern.directed or a < b else b * m + a for b in range(m)]
            for a in range(m)
        ]
        self._lacking = [0] * m * m
        for deficit, (x, y) in zip(deficits, action.pairs):
            self._lacking[self._classes[self._orbit_of[x]][self._orbit_of[y]]] += deficit // unit
        self._arcs = [(u, v, weight // pattern.weight_gcd) for u, v, weight in pattern.arcs]

    def _add(self, plan: Plan, own: list[int], arcs: list[Arc], sign: int) -> tuple[int, int]:
        """Add these arcs of a block, or take them away. Returns the rises of the two sums."""
        cost = concentration = 0
        for u, v, weight in arcs:
            pair = self._classes[plan[u]][plan[v]]
            cost += weight * (weight - 2 * sign * self._lacking[pair])
            concentration += weight * (weight + 2 * sign * own[pair])
            self._lacking[pair] -= sign * weight
            own[pair] += sign * weight
        return cost, concentration

    def plans(self, blocks: int, random: Random, budget: Budget) -> list[Plan] | None:
        """Plans with the cost 0, the most concentrated last; or None if none are found."""
        k, orbits, n = self._k, self._orbits, len(self._orbit_of)
        plans = [[self._orbit_of[x] for x in random.sample(range(n), k)] for _ in range(blocks)]
        weights = [[0] * len(self._lacking) for _ in plans]
        for plan, own in zip(plans, weights):
            self._add(plan, own, self._arcs, 1)
        at_vertex = [[arc for arc in self._arcs if v in arc[:2]] for v in range(k)]
        cost, steps = sum(x * x for x in self._lacking), _PLANNING_STEPS * blocks * k
        unit = max(weight for _, _, weight in self._arcs) ** 2
        for step in range(steps):
            # In hundredths: the temperature falls, and the reward for concentration fades out.
            progress = 100 * step // steps
            heat, reward = max(35, 112 - 7 * progress // 5), max(0, _REWARD * (50 - progress) // 50)
            if not cost and progress > 16:
                order = sorted(range(blocks), key=lambda i: sum(x * x for x in weights[i]))
                return [plans[i] for i in order]
            rest, v = divmod(random.getrandbits(48), k)
            rest, new = divmod(rest, len(orbits))
            plan, own, arcs = plans[rest % blocks], weights[rest % blocks], at_vertex[v]
            budget.spend(1)
            if (old := plan[v]) == new or plan.count(new) == len(orbits[new]):
                continue
            budget.spend(1 + len(arcs))
            taken = self._add(plan, own, arcs, -1)
            plan[v] = new
            rise, gain = map(sum, zip(taken, self._add(plan, own, arcs, 1)))
            if (100 * rise - reward * gain) // unit <= heat * random.expovariate(1):
                cost += rise
            else:
                self._add(plan, own, arcs, -1)
                plan[v] = old
                self._add(plan, own, arcs, 1)
        return None


class _Placer:
    """Places blocks by backtracking, each vertex within the orbit of points that its plan gives."""

    def __init__(
        self,
        pattern: PatternGraph,
        action: Action,
        orbits: list[list[int]],
        random: Random,
        budget: Budget,
    ) -> None:
        self._orbits, self._random, self._budget = orbits, random, budget
        self._order, self._stop = connected_order(pattern), 0
        # For each vertex: its arcs to earlier vertices, as (that vertex, table of orbits, weight).
        self._back: list[list[tuple[int, list[list[int]], int]]] = [[] for _ in self._order]
        for u, v, weight in pattern.arcs:
            if self._order.index(u) < self._order.index(v):
                self._back[v].append((u, action.rows, weight * len(action.elements)))
            else:
                self._back[u].append((v, action.columns, weight * len(action.elements)))

    def _extend(self, plan: Plan, block: list[int], depth: int, deficits: list[int]) -> bool:
        """Place the vertices from this depth on. On success their edges stay out of `deficits`."""
        if depth == len(block):
            return True
        v = self._order[depth]
        edges = [(table[block[u]], weight) for u, table, weight in self._back[v]]
        points = self._orbits[plan[v]]
        self._budget.spend(3 + len(points) // 4)
        for row, weight in edges:
            points = [x for x in points if deficits[row[x]] >= weight]
        # The group takes the first vertex to any point of its orbit, so one choice will do.
        for x in self._random.sample(points, len(points) if depth else 1):
            if x in block or self._budget.spent > self._stop:
                continue
            for row, weight in edges:
                deficits[row[x]] -= weight
            block[v] = x
            fits = all(deficits[row[x]] >= 0 for row, _ in edges)
            if fits and self._extend(plan, block, depth + 1, deficits):
                return True
            block[v] = -1
            for row, weight in edges:
                deficits[row[x]] += weight
            self._budget.spend(2)
        return False

    def placed(self, plans: list[Plan], deficits: list[int]) -> list[Block]:
        """Blocks for as many of the plans as could be placed together, from the first plan on.

        After a failure the search takes back one block, or now and then several.
        """
        placed, most, left, failures = list[Block](), list[Block](), [deficits], 0
        k, end = (
            len(self._order),
            self._budget.spent + _PLACING_WORK * len(plans) * len(self._order),
        )
        while len(placed) < len(plans) and self._budget.spent < end:
            block, rest = [-1] * k, list(left[-1])
            self._budget.spend(len(rest) // 16)
            self._stop = self._budget.spent + _PLACING_WORK * k
            if self._extend(plans[len(placed)], block, 0, rest):
                placed, left = [*placed, tuple(block)], [*left, rest]
                most = max(most, placed, key=len)
            else:
                failures += 1
                kept = max(0, len(placed) - (failures & -failures).bit_length())
                placed, left = placed[:kept], left[: kept + 1]
        return most


def placed_in_turn(
    pattern: PatternGraph,
    action: Action,
    orbits: list[list[int]],
    deficits: list[int],
    blocks: int,
    work: int,
    random: Random,
    budget: Budget,
) -> list[Block]:
    """Base blocks with full orbits that fit into the `deficits` of the orbits of pairs.

    The search has succeeded if there are as many as `blocks`. Otherwise they are the most that it
    could place under any of the plans that it tried with about this much `work`.
    """
    end, most = budget.spent + work, list[Block]()
    placer = _Placer(pattern, action, orbits, random, budget)
    while len(most) < blocks and budget.spent < end:
        if plans := _Planner(pattern, action, orbits, deficits).plans(blocks, random, budget):
            most = max(most, placer.placed(plans, deficits), key=len)
    return most
