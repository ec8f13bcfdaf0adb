"""A design from how often each copy is used."""

from collections.abc import Sequence

from ..algebra.group_ring import flat_blocks
from ..algebra.lattice import Vector
from ..algebra.matrix import averages
from ..algebra.permutations import Permutation, Term
from ..certificate import Certificate, Design

Copies = dict[Vector, Permutation]


def design_of(signed: Certificate, counts: Sequence[Term]) -> Design:
    """For the matrix of this certificate. The result is not checked yet."""
    a = signed.matrix
    multiplicity = int(sum(c for c, _ in counts) * averages(a)[1])
    return Design(a, multiplicity, flat_blocks(counts, len(a)), labels=signed.labels)
