"""R and pandas print a wide matrix in blocks of columns. This makes each of its rows one line."""

from collections.abc import Iterable, Iterator

from ...system.source import Line, too_long
from .numerals import looks_numeric


def _columns(heading: Line) -> list[str]:
    return heading[1].removesuffix("\\").split()


def _blocks(lines: Iterable[Line], max_bytes: int) -> Iterator[list[Line]]:
    """An indented heading, with rows that have a label to the left of it. Others come alone."""
    block: list[Line] = []
    margin, width, size = "", 0, 0
    for line in lines:
        text = line[1]
        words = text.split() if block and not text.startswith(margin) else []
        if words and len(words) == width + 1 and looks_numeric(words[-1]):
            block.append(line)
            if (size := size + len(text)) > max_bytes:
                raise too_long(f"line {line[0]}: the matrix", max_bytes)
            continue
        if block:
            yield block
        if text[:2] == "  " and text.strip():
            block, width, size = [line], len(_columns(line)), 0
            margin = text[: -len(text.lstrip(" "))]
        else:
            block = []
            yield [line]
    if block:
        yield block


def _goes_on(held: list[Line], block: list[Line]) -> bool:
    labels = [[text.split(None, 1)[0] for _, text in each[1:]] for each in (held, block)]
    return labels[0] == labels[1] and set(_columns(held[0])).isdisjoint(_columns(block[0]))


def unwrapped(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """A block with too few columns is joined to the next, if that has the same rows."""
    held: list[Line] = []
    blanks: list[Line] = []
    for block in _blocks(lines, max_bytes):
        if held and not blanks and not block[0][1].strip():
            blanks = block
            continue
        if held and _goes_on(held, block):
            heading = " ".join(_columns(held[0]) + _columns(block[0]))
            rows = zip(held[1:], block[1:])
            block = [(held[0][0], heading)]
            block += [(k, f"{text} {more.split(None, 1)[1]}") for (k, text), (_, more) in rows]
            if sum(len(text) for _, text in block) > max_bytes:
                raise too_long(f"line {held[0][0]}: the matrix", max_bytes)
        elif held:
            yield from held + blanks
        held, blanks = [], []
        if len(block) > 2 and len(block) > len(_columns(block[0])) + 1:
            held = block
        else:
            yield from block
    yield from held + blanks
