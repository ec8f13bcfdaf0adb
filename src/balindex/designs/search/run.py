"""The entry point of the search for a real design.

`search` first tries the simple reasons why there is no design. Then it runs rounds of the local
search, and for a small problem gives CP-SAT a turn between them, until one of the two decides or
the time runs out.
"""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from functools import partial

from ... import limits
from ...algebra.permutations import Permutation, identity
from ...certificate import Certificate
from ...errors import InvalidInput
from ...progress import report
from ..counting import failed_count
from ..outcome import DesignSearch
from ..pattern import PatternGraph
from ..problem import Problem, Solution
from .attempt import Report
from .automorphisms import Automorphisms
from .budget import Budget, Exhausted
from .develop import design_of
from .exhaustive import Exhaustive, Infeasible, require_solver
from .schedule import Runner, Schedule, Task, one_by_one

# How many attempts are handed to the pool in advance, for each process.
_AHEAD = 16


def _in_order(pool: Executor, window: int, tasks: Iterable[Task]) -> Iterator[Report]:
    """Yield the reports of the tasks in order, with at most `window` tasks in the pool at once."""
    pending: deque[Future[Report]] = deque()
    for task in tasks:
        pending.append(pool.submit(task))
        if len(pending) >= window:
            yield pending.popleft().result()
    yield from (future.result() for future in pending)


@contextmanager
def _runner(jobs: int) -> Iterator[Runner]:
    """A runner that makes attempts in so many processes."""
    if jobs == 1:
        yield one_by_one
        return
    from ...system.processes import process_pool

    with process_pool(jobs) as pool:
        yield partial(_in_order, pool, _AHEAD * jobs)


class _Search:
    """The local search and CP-SAT in turns.

    The turns are measured in counted work, so the seed alone decides which of the two finds the
    design. If CP-SAT was wanted and is not installed, `missing_extra` has the message to say so.
    """

    def __init__(self, problem: Problem, seed: int, deadline: int) -> None:
        self._problem, self._seed, self._deadline = problem, seed, deadline
        self.missing_extra = ""

    def _has_solver(self) -> bool:
        try:
            require_solver()
        except InvalidInput as error:
            self.missing_extra = str(error)
        return not self.missing_extra

    def run(self, automorphisms: Automorphisms, jobs: int) -> Solution:
        """Search until there is a solution, or else raise `Infeasible` or `Exhausted`."""
        problem, deadline, start = self._problem, self._deadline, time.monotonic_ns()
        schedule = Schedule(problem, automorphisms, self._seed, Budget(deadline))
        exhaustive = Exhaustive(problem, automorphisms.count, self._seed, deadline)
        if not schedule.layouts:
            if exhaustive.obstacle:
                raise InvalidInput(f"{_too_large(problem)}, and {exhaustive.obstacle}")
            require_solver()
        # Once the local search has done this much work, CP-SAT gets a turn of the same length.
        turn = None if exhaustive.obstacle else exhaustive.least_work
        with _runner(jobs if schedule.layouts else 1) as runner:
            while True:
                report("searching", time.monotonic_ns() - start, max(1, deadline - start))
                if schedule.layouts:
                    schedule.run_round(runner)
                if schedule.solution:
                    return schedule.solution
                if turn is not None and (schedule.spent >= turn or not schedule.layouts):
                    if not self._has_solver():
                        turn = None
                    elif found := exhaustive.run_turn(turn):
                        return found
                    else:
                        turn = 3 * max(turn, schedule.spent)


def _too_large(problem: Problem) -> str:
    """Why the problem has no layout, in words for the user."""
    if problem.size * len(problem.pattern.arcs) > limits.DESIGN_EDGES:
        return "this design would have too many edges in all for the search"
    if problem.symmetry is None:
        return "every group that the search knows leaves too many base blocks"
    if not problem.symmetry:
        return "with no group there are too many blocks for the search"
    return "the prescribed group is too large to list, or leaves too many base blocks"


def _time_to_check(problem: Problem) -> int:
    """A generous estimate, in nanoseconds, of the time that the checker needs for the design."""
    edges = min(problem.size * len(problem.pattern.arcs), 8 * problem.n**2)
    return 1000 * (problem.n**2 + edges)


def search(
    signed: Certificate,
    wanted: int,
    symmetry: tuple[Permutation, ...] | None,
    seed: int,
    jobs: int,
    deadline: int,
) -> DesignSearch:
    """Search for a real design with λ = `wanted`. The outcome is not checked yet.

    `signed` is the certificate of the matrix's index, and so has the least λ of a signed design.
    `symmetry` is as in `Problem`. `deadline` is a value of `time.monotonic_ns`, and the search ends
    early enough to leave time for the check.
    """
    times, rest = divmod(wanted, signed.multiplicity)
    if rest:
        return DesignSearch("impossible", wanted, signed)
    n, pattern = signed.order, PatternGraph.of(signed.square())
    moving = symmetry and tuple(g for g in symmetry if g != identity(n))
    problem = Problem(pattern, n, times * signed.index, moving)
    deadline -= _time_to_check(problem)
    ended = partial(DesignSearch, multiplicity=wanted, certificate=signed, symmetry=symmetry or ())
    if reason := failed_count(problem):
        return ended("infeasible", _advice=reason)
    searching, budget = _Search(problem, seed, deadline), Budget(deadline)
    try:
        automorphisms = Automorphisms(pattern, budget)
        found = searching.run(automorphisms, jobs)
        design, bases = design_of(signed, wanted, pattern, found, automorphisms, budget)
    except Infeasible:
        return ended("infeasible")
    except Exhausted:
        return ended("unknown", _advice=searching.missing_extra)
    return ended(
        "found", design=design, base_blocks=bases, group=found.group, generators=found.generators
    )
