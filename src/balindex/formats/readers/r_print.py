"""Matrices as R prints them, with `[1,]` or `[,1]`. With names on both sides, they are tables."""

import re
from collections.abc import Iterable, Iterator

from ...objects.reading import Reading
from ...system.source import Line
from ..text.column_blocks import unwrapped
from ..text.delimited import square
from ..text.options import Options
from ..text.record import Held, Record, is_filled
from ..text.refusals import Mismatch, at, expected

_ROW = re.compile(r"\s*\[[0-9]+,\]")
_TITLE = re.compile(r"\s*(?:>.*|\[\[[0-9]+\]\]|\$\S+|, , \S+)\s*")  # a prompt, or a list's item


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """A matrix starts at `[,1]`, or at names of columns that follow numbered rows."""
    held = Held(options)
    for line in unwrapped(lines, options.max_bytes):
        if not is_filled(text := line[1]):
            continue
        title = _TITLE.fullmatch(text)
        named = held and _ROW.match(held[-1][1]) and not text.lstrip().startswith("[")
        if held and (title or named or "[,1]" in text):
            yield held.take()
        if title:
            yield Record((line,), "title")
            continue
        held.add(line)
    if held:
        yield held.take()


def parse(record: Record, options: Options) -> Reading:
    columns, *rows = (text.split() for _, text in record.lines)
    for (line, text), words in zip(record.lines[1:], rows):
        if "getOption" in text:
            raise at(line, "R did not print all the rows; save the matrix with write.csv")
        if len(words) != len(columns) + 1:
            raise expected(line, "a row's name, and an entry for each column", text)
    if not rows:
        raise Mismatch(record.line, "expected a heading of columns, and rows under it")
    sides = {"[{},]": [words[0] for words in rows], "[,{}]": columns}
    named = [
        names
        for pattern, names in sides.items()
        if names != [pattern.format(k + 1) for k in range(len(names))]
    ]
    if len(named) == 2 or any(names[0][0] == "[" for names in named):
        raise at(record.line, "the rows or the columns are not numbered 1, 2, 3 and so on")
    cells = [(line, words[1:]) for (line, _), words in zip(record.lines[1:], rows)]
    labels = tuple(named[0]) if named else None
    return Reading(square(cells, options.max_order), "R matrix", labels)
