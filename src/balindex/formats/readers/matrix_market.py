"""Matrix Market: coordinate and array; integer, pattern and real; with its three symmetries."""

import re
from collections.abc import Iterator

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...errors import excerpt
from ...objects.reading import Reading
from ..text.numerals import Numerals, count
from ..text.options import Options
from ..text.record import Record
from ..text.record import whole as split
from ..text.refusals import Mismatch, at
from ..text.repeats import ADD, MERGE, adds

__all__ = ["parse", "split"]

Rows = Iterator[tuple[int, list[str]]]
Cells = Iterator[tuple[int, int, int, str]]

_MIRROR = {"general": 0, "symmetric": 1, "skew-symmetric": -1}
_BANNER = (
    ("%%matrixmarket",),
    ("matrix",),
    ("coordinate", "array"),
    ("integer", "pattern", "real", "double", "unsigned-integer"),
    tuple(_MIRROR),
)


def _coordinates(rows: Rows, n: int, pattern: bool) -> Cells:
    for line, words in rows:
        if pattern and len(words) > 2:
            raise at(line, "the header says pattern, but this line carries a value")
        if len(words) != 3 - pattern:
            raise at(line, f"expected a row, a column{'' if pattern else ' and a value'}")
        i, j = count(words[0], line, "the row"), count(words[1], line, "the column")
        if not (1 <= i <= n and 1 <= j <= n):
            raise at(line, f"entry ({i}, {j}) is outside the matrix, whose indices are 1..{n}")
        yield line, i - 1, j - 1, "1" if pattern else words[2]


def _array(rows: Rows, n: int, mirror: int) -> Cells:
    """Column by column; with a symmetry, only the lower triangle."""
    cells = ((i, j) for j in range(n) for i in range((j + (mirror < 0)) * abs(mirror), n))
    for line, words in rows:
        cell = next(cells, None)
        if len(words) != 1:
            raise at(line, "expected one value on each line")
        if cell is None:
            both = ", as if both triangles were listed" if mirror else ""
            raise at(line, f"there are more values than the header promises{both}")
        yield line, *cell, words[0]


def parse(record: Record, options: Options) -> Reading:
    filled = ((line, words) for line, text in record.numbered() if (words := text.split()))
    line, banner = next(filled, (record.line, []))
    banner = re.sub(r"\A%+ ?", "%%", " ".join(banner).lower()).split()
    if len(banner) != len(_BANNER):
        raise Mismatch(
            line,
            "Matrix Market starts with a line such as "
            "'%%MatrixMarket matrix coordinate integer symmetric'",
        )
    for word, known in zip(banner, _BANNER):
        if word not in known:
            raise at(line, f"the header has {excerpt(word)}; balindex reads: {', '.join(known)}")
    sparse, pattern, mirror = banner[2] == "coordinate", banner[3] == "pattern", _MIRROR[banner[4]]
    if pattern and (not sparse or mirror < 0):
        raise at(line, "a pattern can be neither an array nor skew-symmetric")
    rows = (row for row in filled if not row[1][0].startswith("%"))
    line, words = next(rows, (line, []))
    if len(words) != 2 + sparse:
        raise at(line, f"expected the numbers of rows, columns{' and entries' * sparse}")
    n, width, *promised = (count(word, line, "a size") for word in words)
    if n != width or n == 0:
        raise at(line, f"the matrix is {'not square' if n != width else 'empty'}: {n} by {width}")
    limits.check_order(n, options.max_order)
    expected = promised[0] if sparse else n * (n + mirror) // 2 if mirror else n * n
    matrix, numerals, found, side = SparseMatrix(n), Numerals(), 0, 0
    for at_line, i, j, text in (
        _coordinates(rows, n, pattern) if sparse else _array(rows, n, mirror)
    ):
        value, found = numerals.on_line(text, at_line), found + 1
        side = side or i - j
        if mirror and side * (i - j) < 0:
            raise at(
                at_line, f"a {banner[4]} file must list one triangle, and this lists both triangles"
            )
        if mirror < 0 and i == j and value:
            raise at(at_line, "a skew-symmetric matrix has a zero diagonal")
        twice = "this entry is listed twice"
        if j not in matrix[i] or adds(matrix[i][j], value, options, at_line, twice, ADD, MERGE):
            matrix.add_edge(i, j, value, mirror < 1)
            if mirror < 0 and i != j:
                matrix.add(j, i, -value)
    if found != expected:
        raise at(line, f"the header promises {expected} entries, and the file has {found}")
    return Reading(matrix, "Matrix Market")
