"""A table of orders, one line at a time: as text, CSV or LaTeX, or as JSON values."""

from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass

from ..algebra.integers import decimal
from ..checker.statement import json_integer
from .export import csv_line


@dataclass(frozen=True)
class Searched:
    """`size` and `group` are those of a design that was found."""

    multiplicity: int
    outcome: str
    checked: bool
    size: int | None
    group: str | None


@dataclass(frozen=True)
class OrderRow:
    """Unless `certified`, the least λ rests on a theorem. `signed`: n is in the spectrum."""

    n: int
    least: int
    certified: bool
    signed: bool
    search: Searched | None

    def _plain(self) -> list[object]:
        own = [self.n, self.least, self.certified, self.signed]
        return [*own, *(astuple(self.search) if self.search else ())]

    def values(self) -> dict[str, object]:
        return {
            key: json_integer(x) if type(x) is int else x for key, x in zip(_KEYS, self._plain())
        }

    def cells(self) -> list[str]:
        return list(map(_cell, self._plain()))

    def words(self) -> list[str]:
        """For people, who must see that "infeasible" has no certificate."""
        cells = self.cells()
        cells[2] = "certificate" if self.certified else "theorem"
        if self.search:
            cells[5:7] = [cells[5] + ", unchecked" * (self.search.outcome == "infeasible")]
        return cells


_KEYS: tuple[str, ...] = ("n", "least_lambda", "least_lambda_certified", "in_spectrum")
_KEYS += ("lambda", "outcome", "outcome_checked", "size", "group")
_LAYOUT = ("{:>4}", "{:>7}", "{:<11}", "{:<12}", "{:>3}", "{:<21}", "{:>6}", "{}")


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return decimal(value) if isinstance(value, int) else str(value or "")


def _headings(multiplicity: int, designs: bool) -> list[str]:
    own = ["n", "least λ", "shown by", f"signed λ = {decimal(multiplicity)}"]
    return own + ["λ", "real design", "copies", "group"] * designs


def text_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    headings = _headings(multiplicity, designs)
    layout = "  ".join(_LAYOUT[: len(headings)])
    yield layout.format(*headings).rstrip()
    yield from (layout.format(*row.words()).rstrip() for row in rows)


def csv_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    yield csv_line(_KEYS[: None if designs else 4])
    yield from (csv_line(row.cells()) for row in rows)


def _typeset(cell: str) -> str:
    """No cell holds text of the user's."""
    words = [f"$\\mathbf{{Z}}_{{{x[2:]}}}$" if x.startswith("Z_") else x for x in cell.split()]
    text = " ".join(words).replace("$ × $", r" \times ").replace("λ", r"$\lambda$")
    return f"${text}$" if text == "n" or text.startswith("-") else text


_LATEX_ROWS = 45


def latex_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    """Tables that need no package, each short enough for a page."""
    headings = _headings(multiplicity, designs)
    head = " & ".join(map(_typeset, headings))
    opening = f"\\begin{{tabular}}{{{'rrllrlrl'[: len(headings)]}}}\n{head} \\\\ \\hline"
    yield r"\begingroup" + r"\footnotesize\setlength{\tabcolsep}{3pt}" * designs
    yield opening
    for k, row in enumerate(rows):
        if k and k % _LATEX_ROWS == 0:
            yield f"\\end{{tabular}}\n\n{opening}"
        yield " & ".join(map(_typeset, row.words())) + r" \\"
    yield "\\end{tabular}\n\\endgroup"
