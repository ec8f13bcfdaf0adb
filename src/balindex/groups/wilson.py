"""Wilson's step from a signed design to one with no negative coefficient (section 2.3)."""

from .. import limits
from ..algebra.group_ring import flat_blocks
from ..algebra.matrix import Matrix, averages, flatten
from ..algebra.orbits import distinct_copies, move_cells
from ..api import balance
from ..errors import InvalidInput, own_answer
from ..inputs import Reading, intake
from .answers import Design


def design_input(matrix: object, order: int | None, weight: str | None) -> tuple[Reading, Matrix]:
    reading = intake(matrix, order, weight, limits.UNCERTIFIED_ORDER)
    if len(reading.entries) > limits.DESIGN_ORDER:
        raise InvalidInput(
            f"designs stop at order {limits.DESIGN_ORDER}; got {len(reading.entries):,}"
        )
    return reading, reading.entries.dense()


def checked_design(
    reading: Reading, a: Matrix, counts: list[tuple[int, tuple[int, ...]]]
) -> Design:
    multiplicity = int(sum(c for c, _ in counts) * averages(a)[1])
    design = Design(a, multiplicity, flat_blocks(counts, len(a)), labels=reading.labels)
    with own_answer():
        design._check()
    return design


def wilson_design(
    matrix: object, *, order: int | None = None, weight: str | None = "weight"
) -> Design:
    """A least signed design, plus all distinct copies as often as it takes to leave no debt.

    Its size is bal(A) modulo the number of distinct copies, which may be at most 200,000.
    """
    reading, a = design_input(matrix, order, weight)
    copies, entries = distinct_copies(a), flatten(a)
    counts = dict.fromkeys(copies, 0)
    for c, sigma in balance(a, short=len(a) <= limits.SHORT_ORDER).terms():
        counts[move_cells(entries, sigma)] += c
    debt = max(0, -min(counts.values()))
    return checked_design(reading, a, [(counts[copy] + debt, s) for copy, s in copies.items()])
