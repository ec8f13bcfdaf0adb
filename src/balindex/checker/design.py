"""The claims that a design with some λ exists, or that not even a signed one does."""

from collections.abc import Sequence

from .combination import balanced, check_equal, evaluate
from .errors import need
from .statement import DesignStatement, IndexStatement, NoDesignStatement
from .tables import Product, Rows, check_matrix, integers


def check_design(matrix: Rows, multiplicity: int, products: Sequence[Product]) -> DesignStatement:
    """Copies with no negative coefficient sum to aI + bJ, with b = `multiplicity`."""
    check_matrix(matrix)
    need(integers([multiplicity]), "shape", "the multiplicity is not an integer")
    copies, total = evaluate(matrix, products)
    tables = (table for product in products for table in (product.gadget, product.placements))
    signs = all(c >= 0 for table in tables for c in table.coefficients)
    need(signs and copies > 0, "negative", "a coefficient is negative, or there is no copy")
    check_equal(total, balanced(matrix, copies))
    reached = int(total[0, 1]) if len(matrix) > 1 else 0
    need(reached == multiplicity, "identity", "the copies cover each pair another number of times")
    return DesignStatement(len(matrix), None, copies, reached)


def check_no_design(proved: IndexStatement, multiplicity: int) -> NoDesignStatement:
    """Given bal(A): no combination aI + bJ of positive total has b = `multiplicity`."""
    need(proved.group is None, "group", "an index under a smaller group rules out no design")
    step = proved.multiplicity or 0
    reachable = multiplicity % step == 0 and multiplicity // step > 0 if step else not multiplicity
    need(not reachable, "obstruction", "a signed design with this λ exists")
    return NoDesignStatement(proved.order, None, multiplicity, step)
