"""The entry point of the search for a real design, once a signed design is known to exist.

`search` runs rounds of the local search. Between them it gives turns to the proofs that no design
exists, for a small problem to CP-SAT, and perhaps to the recursion, until one of them decides or
the time runs out. `ingredient.py` has the same search in a form that can pause, for the recursion.
If the edges have three or more points, `kramer_mesner.py` takes the place of the class `Search`.
"""

import time
from collections.abc import Callable
from functools import partial
from math import comb

from ... import limits
from ...algebra.permutations import Permutation, identity
from ...certificate import Design, NoDesign, checked
from ...checker.base_blocks import BaseBlockClaim
from ...checker.no_design import NoDesignClaim
from ...checker.recipe import RecipeClaim
from ...errors import InvalidInput
from ...progress import report
from ..outcome import DesignSearch, Signed
from ..pattern import PatternHypergraph
from ..problem import Problem, Solution
from ..question import Question
from . import compiler
from .automorphisms import Automorphisms
from .budget import SECOND, Budget, Exhausted
from .develop import base_blocks_of
from .exhaustive import Exhaustive
from .kramer_mesner import OrbitSearch
from .local_search import COMPILED_SPEED
from .proof_turns import FEW_BLOCKS, ProofTurns
from .refutation import Refutation
from .runners import runner_with
from .schedule import Runner, Schedule
from .solver import Infeasible, require_solver

# How many attempts are handed to the pool in advance, for each process.
_AHEAD = 16
# The local search does this much work in Python before it asks for the compiled loop. Its attempts
# then grow fourfold in each round until they suit that loop. They grow in steps so that a search
# which has no time to compile is not stuck in one long attempt.
BEFORE_COMPILING = SECOND // 2
# The recursion gets its first turn after so much work, since base blocks are the plainer answer.
_BEFORE_RECURSION = SECOND

# A function that lets the recursion work until it has done so much in all, and returns its design.
RecursionTurn = Callable[[int], RecipeClaim | None]


class Search:
    """The local search, the proofs, CP-SAT and the recursion in turns.

    The turns are measured in counted work, so the seed alone decides which of them gives the
    answer. If CP-SAT was wanted and is not installed, `missing_extra` has the message to say so.
    The constructor raises `Exhausted` if the deadline passes.

    The search `for_recursion` leaves holes unfilled, since the recursion has designs for them. It
    also has little time, so on a small complete graph it turns sooner to the proof by exhaustion.
    """

    def __init__(
        self,
        question: Question,
        problem: Problem,
        automorphisms: Automorphisms,
        seed: int,
        deadline: int,
        for_recursion: bool = False,
    ) -> None:
        self._problem, self._deadline, self.missing_extra = problem, deadline, ""
        is_small = for_recursion and problem.host.complete and problem.size <= FEW_BLOCKS // 2
        refutation = Refutation(question, automorphisms, deadline)
        first_due, haste = SECOND // 32 + 4 * problem.n**2, 16 if is_small else 1
        self.proofs = ProofTurns(refutation, question, bool(problem.symmetry), first_due, haste)
        self.schedule = Schedule(problem, automorphisms, seed, Budget(deadline), not for_recursion)
        self.exhaustive = Exhaustive(problem, automorphisms.count, seed, deadline)
        # Once the local search has done this much work, CP-SAT gets a turn of the same length.
        self._turn = None if self.exhaustive.obstacle else self.exhaustive.least_work
        self._solver_work = 0

    @property
    def spent(self) -> int:
        """The work of the local search, with the most that the proofs and CP-SAT have taken."""
        return self.schedule.spent + self.proofs.granted + self._solver_work

    @property
    def advice(self) -> str:
        """What the user can do if the time runs out."""
        return self.missing_extra or compiler.advice()

    def _has_solver(self) -> bool:
        try:
            require_solver()
        except InvalidInput as error:
            self.missing_extra = str(error)
        return not self.missing_extra

    def without_layouts(self) -> Solution | NoDesignClaim | None:
        """If there is no layout, try the proofs, and refuse a problem that CP-SAT cannot take."""
        if self.schedule.layouts:
            return None
        if answer := self.proofs.run_turns(self.proofs.first_due):
            return answer
        if self.exhaustive.obstacle:
            raise InvalidInput(f"{_too_large(self._problem)}, and {self.exhaustive.obstacle}")
        require_solver()
        return None

    def run_round(
        self, runner: Runner, speed: int, until: int | None = None
    ) -> Solution | NoDesignClaim | None:
        """Run a round of the local search, and the turns that are then due. See `run`."""
        schedule, turn = self.schedule, self._turn
        if schedule.layouts:
            schedule.run_round(runner, speed, until)
        if answer := schedule.solution or self.proofs.run_turns(schedule.spent):
            return answer
        if turn is None or (schedule.spent < turn and schedule.layouts):
            return None
        if not self._has_solver():
            self._turn = None
            return None
        self._turn, self._solver_work = 3 * max(turn, schedule.spent), self._solver_work + turn
        return self.exhaustive.run_turn(turn)

    def run(
        self, jobs: int, recursion: RecursionTurn | None
    ) -> Solution | NoDesignClaim | RecipeClaim:
        """Search until there is an answer, or else raise `Infeasible` or `Exhausted`."""
        if answer := self.without_layouts():
            return answer
        schedule, start, speed = self.schedule, time.monotonic_ns(), 1
        runner: Runner
        with runner_with(jobs if schedule.layouts else 1, _AHEAD) as runner:
            while True:
                report("searching", time.monotonic_ns() - start, max(1, self._deadline - start))
                if schedule.spent >= BEFORE_COMPILING and compiler.is_installed():
                    speed = min(COMPILED_SPEED, 4 * speed)
                if answer := self.run_round(runner, speed):
                    return answer
                if recursion and (built := recursion(schedule.spent - _BEFORE_RECURSION)):
                    return built


def _too_large(problem: Problem) -> str:
    """Why the problem has no layout, in words for the user."""
    if problem.size * len(problem.pattern.arcs) > limits.DESIGN_EDGES:
        return "this design would have too many edges in all for the search"
    if problem.symmetry is None:
        return "every group that the search knows leaves too many base blocks"
    if not problem.symmetry:
        return "with no group there are too many blocks for the search"
    return "the prescribed group is too large to list, or leaves too many base blocks"


def time_to_check(question: Question) -> int:
    """A generous estimate, in nanoseconds, of the time that the checker needs for the design."""
    host = question.graph
    cells = host.n**2 if host.rank == 2 else comb(host.n, host.rank)
    edges = min(question.size * len(question.pattern.cells), 8 * cells)
    # The groups of a hypergraph have more generators, and its edges take longer to move.
    return 1000 * (cells + (3 if host.rank == 2 else 4 * host.rank) * edges)


def search(
    question: Question,
    signed: Signed,
    symmetry: tuple[Permutation, ...] | None,
    seed: int,
    jobs: int,
    deadline: int,
    recursion: RecursionTurn | None = None,
) -> DesignSearch:
    """Search for a real design, or for a proof that there is none. The outcome is not checked yet.

    `symmetry` is as in `Problem`. `deadline` is a value of `time.monotonic_ns`, and the search ends
    early enough to leave time for the check.
    """
    pattern = question.pattern_graph
    moving = symmetry and tuple(g for g in symmetry if g != identity(question.graph.n))
    deadline -= time_to_check(question)
    ended = partial(
        DesignSearch,
        multiplicity=question.multiplicity,
        certificate=signed.certificate,
        symmetry=symmetry or (),
        _order=question.graph.n,
        _has_signed_design=signed.exists,
    )
    searching: Search | OrbitSearch | None = None
    budget = Budget(deadline)
    try:
        automorphisms = Automorphisms(pattern, budget)
        found: Solution | NoDesignClaim | RecipeClaim
        try:
            if isinstance(pattern, PatternHypergraph):
                searching = OrbitSearch(question, pattern, automorphisms, moving, seed, deadline)
                found = searching.run(jobs)
            else:
                problem = Problem(pattern, question.graph, question.size, moving)
                searching = Search(question, problem, automorphisms, seed, deadline)
                found = searching.run(jobs, recursion)
        except Infeasible:
            # CP-SAT gives no certificate, so the proofs get the rest of their turns now.
            try:
                last = None if moving or not searching else searching.proofs.run_turns(None)
            except Exhausted:
                return ended("infeasible", _advice="more time may give a proof")
            if not last:
                return ended("infeasible")
            found = last
        if isinstance(found, NoDesignClaim):
            return ended("impossible", proof=NoDesign.from_claim(found))
        if isinstance(found, RecipeClaim):
            # The proved checker reads no recipe, so the blocks are listed if they are few enough.
            design = checked(Design.from_claim(found))
            is_small = design.size <= limits.DESIGN_COPIES
            return ended("found", design=design.spelled_out() if is_small else design)
        evidence = found.generators, base_blocks_of(pattern, found, automorphisms, budget)
    except Exhausted:
        usual = "" if isinstance(pattern, PatternHypergraph) else compiler.advice()
        return ended("unknown", _advice=searching.advice if searching else usual)
    claim = BaseBlockClaim(*question.fields, *evidence, labels=question.labels)
    return ended("found", design=Design.from_claim(claim))
