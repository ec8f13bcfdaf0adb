"""For a problem with few copies: list them all, and let OR-Tools CP-SAT choose among them."""

import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from math import perm
from typing import TYPE_CHECKING

from ... import limits
from ...algebra.permutations import identity, symmetric_generators
from ...errors import InternalError, extra
from ..budget import SECOND, Effort
from ..pattern import Images
from ..problem import PRESCRIBED, TRIVIAL, Problem, Solution

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, IntVar

Cell = tuple[int, int]


class Infeasible(Exception):
    """The solver says that there is no design."""


def require_solver() -> None:
    with extra("designs", "an exhaustive search"):
        import ortools.sat.python.cp_model  # noqa: F401


class Exhaustive:
    """`obstacle` says why it cannot be used, if it cannot."""

    def __init__(self, problem: Problem, automorphisms: int, seed: int, deadline: int) -> None:
        self._problem, self._seed, self._deadline = problem, seed, deadline
        self._effort, arcs = Effort(deadline), problem.shape.arcs
        copies = perm(problem.n, len(problem.shape)) // automorphisms
        self.least_work = SECOND // 2 + copies * (20 + 2 * len(arcs))
        self.obstacle, self._turns = None, 0
        most = min(limits.DESIGN_COPIES, 2 * limits.DESIGN_EDGES // len(arcs))
        if copies > most:
            self.obstacle = "there are too many copies for an exhaustive search"
        # CP-SAT works in 64 bits: no sum of a constraint can pass this bound.
        elif sum(abs(w) for _, _, w in arcs) * (problem.size + 1) * (copies + 1) >= 2**62:
            self.obstacle = "the entries or λ are too large for the solver's 64-bit integers"

    def _goal(self) -> dict[Cell, int]:
        (on, off), n = self._problem.totals, self._problem.n
        directed = self._problem.shape.directed
        cells = ((x, y) for x in range(n) for y in range(0 if directed else x, n))
        return {(x, y): on if x == y else off for x, y in cells}

    @cached_property
    def _model(self) -> tuple["CpModel", list[tuple[Images, int, "IntVar"]]]:
        """A variable counts each orbit of copies, and an equation holds for each cell."""
        from ortools.sat.python.cp_model import CpModel, LinearExpr

        problem, effort, goal, model = self._problem, self._effort, self._goal(), CpModel()
        shape, own = problem.shape, identity(len(problem.shape))
        waiting = shape.orbit(own, symmetric_generators(problem.n), effort)
        # With no symmetry to respect, any design can be relabelled to hold the shape as it stands.
        free, left = not problem.symmetry, dict(goal)
        for x, y, weight in shape.copy(own) if free else ():
            left[x, y] -= weight
        columns: list[tuple[Images, int, IntVar]] = []
        rows: dict[Cell, list[tuple[int, int]]] = defaultdict(list)
        for copy in list(waiting):
            if copy not in waiting:
                continue
            block, column = waiting[copy], Counter[Cell]()
            orbit = shape.orbit(block, problem.symmetry or (), effort)
            for member in orbit:
                del waiting[member]
                for x, y, weight in member:
                    column[x, y] += weight
            least, most = int(free and block == own), problem.size // len(orbit)
            if not shape.signed:
                most = least + min(left[cell] // weight for cell, weight in column.items())
            if most < least:
                raise Infeasible
            if most:
                for cell, weight in column.items():
                    rows[cell].append((len(columns), weight))
                columns.append((block, len(orbit), model.new_int_var(least, most, "")))
        for total, row in dict.fromkeys((goal[cell], tuple(rows[cell])) for cell in goal):
            effort.spend(len(row))
            variables = [columns[k][2] for k, _ in row]
            model.add(LinearExpr.weighted_sum(variables, [weight for _, weight in row]) == total)
        # It follows from the rest, but shows at once when the orbits' lengths cannot add up.
        counts, lengths = [count for _, _, count in columns], [x for _, x, _ in columns]
        model.add(LinearExpr.weighted_sum(counts, lengths) == problem.size)
        return model, columns

    def advance(self, work: int) -> Solution | None:
        """Start afresh, in another way, with about so much work. May raise `Infeasible`."""
        from ortools.sat.python import cp_model

        (model, columns), solver = self._model, cp_model.CpSolver()
        self._effort.spend(0)
        # One worker and the solver's own count of work make it repeatable. Its symmetry detection
        # and probing are off: these models have very many columns and few rows.
        settings = solver.parameters
        settings.num_workers, settings.random_seed = 1, (self._seed + self._turns) % 2**31
        settings.max_deterministic_time = min(1 + work // SECOND, 2**31)
        settings.max_time_in_seconds = min(self._deadline - time.monotonic_ns(), 2**62) / 10**9
        settings.symmetry_level = settings.cp_model_probing_level = 0
        settings.linearization_level = 2 - self._turns % 2
        self._turns += 1
        settings.catch_sigint_signal = False
        # In a thread, so that Ctrl-C interrupts us and is not taken for a time-out.
        with ThreadPoolExecutor(1) as thread:
            try:
                status = thread.submit(solver.solve, model).result()
            finally:
                solver.stop_search()
        if status == cp_model.INFEASIBLE:
            raise Infeasible
        if status == cp_model.MODEL_INVALID:
            self._effort.spend(0)
            raise InternalError(f"the solver refused the model: {model.validate()}")
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None
        used = ((block, length * solver.value(count)) for block, length, count in columns)
        symmetry = self._problem.symmetry or ()
        return Solution(PRESCRIBED if symmetry else TRIVIAL, symmetry, [x for x in used if x[1]])
