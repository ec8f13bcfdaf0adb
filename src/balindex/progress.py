"""Long work says where it is; the command line listens, and draws a bar."""

from collections.abc import Callable
from contextvars import ContextVar

Listener = Callable[[str, int, int], None]

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def report(stage: str, done: int, total: int) -> None:
    listen = listener.get()
    if listen is not None:
        listen(stage, done, total)
