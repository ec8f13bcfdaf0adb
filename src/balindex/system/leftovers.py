"""Tell the supervising process what to clean up if this process is killed.

After Ctrl-C, `cli/supervisor.py` may have to kill the command, and then no `finally` clause runs.
So the command notes each temporary file, and each message that it would print at an interrupt, and
withdraws the note once it has dealt with the matter itself.

The notes travel down a pipe. Each is b"+" to add or b"-" to withdraw, a byte for its kind, its
text, and a zero byte. With no supervisor, as in a call from Python, nothing is noted.
"""

import os
from collections.abc import Iterator
from contextlib import suppress

# The kinds of note.
TEMPORARY = b"t"  # a file to remove
UNUSED = b"u"  # a file to remove if it is still empty
MESSAGE = b"m"  # a message to print if the command was interrupted

_pipe: int | None = None
_noted: set[bytes] = set()


def connect(pipe: int) -> None:
    """Send notes to this file descriptor from now on."""
    global _pipe
    _pipe = pipe


def disconnect() -> None:
    """Close the pipe, and send no more notes. A forked worker process calls this."""
    global _pipe
    if _pipe is not None:
        os.close(_pipe)
    _pipe = None


def _send(sign: bytes, entry: bytes) -> None:
    if _pipe is not None:
        with suppress(OSError):
            os.write(_pipe, sign + entry + b"\0")


def note(kind: bytes, text: str) -> None:
    """Leave the supervisor a note. `text` is the path of a file, or a message."""
    if _pipe is not None:
        _noted.add(entry := kind + os.fsencode(text))
        _send(b"+", entry)


def withdraw(kind: bytes, text: str) -> None:
    """Take back a note, if it was made."""
    with suppress(UnicodeError, KeyError):  # then it was never noted
        _noted.remove(entry := kind + os.fsencode(text))
        _send(b"-", entry)


def _notes(pipe: int) -> Iterator[bytes]:
    """Yield what arrives on the pipe, split at the zero bytes."""
    rest = b""
    while data := os.read(pipe, 2**16):
        *whole, rest = (rest + data).split(b"\0")
        yield from whole


def outstanding(pipe: int) -> list[tuple[bytes, bytes]]:
    """Read the pipe until it closes. Return each (kind, text) not withdrawn, the latest first."""
    remaining: dict[bytes, None] = {}
    for found in _notes(pipe):
        remaining.pop(found[1:], None)
        if found.startswith(b"+"):
            remaining[found[1:]] = None
    return [(entry[:1], entry[1:]) for entry in reversed(remaining)]
