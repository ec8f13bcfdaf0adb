"""One public class for each kind of answer.

An answer has the same attributes whichever engine found it. The checker instead has one class of
claim for each kind of evidence, so each answer has a method `as_claim` that picks the right one.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Self

from ..algebra.group_ring import HasProducts, counted_blocks
from ..algebra.matrix import averages, completely_symmetric
from ..checker import InvalidCertificate, Product
from ..checker.cells import symmetric_generators
from ..checker.design import DesignClaim
from ..checker.group import Subgroup, elements
from ..checker.group_index import GroupIndexClaim, multiplicity_of
from ..checker.index import IndexClaim, IndexStatement
from ..checker.lattice import InvariantLattice
from ..checker.matrices import Tuples, flat
from ..checker.membership import (
    GroupMemberClaim,
    GroupNonMemberClaim,
    MemberClaim,
    MembershipStatement,
    NonMemberClaim,
    Separator,
)
from ..checker.obstruction import Weights
from ..checker.statement import Runs, listed, runs_of
from ..checker.structure import GroupStructureClaim, SmallLattices, StructureClaim
from ..checker.unbalanceable import UnbalanceableClaim
from ..errors import InvalidInput
from .document import Document
from .obstructions import LatticeObstruction, LocalObstruction, MeasurementObstruction

_MISFIT = "the obstruction is of the wrong kind for the group"


@dataclass(frozen=True)
class Symmetric(Subgroup):
    """S_n, as the `group` of an answer that the paper's method found.

    Every permutation is allowed, so the evidence lists no elements and the file has no key "group".
    """

    @classmethod
    def of_degree(cls, n: int) -> Self:
        return cls(symmetric_generators(n))


@dataclass(frozen=True, repr=False)
class Certificate(Document, HasProducts):
    """bal(A) = `index`, with a combination that reaches it and an obstruction to anything smaller.

    With a `group`, only its permutations are allowed. With `average`, the target is not Ā but the
    average of the copies under that group.
    """

    claim: ClassVar[str] = IndexClaim.name

    index: int
    products: tuple[Product, ...]
    obstruction: LocalObstruction | LatticeObstruction
    group: Subgroup | None = None
    average: bool = False

    if TYPE_CHECKING:

        @property
        def statement(self) -> IndexStatement: ...

    def as_claim(self) -> IndexClaim | GroupIndexClaim:
        phi, group = self.obstruction, self.group
        if isinstance(phi, InvariantLattice) and group is not None:
            evidence = self.index, self.products, phi, group, self.average
            return GroupIndexClaim(self.matrix, *evidence, labels=self.labels, domain=self.domain)
        unrestricted = isinstance(group, Symmetric) or (group is None and not self.average)
        if isinstance(phi, Weights) and unrestricted:
            return IndexClaim(self.square(), self.index, self.products, phi, labels=self.labels)
        raise InvalidCertificate("shape", _MISFIT)

    def target(self) -> Tuples:
        """What the combination equals, in rows of the same shape as `matrix`."""
        if self.group is None or isinstance(self.group, Symmetric):
            on, off = (self.index * x // 1 for x in averages(self.square()))
            return completely_symmetric(len(self.matrix), on, off)
        a = self.function()
        elements(a.order, self.group)  # This refuses a generator that is no permutation.
        averaging = self.group.generators if self.average else symmetric_generators(a.order)
        numerators, denominator = a.mean(averaging)
        return a.laid_out([self.index * x // denominator for x in numerators])

    @property
    def multiplicity(self) -> int:
        """λ, the value of the target wherever it is not 0, leaving aside a matrix's diagonal.

        If the target has several such values, this raises `InvalidInput`.
        """
        if not (self.average or self.domain):  # One entry of Ā will do, and the target has n².
            return self.index * averages(self.square())[1] // 1
        found = multiplicity_of(self.function(), flat(self.target()))
        if found is None:
            raise InvalidInput("this average has no single λ; see target()")
        return found

    def combination(self) -> tuple[Product, ...]:
        return self.products

    def _repr_html_(self) -> str:
        from .html import certificate_html, paragraph

        try:
            return certificate_html(self.as_claim(), self.statement)
        except (InvalidCertificate, InvalidInput):
            return paragraph(self.summary())


@dataclass(frozen=True, repr=False)
class Unbalanceable(Document):
    """The proof that no combination under the group, with a positive total, is a multiple of Ā.

    The group maps the set `cells` to itself, and the sums of A and of Ā over that set differ.
    """

    claim: ClassVar[str] = UnbalanceableClaim.name

    group: Subgroup
    cells: Tuples

    def as_claim(self) -> UnbalanceableClaim:
        return UnbalanceableClaim(
            self.matrix, self.group, self.cells, labels=self.labels, domain=self.domain
        )


class NotBalanceable(ValueError):
    """The group cannot balance the matrix. `certificate` is the checked reason."""

    def __init__(self, certificate: Unbalanceable) -> None:
        super().__init__(certificate)
        self.certificate = certificate

    def __str__(self) -> str:
        return self.certificate.summary()


@dataclass(frozen=True, repr=False)
class Membership(Document, HasProducts):
    """Whether `target` is an integer combination of copies of the matrix under the group.

    If it is, `terms()` gives such a combination. If it is not, `obstruction` is a linear function
    that is an integer on every copy and not on the target.
    """

    claim: ClassVar[str] = MemberClaim.name

    target: Tuples
    group: Subgroup
    products: tuple[Product, ...]
    obstruction: MeasurementObstruction | LatticeObstruction | None = None

    if TYPE_CHECKING:

        @property
        def statement(self) -> MembershipStatement: ...

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> Self:
        if "group" not in values:
            values["group"] = Symmetric.of_degree(len(values["matrix"]))
        return cls(**values)

    def as_claim(self) -> MemberClaim | NonMemberClaim | GroupMemberClaim | GroupNonMemberClaim:
        phi, labels = self.obstruction, self.labels
        if isinstance(self.group, Symmetric):
            if phi is None:
                return MemberClaim(self.square(), self.target, self.products, labels=labels)
            if isinstance(phi, Separator):
                return NonMemberClaim(self.square(), self.target, self.products, phi, labels=labels)
        else:
            shared = self.matrix, self.target, self.group, self.products
            if phi is None:
                return GroupMemberClaim(*shared, labels=labels, domain=self.domain)
            if isinstance(phi, InvariantLattice):
                return GroupNonMemberClaim(*shared, phi, labels=labels, domain=self.domain)
        raise InvalidCertificate("shape", _MISFIT)

    @property
    def member(self) -> bool:
        return self.obstruction is None

    @property
    def fails(self) -> str | None:
        """Under S_n, the condition that the target breaks; otherwise None."""
        phi = self.obstruction
        return phi.condition if isinstance(phi, MeasurementObstruction) else None

    def combination(self) -> tuple[Product, ...]:
        return self.products if self.member else ()


@dataclass(frozen=True, repr=False)
class ModuleStructure(Document):
    """The invariant factors of M_A, the lattice of the copies, inside all integer matrices.

    The evidence is `lattices` if the paper's method found it, and otherwise `recipe` and `dual`.
    """

    claim: ClassVar[str] = StructureClaim.name

    invariant_factors: tuple[int, ...]
    group: Subgroup
    recipe: Tuples = ()
    dual: Tuples = ()
    lattices: SmallLattices | None = None

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> Self:
        if "lattices" in values:
            values["invariant_factors"] = listed(values.pop("factors"))
            values["group"] = Symmetric.of_degree(len(values["matrix"]))
        return cls(**values)

    def as_claim(self) -> StructureClaim | GroupStructureClaim:
        symmetric, labels = isinstance(self.group, Symmetric), self.labels
        if symmetric and self.lattices:
            return StructureClaim(self.square(), self.lattices, self.factors, labels=labels)
        if not symmetric and not self.lattices:
            evidence = self.invariant_factors, self.group, self.recipe, self.dual
            return GroupStructureClaim(self.matrix, *evidence, labels=labels, domain=self.domain)
        raise InvalidCertificate("shape", "the small lattices go with S_n, and with no other group")

    @property
    def rank(self) -> int:
        return len(self.invariant_factors)

    @property
    def factors(self) -> Runs:
        """Each distinct invariant factor, with its multiplicity."""
        return runs_of(self.invariant_factors)


@dataclass(frozen=True, repr=False)
class Design(Document, HasProducts):
    """Copies with positive coefficients that cover every pair `multiplicity` times."""

    claim: ClassVar[str] = DesignClaim.name

    multiplicity: int
    products: tuple[Product, ...]

    def as_claim(self) -> DesignClaim:
        return DesignClaim(self.square(), self.multiplicity, self.products, labels=self.labels)

    @property
    def size(self) -> int:
        """The number of copies, counted with their repeats."""
        return sum(
            sum(p.gadget.coefficients) * sum(p.placements.coefficients) for p in self.products
        )

    def copies(self) -> Iterator[tuple[int, ...]]:
        """The blocks, each as often as it is used. Entry k is the point of the matrix's row k.

        For a networkx graph G, `dict(zip(G, block))` maps the nodes to their points.
        """
        for count, images in counted_blocks(self.products, self.square()):
            yield from (images for _ in range(count))

    def combination(self) -> tuple[Product, ...]:
        return self.products
