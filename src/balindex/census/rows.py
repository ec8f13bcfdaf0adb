"""A batch of records as the bytes that a census writes. This runs in the workers."""

import csv
import io
import json
from collections import Counter
from dataclasses import dataclass

from ..certificate.encoding import dumps
from ..checker.statement import json_integer
from ..formats.text.options import Options
from ..formats.text.record import Record
from .stream import Batch, certify

COLUMNS = (
    "record",
    "line",
    "n",
    "edges",
    "loops",
    "directed",
    "weighted",
    "index",
    "lambda",
    "verified",
    "code",
    "error",
)
_TRUTH = ("false", "true")


@dataclass(frozen=True)
class Written:
    rows: bytes
    certificates: bytes
    indices: Counter[int]
    errors: list[str]


def header(json_lines: bool) -> bytes:
    return b"" if json_lines else ",".join(COLUMNS).encode() + b"\n"


def _cells(values: tuple[object, ...]) -> list[object]:
    cells = [_TRUTH[value] if type(value) is bool else value for value in values]
    for k in (-2, -1):  # the code and the error
        # A spreadsheet would run such text as a formula. Of graph6 codes, only "@" starts so.
        if isinstance(text := cells[k], str) and text.startswith(("=", "+", "-", "@")):
            cells[k] = f"'{text}"
    return cells


def write_batch(options: Options, json_lines: bool, keep: bool, batch: Batch[Record]) -> Written:
    text, kept, errors, indices = io.StringIO(), [], [], Counter[int]()
    table = csv.writer(text, lineterminator="\n")
    for number, record in batch:
        row, facts = certify(number, record, options, keep)
        code = record.lines[0][1] if record.kind in ("graph6", "usual_graphs") and facts else None
        multiplicity = None if row.multiplicity is None else json_integer(row.multiplicity)
        read = facts or (None,) * 4
        values = (
            number,
            row.line,
            row.n,
            *read,
            None if row.index is None else json_integer(row.index),
            multiplicity,
            bool(facts),
            code,
            row.error,
        )
        if json_lines:
            text.write(json.dumps(dict(zip(COLUMNS, values))) + "\n")
        else:
            table.writerow(_cells(values))
        if row.index is None:
            errors.append(str(row.error))
        else:
            indices[row.index] += 1
        if row.certificate is not None:
            kept.append(dumps(row.certificate) + "\n")
    rows = text.getvalue().encode("utf-8", "backslashreplace")
    return Written(rows, "".join(kept).encode(), indices, errors)
