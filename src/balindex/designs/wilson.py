"""Wilson's construction of a real design from a signed one (section 2.3 of the paper).

The distinct copies of a matrix, each taken once, form a design. Adding that design often enough to
a signed design leaves no negative coefficient. This needs no search, but λ becomes large.
"""

from ..algebra.group_ring import flat_products
from ..algebra.lattice import Vector
from ..algebra.matrix import averages
from ..algebra.orbits import move_cells
from ..algebra.permutations import Permutation
from ..certificate import Certificate, Design
from ..checker.matrices import flat


def without_negative_terms(signed: Certificate, copies: dict[Vector, Permutation]) -> Design:
    """The signed design plus the least multiple of all `copies` that leaves nothing negative.

    `copies` is `distinct_copies` of the certificate's matrix. The result is not checked yet.
    """
    a, counts = signed.square(), dict.fromkeys(copies, 0)
    entries = flat(a)
    for c, sigma in signed.terms():
        counts[move_cells(entries, sigma)] += c
    added = max(0, -min(counts.values()))
    terms = [(counts[copy] + added, sigma) for copy, sigma in copies.items()]
    multiplicity = int(sum(c for c, _ in terms) * averages(a)[1])
    return Design(a, multiplicity, flat_products(terms, len(a)), labels=signed.labels)
