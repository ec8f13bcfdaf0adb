"""Prints the warning that a computation is large, before that computation starts.

Unlike a progress bar, the warning goes to standard error even when that is not a terminal, so it
also appears in the log of a batch job.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from .. import progress
from .safe_streams import bar_stream
from .terminal import complain


@contextmanager
def slow_warning() -> Iterator[None]:
    """Print the first such warning of a command, and drop any later ones."""
    warned = False

    def listen(message: str) -> None:
        nonlocal warned
        if warned:
            return
        warned = True
        with suppress(OSError):
            if sys.stderr.isatty():
                bar_stream().write("\r\x1b[K")  # Erase the progress bar.
        complain(message)
        sys.stderr.flush()

    token = progress.slow_listener.set(listen)
    try:
        yield
    finally:
        progress.slow_listener.reset(token)
