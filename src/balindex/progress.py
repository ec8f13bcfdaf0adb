"""How a long computation tells the command line what it is doing.

The solvers call `report` and `warn_slow`. Both do nothing unless the command line has set a
listener, so the library prints nothing when it is used from Python.
"""

from collections.abc import Callable
from contextvars import ContextVar

Listener = Callable[[str, int, int], None]

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)
slow_listener: ContextVar[Callable[[str], None] | None] = ContextVar("slow_listener", default=None)


def report(stage: str, done: int, total: int) -> None:
    """Say that the computation is at this stage, with `done` of `total` steps behind it."""
    listen = listener.get()
    if listen is not None:
        listen(stage, done, total)


def warn_slow(message: str) -> None:
    """Warn that the computation which is about to start is large."""
    listen = slow_listener.get()
    if listen is not None:
        listen(message)
