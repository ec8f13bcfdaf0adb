"""Write the spectrum of signed designs as a short statement with its reason, in LaTeX.

The reason is the theorem of docs/mathematics/spectrum.md, or for a hypergraph that of shadows.md,
and the least λ of the orders that the theorem does not cover.
"""

from ..algebra.integers import decimal
from ..certificate import Spectrum
from ..checker.design_spectrum import pattern_of_matrix
from ..checker.divisibility import Admissible
from ..checker.hypergraph_spectrum import HypergraphOrders
from ..checker.matrices import flat
from ..errors import InvalidInput, counted
from .latex import legend
from .latex_conditions import condition_lines
from .latex_graph import graph_lines, matrix_lines
from .latex_hypergraph import degree_lines, hypergraph_lines
from .latex_text import check_short, fragment, joined, paragraph, stated, with_formulas

_OF_A_GRAPH = r"""
    A \emph{{signed design}} of order $n$ is an integer combination of copies of $G$ on $n$ points
    that covers each {pair} of points exactly $\lambda$ times."""
_OF_A_MATRIX = r"""
    Pad $A$ with zeros to the order $n$. A \emph{copy} of it has its rows and columns permuted by
    one permutation. A \emph{signed design} of order $n$ is an integer combination of copies in
    which every entry off the diagonal is $\lambda$, and all entries on the diagonal are equal."""
_OF_A_HYPERGRAPH = r"""
    A \emph{{signed design}} of order $n$ is an integer combination of copies of $H$ on $n$ points
    that covers each set of {points} exactly $\lambda$ times."""
_COUNT = r"""
    Coefficients may be negative. Their sum, which we call the number of copies, must be
    positive."""
_ZERO_SUM = r"""
    The entries of $A$ off the diagonal add up to $0$, and so do those of every combination of
    copies. So $\lambda = 0$ in every signed design. The sum of all $n!$ copies is such a design."""
_ZERO_WEIGHT = r"""
    The weights of $H$ add up to $0$, and so do those of every combination of copies. So
    $\lambda = 0$ in every signed design. The sum of all $n!$ copies is such a design."""
_SHADOWS = r"""
    The manual of the program balindex proves this, under ``The index of a hypergraph from its
    shadows''."""
_SOURCE = r"""
    This follows from Theorem~4.5 of C.~del Valle and P.~J. Dukes, \emph{Balancing permuted copies
    of multigraphs and integer matrices}, arXiv:2201.00897, applied to a matrix with two isolated
    points. The manual of the program balindex has the derivation, under ``The spectrum for all
    $n$''."""


def _theorem_lines(spectrum: Spectrum) -> list[str]:
    """The theorem, and the word that opens its proof."""
    said = spectrum.statement
    subject = rf"A signed design with $\lambda = {decimal(spectrum.multiplicity)}$"
    exactly = "for" if said.admissible.is_empty() else "exactly for"
    theorem = stated("Theorem", f"{subject} exists {exactly} {with_formulas(said.orders_text())}.")
    return [*theorem, r"\smallskip\noindent\emph{Proof.}"]


def _sufficiency_lines(spectrum: Spectrum, first: int, source: str) -> list[str]:
    """Why the admissible orders have designs. `source` gives the reason from the order `first`."""
    if spectrum.statement.admissible.is_empty():
        return []
    small = {n: spectrum.least_multiplicity(n) for n in range(spectrum.order, first)}
    check_short(small.values())
    least = joined([f"${decimal(x)}$ for $n = {n}$" for n, x in small.items()])
    return paragraph(
        rf"For $n \ge {first}$, the conditions are also sufficient.",
        source,
        rf"""For each smaller order, the possible values of $\lambda$ are the positive multiples of
        one number, which was found and checked by computer. It is {least}.""",
    )


def _hypergraph_lines(spectrum: Spectrum) -> list[str]:
    """The lines for a uniform hypergraph."""
    admissible, edges = spectrum.statement.admissible, spectrum.by_cell(spectrum.matrix)
    if not (isinstance(admissible, HypergraphOrders) and edges):
        raise InvalidInput("the export to LaTeX needs a hypergraph with an edge")
    k = len(admissible.gcds) - 1
    lines = hypergraph_lines(edges, spectrum.order, spectrum.labels)
    lines += paragraph(_OF_A_HYPERGRAPH.format(points=counted(k, "point")), _COUNT)
    lines += _theorem_lines(spectrum)
    if not admissible.unit():
        return fragment(lines + paragraph(_ZERO_WEIGHT))
    lines += ["Suppose that there is a signed design of order $n$.", *degree_lines(admissible)]
    return fragment(lines + _sufficiency_lines(spectrum, spectrum.order + k, _SHADOWS))


def signed_lines(spectrum: Spectrum) -> list[str]:
    """The lines of the statement and its reason, or a refusal if they do not fit in a paper."""
    said = spectrum.statement
    check_short([spectrum.multiplicity])
    if not isinstance(admissible := said.admissible, Admissible):
        return _hypergraph_lines(spectrum)
    a = spectrum.square()
    entries, looped = flat(a), any(row[x] for x, row in enumerate(a))
    if is_graph := min(entries) >= 0 and any(entries) and not looped:
        lines = graph_lines(pattern_of_matrix(a), said.order, spectrum.labels)
        lines += paragraph(_OF_A_GRAPH.format(pair="ordered " * (not a.symmetric) + "pair"), _COUNT)
    else:
        lines = ["Let", *matrix_lines("A =", a)]
        lines += [legend("Point", spectrum.labels)] if spectrum.labels else []
        lines += paragraph(_OF_A_MATRIX, _COUNT)
    lines += _theorem_lines(spectrum)
    if not admissible.unit():
        return fragment(lines + paragraph(_ZERO_SUM))
    lines.append("Suppose that there is a signed design of order $n$.")
    lines += condition_lines(a, admissible, is_graph)
    return fragment(lines + _sufficiency_lines(spectrum, max(4, spectrum.order + 2), _SOURCE))
