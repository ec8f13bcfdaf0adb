"""Matrices as R prints them when the rows, the columns or both have no names.

         [,1] [,2] [,3]
    [1,]    0    1    1
    [2,]    1    0    1
    [3,]    1    1    0

With names on both sides, R's output is an ordinary table.
"""

import re
from collections.abc import Iterable, Iterator

from ....objects.reading import Reading
from ....system.source import Line
from ...delimited import square
from ...options import Options
from ...records import LineBuffer, Record, is_filled
from ...refusals import at, expected, mismatch
from .column_groups import join_column_groups

_R_ROW = re.compile(r"\s*\[[0-9]+,\]")
# R's prompt, or the heading of an item of a list or of a slice of an array.
_R_TITLE = re.compile(r"\s*(?:>.*|\[\[[0-9]+\]\]|\$\S+|, , \S+)\s*")


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each of R's matrices.

    A matrix starts at `[,1]`, or at names of columns that follow numbered rows.
    """
    held = LineBuffer(options)
    for line in join_column_groups(lines, options.max_bytes):
        if not is_filled(text := line[1]):
            continue
        title = _R_TITLE.fullmatch(text)
        named = held and _R_ROW.match(held[-1][1]) and not text.lstrip().startswith("[")
        if held and (title or named or "[,1]" in text):
            yield held.take()
        if title:
            yield Record((line,), "title")
            continue
        held.add(line)
    if held:
        yield held.take()


def parse(record: Record, options: Options) -> Reading:
    """Read a matrix in which R has numbered the rows, the columns or both."""
    columns, *rows = (text.split() for _, text in record.lines)
    for (line, text), words in zip(record.lines[1:], rows):
        if "getOption" in text:
            raise at(line, "R did not print all the rows; save the matrix with write.csv")
        if len(words) != len(columns) + 1:
            raise expected(line, "a row's name, and an entry for each column", text)
    if not rows:
        raise mismatch(record.line, "expected a heading of columns, and rows under it")
    sides = {"[{},]": [words[0] for words in rows], "[,{}]": columns}
    named = [
        names
        for pattern, names in sides.items()
        if names != [pattern.format(k + 1) for k in range(len(names))]
    ]
    if len(named) == 2 or any(names[0][0] == "[" for names in named):
        raise at(record.line, "the rows or the columns are not numbered 1, 2, 3 and so on")
    fields = [(line, words[1:]) for (line, _), words in zip(record.lines[1:], rows)]
    labels = tuple(named[0]) if named else None
    return Reading(square(fields, options.max_order), "R matrix", labels)
