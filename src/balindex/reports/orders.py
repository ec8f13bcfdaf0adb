"""A table of orders, one line at a time: as text, CSV or LaTeX, or as JSON values."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..algebra.integers import decimal
from ..checker.statement import json_integer
from .export import csv_line


@dataclass(frozen=True)
class Searched:
    """`size` and `group` are those of a design that was found."""

    multiplicity: int
    outcome: str
    size: int | None
    group: str | None


@dataclass(frozen=True)
class OrderRow:
    """`signed` says whether n is in the spectrum. A row not `certified` rests on a theorem."""

    n: int
    least: int
    signed: bool
    certified: bool
    search: Searched | None

    def values(self) -> dict[str, object]:
        found: dict[str, object] = {"n": self.n, "least_lambda": json_integer(self.least)}
        found |= {"in_spectrum": self.signed, "certified": self.certified}
        if search := self.search:
            size = None if search.size is None else json_integer(search.size)
            found |= {"lambda": json_integer(search.multiplicity), "outcome": search.outcome}
            found |= {"size": size, "group": search.group}
        return found

    def cells(self) -> list[str]:
        words = ["yes" if answer else "no" for answer in (self.signed, self.certified)]
        cells = [str(self.n), decimal(self.least), *words]
        if search := self.search:
            size = "" if search.size is None else decimal(search.size)
            cells += [decimal(search.multiplicity), search.outcome, size, search.group or ""]
        return cells


_KEYS = ("n", "least_lambda", "in_spectrum", "certified", "lambda", "outcome", "size", "group")
_HEADINGS = ("n", "least λ", "in spectrum", "certified", "λ", "design", "copies", "group")
_LAYOUT = ("{:>5}", "{:>7}", "{:<11}", "{:<9}", "{:>3}", "{:<10}", "{:>6}", "{}")


def _columns(designs: bool) -> slice:
    return slice(None if designs else 4)


def text_lines(rows: Iterable[OrderRow], designs: bool) -> Iterator[str]:
    layout = "  ".join(_LAYOUT[_columns(designs)])
    yield layout.format(*_HEADINGS).rstrip()
    yield from (layout.format(*row.cells()).rstrip() for row in rows)


def csv_lines(rows: Iterable[OrderRow], designs: bool) -> Iterator[str]:
    yield csv_line(_KEYS[_columns(designs)])
    yield from (csv_line(row.cells()) for row in rows)


def _typeset(cell: str) -> str:
    """No cell holds text of the user's."""
    words = [f"$\\mathbf{{Z}}_{{{x[2:]}}}$" if x.startswith("Z_") else x for x in cell.split()]
    text = " ".join(words).replace("$ × $", r" \times ").replace("λ", r"$\lambda$")
    return f"${text}$" if text == "n" or text.startswith("-") else text


_LATEX_ROWS = 45


def latex_lines(rows: Iterable[OrderRow], designs: bool) -> Iterator[str]:
    """Tables that need no package, each short enough for a page."""
    columns = _columns(designs)
    head = " & ".join(map(_typeset, _HEADINGS[columns]))
    opening = f"\\begin{{tabular}}{{{'rrllrlrl'[columns]}}}\n{head} \\\\ \\hline"
    yield opening
    for k, row in enumerate(rows):
        if k and k % _LATEX_ROWS == 0:
            yield f"\\end{{tabular}}\n\n{opening}"
        yield " & ".join(map(_typeset, row.cells())) + r" \\"
    yield r"\end{tabular}"
