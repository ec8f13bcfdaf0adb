"""The main claim: the balancing index of the matrix is `index`."""

from collections.abc import Sequence

from .combination import check_combination
from .errors import InvalidCertificate, need
from .obstruction import Weights, forced_divisor
from .statement import IndexStatement
from .tables import Product, Rows, check_matrix, integers


def check_positive(index: int) -> None:
    need(integers([index]) and index >= 1, "index", "the index is not a positive integer")


def check_index(
    matrix: Rows, index: int, products: Sequence[Product], phi: Weights
) -> IndexStatement:
    """The blocks show that bal(A) divides `index`; the weights, that `index` divides bal(A)."""
    check_matrix(matrix)
    check_positive(index)
    multiplicity = check_combination(matrix, index, products)
    divisor = forced_divisor(matrix, phi)
    if divisor != index:
        message = "the obstruction forces only a multiple of {}, so {} is not shown to be least"
        raise InvalidCertificate("minimality", message, divisor, index)
    return IndexStatement(len(matrix), None, index, multiplicity, average=False)
