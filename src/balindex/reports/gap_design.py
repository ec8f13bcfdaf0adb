"""Write a design as a GAP script that checks it, with no help from balindex.

The script opens with the design as GAP values: the graph, the host, the group and the base blocks.
The checker in check_design.g follows. It develops the base blocks itself, so this module only
copies what the certificate says.

A design of format version 1 has no group, and holds its blocks as products of tables. If balindex
has checked such a design, the script lists every block. Otherwise the script gets the tables, and
multiplies them out itself.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from textwrap import fill

from ..algebra.group_ring import block_length, count_terms
from ..algebra.integers import decimal
from ..algebra.permutations import cycle_notation
from ..certificate.designs import Design
from ..certificate.patterns import cells_of
from ..checker.base_blocks import BaseBlock, BaseBlockClaim
from ..checker.design import DesignStatement
from ..checker.hosts import Host, are_distinct_points
from ..checker.matrices import Tuples
from .gap import VERDICTS, checker_text, gap_list, gap_numbers, gap_string, product_lines
from .sizes import check_proportion, digits_of

_OPENING = f"""\
# A design, with its own checker. Run: gap -q -b FILE
{VERDICTS}
# To work with the design in GAP, enter: keepOpen := true;; Read("FILE");
# After the check, `blocks` lists all the blocks, and blocks[i] is used timesUsed[i] times."""


def _wrapped(text: str) -> str:
    """Break a line of GAP that holds no string at its spaces."""
    return fill(text, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)


def _cells(name: str, cells: Tuples) -> str:
    return _wrapped(f"{name} := {gap_list((gap_numbers(cell, 1) for cell in cells), ', ')};;")


def _weights(name: str, weights: Sequence[int]) -> str:
    return _wrapped(f"{name} := {gap_list(map(decimal, weights), ', ')};;")


def _labels(name: str, labels: Sequence[str] | None) -> Iterator[str]:
    if labels:
        yield f"{name} := {gap_list(map(gap_string, labels), ', ')};;"


def _pattern_lines(kind: str, order: int, cells: Tuples, weights: Sequence[int]) -> Iterator[str]:
    yield f"\n# The {kind}, on the vertices 1..k. An edge with one vertex is a loop."
    yield f"kind := {gap_string(kind)};;"
    yield f"k := {order};;"
    yield _cells("edges", cells)
    yield _weights("weights", weights)


def _host_lines(host: Host, multiplicity: int, loops: str) -> Iterator[str]:
    yield "\n# The host, on the points 1..n, is complete, less the edges with two points in a part."
    yield "# Then extraWeights are added on extraEdges. The blocks must add up to lambda times that"
    yield "# host, plus `loops` loops at each point."
    yield f"n := {host.order};;"
    yield _cells("parts", host.parts)
    yield _cells("extraEdges", host.cells)
    yield _weights("extraWeights", host.weights)
    yield f"lambda := {decimal(multiplicity)};;"
    yield f"loops := {loops};;"
    yield from _labels("pointLabels", host.labels)


def _group_lines(generators: Tuples, n: int) -> Iterator[str]:
    """Yield the generators. One that is no permutation stays a list, which the script rejects."""
    names = [str(x + 1) for x in range(n)]
    written = (
        cycle_notation(g, names, ", ")
        if len(g) == n and are_distinct_points(g, n)
        else gap_numbers(g, 1)
        for g in generators
    )
    yield "\n# The generators of the group, which the checker calls G."
    yield "generators := [" + ",".join("\n" + _wrapped(f"  {g}") for g in written) + "];;"


def _block_lines(bases: Iterable[BaseBlock]) -> Iterator[str]:
    yield "\n# A base block puts the vertex v at points[v]. Its orbit has `length` distinct copies,"
    yield "# and the design uses each of them `times` times."
    yield "baseBlocks := ["
    for base in bases:
        points, length, times = gap_numbers(base.images, 1), base.length, base.times
        yield f"  rec(points := {points}, length := {decimal(length)}, times := {decimal(times)}),"
    yield "];;"


def _base_block_design(claim: BaseBlockClaim) -> Iterator[str]:
    """Yield the data of a design of format version 4."""
    pattern, host = claim.pattern, claim.host
    yield from _pattern_lines(pattern.kind, pattern.order, pattern.cells, pattern.weights)
    yield from _labels("vertexLabels", (claim.labels or ())[: pattern.order])
    yield from _host_lines(host, claim.multiplicity, decimal(host.loops))
    yield from _group_lines(claim.generators, host.order)
    yield from _block_lines(claim.base_blocks)


def _listed_design(design: Design, checked: bool) -> Iterator[str]:
    """Yield the data of a design of format version 1, whose matrix may be any square matrix."""
    a = design.square()
    k = block_length(a)
    directed = any(a[x][y] != a[y][x] for x in range(k) for y in range(x))
    weights = dict(cells_of(a[:k], directed))
    kind = "digraph" if directed else "graph"
    yield from _pattern_lines(kind, k, tuple(weights), tuple(weights.values()))
    yield from _labels("vertexLabels", (design.labels or ())[:k])
    yield from _host_lines(design.host(), design.multiplicity, "fail")
    yield from _group_lines((), 0)
    if checked:
        yield from _block_lines(BaseBlock(b, 1, times) for times, b in design.counted_blocks())
    else:
        yield "\n# The checker makes the base blocks by multiplying out these products of tables."
        yield "baseBlocks := fail;;"
        yield from product_lines(design.products)


def _check_size(design: Design) -> None:
    """Refuse a file of format version 1 whose list of blocks is out of all proportion to it."""
    products = design.products
    line = block_length(design.square()) * (len(str(design.order)) + 1) + 48
    size = sum(
        count_terms([p])
        * (line + digits_of(p.gadget.coefficients) + digits_of(p.placements.coefficients))
        for p in products
    )
    check_proportion(design, size, line, "script")


def design_script(design: Design, statement: DesignStatement | None) -> Iterator[str]:
    """Return the lines of the script. The script must arrive at `statement`, if one is given.

    Without a statement the design may be false, and the verdict is left to GAP.
    """
    claim = design.as_claim()
    if isinstance(claim, BaseBlockClaim):
        data = _base_block_design(claim)
    else:
        if statement:
            _check_size(design)
        data = _listed_design(design, checked=statement is not None)
    said = gap_string(statement.sentence(1)) if statement else "fail"
    closing = ["\n# What balindex says that this proves, or fail.", f"statement := {said};;\n"]
    return chain([_OPENING], data, closing, [checker_text("check_design.g")])
