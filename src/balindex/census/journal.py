"""Writes the outputs of a census, and the checkpoint from which a stopped run goes on.

The checkpoint says how many records are done, and how long each output was then. It is replaced
atomically, after the outputs have reached the disk. A resumed run cuts the outputs back to those
lengths and redoes the rest, so no row is lost or doubled however the run ended.

Every file is locked first and then examined. None is altered until all have passed.
"""

import hashlib
import json
import os
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from itertools import chain, islice
from typing import Any, BinaryIO

from ..errors import InvalidInput
from ..formats.records import Record
from ..system.atomic import successor
from ..system.output_files import LockedOutput, is_special
from .outputs import Output
from .rows import Written
from .stream import Batch

FORMAT, VERSION = "balindex-census", 1

# The least time between two checkpoints.
_INTERVAL_NS = 10**9
# The keys that a checkpoint must have, with the types of their values.
_FIELDS = {"settings": dict, "records": int, "errors": int, "indices": dict, "outputs": list}
# The bytes with which every checkpoint starts.
_OPENING = json.dumps({"format": FORMAT}).encode()[:-1]


def checkpoint_of(rows: str | None) -> str | None:
    """The path of the checkpoint for this file of rows. Standard output (None) has none."""
    return rows and rows + ".resume"


def _file_digest(path: str) -> str | None:
    """The SHA-256 digest of a file, or None for a pipe, which cannot be read twice."""
    if path == "-" or not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Journal:
    """The locked output files of one census, its tallies, and its checkpoint.

    `rows` and `certificates` are the paths of the outputs, and `source` that of the input. If
    `rows` is None, the rows go to standard output and there is no checkpoint. A run can be resumed
    only with the same `settings`. Call `start` or `resume`, then `append` for each batch, and last
    `save`.
    """

    def __init__(
        self,
        stack: ExitStack,
        rows: str | None,
        certificates: str | None,
        source: str,
        settings: dict[str, object],
        header: bytes,
    ) -> None:
        self.checkpoint = checkpoint_of(rows)
        for path in filter(None, (rows, certificates, self.checkpoint)):
            if path == "-" or (rows and is_special(path)):
                raise InvalidInput(
                    f"{path} is not a regular file; without -o, rows go to standard output"
                )
        self._outputs = [Output(path, stack) for path in (rows, *filter(None, [certificates]))]
        self._locked_checkpoint: LockedOutput | None = None
        self._saved: BinaryIO | None = None
        self._source: str | None = None
        if self.checkpoint:
            self._locked_checkpoint = stack.enter_context(closing(LockedOutput(self.checkpoint)))
            self._source, self._saved = _file_digest(source), self._locked_checkpoint.existing()
        self._settings = settings | {"certificates": bool(certificates)}
        self._header, self._seen = header, hashlib.sha256()
        self._due = self.records = self.errors = 0
        self.indices = Counter[int]()

    def start(self, overwrite: bool) -> None:
        """Begin a new census. Outputs that hold anything are refused, unless `overwrite` is set."""
        if not overwrite:
            advice = (
                "--resume to finish that census, or --overwrite" if self._saved else "--overwrite"
            )
            self._require_empty(lambda name: f"{name} exists: pass {advice} to start again")
            if self._saved and self._saved.read(len(_OPENING)) not in (b"", _OPENING):
                raise InvalidInput(f"{self.checkpoint} is not a checkpoint: pass --overwrite")
        self._begin()

    def resume(
        self, records: Iterator[Record], work: Callable[[Batch[Record]], Written]
    ) -> Iterator[Record]:
        """Go on with an earlier run, and return the records that are left to do.

        No file is changed unless the options, the input and the outputs all match the checkpoint.
        `work` turns a batch into its output.
        """
        if self._saved is None:
            lacking = (
                f"but its checkpoint {self.checkpoint} does not; pass --overwrite to start again"
            )
            self._require_empty(lambda name: f"cannot resume: {name} exists, {lacking}")
        else:
            state = self._load(self._saved.read)
            self._skip_done(records, state)
            for output, mark in zip(self._outputs, state["outputs"]):
                if not output.reaches(mark):
                    raise InvalidInput(
                        f"cannot resume: {output.name} has changed since the checkpoint"
                    )
            records = chain(self._check_unrecorded(records, work), records)
        self._begin()
        return records

    def _require_empty(self, refusal: Callable[[str], str]) -> None:
        for output in self._outputs:
            if output.surplus():
                raise InvalidInput(refusal(output.name))

    def _load(self, read: Callable[[], bytes]) -> dict[str, Any]:
        """Read and validate the checkpoint, and take over its tally of indices."""
        try:
            state: dict[str, Any] = json.loads(read())
            if state["format"] != FORMAT or state["version"] != VERSION:
                raise InvalidInput("it is of another format, or needs a newer balindex")
            if not all(type(state[key]) is kind for key, kind in _FIELDS.items()):
                raise InvalidInput("it is damaged")
            self.indices = Counter({int(k): int(v) for k, v in state["indices"].items()})
            if state["records"] < 0 or self.indices.total() + state["errors"] != state["records"]:
                raise InvalidInput("its counts do not add up")
        except (OSError, ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
            raise InvalidInput(f"cannot resume from {self.checkpoint}: {error}") from None
        return state

    def _skip_done(self, records: Iterator[Record], state: dict[str, Any]) -> None:
        """Consume the records that are done, checking that options and input are as before."""
        changed = [
            key for key, value in self._settings.items() if state["settings"].get(key) != value
        ]
        if changed or len(state["outputs"]) != len(self._outputs):
            raise InvalidInput(
                f"cannot resume: the first run had other options ({', '.join(changed)})"
            )
        different = InvalidInput("cannot resume: this is a different input from the first run's")
        if self._source and state.get("input") not in (None, self._source):
            raise different
        if self._source and state.get("input") == self._source:
            different = InvalidInput(
                "cannot resume: the first run used another release of balindex, which divided "
                "this file into graphs differently; start again with --overwrite"
            )
        self._source = state.get("input")
        self._count_done(islice(records, state["records"]))
        if self.records != state["records"] or self._seen.hexdigest() != state.get("seen"):
            raise different
        self.errors = state["errors"]

    def _check_unrecorded(
        self, records: Iterator[Record], work: Callable[[Batch[Record]], Written]
    ) -> list[Record]:
        """Check the contents of any output that was still empty at the checkpoint.

        The checkpoint proves nothing about such a file, which may be someone else's by now. So the
        file may be cut back only if this census would write all that it holds. Return the records
        that were consumed to find that out, which are still to be done.
        """
        taken: list[Record] = []
        unknown = [0 if output.size else output.surplus() for output in self._outputs]
        parts = (self._header, b"")
        while True:
            for k, (output, part) in enumerate(zip(self._outputs, parts)):
                expected = part[: unknown[k]]
                unknown[k] -= len(expected)
                if output.read(len(expected)) != expected:
                    raise self._not_ours(k)
            if not any(unknown):
                return taken
            if (record := next(records, None)) is None:
                raise self._not_ours(unknown.index(max(unknown)))
            taken.append(record)
            written = work([(self.records + len(taken), record)])
            parts = (written.rows, written.certificates)

    def _not_ours(self, k: int) -> InvalidInput:
        name = self._outputs[k].name
        return InvalidInput(f"cannot resume: {name} holds something that this census did not write")

    def _begin(self) -> None:
        # The checkpoint comes first, so that a kill from here on leaves something to resume.
        self._write_checkpoint()
        for output in self._outputs:
            output.begin()
        self._outputs[0].write(b"" if self._outputs[0].size else self._header)

    def _count_done(self, records: Iterable[Record]) -> None:
        """Count these records as done, and add their lines to the digest of the input so far."""
        for record in records:
            self.records += 1
            for line, text in record.lines:
                self._seen.update(f"{line}:{text}\n".encode("utf-8", "surrogatepass"))

    def append(self, batch: Batch[Record], written: Written) -> None:
        """Write the output of a batch, and save a checkpoint if one is due."""
        for output, part in zip(self._outputs, (written.rows, written.certificates)):
            output.write(part)
        self._count_done(record for _, record in batch)
        self.indices += written.indices
        self.errors += len(written.errors)
        if time.monotonic_ns() >= self._due:
            self.save()
            self._due = time.monotonic_ns() + _INTERVAL_NS

    def save(self) -> None:
        """Flush the outputs to the disk, and then write the checkpoint."""
        for output in self._outputs:
            output.sync()
        self._write_checkpoint()

    def _write_checkpoint(self) -> None:
        if self._locked_checkpoint is None:
            return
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
        with successor(self._locked_checkpoint) as file:
            file.write(json.dumps(state).encode() + b"\n")
