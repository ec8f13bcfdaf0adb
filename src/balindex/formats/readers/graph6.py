"""graph6, sparse6 and digraph6, exactly as nauty's formats.txt defines them.

    IheA@GUAo
    :Fa@x^
    &BP_

Each line is the code of one graph. A code in sparse6 starts with `:`, and one in digraph6 with `&`.
Every other character stands for six bits, as its byte less 63. The order comes first.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ... import limits
from ...algebra.matrix import Matrix, SparseMatrix
from ...errors import InvalidInput, counted
from ...objects.reading import Reading
from ...system.source import Line
from ..options import Options
from ..records import Record
from ..refusals import mismatch

_HEADER = re.compile(r">>(?:graph6|sparse6|digraph6)<<")
_OUTSIDE = re.compile(r"[^?-~]")
# Tables for `str.translate`: a character's six bits as the bytes 0 and 1, and as digits.
_BITS = {63 + k: "".join(chr(k >> s & 1) for s in range(5, -1, -1)) for k in range(64)}
_DIGITS = {63 + k: format(k, "06b") for k in range(64)}


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each code. Headers such as >>graph6<< may stand anywhere."""
    for number, text in lines:
        if not text.lstrip().startswith("#"):
            for code in _HEADER.split(text) if ">" in text else (text,):
                if code := code.strip():
                    yield Record(((number, code),))


def _order(code: str) -> tuple[int, str]:
    """The order that a code starts with, and the rest of the code."""
    skip = 2 if code.startswith("~~") else 1 if code.startswith("~") else 0
    end = (1, 4, 8)[skip]
    if len(code) < end:
        raise InvalidInput("the code is cut short before it gives the order")
    return int(code[skip:end].translate(_DIGITS), 2), code[end:]


def _bits(body: str, count: int, name: str, n: int) -> bytes:
    """Unpack `count` bits, one to a byte. `name` and the order `n` are for the messages."""
    needed = -(-count // 6)
    if len(body) != needed:
        fault = "cut short" if len(body) < needed else "too long"
        raise InvalidInput(
            f"the {name} code is {fault}: it starts with the order {n}, which needs "
            f"{counted(needed, 'more character')}, not {len(body)}"
        )
    bits = body.translate(_BITS).encode()
    if any(bits[count:]):
        raise InvalidInput(f"the {name} code has padding bits that are not zero")
    return bits


@lru_cache(1)
def _row_slices(n: int) -> list[tuple[slice, slice]]:
    """For each row i, the two slices that make it up.

    The first takes the entries left of the diagonal from the code's bits. The second takes the
    others from column i of the lower triangle, which is stored as n rows of length n.
    """
    return [
        (slice(i * (i - 1) // 2, i * (i + 1) // 2), slice(i * n + i, None, n)) for i in range(n)
    ]


def _graph(n: int, body: str) -> Matrix:
    bits = _bits(body, n * (n - 1) // 2, "graph6", n)
    slices = _row_slices(n)
    lower = b"".join([bits[given].ljust(n, b"\0") for given, _ in slices])
    return Matrix([tuple(bits[given] + lower[below]) for given, below in slices])


def _digraph(n: int, body: str) -> Matrix:
    bits = _bits(body, n * n, "digraph6", n)
    return Matrix([tuple(bits[i * n : i * n + n]) for i in range(n)])


def _sparse(n: int, body: str) -> SparseMatrix:
    """Decode sparse6. Each step is a bit that advances the current vertex v, and a vertex x.

    If x > v then x becomes the current vertex, and otherwise xv is an edge.
    """
    bits, width = body.translate(_DIGITS), (n - 1).bit_length() + 1
    matrix, v, used = SparseMatrix(n), 0, 0
    for start in range(0, len(bits) - width + 1, width):
        v += bits[start] == "1"
        x = int(bits[start + 1 : start + width] or "0", 2)
        if v >= n or x >= n:
            break
        if x > v:
            v = x
        else:
            matrix.add_edge(x, v, 1, directed=False)
        used = start + width
    if len(bits) - used >= 6 or "0" in bits[used + 1 :]:
        raise InvalidInput("the sparse6 code is cut short, or names a vertex past its order")
    return matrix


def parse(record: Record, options: Options) -> Reading:
    code = record.lines[0][1]
    if code[:1] == "+" and not _OUTSIDE.search(code, 1):
        raise InvalidInput(
            "a code that starts with '+' is in an old dialect of digraph6, which is not read; "
            "save it again with a current GAP Digraphs, which starts it with '&'"
        )
    if code[:1] == ";" and not _OUTSIDE.search(code, 1):
        raise InvalidInput("incremental sparse6 is not read; convert it with nauty-copyg -s")
    name = {":": "sparse6", "&": "digraph6"}.get(code[:1], "graph6")
    start = 0 if name == "graph6" else 1
    if stray := _OUTSIDE.search(code, start):
        place = f"{stray[0]!r} at column {stray.start() + 1}"
        problem = f"{place} cannot be part of a {name} code, whose bytes are 63 to 126"
        raise mismatch(record.line, problem)
    n, body = _order(code[start:])
    limits.check_order(n, options.max_order)
    if n == 0:
        raise InvalidInput("the graph is empty: it has no vertices")
    if name == "sparse6":
        return Reading(_sparse(n, body), name, None, False)
    if name == "digraph6":
        return Reading(_digraph(n, body), name, None, True)
    return Reading(_graph(n, body), name, None, False)
