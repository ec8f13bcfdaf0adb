"""Copies as blocks: the points at which each shows the vertices of the graph."""

from collections.abc import Iterable, Iterator, Sequence

from ..algebra.group_ring import block_length
from ..algebra.integers import abridged
from ..algebra.matrix import Matrix
from ..algebra.permutations import Permutation, cycles
from ..certificate.names import point_names


def block_text(images: Iterable[int], names: Sequence[str]) -> str:
    return f"({', '.join(names[x] for x in images)})"


def vertices_text(a: Matrix, names: Sequence[str]) -> str:
    """The vertices that a block has a point for, in its order."""
    own = list(names[: block_length(a)])
    if len(own) > 4 and any(own == point_names(None, len(own), first)[0] for first in (0, 1)):
        own = [*own[:2], "…", own[-1]]
    return f"({', '.join(own)})"


def generator_text(sigma: Permutation, first: int) -> str:
    """In cycles. A long one through consecutive points is abridged."""
    parts = []
    for cycle in cycles(sigma):
        names = [str(x + first) for x in cycle]
        if len(cycle) > 7 and cycle == list(range(cycle[0], cycle[0] + len(cycle))):
            names = [*names[:2], "…", names[-1]]
        parts.append(f"({' '.join(names)})")
    return "".join(parts) or "()"


def times_text(count: int) -> str:
    return "" if count == 1 else f" {abridged(count)} times"


def in_rows(cells: Sequence[str], width: int) -> Iterator[str]:
    """As many to a line as fit, in columns."""
    step = max(map(len, cells), default=0) + 2
    across = max(1, (width + 2) // step)
    for start in range(0, len(cells), across):
        yield "".join(cell.ljust(step) for cell in cells[start : start + across]).rstrip()
