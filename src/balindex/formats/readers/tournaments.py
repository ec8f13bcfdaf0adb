"""gentourng's bit strings: the upper triangle by rows, with 1 for an arc from the lesser vertex."""

from itertools import combinations
from math import isqrt

from ... import limits
from ...algebra.matrix import freeze
from ...objects.reading import Reading
from ..text.options import Options
from ..text.record import Record
from ..text.record import each_line as split
from ..text.refusals import Mismatch, expected

__all__ = ["parse", "split"]


def parse(record: Record, options: Options) -> Reading:
    line, bits = record.line, record.lines[0][1].strip()
    if bits.strip("01") or (len(bits) == 1 and not record.sure):
        raise expected(line, "a tournament as a string of 0 and 1", bits)
    n = isqrt(2 * len(bits)) + 1
    if n * (n - 1) != 2 * len(bits):
        raise Mismatch(line, f"a tournament has n(n-1)/2 bits for some n, not {len(bits):,}")
    limits.check_order(n, options.max_order)
    rows = [[0] * n for _ in range(n)]
    for (i, j), bit in zip(combinations(range(n), 2), map(int, bits)):
        rows[i][j], rows[j][i] = bit, 1 - bit
    return Reading(freeze(rows), "tournament", None, True)
