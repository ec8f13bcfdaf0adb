"""What stands between the terminal and all that prints: commands, argparse and libraries."""

import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from ..errors import printable


class _Guard:
    """A text stream that spells out control characters, and remembers a failure.

    The failure of an `essential` stream is raised at every later use, since argparse swallows it.
    That of another is dropped: a message that cannot be shown changes neither work nor status.
    """

    def __init__(self, stream: TextIO, essential: bool) -> None:
        self.unguarded, self._essential = stream, essential
        self._failure: OSError | None = None
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self.unguarded, name)

    def _attempt(self, action: Callable[..., object], *arguments: str) -> None:
        try:
            action(*arguments)
        except OSError as error:
            self._failure = error
        if self._failure and self._essential:
            raise self._failure

    def write(self, text: str) -> int:
        self._attempt(self.unguarded.write, "\n".join(map(printable, text.split("\n"))))
        return len(text)

    def flush(self) -> None:
        self._attempt(self.unguarded.flush)

    def settle(self) -> None:
        """Python flushes once more as it exits, and would change the status if that failed."""
        try:
            self.unguarded.flush()
        except OSError:
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self.unguarded.fileno())


def _plug_closed_streams() -> None:
    """Opened the wrong way, so that each use fails, and no output file gets their descriptors."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            descriptor = os.open(os.devnull, os.O_WRONLY if mode == "r" else os.O_RDONLY)
            setattr(sys, name, open(descriptor, mode, closefd=False))  # noqa: SIM115


def _show_warning(message: Warning | str, *details: object, **more: object) -> None:
    print("balindex: warning:", *str(message).split(), file=sys.stderr)


@contextmanager
def guarded_streams() -> Iterator[None]:
    _plug_closed_streams()
    os.environ["PYTHON_COLORS"] = "0"  # the colours of a later argparse would be spelled out too
    before = sys.stdout, sys.stderr, warnings.showwarning
    guards = _Guard(sys.stdout, essential=True), _Guard(sys.stderr, essential=False)
    sys.stdout, sys.stderr = guards
    warnings.showwarning = _show_warning
    try:
        yield
    finally:
        sys.stdout, sys.stderr, warnings.showwarning = before
        for guard in guards:
            guard.settle()


def bar_stream() -> TextIO:
    """Standard error for progress bars, which move the cursor and hold no text of the user's."""
    return getattr(sys.stderr, "unguarded", sys.stderr)
