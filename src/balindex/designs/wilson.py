"""Wilson's step from a signed design to one with no negative coefficient (section 2.3)."""

from ..algebra.group_ring import flat_products
from ..algebra.lattice import Vector
from ..algebra.matrix import averages, flatten
from ..algebra.orbits import move_cells
from ..algebra.permutations import Permutation
from ..certificate import Certificate, Design


def without_debt(signed: Certificate, copies: dict[Vector, Permutation]) -> Design:
    """Add all distinct copies until no coefficient is negative. The result is not checked yet."""
    a, counts = signed.matrix, dict.fromkeys(copies, 0)
    entries = flatten(a)
    for c, sigma in signed.terms():
        counts[move_cells(entries, sigma)] += c
    debt = max(0, -min(counts.values()))
    terms = [(counts[copy] + debt, sigma) for copy, sigma in copies.items()]
    multiplicity = int(sum(c for c, _ in terms) * averages(a)[1])
    return Design(a, multiplicity, flat_products(terms, len(a)), labels=signed.labels)
