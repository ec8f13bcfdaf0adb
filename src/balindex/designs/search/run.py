"""The entry point of the search for a real design, once a signed design is known to exist.

`search` runs rounds of the local search. Between them it gives turns to the proofs that no design
exists, and for a small problem to CP-SAT, until one of the three decides or the time runs out.
"""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from functools import partial

from ... import limits
from ...algebra.permutations import Permutation, identity
from ...certificate import Certificate, Design, NoDesign
from ...checker.base_blocks import BaseBlockClaim
from ...checker.no_design import NoDesignClaim
from ...errors import InvalidInput
from ...progress import report
from ..outcome import DesignSearch
from ..pattern import PatternGraph
from ..problem import Problem, Solution
from ..question import Question
from . import compiler
from .attempt import Report
from .automorphisms import Automorphisms
from .budget import SECOND, Budget, Exhausted
from .develop import base_blocks_of
from .exhaustive import Exhaustive, Infeasible, require_solver
from .local_search import COMPILED_SPEED
from .refutation import Refutation
from .schedule import Runner, Schedule, Task, one_by_one

# How many attempts are handed to the pool in advance, for each process.
_AHEAD = 16
# The work of the last turn of the proof by exhaustion. That proof seldom ends if a design has more
# than _FEW_BLOCKS blocks, and then gets an eighth of the work.
_LONGEST_EXHAUSTION = 8 * SECOND
_FEW_BLOCKS = 12
# The local search does this much work in Python before it asks for the compiled loop. Its attempts
# then grow fourfold in each round until they suit that loop. They grow in steps so that a search
# which has no time to compile is not stuck in one long attempt.
_BEFORE_COMPILING = SECOND // 2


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


class _Proofs:
    """The turns of the proofs that no design exists. Each turn is four times as long as the last.

    The first comes when the local search has done enough work to pay for a look at every pair.
    """

    def __init__(self, refutation: Refutation, problem: Problem) -> None:
        self._refutation, self._problem, self._counted = refutation, problem, False
        self._divisor = 1 if problem.size <= _FEW_BLOCKS else 8
        self.first_due = self._due = SECOND // 32 + 4 * problem.n**2
        self._over = problem.pattern.has_negative_weight

    def run_turns(self, spent: int | None) -> NoDesignClaim | Solution | None:
        """Run the turns that are due after `spent` work of the local search.

        If `spent` is None, run every remaining turn.
        """
        while not self._over and (spent is None or spent >= self._due):
            refutation, work = self._refutation, self._due // self._divisor
            # The plainest reason comes first: that the host has no room for a copy.
            if not self._counted and (
                claim := refutation.by_lack_of_room(work) or refutation.by_counting()
            ):
                return claim
            found = refutation.by_exhaustion(work)
            self._counted = True
            self._over = found is not None or self._due >= _LONGEST_EXHAUSTION
            self._due *= 4
            # A design that the exhaustion meets with need not have the prescribed symmetry.
            if found and not (isinstance(found, Solution) and self._problem.symmetry):
                return found
        return None


class _Search:
    """The local search, the proofs and CP-SAT in turns.

    The turns are measured in counted work, so the seed alone decides which of them gives the
    answer. If CP-SAT was wanted and is not installed, `missing_extra` has the message to say so.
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

    def run(
        self, automorphisms: Automorphisms, proofs: _Proofs, jobs: int
    ) -> Solution | NoDesignClaim:
        """Search until there is an answer, or else raise `Infeasible` or `Exhausted`."""
        problem, deadline, start = self._problem, self._deadline, time.monotonic_ns()
        schedule = Schedule(problem, automorphisms, self._seed, Budget(deadline))
        exhaustive = Exhaustive(problem, automorphisms.count, self._seed, deadline)
        if not schedule.layouts:
            if answer := proofs.run_turns(proofs.first_due):
                return answer
            if exhaustive.obstacle:
                raise InvalidInput(f"{_too_large(problem)}, and {exhaustive.obstacle}")
            require_solver()
        # Once the local search has done this much work, CP-SAT gets a turn of the same length.
        turn = None if exhaustive.obstacle else exhaustive.least_work
        speed = 1
        with _runner(jobs if schedule.layouts else 1) as runner:
            while True:
                report("searching", time.monotonic_ns() - start, max(1, deadline - start))
                if schedule.layouts:
                    if schedule.spent >= _BEFORE_COMPILING and compiler.is_installed():
                        speed = min(COMPILED_SPEED, 4 * speed)
                    schedule.run_round(runner, speed)
                if answer := schedule.solution or proofs.run_turns(schedule.spent):
                    return answer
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
    return 1000 * (problem.n**2 + 3 * edges)


def search(
    question: Question,
    signed: Certificate,
    symmetry: tuple[Permutation, ...] | None,
    seed: int,
    jobs: int,
    deadline: int,
) -> DesignSearch:
    """Search for a real design, or for a proof that there is none. The outcome is not checked yet.

    `signed` is the certificate of the matrix's index, and `symmetry` is as in `Problem`. `deadline`
    is a value of `time.monotonic_ns`, and the search ends early enough to leave time for the check.
    """
    pattern = PatternGraph.of(question.matrix)
    moving = symmetry and tuple(g for g in symmetry if g != identity(signed.order))
    problem = Problem(pattern, question.graph, question.size, moving)
    deadline -= _time_to_check(problem)
    ended = partial(
        DesignSearch,
        multiplicity=question.multiplicity,
        certificate=signed,
        symmetry=symmetry or (),
    )
    searching, budget = _Search(problem, seed, deadline), Budget(deadline)
    try:
        automorphisms = Automorphisms(pattern, budget)
        proofs = _Proofs(Refutation(question, automorphisms, deadline), problem)
        try:
            found = searching.run(automorphisms, proofs, jobs)
        except Infeasible:
            # CP-SAT gives no certificate, so the proofs get the rest of their turns now.
            try:
                last = None if moving else proofs.run_turns(None)
            except Exhausted:
                return ended("infeasible", _advice="more time may give a proof")
            if not last:
                return ended("infeasible")
            found = last
        if isinstance(found, NoDesignClaim):
            return ended("impossible", proof=NoDesign.from_claim(found))
        evidence = found.generators, base_blocks_of(pattern, found, automorphisms, budget)
    except Exhausted:
        return ended("unknown", _advice=searching.missing_extra or compiler.advice())
    claim = BaseBlockClaim(*question.fields, *evidence, labels=question.labels)
    return ended("found", design=Design.from_claim(claim))
