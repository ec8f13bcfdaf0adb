"""Says when the proofs that no design exists get a turn, between the rounds of a search."""

from ...checker.no_design import NoDesignClaim
from ..problem import Solution
from ..question import Question
from .budget import SECOND
from .refutation import Refutation

# The work of the last turn of the proof by exhaustion. That proof seldom ends if a design has more
# than FEW_BLOCKS blocks, and then gets an eighth of the work.
_LONGEST_EXHAUSTION = 8 * SECOND
FEW_BLOCKS = 12


class ProofTurns:
    """The turns of the proofs that no design exists. Each turn is four times as long as the last.

    The first comes when the search has done the work `first_due`, which should pay for a look at
    every cell. A later turn comes when the work of the search, multiplied by `haste`, reaches its
    own. `has_symmetry` says that a design is of use only if it has a prescribed group.
    """

    def __init__(
        self,
        refutation: Refutation,
        question: Question,
        has_symmetry: bool,
        first_due: int,
        haste: int = 1,
    ) -> None:
        self._refutation, self._has_symmetry, self._haste = refutation, has_symmetry, haste
        self._divisor = 1 if question.size <= FEW_BLOCKS else 8
        self.first_due = self._due = first_due
        self._counted, self._over, self.granted = False, min(question.pattern.weights) < 0, 0

    def _is_due(self, spent: int) -> bool:
        return spent * (self._haste if self._counted else 1) >= self._due

    def run_turns(self, spent: int | None) -> NoDesignClaim | Solution | None:
        """Run the turns that are due after `spent` work of the search.

        If `spent` is None, run every remaining turn.
        """
        while not self._over and (spent is None or self._is_due(spent)):
            refutation, work = self._refutation, self._due // self._divisor
            # The plainest reason comes first: that the host has no room for a copy.
            if not self._counted and (
                claim := refutation.by_lack_of_room(work) or refutation.by_counting()
            ):
                return claim
            found = refutation.by_exhaustion(work)
            self._counted, self.granted = True, self.granted + work
            self._over = found is not None or self._due >= _LONGEST_EXHAUSTION
            self._due *= 4
            # A design that the exhaustion meets with need not have the prescribed symmetry.
            if found and not (isinstance(found, Solution) and self._has_symmetry):
                return found
        return None
