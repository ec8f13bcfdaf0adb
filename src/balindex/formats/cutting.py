"""A reader's records, each with the comments and titles that belong to it."""

from collections.abc import Iterable, Iterator

from ..errors import InvalidInput
from ..system.source import Line
from .registry import module
from .text.options import Options
from .text.record import COMMENT_MARKS, Record

_MOST = 10_000  # comments or titles kept for one record
# A comment above the first of several lists may be meant for all. With more words it is not firm.
_LISTS, _FAR = ("pairs", "neighbours"), " (perhaps)"


def cut(
    lines: Iterable[Line], name: str, options: Options, sure: bool, notes: tuple[str, ...] = ()
) -> Iterator[Record]:
    """Comments and titles go with the record that they stand in or above, or else with the last."""
    comments: list[Line] = []
    titles: list[Line] = []

    def watched() -> Iterator[Line]:
        for line in lines:
            if line[1].lstrip().startswith(COMMENT_MARKS) and len(comments) < _MOST:
                comments.append(line)
            yield line

    held: Record | None = None
    try:
        for record in module(name).split(watched(), options):
            if record.kind == "title":
                titles += record.lines * (len(titles) < _MOST)
                continue
            if held:
                yield held
            own: tuple[Line, ...] = ()
            if comments:
                end = record.lines[-1][0] + record.lines[-1][1].count("\n")
                own = tuple(line for line in comments if line[0] <= end)
                del comments[: len(own)]
            if not own and held and name in _LISTS:
                own = tuple((k, text.removesuffix(_FAR) + _FAR) for k, text in held.comments)
            held = Record(record.lines, record.kind or name, own, tuple(titles), notes, sure)
            titles.clear()
    except InvalidInput:
        yield from [held] if held else []
        raise
    if held:
        yield held._replace(comments=(*held.comments, *comments), titles=(*held.titles, *titles))
