"""Exit statuses, messages and progress bars."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum

from .. import progress
from ..certificate.names import printable
from ..errors import InvalidInput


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


def show(fields: Iterable[tuple[str, str]]) -> None:
    print("".join(f"{name:<9}{printable(value)}\n" for name, value in fields), end="")


def keep_apart(*paths: str | None) -> None:
    """Refuse to write over an input, or to write one file twice."""
    seen: set[object] = set()
    for path in filter(None, paths):
        try:
            found = os.fstat(sys.stdin.fileno()) if path == "-" else os.stat(path)
            identity: object = (found.st_dev, found.st_ino) if found.st_size else None
        except (OSError, ValueError, AttributeError):
            identity = None
        identity = identity or os.path.realpath(path)
        if identity in seen:
            raise InvalidInput(f"{path} is named twice, and would be overwritten")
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

        with tqdm(total=1, leave=False, bar_format="{desc} |{bar}| {elapsed}") as bar:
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
