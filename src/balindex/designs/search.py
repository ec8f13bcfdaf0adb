"""A search for a real decomposition of λK_n into copies, by OR-Tools CP-SAT."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from ..algebra.integers import factor
from ..algebra.lattice import Vector
from ..algebra.matrix import Matrix, averages, completely_symmetric, flatten
from ..algebra.orbits import distinct_copies, move_cells
from ..algebra.permutations import Permutation, Term, from_cycles
from ..certificate import Certificate
from ..errors import InternalError, InvalidInput, extra
from ..progress import report
from .counts import Copies, design_of
from .outcome import DesignSearch, Outcome


def _orbits(copies: Sequence[Vector], generators: Sequence[Permutation]) -> list[list[Vector]]:
    seen: set[Vector] = set()
    found = []
    for start in copies:
        if start not in seen:
            members = [start]
            seen.add(start)
            for copy in members:
                fresh = {move_cells(copy, g) for g in generators} - seen
                seen |= fresh
                members += sorted(fresh)
            found.append(members)
    return found


def _solve(columns: list[Vector], goal: Vector, deadline: int) -> tuple[Outcome, list[int]]:
    """Non-negative counts with Σ count·column = goal. Coordinate 0 counts the copies."""
    with extra("designs", "the search for a design"):
        from ortools.sat.python import cp_model

    # CP-SAT works in 64 bits: no sum of a constraint can pass this bound.
    largest = max(max(map(abs, column)) for column in (goal, *columns))
    if largest * (goal[0] + 1) * (len(columns) + 1) >= 2**62:
        raise InvalidInput("the entries or λ are too large for the solver's 64-bit integers")
    model = cp_model.CpModel()
    positive = [k for k, row in enumerate(zip(goal, *columns)) if min(row) >= 0]
    counts = [
        model.new_int_var(0, min(goal[k] // column[k] for k in positive if column[k]), "")
        for column in columns
    ]
    for total, *row in dict.fromkeys(zip(goal, *columns)):
        used = [k for k, x in enumerate(row) if x]
        sum_ = cp_model.LinearExpr.weighted_sum([counts[k] for k in used], [row[k] for k in used])
        model.add(sum_ == total)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(0, -((time.monotonic_ns() - deadline) // 10**9))
    # Eight workers bring in the solver's local searches, however few cores there are. Its own
    # symmetry detection and probing are off: these models have very many columns and few rows.
    solver.parameters.num_workers = 8
    solver.parameters.symmetry_level = 0
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.catch_sigint_signal = False
    # In a thread, so that Ctrl-C interrupts us and is not taken for a time-out.
    with ThreadPoolExecutor(1) as thread:
        try:
            status = thread.submit(solver.solve, model).result()
        finally:
            solver.stop_search()
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return "found", [solver.value(count) for count in counts]
    if status == cp_model.MODEL_INVALID:
        raise InternalError(f"the solver refused the model: {model.validate()}")
    return "infeasible" if status == cp_model.INFEASIBLE else "unknown", []


def _search(
    a: Matrix, copies: Copies, size: int, generators: Sequence[Permutation], deadline: int
) -> tuple[Outcome, list[Term]]:
    own = tuple(flatten(a))
    goal = (size, *flatten(completely_symmetric(len(a), *(int(size * x) for x in averages(a)))))
    # With no symmetry to respect, any design can be relabelled to hold A itself.
    fixed = [] if generators else [own]
    if fixed:
        goal = tuple(x - y for x, y in zip(goal, (1, *own)))
    sums = {
        (len(orbit), *map(sum, zip(*orbit))): orbit for orbit in _orbits(list(copies), generators)
    }
    if min(own) >= 0:
        sums = {c: orbit for c, orbit in sums.items() if all(map(int.__le__, c, goal))}
    report("solver", 1, 2)
    outcome, counts = _solve(list(sums), goal, deadline)
    found = dict.fromkeys(fixed, 1)
    for count, orbit in zip(counts, sums.values()):
        found.update({copy: found.get(copy, 0) + count for copy in orbit if count})
    return outcome, [(count, copies[copy]) for copy, count in found.items()]


def _search_freely(
    a: Matrix, copies: Copies, size: int, deadline: int
) -> tuple[Outcome, list[Term]]:
    """The plain search; if it is slow, rotations of prime order; then the plain search again.

    A design found under a rotation is a design. Only the plain search can say "infeasible".
    """
    n, share = len(a), (deadline - time.monotonic_ns()) // 12
    outcome, terms = _search(a, copies, size, (), time.monotonic_ns() + share)
    if outcome != "unknown":
        return outcome, terms
    for p in (p for p in range(n, 1, -1) if factor(p) == [(p, 1)]):
        if time.monotonic_ns() + share < deadline:
            rotation = from_cycles(n, *(range(k, k + p) for k in range(0, n - p + 1, p)))
            outcome, terms = _search(a, copies, size, [rotation], time.monotonic_ns() + share)
            if outcome == "found":
                return outcome, terms
    return _search(a, copies, size, (), deadline)


def search(
    signed: Certificate, wanted: int, generators: tuple[Permutation, ...], deadline: int
) -> DesignSearch:
    """For λ = `wanted`, given the certificate of the index. The outcome is not checked yet."""
    times, rest = divmod(wanted, signed.multiplicity)
    if rest:
        return DesignSearch("impossible", wanted, signed)
    a, size = signed.matrix, times * signed.index
    if generators:
        outcome, counts = _search(a, distinct_copies(a), size, generators, deadline)
    else:
        outcome, counts = _search_freely(a, distinct_copies(a), size, deadline)
    design = design_of(signed, counts) if outcome == "found" else None
    if design is not None and design.multiplicity != wanted:
        raise InternalError("the solver's design has another λ")
    return DesignSearch(outcome, wanted, signed, design, generators)
