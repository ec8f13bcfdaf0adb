"""The completely symmetric matrices in M_A (Corollary 3.5 and Corollary 4.8).

M_A holds the integer combinations of the copies of A, and Ā is the average copy. The matrix μI + λJ
is in M_A if and only if it is C·Ā for some integer C that bal(A) divides. The trace and the sum of
the entries fix C, unless Ā = 0. For a multigraph, λK_n is the case μ = −λ.

The paper does not say which C is meant in Corollary 4.8; see docs/mathematics/errata.md.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from flint import fmpz_mat

from ..algebra.group_ring import HasProducts, multiply_out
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
class SymmetricMember(HasProducts):
    """Whether μI + λJ is in M_A, with the certificate of bal(A) from which that follows.

    For a member, the `products` add up to μI + λJ. Otherwise there are no products.
    """

    mu: int
    lam: int
    member: bool
    products: tuple[Product, ...]
    certificate: Certificate

    def terms(self) -> Iterator[Term]:
        return multiply_out(self.products, len(self.certificate.matrix))


def scaled(products: tuple[Product, ...], times: int) -> tuple[Product, ...]:
    """The combination multiplied by an integer."""
    if not times:
        return ()
    gadgets = (
        replace(product.gadget, coefficients=tuple(times * c for c in product.gadget.coefficients))
        for product in products
    )
    return tuple(Product(g, product.placements) for g, product in zip(gadgets, products))


def _target(a: Matrix, mu: int, lam: int) -> tuple[int, int]:
    """The entries of μI + λJ on and off the diagonal. At order 1 the second counts as 0."""
    return mu + lam, lam if len(a) > 1 else 0


def symmetric_member(matrix: object, mu: int, lam: int) -> SymmetricMember:
    """Decide whether μI + λJ is an integer combination of copies, and give one if it is."""
    a, mu, lam = exact(matrix), whole_number(mu, "mu"), whole_number(lam, "lam")
    certificate, (on, off) = checked(construct(a, None)), _target(a, mu, lam)
    least_on, least_off = (int(certificate.index * x) for x in averages(a))
    times = off // least_off if least_off else on // least_on if least_on else 0
    member = (times * least_on, times * least_off) == (on, off)
    products = scaled(certificate.products, times) if member else ()
    return SymmetricMember(mu, lam, member, products, certificate)


def check_symmetric_member(matrix: object, witness: SymmetricMember) -> None:
    """Check the certificate of bal(A), the verdict that it implies, and a member's combination."""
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
