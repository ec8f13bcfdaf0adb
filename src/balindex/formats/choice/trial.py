"""`Sample`, the start of a file, and `Trial`, the outcome of reading a sample in one format."""

import re
from collections.abc import Iterator
from itertools import chain

from ...errors import InvalidInput
from ...objects.reading import Reading
from ...system.source import Line, Piece, lines_in, too_long
from ..format import Format
from ..options import Options
from ..parsing import cut, read_matrix
from ..records import Record, is_filled
from ..refusals import WRONG_SHAPE, Fit, Refusal, as_refusal, mismatch

_FIRST_LINES = 40  # the size of a sample at first, not counting comments and blank lines
_MOST_BYTES, _MOST_LINES = 2**20, 100_000  # a sample grows no further than this
_WIDTH = 4096  # how much of a long line is searched for marks and signs
_PATIENCE = 20  # a trial gives up if its first so many records fail, and some have the wrong shape


def _unfenced(pieces: Iterator[Piece]) -> Iterator[Piece]:
    """Blank out Markdown's code fences, which people copy along with a matrix."""
    for first, text in pieces:
        yield first, re.sub(r"(?m)^```[a-z]{0,12}[^\S\n]*$", "", text) if "```" in text else text


class Sample:
    """The start of a file, on which its format is chosen.

    lines     the lines taken so far, from the first that is not blank
    ended     whether `lines` reaches the end of the file
    text      the first lines taken, stripped, without blank ones, and with long ones shortened
    is_bare   whether `text` holds only integers, so that it cannot have any format's mark
    """

    def __init__(self, pieces: Iterator[Piece], suffix: str, max_bytes: int) -> None:
        self.lines: list[Line] = []
        self.suffix, self.ended = suffix, False
        self._pieces = _unfenced(pieces)
        self._begun: Iterator[Line] = iter(())  # what is left of the piece that was opened last
        self._max_bytes, self._size, self._filled, self._wanted = max_bytes, 0, 0, 0
        self.grow()
        kept = [text.strip() for _, text in self.lines if text.strip()]
        self.text = "\n".join(x if len(x) < _WIDTH else x[:_WIDTH] + x[-9:] for x in kept)
        self.is_bare = not self.text.strip("-0123456789 ,\t\n")

    @property
    def first(self) -> int:
        """The number of the first line that is neither blank nor a comment."""
        return next((line for line, text in self.lines if is_filled(text)), self.lines[0][0])

    @property
    def can_grow(self) -> bool:
        return not self.ended and self._size <= _MOST_BYTES and len(self.lines) < _MOST_LINES

    def rest(self) -> Iterator[Piece]:
        """The text after `lines`."""
        return chain(self._begun, self._pieces)

    def _further_lines(self) -> Iterator[Line]:
        yield from self._begun
        for piece in self._pieces:
            self._begun = lines_in([piece])
            yield from self._begun

    def grow(self) -> None:
        """Take more lines, up to 16 times as many. Comments, including DIMACS's, do not count."""
        self._wanted = 16 * self._wanted or _FIRST_LINES
        for line in self._further_lines():
            text = line[1].strip()
            if text or self.lines:
                self.lines.append(line)
            self._size += len(line[1]) + 1
            if self._size > self._max_bytes and not self._filled and not is_filled(text):
                raise too_long(f"line {line[0]}: the record", self._max_bytes)
            if is_filled(text) and text[:2] not in ("c", "c ", "c\t"):
                self._filled += 1
            if (
                self._filled == self._wanted
                or (self._filled and not self.can_grow)
                or len(self.lines) == _MOST_LINES
            ):
                return
        self.ended = True

    def filled(self) -> list[str]:
        """The lines of `text` that are not comments."""
        return [text for text in self.text.split("\n") if is_filled(text)]


class Trial:
    """The outcome of reading a sample in one format.

    `records` lists the records that were tried. Those that were parsed hold their `reading`, and
    `errors` has the errors of the others.
    """

    def __init__(self, format: Format, sample: Sample, options: Options, declared: bool) -> None:
        self.format = format
        self.records: list[Record] = []
        self.errors: list[Refusal] = []
        try:
            self._run(list(cut(sample.lines, format, options, declared)), sample.ended, options)
        except InvalidInput as error:
            if sample.ended:
                self.errors.append(as_refusal(error))
        if sample.ended and not self.records and not self.errors:
            self.errors.append(mismatch(sample.first, "the input is empty: it holds no matrix"))

    def _run(self, records: list[Record], ended: bool, options: Options) -> None:
        for record in records:
            open_ended = not ended and record is records[-1]
            try:
                reading = read_matrix(record, options)
                record = record if open_ended else record._replace(reading=reading)
            except InvalidInput as error:
                # The last record may go on past the sample, so only a mismatch in it is certain.
                refusal = as_refusal(error)
                if not open_ended or refusal.fit is Fit.MISMATCH:
                    self.errors.append(refusal)
            self.records.append(record)
            if len(self.errors) == len(self.records) == _PATIENCE and not self.fits:
                return

    @property
    def readings(self) -> list[Reading]:
        return [record.reading for record in self.records if record.reading]

    @property
    def fits(self) -> bool:
        """Whether every record has the shape of the format, though some may have faults."""
        return not any(error.fit in WRONG_SHAPE for error in self.errors)

    @property
    def viable(self) -> bool:
        """Whether the sample is read, as it is or with options that settle its doubts."""
        return all(error.fit is Fit.DOUBT for error in self.errors)

    @property
    def mostly_reads(self) -> bool:
        """Whether the records that were read make up at least half of the records, or of the lines.

        A matrix of order 1 does not count, unless it is a code: any lone number would pass for one.
        """
        good = [
            r
            for r in self.records
            if r.reading and (len(r.reading.entries) > 1 or self.format.is_code)
        ]
        lines = sum(len(record.lines) for record in self.records)
        return bool(good) and (
            2 * len(good) >= len(self.records) or 2 * sum(len(r.lines) for r in good) >= lines
        )

    @property
    def mismatch_line(self) -> int:
        """The line of the first error if that error is a wrong shape, and otherwise 0."""
        return self.errors[0].line if self.errors[0].fit in WRONG_SHAPE else 0

    def agrees_with(self, other: "Trial") -> bool:
        """Whether both trials read every record, and to the same matrices, of order below 1000."""

        def matrices(trial: Trial) -> list[object]:
            return [reading.entries.dense() for reading in trial.readings]

        complete = all(
            len(t.readings) == len(t.records) > 0 and not t.errors for t in (self, other)
        )
        orders = [[len(reading.entries) for reading in t.readings] for t in (self, other)]
        return (
            complete
            and orders[0] == orders[1]
            and max(orders[0]) < 1000
            and matrices(self) == matrices(other)
        )
