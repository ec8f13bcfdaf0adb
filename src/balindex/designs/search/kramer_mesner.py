"""The search for a design of a hypergraph, by the method of Kramer and Mesner.

An *attempt* takes one group, lists its orbits of copies, and lets CP-SAT choose among them. If the
orbits are too many for its work, it takes a random sample of them. A group is dropped once it is
known to have no design. Otherwise its next attempt gets twice the work. Large groups come first,
since they have few orbits on the host's edges and so make small models.
"""

import time
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from heapq import heapify, heappop, heappush
from random import Random
from typing import NamedTuple

from ...algebra.permutations import Permutation
from ...checker.no_design import NoDesignClaim
from ...errors import InvalidInput
from ...progress import report
from ..pattern import PatternHypergraph
from ..problem import Solution
from ..question import Question
from .action import elements_of
from .automorphisms import Automorphisms
from .budget import SECOND, Budget
from .candidates import Candidate, candidates
from .columns import OrbitMatrix
from .proof_turns import ProofTurns
from .refutation import Refutation
from .runners import runner_with
from .solver import TOO_HEAVY, Infeasible, OrbitModel, Style, is_too_heavy, require_solver
from .through_edge import CopiesThroughEdge

# The search is refused if an edge has more points, or if the pattern has more edges.
LARGEST_EDGE = 12
MOST_EDGES = 1_000
# A group is not used if it has more orbits on the host's edges.
MOST_ROWS = 5_000
# The copies that one attempt looks at have at most so many edges in all, which bounds its memory.
MOST_ENTRIES = 2_000_000
# The order of a prescribed group is found only if its elements have at most so many images in all.
_LISTED_IMAGES = 1_000_000
# The first attempt under a group looks at about so many copies for each row, and gives the solver
# this much work.
_FIRST_COPIES, _FIRST_WORK = 30, SECOND // 4
_ATTEMPTS_IN_A_ROUND = 8
# The attempts under a group take these styles in turn, since no one style suits all hypergraphs.
_PLAIN = Style(0, presolve=False)
_STYLES = (_PLAIN, _PLAIN._replace(moves_only=True), _PLAIN, Style(2))


class _Result(NamedTuple):
    """How an attempt ended. `is_refuted` says that its group has no design."""

    solution: Solution | None
    is_refuted: bool
    spent: int


@dataclass(frozen=True)
class _Attempts:
    """What all the attempts of one search share. A pool of processes gets a copy with each."""

    question: Question
    pattern: PatternHypergraph
    copies: CopiesThroughEdge
    deadline: int

    def run(self, group: Candidate, turn: int, seed: int) -> _Result:
        """Make the attempt under this group that follows `turn` earlier ones."""
        question, edges, budget = self.question, len(self.pattern.edges), Budget(self.deadline)
        try:
            matrix = OrbitMatrix(question, self.pattern, group.generators, group.order, budget)
        except Infeasible:
            return _Result(None, True, budget.spent)
        tries = max(1, min(_FIRST_COPIES << turn, MOST_ENTRIES // (edges * len(matrix.rows))))
        # A full listing meets a copy in only one of the rows of its edges.
        sampled = self.copies.count > tries * edges
        columns = matrix.columns(self.copies, tries if sampled else None, Random(seed))
        if not columns:
            return _Result(None, matrix.is_whole, budget.spent)
        if matrix.is_whole and question.graph.complete and not group.generators:
            columns[0] = columns[0]._replace(least=1)  # Any design can be relabelled to have it.
        goal = {i: row.demand for i, row in enumerate(matrix.rows)}
        model, work = OrbitModel(columns, goal, question.size, budget), _FIRST_WORK << turn
        try:
            found = model.solve(work, seed, _STYLES[turn % len(_STYLES)], self.deadline)
        except Infeasible:
            return _Result(None, matrix.is_whole, budget.spent + model.spent)
        solution = Solution(group.generators, found) if found else None
        return _Result(solution, False, budget.spent + model.spent)


class OrbitSearch:
    """The attempts and the proofs that no design exists, in turns. See `Search` in `run.py`.

    The constructor raises `Exhausted` if the deadline passes.
    """

    def __init__(
        self,
        question: Question,
        pattern: PatternHypergraph,
        automorphisms: Automorphisms,
        symmetry: tuple[Permutation, ...] | None,
        seed: int,
        deadline: int,
    ) -> None:
        self._question, self._pattern, self._automorphisms = question, pattern, automorphisms
        self._symmetry, self._seed, self._deadline = symmetry, seed, deadline
        refutation, self.advice = Refutation(question, automorphisms, deadline), ""
        first_due = SECOND // 4 + 16 * question.graph.edge_count
        self.proofs = ProofTurns(refutation, question, bool(symmetry), first_due)

    def _groups(self, budget: Budget) -> list[Candidate]:
        """The groups to try. If the problem is too large for the solver, the error says why."""
        question, pattern, symmetry = self._question, self._pattern, self._symmetry
        n, weights = question.graph.n, question.graph.host.weights
        heaviest = sum(map(abs, pattern.edges.values())) * max(map(abs, (1, *weights)))
        if is_too_heavy(heaviest, question.size, MOST_ENTRIES):
            raise InvalidInput(TOO_HEAVY)
        if len(pattern.edges) > MOST_EDGES:
            raise InvalidInput(f"the search takes a hypergraph with at most {MOST_EDGES:,} edges")
        if symmetry is None:
            found = list(dict.fromkeys(candidates(question, self._automorphisms.count, budget)))
            subject = "every group that the search knows has"
        else:
            order = len(elements_of(symmetry, n, _LISTED_IMAGES // n, budget) or ())
            rows = len(OrbitMatrix(question, pattern, symmetry, order, budget).rows)
            found, subject = [Candidate(symmetry, order, rows)], "the prescribed group has"
        if not (found := [group for group in found if group.rows <= MOST_ROWS]):
            raise InvalidInput(
                f"{subject} more than {MOST_ROWS:,} orbits on the host's edges, which is too many "
                "for the search; give a larger group with --symmetry (symmetry= in Python)"
            )
        return found

    def _rounds(self, groups: list[Candidate], jobs: int) -> Generator[_Result, None, None]:
        """Yield the result of each attempt. Raises `Infeasible` when that settles the question.

        The attempts of a round are chosen before any of them is made, so `jobs` changes nothing.
        """
        question, deadline, random = self._question, self._deadline, Random(self._seed)
        copies = CopiesThroughEdge(
            self._pattern, self._automorphisms, question.graph.n, Budget(deadline)
        )
        attempts = _Attempts(question, self._pattern, copies, deadline)
        # An entry is (rows · 2^turn, the group's number, turn). The least entry goes first.
        waiting = [(group.rows, k, 0) for k, group in enumerate(groups)]
        heapify(waiting)
        with runner_with(jobs, 1) as runner:
            while waiting:
                chosen = [heappop(waiting) for _ in waiting[:_ATTEMPTS_IN_A_ROUND]]
                seeds = [random.getrandbits(31) for _ in chosen]
                tasks = (
                    partial(attempts.run, groups[k], turn, seed)
                    for (_, k, turn), seed in zip(chosen, seeds)
                )
                for (key, k, turn), result in zip(chosen, runner(tasks)):
                    yield result
                    if not result.is_refuted:
                        heappush(waiting, (2 * key, k, turn + 1))
                    elif self._symmetry or not groups[k].generators:
                        raise Infeasible
        raise InvalidInput(
            "no group that the search knows has a design, and without a group the host has too "
            "many edges; try a group of your own with --symmetry (symmetry= in Python)"
        )

    def run(self, jobs: int) -> Solution | NoDesignClaim:
        """Search until there is an answer, or else raise `Infeasible` or `Exhausted`."""
        start, budget = time.monotonic_ns(), Budget(self._deadline)
        if self._question.graph.rank > LARGEST_EDGE:
            raise InvalidInput(f"the search takes edges with at most {LARGEST_EDGE} points")
        try:
            groups = self._groups(budget)
            require_solver("the search for a design of this hypergraph")
        except InvalidInput as obstacle:
            # The proofs need no solver, and the proof by exhaustion may also come upon a design.
            self.advice = str(obstacle)
            if answer := self.proofs.run_turns(None):
                return answer
            raise
        with closing(self._rounds(groups, jobs)) as results:
            while True:
                result = next(results)
                budget.spend(result.spent)
                report("searching", time.monotonic_ns() - start, max(1, self._deadline - start))
                if answer := result.solution or self.proofs.run_turns(budget.spent):
                    return answer
