"""A search for a real design: rounds of local search, and between them CP-SAT for a small case."""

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
from ..automorphisms import Automorphisms
from ..budget import Effort, Exhausted
from ..counting import miscount
from ..develop import design_of
from ..outcome import DesignSearch
from ..pattern import Shape
from ..problem import Problem, Solution
from .attempt import Report
from .exhaustive import Exhaustive, Infeasible, require_solver
from .schedule import Rounds, Runner, Task, one_by_one

_AHEAD = 16


def _in_order(pool: Executor, window: int, tasks: Iterable[Task]) -> Iterator[Report]:
    pending: deque[Future[Report]] = deque()
    for task in tasks:
        pending.append(pool.submit(task))
        if len(pending) >= window:
            yield pending.popleft().result()
    yield from (future.result() for future in pending)


@contextmanager
def _runner(jobs: int) -> Iterator[Runner]:
    if jobs == 1:
        yield one_by_one
        return
    from ...system.processes import process_pool

    with process_pool(jobs) as pool:
        yield partial(_in_order, pool, _AHEAD * jobs)


class _Search:
    """The two take turns by their counted work, so that the seed alone decides which one wins."""

    def __init__(self, problem: Problem, seed: int, deadline: int) -> None:
        self._problem, self._seed, self._deadline = problem, seed, deadline
        self.missing = ""

    def _has_solver(self) -> bool:
        try:
            require_solver()
        except InvalidInput as error:
            self.missing = str(error)
        return not self.missing

    def run(self, automorphisms: Automorphisms, jobs: int) -> Solution:
        problem, deadline, start = self._problem, self._deadline, time.monotonic_ns()
        rounds = Rounds(problem, automorphisms, self._seed, Effort(deadline))
        exhaustive = Exhaustive(problem, automorphisms.count, self._seed, deadline)
        if not rounds.layouts:
            if exhaustive.obstacle:
                raise InvalidInput(f"{_too_large(problem)}, and {exhaustive.obstacle}")
            require_solver()
        turn = None if exhaustive.obstacle else exhaustive.least_work
        with _runner(jobs if rounds.layouts else 1) as run:
            while True:
                report("searching", time.monotonic_ns() - start, max(1, deadline - start))
                if rounds.layouts:
                    rounds.advance(run)
                if rounds.solution:
                    return rounds.solution
                if turn is not None and (rounds.spent >= turn or not rounds.layouts):
                    if not self._has_solver():
                        turn = None
                    elif found := exhaustive.advance(turn):
                        return found
                    else:
                        turn = 3 * max(turn, rounds.spent)


def _too_large(problem: Problem) -> str:
    if problem.size * len(problem.shape.arcs) > limits.DESIGN_EDGES:
        return "this design would have too many edges in all for the search"
    if problem.symmetry is None:
        return "every group that the search knows leaves too many base blocks"
    if not problem.symmetry:
        return "with no group there are too many blocks for the search"
    return "the prescribed group is too large to list, or leaves too many base blocks"


def _time_to_check(problem: Problem) -> int:
    """In nanoseconds, with room to spare."""
    edges = min(problem.size * len(problem.shape.arcs), 8 * problem.n**2)
    return 1000 * (problem.n**2 + edges)


def search(
    signed: Certificate,
    wanted: int,
    symmetry: tuple[Permutation, ...] | None,
    seed: int,
    jobs: int,
    deadline: int,
) -> DesignSearch:
    """For λ = `wanted`, given the certificate of the index. The outcome is not checked yet."""
    times, rest = divmod(wanted, signed.multiplicity)
    if rest:
        return DesignSearch("impossible", wanted, signed)
    n, shape = len(signed.matrix), Shape.of(signed.matrix)
    moving = symmetry and tuple(g for g in symmetry if g != identity(n))
    problem = Problem(shape, n, times * signed.index, moving)
    deadline -= _time_to_check(problem)
    ended = partial(DesignSearch, multiplicity=wanted, certificate=signed, symmetry=symmetry or ())
    if reason := miscount(problem):
        return ended("infeasible", _advice=reason)
    searching, effort = _Search(problem, seed, deadline), Effort(deadline)
    try:
        automorphisms = Automorphisms(shape, effort)
        found = searching.run(automorphisms, jobs)
        design, bases = design_of(signed, wanted, shape, found, automorphisms, effort)
    except Infeasible:
        return ended("infeasible")
    except Exhausted:
        return ended("unknown", _advice=searching.missing)
    return ended(
        "found", design=design, base_blocks=bases, group=found.group, generators=found.generators
    )
