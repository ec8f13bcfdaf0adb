"""The value of --graph: the usual name of a graph, or a code in graph6, sparse6 or digraph6.

    K5    K3,3    C7    P4    Q3    petersen    IheA@GUAo

No valid code is also a name.
"""

import re
from collections.abc import Iterable
from itertools import combinations

from ... import limits
from ...algebra.matrix import Matrix, SparseMatrix
from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ..options import Options
from ..records import Record
from ..refusals import without_line
from . import graph6

_NAME = re.compile(r"([KCPQ])_?[{(]?([0-9]{1,18}(?:, ?[0-9]{1,18})*)[})]?", re.IGNORECASE)
_KNOWN = "K5, K3,3 (any number of parts), C7, P4 (on 4 vertices), Q3 or petersen"


def _check_size(n: int, size: int, options: Options) -> None:
    """Refuse a graph of order n, before it is built, if it would take too many bytes (`size`)."""
    limits.check_order(n, options.max_order)
    if size > options.max_bytes:
        raise InvalidInput(f"this graph takes over {options.max_bytes:,} bytes; see --max-bytes")


def _from_edges(n: int, edges: Iterable[tuple[int, int]]) -> SparseMatrix:
    matrix = SparseMatrix(n)
    for i, j in edges:
        matrix.add_edge(i, j, 1, directed=False)
    return matrix


def _multipartite(sizes: list[int], options: Options) -> Matrix:
    """The complete multipartite graph with parts of these sizes. A single size n gives K_n."""
    n = sum(sizes)
    _check_size(n, 8 * n * n, options)
    rows: list[tuple[int, ...]] = []
    for size in sizes if len(sizes) > 1 else [1] * n:
        rows += [(1,) * len(rows) + (0,) * size + (1,) * (n - size - len(rows))] * size
    return Matrix(rows)


def _family(letter: str, sizes: list[int], options: Options) -> Matrix | SparseMatrix:
    """The graph with this letter: K (complete), Q (hypercube), C (cycle) or P (path)."""
    k = sizes[0]
    if min(sizes) < {"C": 3, "Q": 0}.get(letter, 1) or (len(sizes) > 1 and letter != "K"):
        raise InvalidInput(
            "there is no such graph: a cycle needs at least 3 vertices, a size must be positive, "
            "and only K takes several sizes, as in K3,3"
        )
    if letter == "K":
        return _multipartite(sizes, options)
    if letter == "Q":
        n = 2 ** min(k, 128)
        _check_size(n, 100 * k * n, options)
        return _from_edges(
            n, ((i, i | 1 << b) for i in range(n) for b in range(k) if not i >> b & 1)
        )
    _check_size(k, 400 * k, options)
    edges = k - 1 if letter == "P" else k
    return _from_edges(k, ((i, (i + 1) % k) for i in range(edges)))


def _petersen() -> SparseMatrix:
    """The Petersen graph, as an outer cycle 0..4 with a pentagram 5..9 inside it."""
    rings = [
        (k + i, k + j)
        for i, j in combinations(range(5), 2)
        for k in (0, 5)
        if (j - i in (1, 4)) == (k == 0)
    ]
    return _from_edges(10, [*rings, *((i, i + 5) for i in range(5))])


def is_name(text: str) -> bool:
    """Whether the text has the form of a graph's name, such as K3,3 or petersen."""
    return text.lower() == "petersen" or _NAME.fullmatch(text) is not None


def parse(record: Record, options: Options) -> Reading:
    text = record.lines[0][1]
    if text.lower() == "petersen":
        return Reading(_petersen(), "the Petersen graph", None, False)
    if name := _NAME.fullmatch(text):
        letter, sizes = name[1].upper(), list(map(int, name[2].split(",")))
        source = letter + ",".join(map(str, sizes))
        return Reading(_family(letter, sizes, options), source, None, False)
    try:
        return graph6.parse(record, options)
    except InvalidInput as error:
        cause = without_line(str(error))
        raise InvalidInput(
            f"{excerpt(text)} is not a name such as {_KNOWN}; give any other graph as a file "
            f"without --graph, or as a graph6 code (read as a code, {cause})"
        ) from None
