"""Matrix Market files.

    %%MatrixMarket matrix coordinate integer symmetric
    3 3 2
    2 1 5
    3 2 -1

The layout may be coordinate or array; the entries integer, pattern or real; and the matrix general,
symmetric or skew-symmetric. Real entries must have whole values.
"""

import re
from collections.abc import Iterator

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...errors import excerpt
from ...objects.reading import Reading
from ..edges import ADD, MERGE, repeated
from ..numerals import Numerals, natural
from ..options import Options
from ..records import Record
from ..refusals import at, doubt, mismatch

_Rows = Iterator[tuple[int, list[str]]]
# For each entry: the number of its line, its row and column from 0, and its value as text.
_Entries = Iterator[tuple[int, int, int, str]]

# The factor by which an entry is copied across the diagonal.
_MIRROR = {"general": 0, "symmetric": 1, "skew-symmetric": -1}
# For each word of the first line, the values that are read.
_BANNER = (
    ("%%matrixmarket",),
    ("matrix",),
    ("coordinate", "array"),
    ("integer", "pattern", "real", "double", "unsigned-integer"),
    tuple(_MIRROR),
)


def _coordinates(rows: _Rows, n: int, pattern: bool) -> _Entries:
    """The entries of the coordinate layout, in which each line gives a row and a column."""
    for line, words in rows:
        if pattern and len(words) > 2:
            raise at(
                line,
                "the header says pattern, but this line carries a value; to use the values, "
                "change pattern to integer in the file's first line",
            )
        if len(words) != (2 if pattern else 3):
            raise at(line, f"expected a row, a column{'' if pattern else ' and a value'}")
        i, j = natural(words[0], line, "the row"), natural(words[1], line, "the column")
        if not (1 <= i <= n and 1 <= j <= n):
            raise at(line, f"entry ({i}, {j}) is outside the matrix, whose indices are 1..{n}")
        yield line, i - 1, j - 1, "1" if pattern else words[2]


def _array(rows: _Rows, n: int, mirror: int) -> _Entries:
    """The entries of the array layout, by columns. With a symmetry it has the lower triangle."""
    below = 1 if mirror < 0 else 0  # a skew-symmetric file leaves out the diagonal
    cells = ((i, j) for j in range(n) for i in range(j + below if mirror else 0, n))
    for line, words in rows:
        cell = next(cells, None)
        if len(words) != 1:
            raise at(line, "expected one value on each line")
        if cell is None:
            both = ", as if both triangles were listed" if mirror else ""
            raise at(line, f"there are more values than the header promises{both}")
        yield line, *cell, words[0]


def parse(record: Record, options: Options) -> Reading:
    filled = record.words()
    line, banner = next(filled, (record.line, []))
    banner = re.sub(r"\A%+ ?", "%%", " ".join(banner).lower()).split()
    if len(banner) != len(_BANNER):
        raise mismatch(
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
    if len(words) != (3 if sparse else 2):
        raise at(line, f"expected the numbers of rows, columns{' and entries' if sparse else ''}")
    n, width, *promised = (natural(word, line, "a size") for word in words)
    if n != width or n == 0:
        raise at(line, f"the matrix is {'not square' if n != width else 'empty'}: {n} by {width}")
    limits.check_order(n, options.max_order)
    due = promised[0] if sparse else n * (n + mirror) // 2 if mirror else n * n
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
        if matrix.has(i, j):
            if options.repeats is None:
                raise doubt(at_line, "this entry is listed twice", ADD, MERGE)
            value = repeated(before := matrix[i][j], value, options, at_line) - before
        matrix.add_edge(i, j, value, mirror < 1)
        if mirror < 0 and i != j:
            matrix.add(j, i, -value)
    if found != due:
        raise at(line, f"the header promises {due} entries, and the file has {found}")
    return Reading(matrix, "Matrix Market")
