"""What a search may spend. Work is counted and not timed, so that a seed repeats a search."""

import time

# A unit of work is about a microsecond.
SECOND = 10**6


class Exhausted(Exception):
    """The time or the work has run out."""


class Effort:
    """`deadline` is a reading of `time.monotonic_ns`. It can end a search, but never steers it."""

    def __init__(self, deadline: int | None = None, most: int | None = None) -> None:
        self._deadline, self._most, self.spent = deadline, most, 0

    def fresh(self) -> "Effort":
        """A count of its own for one part of the work, which may use all that is left."""
        return Effort(self._deadline, None if self._most is None else self._most - self.spent)

    def spend(self, work: int) -> None:
        self.spent += work
        if self._deadline is not None and time.monotonic_ns() >= self._deadline:
            raise Exhausted
        if self._most is not None and self.spent > self._most:
            raise Exhausted
