"""The obstruction in words: a score that all copies share modulo 1."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from operator import mul

from ..algebra.integers import abridged
from ..algebra.matrix import averages, flatten, is_graph
from ..certificate import Certificate, LocalObstruction


def _summands(
    phi: LocalObstruction, certificate: Certificate, names: Sequence[str]
) -> list[tuple[int, str]]:
    a, (p, q, r) = certificate.matrix, (*names, "", "")[:3]
    if (
        is_graph(a) and a.symmetric
    ):  # every triangle t is 0 on such a matrix, and so is the diagonal
        edges = f"the edges {{{p}, {q}}} and {{{p}, {r}}}, less the edge {{{q}, {r}}}"
        return [(phi.row + phi.column, f"the degree of {p}"), (phi.forward + phi.backward, edges)]
    out, into = ("out-degree", "in-degree") if is_graph(a) else ("row sum", "column sum")
    what, off = ("arc", "") if is_graph(a) else ("entry", ", off the diagonal")
    both = "arcs" if is_graph(a) else "entries"
    return [
        (phi.diagonal * any(a.diagonal), f"the diagonal entry of {p}"),
        (phi.row, f"the {out} of {p}{off}"),
        (phi.column, f"the {into} of {p}{off}"),
        (phi.forward, f"the {both} ({p}, {q}) and ({r}, {p}), less the {what} ({r}, {q})"),
        (phi.backward, f"the {both} ({q}, {p}) and ({p}, {r}), less the {what} ({q}, {r})"),
        (phi.triangles, f"the net flow round each triangle {p} → j → k → {p}, with j before k"),
    ]


def score_lines(certificate: Certificate, names: Sequence[str]) -> Iterator[str]:
    """For the checked certificate of an index above 1, with no group."""
    a, phi = certificate.matrix, certificate.obstruction
    if not isinstance(phi, LocalObstruction):
        return
    weights, (on, off) = phi.numerators(), averages(a)
    diagonal = sum(row[i] for i, row in enumerate(weights))
    on_copy = Fraction(sum(map(mul, flatten(weights), flatten(a))), phi.modulus)
    on_average = (on * diagonal + off * (sum(map(sum, weights)) - diagonal)) / phi.modulus
    parts = [
        (Fraction(w, phi.modulus), text) for w, text in _summands(phi, certificate, names) if w
    ]
    width = max(len(abridged(w)) for w, _ in parts)
    yield f"Obstruction. Give each {'graph' if is_graph(a) else 'matrix'} a score, the sum of"
    yield from (f"  {abridged(w).rjust(width)} × {text}" for w, text in parts)
    copies = "an integer" + f" plus {abridged(on_copy % 1)}" * bool(on_copy % 1)
    yield f"Every copy scores {copies}, but their average Ā scores {abridged(on_average)}."
    yield (
        "A combination of total C scores as C·Ā does only if "
        f"{abridged(certificate.statement.index)} divides C."
    )
