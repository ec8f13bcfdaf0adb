"""Rejoins the rows of a wide table, which R and pandas print a few columns at a time.

A *group* of columns is an indented heading with labelled rows below it. When the next group has the
same labels and other columns, it continues those rows.
"""

from collections.abc import Iterable, Iterator

from ....system.source import Line, too_long
from ...numerals import looks_numeric


def _columns(heading: Line) -> list[str]:
    return heading[1].removesuffix("\\").split()


def _column_groups(lines: Iterable[Line], max_bytes: int) -> Iterator[list[Line]]:
    """Yield the lines in groups: an indented heading, with the labelled rows below it.

    Any other line is a group by itself.
    """
    group: list[Line] = []
    margin, width, size = "", 0, 0
    for line in lines:
        text = line[1]
        words = text.split() if group and not text.startswith(margin) else []
        if words and len(words) == width + 1 and looks_numeric(words[-1]):
            group.append(line)
            if (size := size + len(text)) > max_bytes:
                raise too_long(f"line {line[0]}: the matrix", max_bytes)
            continue
        if group:
            yield group
        if text[:2] == "  " and text.strip():
            group, width, size = [line], len(_columns(line)), 0
            margin = text[: -len(text.lstrip(" "))]
        else:
            group = []
            yield [line]
    if group:
        yield group


def _continues(held: list[Line], group: list[Line]) -> bool:
    """Whether `group` has the same rows as `held`, and other columns."""
    labels = [[text.split(None, 1)[0] for _, text in each[1:]] for each in (held, group)]
    return labels[0] == labels[1] and set(_columns(held[0])).isdisjoint(_columns(group[0]))


def join_column_groups(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """Make each row of a wide table one line. R and pandas print a few columns at a time.

    A group with fewer columns than rows is joined to the next group, if that has the same rows.
    """
    held: list[Line] = []
    blanks: list[Line] = []
    for group in _column_groups(lines, max_bytes):
        if held and not blanks and not group[0][1].strip():
            blanks = group
            continue
        if held and _continues(held, group):
            heading = " ".join(_columns(held[0]) + _columns(group[0]))
            rows = zip(held[1:], group[1:])
            group = [(held[0][0], heading)]
            group += [(k, f"{text} {more.split(None, 1)[1]}") for (k, text), (_, more) in rows]
            if sum(len(text) for _, text in group) > max_bytes:
                raise too_long(f"line {held[0][0]}: the matrix", max_bytes)
        elif held:
            yield from held + blanks
        held, blanks = [], []
        if len(group) > 2 and len(group) > len(_columns(group[0])) + 1:
            held = group
        else:
            yield from group
    yield from held + blanks
