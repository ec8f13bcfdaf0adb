"""The subcommands share these exit statuses, messages, checks of file names and progress bar."""

import io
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
    """The exit statuses, as docs/reference/output.md lists them."""

    SUCCESS = 0
    FALSE = 1  # a certificate is false
    UNUSABLE = 2  # the input, an output or a cluster cannot be used
    FAULT = 3  # a fault of balindex or its installation, or a worker died
    UNDECIDED = 4  # a search for a design ended with no checked answer
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def complain(message: str) -> None:
    """Print a message on standard error, and see that the supervisor does not repeat it."""
    print(f"balindex: {printable(message)}", file=sys.stderr)
    leftovers.withdraw(leftovers.MESSAGE, message)


def show(lines: Iterable[tuple[str, str]]) -> None:
    """Print pairs of a heading and a text, in two columns."""
    print("".join(f"{name:<9}{printable(value)}\n" for name, value in lines), end="")


def _identity(file: str | TextIO) -> object:
    """Return a key that is equal for two names of one file, or for a name and a stream on it.

    "-" is standard input. A stream that is no regular file, such as a terminal, equals only itself.
    """
    with suppress(OSError, ValueError, AttributeError):
        source = sys.stdin if file == "-" else file
        found = os.stat(source if isinstance(source, str) else source.fileno())
        if stat.S_ISREG(found.st_mode):
            return found.st_dev, found.st_ino
    return os.path.realpath(file) if isinstance(file, str) else file


def keep_apart(*files: str | TextIO | None) -> None:
    """Raise `InvalidInput` if any two of `files` are the same file. None is skipped.

    This keeps a command from writing over its input, or writing one file twice. Pass streams before
    paths, since the message names the later of the two.
    """
    seen: set[object] = set()
    for file in filter(None, files):
        identity = _identity(file)
        if identity in seen:
            raise InvalidInput(
                f"{file} is named twice, and would be overwritten; give each output a file of its "
                "own"
            )
        seen.add(identity)


def protect_inputs(*paths: str | None) -> None:
    """Raise `InvalidInput` if standard output or standard error is one of these input files.

    "-" is standard input, and None is skipped. Call this before anything is printed. If standard
    error is an input, it is silenced for the rest of the command, and the refusal goes to standard
    output unless that is an input too.
    """
    inputs = {_identity(path): path for path in paths if path}
    output, error = (inputs.get(_identity(stream)) for stream in (sys.stdout, sys.stderr))
    if path := error or output:
        stream = "standard error" if error else "standard output"
        name = "the file on standard input" if path == "-" else f"the input {path}"
        message = f"{stream} goes to {name}, and would damage it; redirect it to another file"
        if error:
            sys.stderr = io.StringIO()
        if not output:
            with suppress(OSError):
                print(f"balindex: {printable(message)}", flush=True)
        raise InvalidInput(message)


@contextmanager
def stages() -> Iterator[None]:
    """On a terminal, show a progress bar once the `with` statement has run for a second.

    The bar shows the stage that the solver last gave to `progress.report`.
    """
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
