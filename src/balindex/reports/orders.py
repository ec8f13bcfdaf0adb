"""Write the table of `spectrum --up-to`, which has a row for each order, as text, CSV or LaTeX.

Each writer yields a row as soon as it gets it, so that a long table appears as it is computed.
"""

from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass

from ..algebra.integers import decimal
from ..checker.statement import json_integer
from .export import csv_line


@dataclass(frozen=True)
class Searched:
    """The outcome of a search for a design of one order, with λ = `multiplicity`.

    `checked` says whether the checker confirmed the outcome. If a design was found, `size` is its
    number of copies and `group` is the name of the group that it was found under.
    """

    multiplicity: int
    outcome: str
    checked: bool
    size: int | None
    group: str | None


@dataclass(frozen=True)
class OrderRow:
    """The row for order `n`, where `least` is the least λ of a signed decomposition.

    `certified` says whether a certificate shows that value; if not, it rests on a theorem. `signed`
    says whether n is in the spectrum for the λ that was asked for. `search` is None without
    `--designs`.
    """

    n: int
    least: int
    certified: bool
    signed: bool
    search: Searched | None

    def _plain(self) -> list[object]:
        """Return the row's values, in the order of `_KEYS`."""
        own = [self.n, self.least, self.certified, self.signed]
        return [*own, *(astuple(self.search) if self.search else ())]

    def values(self) -> dict[str, object]:
        """Return the row as a JSON object."""
        return {
            key: json_integer(x) if type(x) is int else x for key, x in zip(_KEYS, self._plain())
        }

    def fields(self) -> list[str]:
        """Return the row as the fields of a line of CSV."""
        return list(map(_field, self._plain()))

    def words(self) -> list[str]:
        """Return the row for people, who must be told that "infeasible" has no certificate."""
        fields = self.fields()
        fields[2] = "certificate" if self.certified else "theorem"
        if self.search:
            del fields[6]  # whether the outcome is checked
            if self.search.outcome == "infeasible":
                fields[5] += ", unchecked"
        return fields


# The names of the columns in CSV and JSON: four for every table, and five for a search.
_KEYS: tuple[str, ...] = ("n", "least_lambda", "least_lambda_certified", "in_spectrum")
_KEYS += ("lambda", "outcome", "outcome_checked", "size", "group")
# The width and alignment of each column of the text table.
_LAYOUT = ("{:>4}", "{:>7}", "{:<11}", "{:<16}", "{:>7}", "{:<21}", "{:>6}", "{}")


def _field(value: object) -> str:
    """Write a value: a truth value as yes or no, and None as nothing."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return decimal(value) if isinstance(value, int) else str(value or "")


def _headings(multiplicity: int, designs: bool) -> list[str]:
    own = ["n", "least λ", "shown by", f"λ = {decimal(multiplicity)} admissible"]
    return [*own, "λ tried", "real design", "copies", "group"] if designs else own


def text_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    headings = _headings(multiplicity, designs)
    layout = "  ".join(_LAYOUT[: len(headings)])
    yield layout.format(*headings).rstrip()
    yield from (layout.format(*row.words()).rstrip() for row in rows)


def csv_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    yield csv_line(_KEYS if designs else _KEYS[:4])
    yield from (csv_line(row.fields()) for row in rows)


def _typeset(field: str) -> str:
    """Turn a field into LaTeX. No field holds text of the user's, so nothing needs escaping."""
    words = [f"$\\mathbf{{Z}}_{{{x[2:]}}}$" if x.startswith("Z_") else x for x in field.split()]
    text = " ".join(words).replace("$ × $", r" \times ").replace("λ", r"$\lambda$")
    return f"${text}$" if text == "n" or text.startswith("-") else text


_LATEX_ROWS = 45  # as many as fit on a page


def latex_lines(rows: Iterable[OrderRow], multiplicity: int, designs: bool) -> Iterator[str]:
    """Yield LaTeX tables that need no package, each short enough for a page."""
    headings = _headings(multiplicity, designs)
    head = " & ".join(map(_typeset, headings))
    opening = f"\\begin{{tabular}}{{{'rrllrlrl'[: len(headings)]}}}\n{head} \\\\ \\hline"
    smaller = r"\footnotesize\setlength{\tabcolsep}{3pt}" if designs else ""
    yield r"\begingroup" + smaller
    yield opening
    for k, row in enumerate(rows):
        if k and k % _LATEX_ROWS == 0:
            yield f"\\end{{tabular}}\n\n{opening}"
        yield " & ".join(map(_typeset, row.words())) + r" \\"
    yield "\\end{tabular}\n\\endgroup"
