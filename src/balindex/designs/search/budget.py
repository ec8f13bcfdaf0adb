"""The limits on a search: a deadline, and an amount of work.

Each part of the search reports an estimate of its work, computed from the sizes of its data. All
decisions rest on that count, so a seed repeats a search on any machine. The clock only ends a
search, and helps `compiler` to choose between two loops that make the same moves. Changing an
estimate changes which design a seed finds.
"""

import time

# The work of about one second. A unit of work is about a microsecond.
SECOND = 10**6


class Exhausted(Exception):
    """The deadline has passed, or the limit on work has been exceeded."""


class OutOfWork(Exhausted):
    """The limit on work has been exceeded, although there is still time."""


class Budget:
    """A count of the work `spent`, with an optional deadline and an optional `limit` on the count.

    `deadline` is a value of `time.monotonic_ns`. It can end a search, but never changes its moves.
    """

    def __init__(self, deadline: int | None = None, limit: int | None = None) -> None:
        self._deadline, self._limit, self.spent = deadline, limit, 0

    def remainder(self) -> "Budget":
        """A new budget for all that is left of this one. It counts separately, from 0."""
        return Budget(self._deadline, None if self._limit is None else self._limit - self.spent)

    def has_time(self, nanoseconds: int) -> bool:
        """Whether the deadline is at least so far away."""
        return self._deadline is None or time.monotonic_ns() + nanoseconds <= self._deadline

    def spend(self, work: int) -> None:
        """Count the work, and raise `Exhausted` if the time or the work has run out."""
        self.spent += work
        if self._deadline is not None and time.monotonic_ns() >= self._deadline:
            raise Exhausted
        if self._limit is not None and self.spent > self._limit:
            raise OutOfWork
