"""Write a design, its graph and its blocks, as a LaTeX fragment that needs no package.

Points count from 1, as in the paper.
"""

from collections.abc import Iterator

from ..algebra.group_ring import block_length, count_terms, counted_blocks
from ..algebra.integers import decimal
from ..certificate import Document
from ..checker.design import DesignStatement
from ..checker.matrices import flat
from ..designs.pattern import PatternGraph
from ..errors import InvalidInput
from .latex import CHARACTERS, TERMS, legend
from .sizes import digits_of, multiplied_out

_COMMA = r",\allowbreak "


def _listed(items: list[str]) -> Iterator[str]:
    """Yield the items as separate formulas, so that lines can break between them."""
    yield r"\begin{flushleft}"
    yield from (f"${item}${',' if k + 1 < len(items) else '.'}" for k, item in enumerate(items))
    yield r"\end{flushleft}"


def design_lines(design: Document, statement: DesignStatement) -> Iterator[str]:
    """Yield the lines of the fragment, or refuse a design that is too large for a paper."""
    pattern, products, n = PatternGraph.of(design.square()), design.combination(), statement.order
    k = block_length(design.square())
    if not k:
        raise InvalidInput("this design is of a matrix of zeros, and has no blocks to list")
    size = multiplied_out(products, [""], 5 * k) + len(pattern.arcs) * digits_of(
        flat(pattern.matrix)
    )
    if max(count_terms(products), len(pattern.arcs)) > TERMS or size > CHARACTERS:
        raise InvalidInput(
            f"LaTeX is for designs that fit in a paper: {TERMS:,} blocks at most, with short "
            "numbers; `balindex design --json` or Design.copies() lists any number"
        )
    kind, pair = ("arcs", "({},{})") if pattern.directed else ("edges", r"\{{{},{}\}}")
    weighted = any(weight != 1 for _, _, weight in pattern.arcs)
    yield rf"Let $G$ have the vertices $1$ to ${k}$ and these {kind}"
    yield "with their weights:" if weighted else "of weight $1$:"
    edges = []
    for u, v, w in pattern.arcs:
        edge = pair.format(pattern.points[u] + 1, pattern.points[v] + 1)
        edges.append(rf"{edge}\colon {decimal(w)}" if weighted else edge)
    yield from _listed(edges)
    if design.labels:
        yield legend("Vertex", design.labels[:k])
    copies = f"${decimal(statement.size)}$ {'copy' if statement.size == 1 else 'copies'}"
    pairs = "ordered pair of points" if pattern.directed else "pair of points"
    yield "A block lists the images of these vertices, in their order, among the points"
    yield rf"$1$ to ${n}$. The following blocks are {copies} of $G$. Together they cover each"
    yield f"{pairs} equally often{', counting weights' if weighted else ''}, with"
    yield rf"$\lambda = {decimal(statement.multiplicity)}$:"
    blocks = []
    for c, images in counted_blocks(products, design.square()):
        block = f"({_COMMA.join(str(x + 1) for x in images)})"
        blocks.append(block if c == 1 else rf"{decimal(c)} \times {block}")
    yield from _listed(blocks)
