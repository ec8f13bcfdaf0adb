"""A census's output files and its checkpoint, from which a stopped run goes on.

The checkpoint says how many records are done, and how long each output was then. It is replaced
atomically, after the outputs have reached the disk. A resumed run cuts the outputs back to those
lengths and redoes the rest, so no row is lost or doubled however the run ended.
"""

import hashlib
import json
import os
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice
from typing import Any

from ..errors import InvalidInput
from ..inputs.formats.options import Record
from ..streams.atomic import replacing, writing

FORMAT, VERSION = "balindex-census", 1

_INTERVAL_NS = 10**9
_FIELDS = {"settings": dict, "records": int, "errors": int, "indices": dict, "outputs": list}


def _file_digest(path: str) -> str | None:
    """None for a pipe, which cannot be read twice."""
    if path == "-" or not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class _Output:
    """A file that only this run writes, with a running digest."""

    def __init__(self, path: str, stack: ExitStack) -> None:
        self.path, self.size, self.digest = path, 0, hashlib.sha256()
        with writing(path):
            self.file = stack.enter_context(open(path, "a+b", buffering=0))  # noqa: SIM115
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.lockf(self.file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except (BlockingIOError, PermissionError):
                raise InvalidInput(f"another census is writing {path}") from None
            except OSError:
                pass  # a file system without locks

    def confirm(self, mark: object) -> None:
        """The file starts with what the checkpoint describes."""
        size = mark[0] if isinstance(mark, list) and mark and isinstance(mark[0], int) else 0
        self.file.seek(0)
        while size > self.size and (data := self.file.read(min(2**20, size - self.size))):
            self.size += len(data)
            self.digest.update(data)
        if self.mark() != mark:
            raise InvalidInput(f"cannot resume: {self.path} has changed since the checkpoint")

    def mark(self) -> list[object]:
        return [self.size, self.digest.hexdigest()]

    def write(self, data: bytes) -> None:
        rest = memoryview(data)
        with writing(self.path):
            while rest:
                rest = rest[self.file.write(rest) :]
        self.size += len(data)
        self.digest.update(data)


class Journal:
    """`paths` are the rows' file and, if certificates are kept, theirs."""

    def __init__(self, paths: list[str], source: str, settings: dict[str, object]) -> None:
        self.path, self._paths, self._settings = paths[0] + ".resume", paths, settings
        self._source, self._seen = _file_digest(source), hashlib.sha256()
        self._outputs: list[_Output] = []
        self._due = self.records = self.errors = 0
        self.indices = Counter[int]()

    def start(self, stack: ExitStack, header: bytes) -> None:
        self._outputs = [_Output(path, stack) for path in self._paths]
        self.save()  # first, so that a kill from here on leaves something to resume
        self._cut()
        self._outputs[0].write(header)

    def _load(self) -> dict[str, Any]:
        try:
            with open(self.path, "rb") as file:
                state: dict[str, Any] = json.load(file)
            if state["format"] != FORMAT or state["version"] != VERSION:
                raise InvalidInput("it is of another format, or needs a newer balindex")
            if not all(type(state[key]) is kind for key, kind in _FIELDS.items()):
                raise InvalidInput("it is damaged")
            self.indices = Counter({int(k): int(v) for k, v in state["indices"].items()})
            if state["records"] < 0 or self.indices.total() + state["errors"] != state["records"]:
                raise InvalidInput("its counts do not add up")
        except (OSError, ValueError, KeyError, TypeError, RecursionError) as error:
            raise InvalidInput(f"cannot resume from {self.path}: {error}") from None
        return state

    def resume(self, stack: ExitStack, header: bytes, records: Iterator[Record]) -> None:
        """Pass over the records that are done. Nothing is changed unless all fits."""
        state = self._load()
        changed = [
            key for key, value in self._settings.items() if state["settings"].get(key) != value
        ]
        if changed or len(state["outputs"]) != len(self._paths):
            raise InvalidInput(
                f"cannot resume: the first run had other options ({', '.join(changed)})"
            )
        different = InvalidInput("cannot resume: this is a different input from the first run's")
        if self._source and state.get("input") not in (None, self._source):
            raise different
        self._source = state.get("input")
        self._note(islice(records, state["records"]))
        if self.records != state["records"] or self._seen.hexdigest() != state.get("seen"):
            raise different
        self.errors = state["errors"]
        self._outputs = [_Output(path, stack) for path in self._paths]
        for output, mark in zip(self._outputs, state["outputs"]):
            output.confirm(mark)
        self._cut()
        self._outputs[0].write(b"" if self._outputs[0].size else header)

    def _cut(self) -> None:
        for output in self._outputs:
            with writing(output.path):
                output.file.truncate(output.size)

    def _note(self, records: Iterable[Record]) -> None:
        for record in records:
            self.records += 1
            for line, text in record.lines:
                self._seen.update(f"{line}:{text}\n".encode("utf-8", "surrogatepass"))

    def append(self, records: Iterable[Record], data: Iterable[bytes]) -> None:
        """The caller has added this batch to `indices` and `errors`."""
        for output, part in zip(self._outputs, data):
            output.write(part)
        self._note(records)
        if time.monotonic_ns() >= self._due:
            self.save()
            self._due = time.monotonic_ns() + _INTERVAL_NS

    def save(self) -> None:
        for output in self._outputs:
            with writing(output.path):
                os.fsync(output.file.fileno())
        state = {
            "format": FORMAT,
            "version": VERSION,
            "settings": self._settings,
            "input": self._source,
            "seen": self._seen.hexdigest(),
            "records": self.records,
            "errors": self.errors,
            "indices": self.indices,
            "outputs": [output.mark() for output in self._outputs],
        }
        with replacing(self.path) as file:
            file.write(json.dumps(state).encode() + b"\n")
