"""Wilson's step from a signed design to one with no negative coefficient (section 2.3)."""

from ..algebra.matrix import flatten
from ..algebra.orbits import move_cells
from ..certificate import Certificate, Design
from .counts import Copies, design_of


def without_debt(signed: Certificate, copies: Copies) -> Design:
    """Add all distinct copies until no coefficient is negative. The result is not checked yet."""
    entries, counts = flatten(signed.matrix), dict.fromkeys(copies, 0)
    for c, sigma in signed.terms():
        counts[move_cells(entries, sigma)] += c
    debt = max(0, -min(counts.values()))
    return design_of(signed, [(counts[copy] + debt, sigma) for copy, sigma in copies.items()])
