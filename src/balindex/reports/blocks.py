"""Copies as blocks: the points at which each shows the vertices of the graph."""

from collections.abc import Iterable, Iterator, Sequence

from ..algebra.integers import abridged
from ..algebra.matrix import Matrix, support
from ..algebra.permutations import Permutation, cycles
from ..certificate.names import point_names


def block_text(images: Iterable[int], first: int) -> str:
    return f"({', '.join(str(x + first) for x in images)})"


def vertices_text(a: Matrix, labels: Sequence[str] | None, first: int) -> str:
    """The vertices that a block has a point for, in its order."""
    names = point_names(labels, len(a), first)[0][: max(support(a), default=-1) + 1]
    plain = names == [str(k + first) for k in range(len(names))]
    if plain and len(names) > 4:
        names = [*names[:2], "…", names[-1]]
    return f"({', '.join(names)})"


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
