"""The HTML with which a notebook shows the checked certificate of an index."""

from collections.abc import Sequence
from fractions import Fraction
from html import escape
from itertools import islice

from ..algebra.group_ring import count_terms, multiply_out
from ..algebra.integers import abridged
from ..algebra.permutations import cycle_notation
from ..checker.group_index import GroupIndexClaim
from ..checker.index import IndexClaim, IndexStatement
from .names import point_names
from .obstructions import with_weights

# The most terms that are shown, and the largest order whose matrices are shown.
_SHOWN = 12


def paragraph(text: str) -> str:
    return f"<p><b>{escape(text)}</b></p>"


def _table(rows: list[list[str]]) -> str:
    """An HTML table whose first row is its heading."""
    head, *body = ([escape(text) for text in row] for row in rows)
    lines = ["".join(f"<th>{text}</th>" for text in head)]
    lines += ["".join(f"<td>{text}</td>" for text in row) for row in body]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def certificate_html(claim: IndexClaim | GroupIndexClaim, statement: IndexStatement) -> str:
    """The statement, followed by tables of the evidence that open on a click."""
    n, count = statement.order, count_terms(claim.products)
    names, counting = point_names(claim.labels, n, 0)
    first = islice(multiply_out(claim.products, n), _SHOWN)
    part = f", the first {_SHOWN}" if count > _SHOWN else ""
    title = f"Combination: {count:,} terms{part}. {counting}"
    parts = {title: [["c", "σ"], *([abridged(c), cycle_notation(s, names)] for c, s in first)]}
    if n <= _SHOWN and statement.kind == "matrix":
        shown: dict[str, Sequence[Sequence[int | Fraction]]] = {
            "Matrix": claim.matrix,
            "Obstruction: the weights W": with_weights(claim.obstruction).weights(),
        }
        for title, rows in shown.items():
            parts[title] = [["", *names], *([x, *map(abridged, r)] for x, r in zip(names, rows))]
    subject = "Order" if statement.kind == "matrix" else f"{statement.kind.capitalize()} of order"
    # Without these classes a notebook would typeset a label that holds dollar signs.
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        + paragraph(f"{subject} {n:,}: {statement.sentence()}")
        + "".join(
            f"<details><summary>{escape(title)}</summary>{_table(rows)}</details>"
            for title, rows in parts.items()
        )
        + "</div>"
    )
