"""The claim that a design exists, and the conclusion from an index that no design exists.

A *design* is a combination of copies of A with no negative coefficient, whose sum has the form
aI + bJ. If A is a graph, the copies are the blocks of a decomposition of λK_n, with λ = b.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from .claims import Claim
from .combination import balanced, check_equal, evaluate
from .errors import need
from .index import IndexStatement
from .json_text import Decoder, JsonObject, integer
from .matrices import Rows, Tuples, check_matrix, integers
from .statement import Statement, digits, json_integer
from .tables import Product, decode_products


@dataclass(frozen=True)
class DesignStatement(Statement):
    """`size` copies, counted with their repeats, cover every pair `multiplicity` times."""

    claim: ClassVar[str] = "design"

    size: int
    multiplicity: int

    def _words(self) -> str:
        copies = f"{digits(self.size)} {'copy' if self.size == 1 else 'copies'}"
        return f"a design of {copies} with λ = {digits(self.multiplicity)}"

    def _numbers(self) -> dict[str, object]:
        return {"lambda": json_integer(self.multiplicity), "size": json_integer(self.size)}


@dataclass(frozen=True)
class DesignClaim(Claim):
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


@dataclass(frozen=True)
class NoDesignStatement(Statement):
    """No design has λ = `multiplicity`, because λ must be a positive multiple of `least`."""

    claim: ClassVar[str] = "no design"

    multiplicity: int
    least: int

    def _words(self) -> str:
        least = f"λ must be a positive multiple of {digits(self.least)}"
        return f"not even a signed design has λ = {digits(self.multiplicity)}, because {least}"

    def _numbers(self) -> dict[str, object]:
        return {"lambda": json_integer(self.multiplicity), "size": None}


def check_no_design(proved: IndexStatement, multiplicity: int) -> NoDesignStatement:
    """Check that a proved index rules out this λ, even for a design with signs.

    This has no file of its own: its evidence is the certificate of the index. The total of every
    balancing is a multiple of bal(A), so its λ is the same multiple of the index's λ.
    """
    need(proved.group is None, "group", "an index under a smaller group rules out no design")
    least = proved.multiplicity or 0
    if least:
        reachable = multiplicity % least == 0 and multiplicity // least > 0
    else:
        reachable = multiplicity == 0
    need(not reachable, "obstruction", "a signed design with this λ exists")
    return NoDesignStatement(proved.order, None, multiplicity, least)
