"""Write designs, and proofs that no design exists, as LaTeX that needs no package.

Each graph or hypergraph is described once, and a paragraph follows for each of its designs. Its
vertices count from 1, as in the paper, and `latex_points.py` names the points.
`designs/given/text.py` can read a design back, so every line within an item is indented.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ..algebra.group_ring import count_terms
from ..algebra.integers import decimal
from ..certificate import Design, NoDesign
from ..certificate.designs import HostDocument, is_uniform, rank_of, vertices_in_block
from ..certificate.patterns import cell_noun, cells_of
from ..checker.base_blocks import BaseBlockClaim
from ..checker.kinds import Cell
from ..checker.statement import copies_text
from ..errors import InvalidInput
from .blocks import orbit_note
from .latex import CHARACTERS, TERMS, escaped, legend
from .latex_points import COMMA, Notation, notation
from .sizes import digits_of, multiplied_out

Edges = tuple[tuple[Cell, int], ...]


class _Graph(NamedTuple):
    """A pattern as the appendix describes it. `noun` is "graph" or "hypergraph"."""

    edges: Edges
    directed: bool
    labels: tuple[str, ...]
    noun: str


def _item(heading: str, lines: Iterable[str]) -> str:
    return rf"\item[{heading}] " + "\n".join(lines).replace("\n  ", "\n").replace("\n", "\n  ")


def _description(items: Iterable[str]) -> list[str]:
    return [r"\begin{description}\raggedright", *items, r"\end{description}"]


def _listed(entries: Sequence[str]) -> list[str]:
    """The entries of a list on lines of their own, with commas and a full stop."""
    return [entry + ("," if k + 1 < len(entries) else ".") for k, entry in enumerate(entries)]


def edge_lines(edges: Edges, names: Sequence[str], directed: bool) -> list[str]:
    """The edges as a list that ends a sentence, with their weights other than 1."""
    form = "$({})$" if directed else r"$\{{{}\}}$"
    points = (cell if len(cell) > 1 else cell * 2 for cell, _ in edges)  # A loop has two ends.
    texts = [form.format(",".join(names[x] for x in cell)) for cell in points]
    weights = ("" if weight == 1 else f" of weight ${decimal(weight)}$" for _, weight in edges)
    return _listed([text + weight for text, weight in zip(texts, weights)])


def _graph_lines(graph: _Graph, symbol: str) -> list[str]:
    edges, directed, labels, noun = graph
    k = 1 + max(max(cell) for cell, _ in edges)
    lines = [f"${symbol}$ has the vertices $1$ to ${k}$, and the {'arcs' if directed else 'edges'}"]
    lines += edge_lines(edges, [str(v + 1) for v in range(k)], directed)
    lines += [legend("Vertex", labels)] if labels else []
    lines.append("A block lists the points at which these vertices lie, in their order.")
    return _description([_item(noun.capitalize(), lines)])


def _host_symbol(document: HostDocument) -> str:
    """The host in a title, as λK_n or by its type."""
    host, times = document.host(), decimal(document.multiplicity) * (document.multiplicity != 1)
    loops = host.loops
    if isinstance(document.evidence, tuple) and isinstance(target := document.target(), tuple):
        loops = target[0][0]
    added = f" with loops of weight ${decimal(loops)}$ added at every point" if loops else ""
    if host.cells:
        return f"${times}H${added}"
    if not host.parts:
        power = f"^{{({rank_of(document)})}}" if document.domain else "^*" * document.directed
        return f"${times}K_{{{host.order}}}{power}${added}"
    return (
        f"the type {_type(host.type())}" + (rf" for $\lambda = {times}$" if times else "") + added
    )


def _type(text: str) -> str:
    return "$" + re.sub(r"\^(\d+)", r"^{\1}", text).replace(" ", r"\,") + "$"


def _host_lines(document: HostDocument, names: Sequence[str]) -> list[str]:
    """The host in words, or nothing for a complete graph."""
    host, directed = document.host(), document.directed
    parts = _listed([rf"$\{{{COMMA.join(names[x] for x in part)}\}}$" for part in host.parts])
    graph = (
        f"{rank_of(document)}-uniform hypergraph" if document.domain else "di" * directed + "graph"
    )
    if not host.cells:
        kind = f"The complete multipartite {graph} of type {_type(host.type())}."
        alone = " with more than one point" * (sum(map(len, host.parts)) < host.order)
        return [kind, f"Its parts{alone} are", *parts] if parts else []
    edges, noun = tuple(zip(host.cells, host.weights)), "arcs" if directed else "edges"
    if list(map(len, host.parts)) == [host.order]:
        return [f"$H$ has the {noun}", *edge_lines(edges, names, directed)]
    lines = [f"To get $H$, take the complete {graph} on the points."]
    inside = "with two or more points in one" if document.domain else "within each"
    lines += [f"Remove all {noun} {inside} of the sets", *parts] if parts else []
    for verb, sign in (("Remove", -1), ("Add", 1)):
        if chosen := tuple((cell, sign * w) for cell, w in edges if sign * w > 0):
            lines += [f"{verb} the {noun}", *edge_lines(chosen, names, directed)]
    return lines


def _setting(document: HostDocument, used: Notation) -> Iterator[str]:
    """The items that give the points and the host."""
    labels, points = document.point_labels, [used.points + "."]
    if labels and used.names == [str(x + 1) for x in range(document.order)]:
        points.append(legend("Point", labels))
    yield _item("Points", points)
    if host := _host_lines(document, used.names):
        yield _item("Host", host)


def _block_lines(design: Design, names: Sequence[str]) -> Iterator[str]:
    for length, bases in groupby(design.base_blocks, key=lambda base: base.length):
        entries = [
            f"$({(COMMA if len(base.images) > 6 else ',').join(names[x] for x in base.images)})$"
            + (f" ${decimal(base.times)}$ times" if base.times > 1 else "")
            for base in bases
        ]
        if design.generators:
            yield orbit_note(length, len(entries)).capitalize()
        yield from _listed(entries)


def _has_own_names(document: HostDocument) -> bool:
    """Whether the points have names that are not numbers, tuples or ∞, which must then be shown."""
    return not all(re.fullmatch(r"[-0-9(), ]+|∞\w*", x) for x in document.point_labels or ())


def design_lines(design: Design, symbol: str) -> list[str]:
    """The paragraph that gives a design of the graph `symbol` by its base blocks."""
    host, said = design.host(), design.statement
    used = notation(design.generators, design.order, not (host.cells or _has_own_names(design)))
    items = [*_setting(design, used), *([_item("Group", [used.group + "."])] if used.group else [])]
    items.append(_item("Base blocks" if used.group else "Blocks", _block_lines(design, used.names)))
    copies = f"{copies_text(said.size)} of ${symbol}$"
    pair = f"{'ordered ' * design.directed}{cell_noun(rank_of(design))} of points"
    covered = (
        f"{'arc' if design.directed else 'edge'} of the host" if host.parts or host.cells else pair
    )
    count = f"{'The orbits have' if used.group else 'These are'} {copies} in all. They cover each"
    result = [
        count if said.size > 1 else f"This one copy of ${symbol}$ covers each",
        rf"{covered} equally often, with $\lambda = {decimal(said.multiplicity)}$.",
    ]
    title = rf"\paragraph{{A decomposition of {_host_symbol(design)} into copies of ${symbol}$.}}"
    return [title, *_description([*items, _item("Result", result)])]


def no_design_text(proof: NoDesign, symbol: str) -> str:
    """The checker's explanation, with its formulas in mathematics and the graph by its symbol."""
    words = re.split(r"([0-9]*A [+−] [0-9]*D|\b[AD](?= is\b))", proof.explanation)
    formulas = (f"${x.replace('−', '-')}$" if k % 2 else escaped(x) for k, x in enumerate(words))
    return "".join(formulas).replace("the pattern", f"${symbol}$")


def _no_design_lines(proof: NoDesign, symbol: str) -> list[str]:
    text = no_design_text(proof, symbol)
    used, host = notation((), proof.order, False), proof.host()
    setting = _setting(proof, used) if host.cells else ()
    title = f"There is no decomposition of {_host_symbol(proof)} into copies of ${symbol}$."
    return [rf"\paragraph{{{title}}}", *_description([*setting, _item("Proof", [text])])]


def base_block_size(claim: BaseBlockClaim) -> int:
    """An estimate of the characters that the generators and the base blocks take."""
    bases, points = claim.base_blocks, len(claim.generators) * claim.order()
    return 24 * points + len(bases) * (24 * claim.pattern.order + digits_of(x.times for x in bases))


def _edges_of(document: HostDocument) -> Edges:
    if not document.domain:
        return tuple(cells_of(document.square()[: vertices_in_block(document)], document.directed))
    if not is_uniform(document):
        raise InvalidInput(
            "the export to LaTeX takes a hypergraph only if all its edges have one size; "
            "export this certificate as a table, or for GAP"
        )
    return tuple(document.by_cell(document.matrix).items())


def _graph_of(document: HostDocument) -> _Graph:
    """The pattern of a document, which must fit in a paper."""
    k, edges = vertices_in_block(document), _edges_of(document)
    if not k:
        raise InvalidInput("this design is of a matrix of zeros, and has no blocks to list")
    weights = [weight for _, weight in edges] + list(document.host().weights)
    count, size, evidence = len(weights), len(weights) * digits_of(weights), document.evidence
    if isinstance(evidence, BaseBlockClaim):
        count = max(count, len(evidence.base_blocks))
        size += base_block_size(evidence)
    elif isinstance(document, Design):
        count = max(count, count_terms(document.products))
        size += multiplied_out(document.products, [""], 24 * k)
    if count > TERMS or size > CHARACTERS:
        raise InvalidInput(
            f"LaTeX is for designs that fit in a paper: at most {TERMS:,} base blocks and as many "
            "listed edges, with short numbers; `balindex export --to table` lists any number"
        )
    noun = "hypergraph" if document.domain else "graph"
    return _Graph(edges, document.directed, (document.labels or ())[:k], noun)


def appendix_lines(documents: Sequence[HostDocument]) -> list[str]:
    """The lines for these checked documents, sorted by graph and then by order."""
    graphs: dict[_Graph, list[HostDocument]] = {}
    for document in documents:
        graphs.setdefault(_graph_of(document), []).append(document)
    lines = [r"\section*{Appendix: designs}"] if len(documents) > 1 else []
    for number, (graph, own) in enumerate(graphs.items(), 1):
        symbol = f"G_{{{number}}}" if len(graphs) > 1 else "G"
        lines += [rf"\subsection*{{The {graph.noun} ${symbol}$}}"] if len(graphs) > 1 else []
        lines += _graph_lines(graph, symbol)
        for document in sorted(own, key=lambda x: x.order):
            if isinstance(document, Design):
                lines += design_lines(document, symbol)
            elif isinstance(document, NoDesign):
                lines += _no_design_lines(document, symbol)
    return lines
