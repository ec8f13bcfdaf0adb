"""The tables in which a notebook shows matrices, combinations of copies, and blocks."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from ..algebra.group_ring import count_terms, multiply_out
from ..algebra.integers import abridged
from ..algebra.permutations import cycle_notation
from ..checker import Product
from ..display import Panel
from .names import point_names, vertices_text

Grid = Sequence[Sequence[int | Fraction]]
Labels = Sequence[str] | None


def numbers_text(numbers: Iterable[int]) -> str:
    """A block or a cell as a tuple, such as "(0, 1, 3)"."""
    return f"({', '.join(map(abridged, numbers))})"


def matrix_panel(title: str, rows: Grid, labels: Labels) -> Panel:
    """A square matrix, with the names of the points along both sides."""
    names, _ = point_names(labels, len(rows), 0)
    lines = ([name, *map(abridged, row)] for name, row in zip(names, rows))
    return Panel(title, ["", *names], lines, len(rows))


def combination_panel(products: Sequence[Product], n: int, labels: Labels) -> Panel:
    """The terms of a combination, each a coefficient and a permutation in cycles."""
    names, counting = point_names(labels, n, 0)
    terms = ([abridged(c), cycle_notation(sigma, names)] for c, sigma in multiply_out(products, n))
    if "+1" in names:
        counting += " Any points that padding added have names such as +1."
    title = f"The combination of copies. {counting}"
    return Panel(title, ["coefficient", "permutation"], terms, count_terms(products))


def block_heading(k: int, labels: Labels) -> str:
    """The heading of a column of blocks, which says what each of their k positions stands for."""
    names, _ = point_names(labels, len(labels) if labels else k, 0)
    return f"where the vertices {vertices_text(names[:k])} go"
