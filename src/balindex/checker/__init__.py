"""The trusted checker: if `check` returns, the balancing index of the matrix is `index`.

It searches for nothing, and imports only FLINT and the standard library. docs/certificate.md
holds the proof, in the order of this code.
"""

from collections.abc import Sequence

from .claim import Block, InvalidCertificate, Rows, Table, Weights, check_matrix, integers
from .combination import check_combination
from .obstruction import forced_divisor

__all__ = ["Block", "InvalidCertificate", "Table", "Weights", "check", "check_index"]


def check_index(index: int) -> None:
    if not integers([index]) or index < 1:
        raise InvalidCertificate("index", "the index is not a positive integer")


def check(matrix: Rows, index: int, blocks: Sequence[Block], weights: Weights) -> None:
    """The blocks show that bal(A) divides `index`; the weights, that `index` divides bal(A)."""
    check_matrix(matrix)
    check_index(index)
    check_combination(matrix, index, blocks)
    divisor = forced_divisor(matrix, weights)
    if divisor != index:
        message = "the obstruction forces only a multiple of {}, so {} is not shown to be least"
        raise InvalidCertificate("minimality", message, divisor, index)
