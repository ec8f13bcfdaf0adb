"""The exhaustive search, for a pattern graph that has few copies on the n points.

It lists all the copies, and lets the model of `solver.py` choose among them. Unlike the local
search, it can report that there is no design, though with no certificate.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from math import perm

from ... import limits
from ...algebra.permutations import identity, symmetric_generators
from ..problem import Problem, Solution
from .budget import SECOND, Budget
from .develop import block_orbit
from .solver import TOO_HEAVY, Column, Infeasible, OrbitModel, Style, is_too_heavy


class Exhaustive:
    """An exhaustive search that runs in turns. The model is built in the first turn.

    `obstacle` is None if the search can be used, and otherwise says why not. `least_work` estimates
    the work of the first turn. `automorphisms` is the number of the pattern graph's automorphisms.
    """

    def __init__(self, problem: Problem, automorphisms: int, seed: int, deadline: int) -> None:
        self._problem, self._seed, self._deadline = problem, seed, deadline
        self._budget, arcs = Budget(deadline), problem.pattern.arcs
        copies = perm(problem.n, len(problem.pattern)) // automorphisms
        self.least_work = SECOND // 2 + copies * (20 + 2 * len(arcs))
        self.obstacle, self._turns = None, 0
        most = min(limits.DESIGN_COPIES, 2 * limits.DESIGN_EDGES // len(arcs))
        heaviest = sum(abs(w) for _, _, w in arcs) * max(map(abs, (1, *problem.host.host.weights)))
        if copies > most:
            self.obstacle = "there are too many copies for an exhaustive search"
        elif is_too_heavy(heaviest, problem.size, copies):
            self.obstacle = TOO_HEAVY

    def _columns(self, goal: dict[int, int]) -> Iterator[Column]:
        """Yield each orbit of copies under the prescribed group that fits into the host."""
        problem, budget, n = self._problem, self._budget, self._problem.n
        pattern, own = problem.pattern, identity(len(problem.pattern))
        waiting = block_orbit(pattern, own, symmetric_generators(n), budget)
        # With no prescribed group, any design on K_n can be relabelled to have the block (0, 1, …).
        # `left` is what each cell can take besides that block.
        may_relabel, left = problem.host.complete and not problem.symmetry, dict(goal)
        if may_relabel:
            for x, y, weight in pattern.copy(own):
                left[x * n + y] -= weight
        for copy in list(waiting):
            if copy not in waiting:
                continue
            block, weights = waiting[copy], Counter[int]()
            orbit = block_orbit(pattern, block, problem.symmetry or (), budget)
            for member in orbit:
                del waiting[member]
                for x, y, weight in member:
                    weights[x * n + y] += weight
            least = 1 if may_relabel and block == own else 0
            most = problem.size // len(orbit)
            if not pattern.has_negative_weight:
                most = least + min(left[row] // weight for row, weight in weights.items())
            if most < least:
                raise Infeasible
            if most:
                yield Column(block, len(orbit), tuple(weights.items()), least, most)

    @cached_property
    def _model(self) -> OrbitModel:
        """The model, in which the cell (x, y) is the row x·n + y. An edge has x ≤ y."""
        problem, n = self._problem, self._problem.n
        cells = ((x, y) for x in range(n) for y in range(0 if problem.pattern.directed else x, n))
        goal = {x * n + y: problem.demand(x, y) for x, y in cells}
        return OrbitModel(self._columns(goal), goal, problem.size, self._budget)

    def drop_model(self) -> None:
        """Free the model, which is large and cannot be pickled. The next turn builds it again."""
        vars(self).pop("_model", None)

    def run_turn(self, work: int) -> Solution | None:
        """Run CP-SAT from the start for about this much work, with a new seed and settings.

        Returns None if the turn decides nothing, and raises `Infeasible` if there is no design.
        """
        model, turn, rounded = self._model, self._turns, SECOND * (1 + work // SECOND)
        self._turns += 1
        found = model.solve(rounded, self._seed + turn, Style(2 - turn % 2), self._deadline)
        return None if found is None else Solution(self._problem.symmetry or (), found)
