"""Wrap standard output and standard error, for everything that prints during a command.

The wrappers spell out control characters, so that text from a file cannot drive the terminal. They
also make sure that a closed or failing stream leads to the right exit status.
"""

import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from ..errors import printable


class _Guard:
    """A text stream that spells out control characters, and remembers a failure to write.

    Standard output is `essential`: its failure is raised again at every later use, since argparse
    swallows the first. A failure of standard error is ignored, since a message that cannot be shown
    should change neither the work nor the status.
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

    def flush_or_discard(self) -> None:
        """Flush the stream. If that fails, redirect the stream to the null device.

        Python flushes once more as it exits, and would change the exit status if that failed.
        """
        try:
            self.unguarded.flush()
        except OSError:
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self.unguarded.fileno())


def _fill_closed_streams() -> None:
    """Put the null device in the place of each standard stream that was closed at start-up.

    Otherwise an output file could be given that stream's descriptor. The device is opened in the
    wrong direction, so that each use of the stream still fails.
    """
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            descriptor = os.open(os.devnull, os.O_WRONLY if mode == "r" else os.O_RDONLY)
            setattr(sys, name, open(descriptor, mode, closefd=False))  # noqa: SIM115


def _show_warning(message: Warning | str, *details: object, **more: object) -> None:
    """Print a Python warning on one line, without its file and line number."""
    print("balindex: warning:", *str(message).split(), file=sys.stderr)


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Wrap `sys.stdout` and `sys.stderr`, and shorten warnings, until the `with` statement ends."""
    _fill_closed_streams()
    # From Python 3.14 argparse prints in colour, and its escape codes would be spelled out too.
    os.environ["PYTHON_COLORS"] = "0"
    before = sys.stdout, sys.stderr, warnings.showwarning
    guards = _Guard(sys.stdout, essential=True), _Guard(sys.stderr, essential=False)
    sys.stdout, sys.stderr = guards
    warnings.showwarning = _show_warning
    try:
        yield
    finally:
        sys.stdout, sys.stderr, warnings.showwarning = before
        for guard in guards:
            guard.flush_or_discard()


def bar_stream() -> TextIO:
    """Return standard error without its wrapper, for progress bars.

    A bar needs control characters to move the cursor, and shows no text of the user's.
    """
    return getattr(sys.stderr, "unguarded", sys.stderr)
