"""One graph on each line, as `directg -T` (n, m, arcs) and `multig -T` (n, m, edges) print it."""

import re

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...objects.reading import Reading
from ..text.counts import numbers
from ..text.options import Options
from ..text.record import Record
from ..text.record import each_line as split
from ..text.refusals import Mismatch, expected

__all__ = ["parse", "split"]

# The two spaces of multig tell it from the output of -G, which has one more number.
_LINE = re.compile(r"[1-9][0-9]* [0-9]+(?: ( ?)[0-9]+(?: [0-9]+)*+)?")


def parse(record: Record, options: Options) -> Reading:
    line, text = record.lines[0]
    found = _LINE.fullmatch(text.strip())
    words, step = text.split(), 3 if found and found[1] else 2
    counted = found and [len(words)] == [2 + step * m for m in numbers(words[1:2])]
    if not counted or not (values := numbers(words)):
        raise expected(line, "n, m and then m arcs, or m edges with their multiplicities", text)
    n, directed = values[0], step == 2
    matrix = SparseMatrix(n)
    for k in range(2, len(values), step):
        i, j = values[k : k + 2]
        if max(i, j) >= n or j in matrix[i]:
            raise Mismatch(line, f"the pair {i} {j} is repeated, or is not among 0..{n - 1}")
        matrix.add_edge(i, j, 1 if directed else values[k + 2], directed)
    limits.check_order(n, options.max_order)
    if not values[1]:
        return Reading(matrix, "nauty's directg or multig")
    return Reading(matrix, "nauty's directg" if directed else "nauty's multig", None, directed)
