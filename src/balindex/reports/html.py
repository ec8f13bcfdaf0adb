"""A certificate as a notebook shows it."""

from collections.abc import Sequence
from fractions import Fraction
from html import escape
from itertools import islice

from ..algebra.group_ring import count_terms
from ..algebra.integers import abridged
from ..algebra.permutations import cycle_notation
from ..certificate import Certificate
from .names import point_names

_SHOWN = 12


def _table(rows: list[list[str]]) -> str:
    head, *body = ([escape(cell) for cell in row] for row in rows)
    lines = ["".join(f"<th>{cell}</th>" for cell in head)]
    lines += ["".join(f"<td>{cell}</td>" for cell in row) for row in body]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def certificate_html(certificate: Certificate) -> str:
    n, count = len(certificate.matrix), count_terms(certificate.blocks)
    names, counting = point_names(certificate.labels, n, 0)
    multiplicity = certificate._multiplicity()
    terms = [
        [abridged(c), cycle_notation(s, names)] for c, s in islice(certificate.terms(), _SHOWN)
    ]
    parts = {
        f"Combination: {count:,} terms{f', the first {_SHOWN}' * (count > _SHOWN)}. {counting}": [
            ["c", "σ"],
            *terms,
        ]
    }
    if n <= _SHOWN:
        shown: dict[str, Sequence[Sequence[int | Fraction]]] = {
            "Matrix": certificate.matrix,
            "Obstruction: the weights W": certificate.obstruction.weights(),
        }
        for title, rows in shown.items():
            parts[title] = [["", *names], *([x, *map(abridged, r)] for x, r in zip(names, rows))]
    # Without these classes a notebook would typeset a label that holds dollar signs.
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f"<p><b>{escape(certificate._statement())}</b>"
        f"{'' if multiplicity is None else f', λ = {abridged(multiplicity)}'}, order {n:,}</p>"
        + "".join(
            f"<details><summary>{escape(title)}</summary>{_table(rows)}</details>"
            for title, rows in parts.items()
        )
        + "</div>"
    )
