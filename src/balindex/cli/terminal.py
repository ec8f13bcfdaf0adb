"""Exit statuses, messages and progress bars."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum
from typing import TextIO

from .. import progress
from ..errors import InvalidInput, printable
from ..system import leftovers
from .safe_streams import bar_stream


class Status(IntEnum):
    SUCCESS = 0
    FALSE = 1
    UNUSABLE = 2
    FAULT = 3
    UNDECIDED = 4
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def complain(message: str) -> None:
    print(f"balindex: {printable(message)}", file=sys.stderr)
    leftovers.withdraw(leftovers.MESSAGE, message)


def show(fields: Iterable[tuple[str, str]]) -> None:
    print("".join(f"{name:<9}{printable(value)}\n" for name, value in fields), end="")


def _identity(file: str | TextIO) -> object:
    """Equal for two names of one file. An open stream counts only if it is a regular file."""
    with suppress(OSError, ValueError, AttributeError):
        source = sys.stdin if file == "-" else file
        found = os.stat(source if isinstance(source, str) else source.fileno())
        if stat.S_ISREG(found.st_mode):
            return found.st_dev, found.st_ino
    return os.path.realpath(file) if isinstance(file, str) else file


def keep_apart(*files: str | TextIO | None) -> None:
    """Refuse to write over an input, or to write one file twice. Streams come first."""
    seen: set[object] = set()
    for file in filter(None, files):
        identity = _identity(file)
        if identity in seen:
            raise InvalidInput(f"{file} is named twice, and would be overwritten")
        seen.add(identity)


@contextmanager
def stages() -> Iterator[None]:
    """On a terminal, a bar for work that lasts more than a second."""
    if not sys.stderr.isatty():
        yield
        return
    import threading

    state, finished = [("working", 0, 1)], threading.Event()

    def draw() -> None:
        if finished.wait(1):
            return
        from tqdm import tqdm

        layout = "{desc} |{bar}| {elapsed}"
        with tqdm(
            total=1, leave=False, bar_format=layout, file=bar_stream(), dynamic_ncols=True
        ) as bar:
            while True:
                stage, bar.n, bar.total = state[0]
                bar.set_description_str(stage)
                if finished.wait(1):
                    return

    painter = threading.Thread(target=draw, daemon=True)
    token = progress.listener.set(lambda *report: state.__setitem__(0, report))
    painter.start()
    try:
        yield
    finally:
        finished.set()
        painter.join()
        progress.listener.reset(token)
