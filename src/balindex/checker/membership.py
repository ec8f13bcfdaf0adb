"""The claims that a target is, or is not, an integer combination of copies under Γ."""

from collections.abc import Sequence

from .cells import CellFunction
from .errors import need
from .lattice import InvariantLattice, check_constant, numerator
from .statement import MembershipStatement
from .subgroup import Subgroup, elements, stated, sum_in_group
from .tables import Product, Rows


def check_member(
    a: CellFunction, target: Rows, products: Sequence[Product], group: Subgroup
) -> MembershipStatement:
    _, total = sum_in_group(a, products, group)
    need(total == a.vector(target, "the target"), "identity", "the sum is not the target")
    return MembershipStatement(a.order, stated(group.generators, a.order), True, kind=a.kind)


def check_separated(
    a: CellFunction, target: Rows, phi: InvariantLattice, group: Subgroup
) -> MembershipStatement:
    """φ is an integer on every copy under Γ, and not on the target."""
    elements(a.order, group)
    goal = a.vector(target, "the target")
    whole = check_constant(a, phi, group.generators) % phi.modulus == 0
    need(whole, "obstruction", f"the function is not an integer on the {a.kind}")
    apart = numerator(phi, goal) % phi.modulus != 0
    need(apart, "obstruction", "the function is an integer on the target too")
    return MembershipStatement(a.order, stated(group.generators, a.order), False, kind=a.kind)
