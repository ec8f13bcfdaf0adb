"""The checked claim of an index, as a notebook shows it."""

from collections.abc import Sequence
from fractions import Fraction
from html import escape
from itertools import islice

from ..algebra.group_ring import count_terms, multiply_out
from ..algebra.integers import abridged
from ..algebra.permutations import cycle_notation
from ..checker.claims import IndexClaim
from ..checker.statement import IndexStatement
from .names import point_names
from .obstructions import with_weights

_SHOWN = 12


def paragraph(text: str) -> str:
    return f"<p><b>{escape(text)}</b></p>"


def _table(rows: list[list[str]]) -> str:
    head, *body = ([escape(cell) for cell in row] for row in rows)
    lines = ["".join(f"<th>{cell}</th>" for cell in head)]
    lines += ["".join(f"<td>{cell}</td>" for cell in row) for row in body]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def certificate_html(claim: IndexClaim, statement: IndexStatement) -> str:
    n, count = statement.order, count_terms(claim.products)
    names, counting = point_names(claim.labels, n, 0)
    first = islice(multiply_out(claim.products, n), _SHOWN)
    title = f"Combination: {count:,} terms{f', the first {_SHOWN}' * (count > _SHOWN)}. {counting}"
    parts = {title: [["c", "σ"], *([abridged(c), cycle_notation(s, names)] for c, s in first)]}
    if n <= _SHOWN and claim.domain is None:
        shown: dict[str, Sequence[Sequence[int | Fraction]]] = {
            "Matrix": claim.matrix,
            "Obstruction: the weights W": with_weights(claim.obstruction).weights(),
        }
        for title, rows in shown.items():
            parts[title] = [["", *names], *([x, *map(abridged, r)] for x, r in zip(names, rows))]
    subject = f"{statement.kind.capitalize()} of order" if claim.domain else "Order"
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
