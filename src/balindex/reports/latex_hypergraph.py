"""Describe in LaTeX a uniform hypergraph, and derive the conditions on the order of its designs."""

from collections.abc import Sequence

from ..algebra.integers import decimal
from ..checker.hypergraph_spectrum import HypergraphOrders
from ..checker.shadows import Edges
from .latex import TERMS, legend
from .latex_conditions import admissible_text
from .latex_text import check_count, check_short, joined, paragraph


def hypergraph_lines(edges: Edges, order: int, labels: Sequence[str] | None) -> list[str]:
    """The lines that define H, which has these edges on this many vertices."""
    check_count(max(len(edges), order), TERMS, "vertices or edges in its hypergraph")
    check_short(edges.values())
    texts = [
        rf"$\{{{'$, $'.join(str(x + 1) for x in edge)}\}}$"
        + f" (of weight ${decimal(weight)}$)" * (weight != 1)
        for edge, weight in edges.items()
    ]
    opening = f"Let $H$ be the hypergraph with the vertices $1$ to ${order}$ and the edge"
    lines = paragraph(opening + "s" * (len(edges) > 1), joined(texts) + ".")[:-1]
    lines += [legend("Vertex", labels)] if labels else []
    return [r"\begin{flushleft}", *lines, r"\end{flushleft}"]


def degree_lines(admissible: HypergraphOrders) -> list[str]:
    """The lines that derive the conditions. The text before has supposed a design of order n."""
    gcds, sign = admissible.gcds, "positive" if admissible.sign > 0 else "negative"
    check_short(gcds)
    k, values = len(gcds) - 1, joined([f"$g_{{{i}}} = {g}$" for i, g in enumerate(gcds)])
    return paragraph(
        rf"""The \emph{{degree}} of a set of points is the total weight of the edges that contain
        it. Let $g_i$ be the gcd of the degrees of the sets of $i$ vertices in $H$, so that
        {values}. For each set of $i$ points, the degrees in the copies add up to
        $\lambda {{n-i \choose {k}-i}}$. So $g_i$ divides that number, for $0 \le i \le {k}$. The
        number of copies is positive, so $\lambda$ is {sign}.""",
        admissible_text(admissible),
    )
