"""A second checker, which follows the definitions to the letter, for small n.

Every term is multiplied out as PᵀAP, and φ is evaluated on every copy. Of the trusted checker it
shares only the reading of tables.
"""

from fractions import Fraction
from itertools import permutations

from flint import fmpz_mat

from .. import limits
from ..algebra.permutations import Permutation, compose, identity, is_permutation
from ..checker import InvalidCertificate, check_index
from ..checker.claim import check_matrix, check_table
from ..errors import InvalidInput
from .index import Certificate


def _copy(a: fmpz_mat, sigma: Permutation) -> fmpz_mat:
    p = fmpz_mat(len(sigma), len(sigma))
    for j, image in enumerate(sigma):
        p[image, j] = 1
    return p.transpose() * a * p


def _elements(certificate: Certificate) -> set[Permutation]:
    n = len(certificate.matrix)
    if certificate.group is None:
        return set(permutations(range(n)))
    if not all(is_permutation(g, n) for g in certificate.group.generators):
        raise InvalidCertificate("permutation", "a generator is not a permutation")
    found, fresh = set[Permutation](), {identity(n)}
    while fresh:
        found |= fresh
        fresh = {compose(x, g) for x in fresh for g in certificate.group.generators} - found
    return found


def check_literally(certificate: Certificate) -> None:
    check_matrix(certificate.matrix)
    n, index, obstruction = len(certificate.matrix), certificate.index, certificate.obstruction
    if n > limits.LITERAL_ORDER:
        raise InvalidInput(
            f"the literal checker lists all n! copies, so it stops at order {limits.LITERAL_ORDER}"
        )
    check_index(index)
    for b, block in enumerate(certificate.blocks):
        check_table(block.gadget, n, f"block {b}, gadget")
        check_table(block.placements, n, f"block {b}, placements")
    a, allowed = fmpz_mat(certificate.matrix), _elements(certificate)
    total, count = fmpz_mat(n, n), 0
    for c, sigma in certificate.terms():
        if sigma not in allowed:
            raise InvalidCertificate("group", f"{sigma} is not in the group")
        total, count = total + _copy(a, sigma) * c, count + c
    if count != index:
        raise InvalidCertificate("total", "the coefficients do not sum to the index")
    copies = {sigma: _copy(a, sigma) for sigma in permutations(range(n))}
    averaged = allowed if certificate.average else copies.keys()
    everything = sum((copies[sigma] for sigma in averaged), fmpz_mat(n, n))
    if total * len(averaged) != everything * index:
        raise InvalidCertificate("identity", "the combination is not the index times the average")

    size = getattr(obstruction, "order", n)
    numerators = obstruction.numerators() if size == n else []
    if obstruction.modulus < 1 or [len(row) for row in numerators] != [n] * n:
        raise InvalidCertificate("obstruction", "the obstruction does not fit the matrix")
    weights = fmpz_mat(1, n * n, [x for row in numerators for x in row])

    def phi(x: fmpz_mat) -> Fraction:
        return Fraction(int((weights * fmpz_mat(n * n, 1, x.entries()))[0, 0]), obstruction.modulus)

    start = phi(a)
    for sigma in allowed:
        if (phi(copies[sigma]) - start).denominator != 1:
            raise InvalidCertificate("obstruction", f"the obstruction changes under {sigma}")
    if (start - phi(everything) / len(averaged)).denominator != index:
        raise InvalidCertificate("minimality", "the obstruction does not force the index")
