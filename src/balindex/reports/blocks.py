"""Print the blocks of a design.

A block is one copy of the graph, written as the points to which the graph's vertices go, in their
order. So for the path 0–1–2, the block (4, 0, 2) is the path 4–0–2.
"""

from collections.abc import Iterable, Iterator, Sequence

from ..algebra.integers import abridged
from ..checker.statement import copies_text


def block_text(images: Iterable[int], names: Sequence[str]) -> str:
    """Write a block with the names of its points.

    >>> block_text([2, 0], ["a", "b", "c"])
    '(c, a)'
    """
    return f"({', '.join(names[x] for x in images)})"


def orbit_note(length: int, blocks: int) -> str:
    """Return the words that stand before so many base blocks with orbits of this length."""
    subject = "this base block" if blocks == 1 else "each of these base blocks"
    return f"{subject} has an orbit of {copies_text(length)}:"


def times_text(count: int) -> str:
    """Return what follows a block that occurs `count` times: nothing if it occurs once."""
    return "" if count == 1 else f" {abridged(count)} times"


def in_rows(texts: Sequence[str], width: int) -> Iterator[str]:
    """Yield lines that hold the texts in equal columns, as many across as fit in `width`."""
    step = max(map(len, texts), default=0) + 2
    across = max(1, (width + 2) // step)
    for start in range(0, len(texts), across):
        yield "".join(text.ljust(step) for text in texts[start : start + across]).rstrip()
