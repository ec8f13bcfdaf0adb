"""Roughly how long the engine will take, from what is known once the copies are sampled.

The constants are fitted to the times in docs/limits.md. They decide a notice, and nothing else.
"""

from collections.abc import Sequence
from math import factorial, gcd

from ..progress import Workload

_MOST_SPARE = 64


def spread(entries: Sequence[int]) -> int:
    """The bits that count. A common factor costs little, and so does a constant added to all."""
    return ((max(entries) - min(entries)) // (gcd(*entries) or 1)).bit_length()


def seconds(work: Workload, *, structure: bool, short: bool) -> int:
    n, rank, bits = work.order, work.rank, work.bits + 4
    minor = rank * bits  # the length of a determinant of the copies
    long_number = minor * (minor + 20_000)
    solve = rank**2 * minor * (360 + min(bits, 40_000)) // 280
    nanoseconds = solve
    if work.spare == 0:  # then numbers of that length stay in the Hermite form
        nanoseconds += rank * (4 * n * n - 3 * rank) * long_number // 900
    if structure:
        nanoseconds *= 3 if work.spare == 0 else 6
    if short:
        spare = min(_MOST_SPARE, factorial(n) - rank if work.spare is None else work.spare)
        nanoseconds += 6 * solve + 30 * long_number * spare**3 // _MOST_SPARE**3
    return nanoseconds // 10**9
