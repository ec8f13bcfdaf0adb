"""The paper's claim: the balancing index of the matrix is `index`.

The evidence has two halves. A combination of copies shows that bal(A) divides `index`, and
`combination.py` checks it. An obstruction shows that `index` divides bal(A), and `obstruction.py`
checks that.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from .claims import MatrixClaim
from .combination import check_combination
from .errors import InvalidCertificate, need
from .json_text import Decoder, JsonObject, integer
from .matrices import Rows, Tuples, check_matrix, integers
from .obstruction import Weights, decode_weights, forced_divisor
from .statement import Statement, digits, json_integer
from .tables import Product, decode_products


@dataclass(frozen=True)
class IndexStatement(Statement):
    """The index is `index`, and the balancing with that total covers each pair λ times.

    `multiplicity` is λ. Only `GroupIndexStatement` sets it to None, or sets `average`.
    """

    claim: ClassVar[str] = "index"

    index: int
    multiplicity: int | None
    average: bool = False

    def _lambda(self) -> str:
        """The value of λ, in words."""
        if self.multiplicity is None:
            return f"differs between {'pairs' if self.kind == 'matrix' else 'cells'}"
        return digits(self.multiplicity)

    def _target(self) -> str:
        """What the combination equals, in words."""
        return f"{digits(self.index)} times the average copy"

    def _words(self) -> str:
        return f"bal = {digits(self.index)}, λ = {self._lambda()}"

    def _numbers(self) -> dict[str, object]:
        multiplicity = None if self.multiplicity is None else json_integer(self.multiplicity)
        return {"index": json_integer(self.index), "lambda": multiplicity}

    def lines(self, first: int) -> list[tuple[str, str]]:
        """The statement as `balindex solve` prints it: a heading and a text for each line."""
        group = [] if self.group is None else [("group", self.group_name(first))]
        copies = f"a signed sum of copies has the total {digits(self.index)}"
        return [
            *group,
            ("index", digits(self.index)),
            ("λ", self._lambda()),
            ("checked", f"{copies}, and equals {self._target()}"),
            ("", "an obstruction proves that no smaller positive total is possible"),
        ]


@dataclass(frozen=True)
class IndexClaim(MatrixClaim):
    """bal(A) = `index`, where all permutations are allowed."""

    name: ClassVar[str] = IndexStatement.claim

    index: int
    products: tuple[Product, ...]
    obstruction: Weights

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("index", integer),
            keys.take("blocks", decode_products),
            keys.take("obstruction", decode_weights),
        )

    def check(self) -> IndexStatement:
        return check_index(self.matrix, self.index, self.products, self.obstruction)


def check_positive(index: int) -> None:
    need(integers([index]) and index >= 1, "index", "the index is not a positive integer")


def check_index(
    matrix: Rows, index: int, products: Sequence[Product], phi: Weights
) -> IndexStatement:
    """Check that the products balance A with total `index`, and that φ forces that divisor."""
    check_matrix(matrix)
    check_positive(index)
    multiplicity = check_combination(matrix, index, products)
    divisor = forced_divisor(matrix, phi)
    if divisor != index:
        message = "the obstruction forces only a multiple of {}, so {} is not shown to be least"
        raise InvalidCertificate("minimality", message, divisor, index)
    return IndexStatement(len(matrix), None, index, multiplicity)
