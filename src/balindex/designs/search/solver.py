"""The model in which OR-Tools CP-SAT chooses orbits of copies. It needs the `designs` extra.

The model has a variable for each orbit of copies under a group, which says how often the design
uses that orbit. It has an equation for each *row*, which is a cell of the host or an orbit of such
cells. `exhaustive.py` lists the orbits of a graph's copies, and `columns.py` those of a hypergraph.
"""

import time
from collections import defaultdict
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from ...errors import InternalError, extra
from ..pattern import Block
from .budget import SECOND, Budget

TOO_HEAVY = "the entries or λ are too large for the solver's 64-bit integers"


class Infeasible(Exception):
    """There is no design under the group, which may be the trivial one. This has no certificate."""


def require_solver(purpose: str = "an exhaustive search") -> None:
    """Raise `InvalidInput`, with the name of the extra, unless OR-Tools is installed."""
    with extra("designs", purpose):
        import ortools.sat.python.cp_model  # noqa: F401


def is_too_heavy(heaviest: int, size: int, columns: int) -> bool:
    """Whether a sum could pass 64 bits, if no copy and no cell of the host outweighs `heaviest`."""
    return heaviest * (size + 1) * (columns + 1) >= 2**62


class Column(NamedTuple):
    """The orbit of `block`, which has `length` copies and may be used `least` to `most` times.

    `weights` has a pair (row, weight) for each row on whose cells the orbit puts some weight.
    """

    block: Block
    length: int
    weights: tuple[tuple[int, int], ...]
    least: int
    most: int


class Style(NamedTuple):
    """How CP-SAT searches. `linearization` is 0 for no linear programming, and at most 2.

    With `moves_only` it runs its own local search, which can find a design and refute nothing.
    """

    linearization: int
    presolve: bool = True
    moves_only: bool = False


class OrbitModel:
    """Choose orbits with `size` copies in all, so that each row gets the weight in `goal`.

    The budget is there for its deadline. `spent` is the work of the solver's last run.
    """

    def __init__(
        self, columns: Iterable[Column], goal: Mapping[int, int], size: int, budget: Budget
    ) -> None:
        from ortools.sat.python.cp_model import CpModel, LinearExpr

        self._model, self._columns, self._budget, self.spent = CpModel(), list(columns), budget, 0
        model, self._uses, rows = self._model, [], defaultdict[int, list[tuple[int, int]]](list)
        for k, column in enumerate(self._columns):
            budget.spend(8 + len(column.weights))
            self._uses.append(model.new_int_var(column.least, column.most, ""))
            for row, weight in column.weights:
                rows[row].append((k, weight))
        # Equal equations are stated once.
        for total, terms in dict.fromkeys((goal[row], tuple(rows[row])) for row in goal):
            budget.spend(len(terms))
            variables = [self._uses[k] for k, _ in terms]
            model.add(LinearExpr.weighted_sum(variables, [weight for _, weight in terms]) == total)
        # The other equations imply this one, but it shows at once when no lengths add up.
        model.add(LinearExpr.weighted_sum(self._uses, [x.length for x in self._columns]) == size)

    def solve(
        self, work: int, seed: int, style: Style, deadline: int
    ) -> list[tuple[Block, int]] | None:
        """Run CP-SAT from the start for about this much work.

        Returns the base blocks as a `Solution` has them, or None if the run decides nothing.
        Raises `Infeasible` if no choice of the columns is a design.
        """
        from ortools.sat.python import cp_model

        solver = cp_model.CpSolver()
        self._budget.spend(0)  # raises if the deadline has passed
        # One worker and CP-SAT's own count of work make a run repeatable. Symmetry detection
        # and probing are off, because these models have very many columns and few rows.
        settings = solver.parameters
        settings.num_workers, settings.random_seed = 1, seed % 2**31
        settings.max_deterministic_time = min(work, 2**31 * SECOND) / SECOND
        settings.max_time_in_seconds = min(deadline - time.monotonic_ns(), 2**62) / 10**9
        settings.symmetry_level = settings.cp_model_probing_level = 0
        settings.linearization_level, settings.cp_model_presolve, settings.use_ls_only = style
        settings.catch_sigint_signal = False
        # CP-SAT runs in a thread, so that Ctrl-C reaches Python and is not taken for a time-out.
        with ThreadPoolExecutor(1) as thread:
            try:
                status = thread.submit(solver.solve, self._model).result()
            finally:
                solver.stop_search()
        self.spent = int(solver.deterministic_time * SECOND)
        if status == cp_model.INFEASIBLE:
            raise Infeasible
        if status == cp_model.MODEL_INVALID:
            self._budget.spend(0)
            raise InternalError(f"the solver refused the model: {self._model.validate()}")
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None
        used = zip(self._columns, map(solver.value, self._uses))
        return [(column.block, column.length * times) for column, times in used if times]
