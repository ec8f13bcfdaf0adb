"""Put the obstruction into words, for `explain`.

The obstruction is a linear function φ on matrices, called the score here. All copies of A have the
same score modulo 1, and the score of their average Ā differs from that by a fraction whose
denominator is the index.
"""

from collections.abc import Iterator, Sequence
from dataclasses import astuple
from fractions import Fraction
from math import gcd
from operator import mul

from ..algebra.integers import abridged
from ..algebra.matrix import Matrix, averages, is_graph
from ..certificate import Certificate, LocalObstruction
from ..checker.matrices import flat
from ..checker.obstruction import forced_divisor
from ..errors import InternalError, own_answer


def _simplified(a: Matrix, phi: LocalObstruction, index: int) -> LocalObstruction:
    """Return an obstruction with fewer and smaller weights, checked to force the same index."""
    n, modulus, diagonal, row, column, forward, backward, triangles = astuple(phi)
    if a.symmetric:
        row, column, forward, backward, triangles = row + column, 0, forward + backward, 0, 0
    if not any(a.diagonal):
        diagonal = 0
    # The index times any entry is an integer, in Ā as in each copy. So a weight matters only modulo
    # the index, and its numerator modulo `step`. Take the residue that is nearest to 0.
    step, weights = index * modulus, (diagonal, row, column, forward, backward)
    small = [(w + (step - 1) // 2) % step - (step - 1) // 2 for w in (*weights, triangles)]
    # Cancel against the modulus, then divide out any factor and sign that all weights share.
    shared = gcd(modulus, *small)
    unit = gcd(*small) // shared * (-1 if max(small) <= 0 else 1)
    simple = LocalObstruction(n, modulus // shared, *(w // shared // unit for w in small))
    with own_answer():
        if forced_divisor(a, simple) != index:
            raise InternalError("the obstruction in words does not force the index")
    return simple


def _summands(a: Matrix, names: Sequence[str]) -> list[str]:
    """Return, in words, what each of the six weights of a `LocalObstruction` multiplies."""
    (p, q, r), graph = (*names, "", "")[:3], is_graph(a)
    out, into = f"the row sum of {p}, off the diagonal", f"the column sum of {p}, off the diagonal"
    one, pair = "entry", "({}, {})".format
    if graph:
        degree = "degree" if a.symmetric else "out-degree"
        out, into = f"the {degree} of {p}", f"the in-degree of {p}"
        one = "edge" if a.symmetric else "arc"
        pair = "{{{}, {}}}".format if a.symmetric else pair
    return [
        f"the diagonal entry of {p}",
        out,
        into,
        f"({one} {pair(p, q)} + {one} {pair(r, p)} − {one} {pair(r, q)})",
        f"({one} {pair(q, p)} + {one} {pair(p, r)} − {one} {pair(q, r)})",
        f"the sum of the net flows round {p} → j → k → {p}, for all j before k",
    ]


def score_lines(certificate: Certificate, names: Sequence[str]) -> Iterator[str]:
    """Describe the obstruction of a checked certificate, with no group and an index above 1."""
    a, index = certificate.square(), certificate.statement.index
    if not isinstance(certificate.obstruction, LocalObstruction):
        return
    phi = _simplified(a, certificate.obstruction, index)
    weights, (on, off) = phi.numerators(), averages(a)
    diagonal = sum(row[i] for i, row in enumerate(weights))
    on_copy = Fraction(sum(map(mul, flat(weights), flat(a))), phi.modulus)
    on_average = (on * diagonal + off * (sum(map(sum, weights)) - diagonal)) / phi.modulus
    every = zip(astuple(phi)[2:], _summands(a, names))
    parts = [(abridged(Fraction(w, phi.modulus)), text) for w, text in every if w]
    width = max(len(w) for w, _ in parts)
    yield f"Obstruction. Give each {'graph' if is_graph(a) else 'matrix'} a score, the sum of"
    yield from (f"  {w.rjust(width)} × {text}" for w, text in parts)
    if phi.triangles:
        yield "  (A net flow is the entries along the arrows, minus those against them.)"
    copies = f"an integer plus {abridged(on_copy % 1)}" if on_copy % 1 else "an integer"
    yield f"Every copy scores {copies}, but the average copy scores {abridged(on_average)}."
    yield f"A balancing of total C is C times the average copy, so {abridged(index)} divides C."
