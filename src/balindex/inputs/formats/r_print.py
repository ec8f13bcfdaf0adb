"""Matrices as R prints them, with `[1,]` or `[,1]`, and wide ones in blocks of columns."""

import re
from collections.abc import Iterable, Iterator

from ...streams.source import Line, too_long
from ..reading import Reading
from ..text.cells import Row, square
from ..text.options import Options
from ..text.record import Record, is_filled
from ..text.refusals import Mismatch, at, expected

_ROW = re.compile(r"\s*\[[0-9]+,\]")
_COLUMN = re.compile(r"\s*\[,[0-9]+\]")
_TITLE = re.compile(r"\s*(?:>.*|\[\[[0-9]+\]\]|\$\S+|, , \S+)\s*")  # a prompt, or a list's item


def _is_heading(text: str, numbered: bool) -> bool:
    return bool(_COLUMN.match(text)) if numbered else not _ROW.match(text)


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """A heading starts a new matrix if it is `[,1]`, or if the columns so far match the rows."""
    held: list[Line] = []
    numbered, width, height, size = False, 0, 0, 0
    for line in lines:
        if not is_filled(line[1]):
            continue
        title = _TITLE.fullmatch(line[1])
        heading = not title and (not held or _is_heading(line[1], numbered))
        if held and (title or (heading and (width >= height or "[,1]" in line[1]))):
            yield Record(tuple(held))
            held, width, size = [], 0, 0
        if title:
            yield Record((line,), "title")
            continue
        numbered = numbered if held else bool(_COLUMN.match(line[1]))
        width, height = (width + len(line[1].split()), 0) if heading else (width, height + 1)
        held.append(line)
        size += len(line[1])
        if size > options.max_bytes:
            raise too_long(f"line {line[0]}: the matrix", options.max_bytes)
    if held:
        yield Record(tuple(held))


def parse(record: Record, options: Options) -> Reading:
    numbered = bool(_COLUMN.match(record.lines[0][1]))
    columns: list[str] = []
    rows: dict[str, Row] = {}
    for line, text in record.lines:
        if "getOption" in text:
            raise at(line, "R did not print all the rows; save the matrix with write.csv")
        words = text.split()
        if not columns or _is_heading(text, numbered):
            columns += words
            continue
        cells = rows.setdefault(words[0], (line, []))[1]
        cells += words[1:]
        if len(cells) != len(columns):
            raise expected(line, "a row's name, and an entry for each column", text)
    if not rows:
        raise Mismatch(record.line, "expected a heading of columns, and rows under it")
    for names, pattern in ((columns, "[,{}]"), (list(rows), "[{},]")):
        if names[0][0] == "[" and names != [pattern.format(k + 1) for k in range(len(names))]:
            raise at(record.line, "the rows or the columns are not numbered 1, 2, 3 and so on")
    labels = next((tuple(names) for names in (list(rows), columns) if names[0][0] != "["), None)
    return Reading(square(list(rows.values()), options.max_order), "R matrix", labels)
