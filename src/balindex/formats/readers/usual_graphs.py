"""What `--graph` takes: a usual name, or a code in graph6 or its kin. No valid code is a name."""

import re
from collections.abc import Iterable
from itertools import combinations

from ... import limits
from ...algebra.matrix import Matrix, SparseMatrix
from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ..text.options import Options
from ..text.record import Record
from . import graph6

_NAME = re.compile(r"([KCPQ])_?[{(]?([0-9]{1,18}(?:, ?[0-9]{1,18})*)[})]?", re.IGNORECASE)
_KNOWN = "K5, K3,3 (any number of parts), C7, P4 (on 4 vertices), Q3 or petersen"


def _afford(n: int, size: int, options: Options) -> None:
    limits.check_order(n, options.max_order)
    if size > options.max_bytes:
        raise InvalidInput(f"this graph takes over {options.max_bytes:,} bytes; see --max-bytes")


def _listed(n: int, edges: Iterable[tuple[int, int]]) -> SparseMatrix:
    matrix = SparseMatrix(n)
    for i, j in edges:
        matrix.add_edge(i, j, 1, directed=False)
    return matrix


def _multipartite(sizes: list[int], options: Options) -> Matrix:
    """One size is a complete graph, whose parts are its vertices."""
    n = sum(sizes)
    _afford(n, 8 * n * n, options)
    rows: list[tuple[int, ...]] = []
    for size in sizes if len(sizes) > 1 else [1] * n:
        rows += [(1,) * len(rows) + (0,) * size + (1,) * (n - size - len(rows))] * size
    return Matrix(rows)


def _family(letter: str, sizes: list[int], options: Options) -> Matrix | SparseMatrix:
    k = sizes[0]
    if min(sizes) < {"C": 3, "Q": 0}.get(letter, 1) or (len(sizes) > 1 and letter != "K"):
        raise InvalidInput(f"there is no such graph; the names are as in {_KNOWN}")
    if letter == "K":
        return _multipartite(sizes, options)
    if letter == "Q":
        n = 2 ** min(k, 128)
        _afford(n, 100 * k * n, options)
        return _listed(n, ((i, i | 1 << b) for i in range(n) for b in range(k) if not i >> b & 1))
    _afford(k, 400 * k, options)
    return _listed(k, ((i, (i + 1) % k) for i in range(k - (letter == "P"))))


def _petersen() -> SparseMatrix:
    """An outer cycle 0..4, and a pentagram 5..9 inside it."""
    rings = [
        (k + i, k + j)
        for i, j in combinations(range(5), 2)
        for k in (0, 5)
        if (j - i in (1, 4)) == (k == 0)
    ]
    return _listed(10, [*rings, *((i, i + 5) for i in range(5))])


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
        cause = re.sub(r"\Aline [0-9]+: ", "", str(error))
        raise InvalidInput(
            f"{excerpt(text)} is not a name such as {_KNOWN}; and as a code: {cause}"
        ) from None
