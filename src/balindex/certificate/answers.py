"""One class for each kind of claim. The fields and the checks are those of `checker.claims`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..algebra.group_ring import counted_blocks
from ..algebra.matrix import Matrix, averages, completely_symmetric, flatten, shaped_as
from ..algebra.permutations import symmetric_generators
from ..checker import InvalidCertificate, Product
from ..checker.claims import (
    DesignClaim,
    IndexClaim,
    MembershipClaim,
    StructureClaim,
    UnbalanceableClaim,
)
from ..checker.group_index import multiplicity_of
from ..checker.statement import IndexStatement, MembershipStatement, Runs, runs_of
from ..checker.subgroup import elements
from ..errors import InvalidInput
from .document import Document
from .obstructions import LatticeObstruction, LocalObstruction, ReadingObstruction


@dataclass(frozen=True, repr=False)
class Certificate(Document, IndexClaim):
    """bal(A) = `index`: a combination that reaches it, and an obstruction to anything smaller.

    With a `group`, only its permutations count. With `average`, the target is not Ā but the
    average of the copies under that group.
    """

    obstruction: LocalObstruction | LatticeObstruction

    if TYPE_CHECKING:

        @property
        def statement(self) -> IndexStatement: ...

    def target(self) -> Matrix:
        """What the combination equals, laid out as `matrix` is."""
        if self.group is None:
            on, off = (self.index * x // 1 for x in averages(self.matrix))
            return completely_symmetric(len(self.matrix), on, off)
        a = self.function()
        elements(a.order, self.group)  # refuses a generator that is no permutation
        averaging = self.group.generators if self.average else symmetric_generators(a.order)
        numerators, denominator = a.mean(averaging)
        return shaped_as(self.matrix, [self.index * x // denominator for x in numerators])

    @property
    def multiplicity(self) -> int:
        """λ, the target's value other than 0; several raise. A matrix's diagonal is left aside."""
        if not (self.average or self.domain):  # one entry of Ā will do, and the target has n²
            return self.index * averages(self.matrix)[1] // 1
        found = multiplicity_of(self.function(), flatten(self.target()))
        if found is None:
            raise InvalidInput("this average has no single λ; see target()")
        return found

    def combination(self) -> tuple[Product, ...]:
        return self.products

    def _repr_html_(self) -> str:
        from .html import certificate_html, paragraph

        try:
            return certificate_html(self, self.statement)
        except (InvalidCertificate, InvalidInput):
            return paragraph(self.summary())


@dataclass(frozen=True, repr=False)
class Unbalanceable(Document, UnbalanceableClaim):
    """No combination under the group with a positive total is completely symmetric.

    The group keeps the set `cells`, and the sum of A over it is not that of Ā.
    """


class NotBalanceable(ValueError):
    """The group cannot balance the matrix. `certificate` is the checked reason."""

    def __init__(self, certificate: Unbalanceable) -> None:
        super().__init__(certificate)
        self.certificate = certificate

    def __str__(self) -> str:
        return self.certificate.summary()


@dataclass(frozen=True, repr=False)
class Membership(Document, MembershipClaim):
    """Whether `target` is an integer combination of copies of the matrix under the group.

    If it is, `terms()` is one. If not, `obstruction` is a linear function that is an integer on
    every copy and not on the target.
    """

    target: Matrix
    obstruction: ReadingObstruction | LatticeObstruction | None = None

    if TYPE_CHECKING:

        @property
        def statement(self) -> MembershipStatement: ...

    @property
    def member(self) -> bool:
        return self.obstruction is None

    @property
    def fails(self) -> str | None:
        """The condition of docs/module.md that the obstruction is about, if it is about one."""
        phi = self.obstruction
        return phi.condition if isinstance(phi, ReadingObstruction) else None

    def combination(self) -> tuple[Product, ...]:
        return self.products if self.member else ()


@dataclass(frozen=True, repr=False)
class ModuleStructure(Document, StructureClaim):
    """The invariant factors of M_A, the lattice of the copies, inside all integer matrices."""

    @property
    def rank(self) -> int:
        return len(self.invariant_factors)

    @property
    def factors(self) -> Runs:
        """Each distinct invariant factor, with its multiplicity."""
        return runs_of(self.invariant_factors)


@dataclass(frozen=True, repr=False)
class Design(Document, DesignClaim):
    """Copies with positive coefficients that cover every pair `multiplicity` times."""

    @property
    def size(self) -> int:
        """The number of copies, with repeats."""
        return sum(
            sum(b.gadget.coefficients) * sum(b.placements.coefficients) for b in self.products
        )

    def copies(self) -> Iterator[tuple[int, ...]]:
        """The blocks, each as often as it is used. Entry k is the point of the matrix's row k.

        For a networkx graph G, `dict(zip(G, block))` maps the nodes to their points.
        """
        for count, images in counted_blocks(self.products, self.matrix):
            yield from (images for _ in range(count))

    def combination(self) -> tuple[Product, ...]:
        return self.products
