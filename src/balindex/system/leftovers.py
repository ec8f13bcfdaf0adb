"""What is left to do if this process is killed now, told to a supervisor that would outlive it.

A note is a sign, a kind and a text, ended by a zero byte. With no supervisor, nothing is noted.
"""

import os
from collections.abc import Iterator
from contextlib import suppress

# The kinds: a file to remove; one to remove if it is empty; a message that follows an interrupt.
TEMPORARY, UNUSED, MESSAGE = b"t", b"u", b"m"

_pipe: int | None = None
_noted: set[bytes] = set()


def connect(pipe: int) -> None:
    global _pipe
    _pipe = pipe


def disconnect() -> None:
    global _pipe
    if _pipe is not None:
        os.close(_pipe)
    _pipe = None


def _send(sign: bytes, entry: bytes) -> None:
    if _pipe is not None:
        with suppress(OSError):
            os.write(_pipe, sign + entry + b"\0")


def note(kind: bytes, text: str) -> None:
    if _pipe is not None:
        _noted.add(entry := kind + os.fsencode(text))
        _send(b"+", entry)


def withdraw(kind: bytes, text: str) -> None:
    with suppress(UnicodeError, KeyError):  # then it was never noted
        _noted.remove(entry := kind + os.fsencode(text))
        _send(b"-", entry)


def _notes(pipe: int) -> Iterator[bytes]:
    rest = b""
    while data := os.read(pipe, 2**16):
        *whole, rest = (rest + data).split(b"\0")
        yield from whole


def outstanding(pipe: int) -> list[tuple[bytes, bytes]]:
    """Listen until the other end closes. Then each kind and text that stands, the latest first."""
    standing: dict[bytes, None] = {}
    for found in _notes(pipe):
        standing.pop(found[1:], None)
        if found.startswith(b"+"):
            standing[found[1:]] = None
    return [(entry[:1], entry[1:]) for entry in reversed(standing)]
