"""The claims that a target is, or is not, an integer combination of copies under Γ."""

from collections.abc import Sequence

from flint import fmpz_mat

from .combination import check_equal
from .errors import need
from .lattice import InvariantLattice, check_constant, check_shape, flat, numerator
from .statement import MembershipStatement
from .subgroup import Subgroup, elements, stated, sum_in_group
from .tables import Block, Rows


def check_member(
    matrix: Rows, target: Rows, blocks: Sequence[Block], group: Subgroup
) -> MembershipStatement:
    _, total = sum_in_group(matrix, blocks, group)
    n = len(matrix)
    check_shape(target, n, "the target", n)
    check_equal(total, fmpz_mat(target))
    return MembershipStatement(n, stated(group.generators, n), member=True)


def check_separated(
    matrix: Rows, target: Rows, phi: InvariantLattice, group: Subgroup
) -> MembershipStatement:
    """φ is an integer on every copy under Γ, and not on the target."""
    elements(matrix, group)
    n = len(matrix)
    check_shape(target, n, "the target", n)
    whole = check_constant(matrix, phi, group.generators) % phi.modulus == 0
    need(whole, "obstruction", "the function is not an integer on the matrix")
    apart = numerator(phi, flat(target)) % phi.modulus != 0
    need(apart, "obstruction", "the function is an integer on the target too")
    return MembershipStatement(n, stated(group.generators, n), member=False)
