"""The search for one ingredient of the recursion, which works in turns and pauses between them.

The recursion has hundreds of such searches under way. A paused search can be pickled, so any
process can take its next turn.
"""

from ...checker.base_blocks import BaseBlockClaim
from ...checker.no_design import NoDesignClaim
from ...errors import InvalidInput
from ..problem import Problem, Solution
from ..question import Question
from .automorphisms import Automorphisms
from .budget import SECOND, Budget, Exhausted
from .develop import base_blocks_of
from .run import Search, time_to_check
from .runners import one_by_one
from .solver import Infeasible

# The `distance` of a search that no attempt has brought near a design.
_FARTHEST = 8


class IngredientSearch:
    """The search for a design on one host, or for a proof that there is none.

    Once it ends, `claim` is that design or proof, not yet checked. If there is no claim and
    `is_hopeless` is set, then more work would be of no use. `is_late` says that the time is too
    short for it.
    """

    def __init__(
        self, question: Question, automorphisms: Automorphisms, seed: int, deadline: int
    ) -> None:
        self._question, self._automorphisms, self._seed = question, automorphisms, seed
        self._problem = Problem(question.pattern_graph, question.graph, question.size)
        self._deadline = deadline - time_to_check(question)
        self._search: Search | None = None
        self._changed = SECOND // 8  # The work at which the favourite layout last changed.
        self.claim: BaseBlockClaim | NoDesignClaim | None = None
        self.is_hopeless = self.is_late = False

    @property
    def spent(self) -> int:
        return self._search.spent if self._search else 0

    @property
    def distance(self) -> int:
        """A guess at how far a design is: the least excess so far, up to a bound."""
        excess = self._search.schedule.least_excess if self._search else None
        return min(excess or _FARTHEST, _FARTHEST)

    def _turn(self, work: int, speed: int) -> Solution | NoDesignClaim | None:
        if self._search is None:
            parts = self._question, self._problem, self._automorphisms, self._seed, self._deadline
            self._search = Search(*parts, for_recursion=True)
            if answer := self._search.without_layouts():
                return answer
        search, end = self._search, self.spent + work
        if search.schedule.spent >= 2 * self._changed:
            self._changed = search.schedule.spent
            search.schedule.change_favourite()
        try:
            while self.spent < end:
                until = search.schedule.spent + end - self.spent
                if answer := search.run_round(one_by_one, speed, until):
                    return answer
        except Infeasible:
            # Only the orders of the spectrum need a certificate that they have no design.
            answer = search.proofs.run_turns(None) if self._question.graph.complete else None
            self.is_hopeless = True
            return answer
        finally:
            search.exhaustive.drop_model()
        return None

    def advance(self, work: int, speed: int) -> None:
        """Search for about this much more work. `speed` is as in `LocalSearch.run`."""
        question = self._question
        if not self._search and question.lacks_signed_design():
            self.is_hopeless = True
            return
        try:
            found = self._turn(work, speed)
            if isinstance(found, Solution):
                budget, pattern = Budget(self._deadline), self._problem.pattern
                bases = base_blocks_of(pattern, found, self._automorphisms, budget)
                self.claim = BaseBlockClaim(*question.fields, found.generators, bases)
            else:
                self.claim = found
        except InvalidInput:  # The host is too large for the search.
            self.is_hopeless = True
        except Exhausted:
            self.is_late = True
