"""The statement that a design exists, and the claim that proves it by listing every copy.

In that claim, a *design* is a combination of copies of A with no negative coefficient, whose sum
has the form aI + bJ. If A is a graph, the copies are the blocks of a decomposition of λK_n, with
λ = b. `base_blocks.py` has the shorter claim, which also allows other hosts.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from .claims import MatrixClaim
from .combination import balanced, check_equal, evaluate
from .errors import need
from .hosts import HostSummary
from .json_text import Decoder, JsonObject, integer
from .matrices import Rows, Tuples, check_matrix, integers
from .statement import Statement, copies_text, digits, json_integer
from .tables import Product, decode_products


@dataclass(frozen=True)
class DesignStatement(Statement):
    """`size` copies, counted with their repeats, add up to `multiplicity` times the host.

    The host is K_n unless `host` says otherwise.
    """

    claim: ClassVar[str] = "design"

    size: int
    multiplicity: int
    host: HostSummary | None = None

    def _words(self) -> str:
        host = self.host.words() if self.host else ""
        return f"a design of {copies_text(self.size)} with λ = {digits(self.multiplicity)}{host}"

    def _numbers(self) -> dict[str, object]:
        numbers = {"lambda": json_integer(self.multiplicity), "size": json_integer(self.size)}
        return {**numbers, **(self.host.values() if self.host else {})}


@dataclass(frozen=True)
class DesignClaim(MatrixClaim):
    """The products make a design with λ = `multiplicity`."""

    name: ClassVar[str] = DesignStatement.claim

    multiplicity: int
    products: tuple[Product, ...]

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("multiplicity", integer),
            keys.take("blocks", decode_products),
        )

    def check(self) -> DesignStatement:
        return check_design(self.matrix, self.multiplicity, self.products)


def check_design(matrix: Rows, multiplicity: int, products: Sequence[Product]) -> DesignStatement:
    """Check that no coefficient is negative, and that the sum is aI + bJ with b = λ."""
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
