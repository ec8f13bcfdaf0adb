"""Which μI + λJ lie in M_A (Corollaries 3.5 and 4.8).

μI + λJ is in M_A if and only if it is C·Ā for some integer C that bal(A) divides. The trace and
the sum of entries fix C, unless Ā = 0. For a multigraph, λK_n is the case μ = −λ.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from flint import fmpz_mat

from ..algebra.group_ring import multiply_out
from ..algebra.lattice import span
from ..algebra.matrix import Matrix, averages, completely_symmetric
from ..algebra.permutations import Term
from ..certificate import Certificate, checked
from ..checker import InvalidCertificate, Product
from ..checker.combination import check_equal, evaluate
from ..errors import CheckFailed, require
from ..limits import whole_number
from ..objects import exact
from .construction import construct
from .witness_types import well_formed

__all__ = ["SymmetricMember", "check_symmetric_member", "symmetric_member"]


@dataclass(frozen=True)
class SymmetricMember:
    """If `member`, the blocks sum to μI + λJ. If not, the certificate of bal(A) rules it out."""

    mu: int
    lam: int
    member: bool
    products: tuple[Product, ...]
    certificate: Certificate

    def terms(self) -> Iterator[Term]:
        return multiply_out(self.products, len(self.certificate.matrix))


def scaled(products: tuple[Product, ...], times: int) -> tuple[Product, ...]:
    gadgets = (
        replace(product.gadget, coefficients=tuple(times * c for c in product.gadget.coefficients))
        for product in products
    )
    return tuple(Product(g, product.placements) for g, product in zip(gadgets, products) if times)


def _target(a: Matrix, mu: int, lam: int) -> tuple[int, int]:
    return mu + lam, lam if len(a) > 1 else 0


def symmetric_member(matrix: object, mu: int, lam: int) -> SymmetricMember:
    """Decide whether μI + λJ is an integer combination of copies, and give one if it is."""
    a, mu, lam = exact(matrix), whole_number(mu, "mu"), whole_number(lam, "lam")
    certificate, (on, off) = checked(construct(a, None)), _target(a, mu, lam)
    least_on, least_off = (int(certificate.index * x) for x in averages(a))
    times = off // least_off if least_off else on // least_on if least_on else 0
    member = (times * least_on, times * least_off) == (on, off)
    return SymmetricMember(
        mu, lam, member, scaled(certificate.products, times * member), certificate
    )


def check_symmetric_member(matrix: object, witness: SymmetricMember) -> None:
    """The certificate is of bal(A), the verdict follows from it, and the blocks bear it out."""
    a, witness = exact(matrix), well_formed(witness, SymmetricMember)
    certificate, (on, off) = witness.certificate, _target(a, witness.mu, witness.lam)
    require(certificate.matrix == a and not certificate.group, "the certificate is not of bal(A)")
    require(witness.member or not witness.products, "a matrix outside M_A has no combination")
    try:
        if witness.member:
            check_equal(
                evaluate(a, witness.products)[1], fmpz_mat(completely_symmetric(len(a), on, off))
            )
        certificate.verified()
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
    least = [int(certificate.index * x) for x in averages(a)]
    reached = (on, off) in span([least])
    require(reached == witness.member, "μI + λJ is a multiple of bal(A)·Ā, so it is in M_A")
