"""A matrix whose rows are tuples, as Sage's `rows()` and Python print them."""

from ...objects.reading import Reading
from ..text.delimited import square
from ..text.literals import plain
from ..text.numerals import looks_numeric
from ..text.options import Options
from ..text.record import Record
from ..text.refusals import Mismatch
from ..text.tuple_lists import split, tuples_of

__all__ = ["parse", "split"]


def parse(record: Record, options: Options) -> Reading:
    call, marks, found = tuples_of(record)
    rows = [(line, list(map(plain, cells))) for line, cells in found]
    if call.lower() not in ("", "matrix", "array") or not marks.endswith("("):
        raise Mismatch(record.line, "these are not the rows of a matrix")
    if not all(looks_numeric(cell) and cell != "None" for cell in rows[0][1]):
        raise Mismatch(record.line, "the first row is not all numbers")
    return Reading(square(rows, options.max_order), "matrix in brackets")
