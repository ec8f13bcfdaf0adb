"""What one reader makes of the start of a file."""

from ..errors import InvalidInput
from ..objects.reading import Reading
from .cutting import cut
from .parsing import strictly
from .registry import Reader
from .sample import Sample
from .text.options import Options
from .text.record import Record
from .text.refusals import Doubt, Mismatch

_PATIENCE = 20  # records of the wrong shape, before any is read, after which a reader gives up


class Trial:
    """`records` hold their readings, where they have one. `errors` are those of the others."""

    def __init__(self, reader: Reader, sample: Sample, options: Options, sure: bool) -> None:
        self.reader, self.sure = reader, sure
        self.records: list[Record] = []
        self.errors: list[InvalidInput] = []
        try:
            self._run(list(cut(sample.lines, reader.name, options, sure)), sample.ended, options)
        except InvalidInput as error:
            self.errors += [error] * sample.ended
        if sample.ended and not self.records and not self.errors:
            self.errors.append(Mismatch(sample.first, "the input is empty: it holds no matrix"))

    def _run(self, records: list[Record], ended: bool, options: Options) -> None:
        for record in records:
            open_ended = not ended and record is records[-1]
            try:
                reading = strictly(record, options)
                record = record if open_ended else record._replace(reading=reading)
            except InvalidInput as error:
                # Of a record that goes on, only a wrong shape so far is certain.
                if not open_ended or type(error) is Mismatch:
                    self.errors.append(error)
            self.records.append(record)
            if len(self.errors) == len(self.records) == _PATIENCE and not self.fits:
                return

    @property
    def readings(self) -> list[Reading]:
        return [record.reading for record in self.records if record.reading]

    @property
    def fits(self) -> bool:
        """Every record has the reader's shape, though it may have faults."""
        return not any(isinstance(error, Mismatch) for error in self.errors)

    @property
    def stands(self) -> bool:
        """It reads the file, as it is or with an option that settles a doubt."""
        return all(type(error) is Doubt for error in self.errors)

    @property
    def mostly_reads(self) -> bool:
        """A stream with some bad records. A lone number, which fits anything, does not count."""
        good = [
            r
            for r in self.records
            if r.reading and (len(r.reading.entries) > 1 or r.kind == "graph6")
        ]
        lines = sum(len(record.lines) for record in self.records)
        return bool(good) and (
            2 * len(good) >= len(self.records) or 2 * sum(len(r.lines) for r in good) >= lines
        )

    @property
    def reach(self) -> int:
        """The line of the first misfit, if nothing else went wrong before it."""
        return self.errors[0].line if isinstance(self.errors[0], Mismatch) else 0

    def agrees_with(self, other: "Trial") -> bool:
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
