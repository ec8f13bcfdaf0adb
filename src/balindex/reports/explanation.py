"""`explain` says on one screen why the index of a matrix is what it is, in the paper's terms.

The text gives the conditions that force each prime power of the index, a closed form if one
applies, the obstruction in words, and a combination that reaches the index.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import comb
from os import PathLike
from typing import TYPE_CHECKING

from .. import formulas, limits
from ..algebra.group_ring import count_terms
from ..algebra.integers import abridged
from ..algebra.matrix import Matrix
from ..algebra.pairs import PairLattice
from ..api import balance, short_limit
from ..certificate import Certificate, checked
from ..certificate.names import point_names
from ..display import preformatted
from ..errors import InternalError, InvalidInput, printable
from ..lemmas.local_lattice import LocalLattice, general_lattice, local_index, point_coefficients
from ..lemmas.primitivity import gather_boxes
from ..lemmas.three_by_three import three_by_three
from ..lemmas.triangles import triangle_gcd
from ..lemmas.two_by_two import two_by_two
from ..objects import Reading, intake
from .forcing import GLOSSES, forcing
from .score import score_lines
from .terms import term_lines

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# With larger entries, a short combination is sought only on request, since that may be slow.
_SMALL_ENTRY = 99
# The paper's formulas, by the matrices that they are for. Each refuses any other matrix.
_CLOSED_FORMS: tuple[tuple[str, Callable[[Matrix], int]], ...] = (
    ("2×2 matrices (section 2.1)", lambda a: two_by_two(a).index),
    ("3×3 matrices (Lemma 2.4, Proposition 2.6)", lambda a: three_by_three(a).index),
    ("simple graphs (Theorem 1.1, corrected)", formulas.simple_graph_index),
    ("graphs with two isolated vertices (Proposition 2.3)", formulas.two_isolates_index),
    ("primitive multigraphs (equation 3.9)", formulas.primitive_multigraph_index),
    ("tournaments (Proposition 4.12)", formulas.tournament_index),
    ("permutation matrices (Proposition 4.13)", formulas.permutation_matrix_index),
)


@dataclass(frozen=True, repr=False)
class Explanation:
    """The reasons for an index, in words. `explain` returns this; print it to read it.

    The wording is meant for people, and may change between releases.

    Attributes:
        certificate: The checked `Certificate` that the text describes.
    """

    certificate: Certificate
    _text: str
    _coefficients: dict[int, int] = field(hash=False)  # C_r for each point r where it is not 0
    _names: tuple[str, ...]  # of the points

    def __str__(self) -> str:
        return self._text

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return preformatted(self._text)

    def plot(self, path: str | PathLike[str] | None = None) -> "Figure":
        """Draw three heat maps of the paper's construction, and return the matplotlib `Figure`.

        They show the matrix, a combination K of its copies whose diagonal and line sums are
        balanced, and the remainder that is left to balance. If `path` is given, the picture is
        saved there. This method needs the `plot` extra.
        """
        from .plot import heat_maps

        return heat_maps(self.certificate, self._coefficients, self._names, path)


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Yield the lines of a table, with its first column flush left and the others flush right."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    for name, *fields in rows:
        numbers = (text.rjust(width) for text, width in zip(fields, widths[1:]))
        yield "  " + "  ".join([name.ljust(widths[0]), *numbers]).rstrip()


def _lattice_lines(
    phi: PairLattice, h: int, lattice: LocalLattice, used: dict[int, int], names: list[str]
) -> Iterator[str]:
    """Describe the local lattice of section 4.3, for `full`. `used` maps a point r to C_r."""
    basis = ", ".join(f"({abridged(b)}, {abridged(c)})" for b, c in phi.basis)
    yield (
        f"Primitivity lattice Φ = ⟨{basis}⟩, {phi.shape}" if basis else "Primitivity lattice Φ = 0"
    )
    yield f"Smallest triangle h = {abridged(h)}"
    yield f"Parity vector s = ({', '.join(str(vector[1]) for vector in lattice.vectors)})"
    yield ""
    yield f"Local lattice, dimension {len(lattice.test)}. The coefficients C_r reach the index:"
    rows = [["point", *lattice.coordinates, "C_r"]]
    for r, vector in enumerate(lattice.vectors):
        rows.append([names[r], *map(abridged, (*vector, used.get(r, 0)))])
    rows += [["modulo", *map(abridged, relation), ""] for relation in lattice.relations]
    test = (abridged(Fraction(x, lattice.denominator)) for x in lattice.test)
    yield from _aligned([*rows, ["test vector", *test, ""]])
    yield ""


def _forcing_lines(a: Matrix, lattice: LocalLattice, index: int) -> Iterator[str]:
    """Say what forces each prime power of the index, and define the terms that this uses."""
    if index == 1:
        yield "The combination below has the total 1, so no obstruction is needed."
        return
    yield "Why each prime power divides the index:"
    reasons = forcing(a, lattice, index)
    for p, e, why in reasons:
        yield f"  {p}^{e}: {why}" if e > 1 else f"  {p}: {why}"
    for term, gloss in GLOSSES.items():
        if any(term in why for _, _, why in reasons):
            yield gloss


def _closed_forms(a: Matrix, index: int) -> Iterator[str]:
    """Yield a line for each closed form that applies to `a`. Each must agree with the index."""
    for name, formula in _CLOSED_FORMS:
        try:
            value = formula(a)
        except InvalidInput:
            continue
        if value != index:
            raise InternalError(f"the closed form for {name} gives {value}, not {index}")
        yield f"Closed form for {name}: {value}"


def _explained(
    reading: Reading, certificate: Certificate, count_from: int, full: bool, suggest_short: bool
) -> Explanation:
    """Write the explanation of a checked certificate."""
    a, index = certificate.square(), certificate.statement.index
    names, counting = point_names(reading.labels, len(a), count_from)
    added = names[len(reading.own_labels or names) :]
    if added and added[0].startswith("+"):
        more = ", …" if len(added) > 1 else ""
        counting += f" Added points have a plus sign: {added[0]}{more}"
    phi = gather_boxes(a).lattice
    h = triangle_gcd(a, phi)
    lattice = general_lattice(a, phi, h)
    used = point_coefficients(lattice, local_index(lattice))
    lines = [
        f"{certificate.statement.sentence()} (checked)",
        f"Read {printable(reading.describe())}. {counting}",
        "",
    ]
    if full:
        lines += _lattice_lines(phi, h, lattice, used, names)
    lines += _forcing_lines(a, lattice, index)
    closed_forms = list(_closed_forms(a, index))  # all are compared with the index, shown or not
    lines += closed_forms if full else closed_forms[:1]
    if index > 1:
        lines += ["", *score_lines(certificate, names)]
    lines += ["", *term_lines(certificate, names, full)]
    if suggest_short:
        lines.append("  (--short may find fewer terms)")
    return Explanation(certificate, "\n".join(lines), used, tuple(names))


def _shortened(certificate: Certificate) -> tuple[Certificate, bool]:
    """Return the certificate, with a short combination if that takes only a second or two.

    The second value says whether `short=True`, which tries harder, may find fewer terms.
    """
    from ..designs.short import searched, shortest

    a = certificate.square()
    if len(a) > short_limit(a):
        return certificate, False
    if max(map(abs, a.nonzero_values()), default=0) > _SMALL_ENTRY:
        return certificate, True
    if len(a) <= limits.SHORT_ORDER:
        return checked(shortest(certificate)), False
    found = checked(searched(certificate))
    return found, count_terms(found.products) > comb(len(a), 2)


def explain(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    short: bool = False,
    count_from: int = 0,
    max_order: int | None = None,
    full: bool = False,
) -> Explanation:
    """Find the balancing index of a graph or matrix, and return an `Explanation` of its value.

    Args:
        matrix: A graph or a square matrix, as for `balance`.
        order: As for `balance`.
        weight: As for `balance`.
        short: Search for a combination with few copies even where that is slow.
        count_from: The number of the first point, 0 or 1, if the points have no labels.
        max_order: As for `balance`.
        full: Also show the paper's local lattice, and list every term of the combination.
    """
    point_names(None, 0, count_from)  # refuses a bad `count_from` before the work
    limit = limits.CERTIFIED_ORDER if max_order is None else max_order
    reading = intake(matrix, order, weight, limit)
    certificate = balance(reading, short=short, max_order=max_order)
    suggest_short = False
    if not short:
        certificate, suggest_short = _shortened(certificate)
    return _explained(reading, certificate, count_from, full, suggest_short)
