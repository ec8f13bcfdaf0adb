"""One public class for each kind of answer about signed copies. `designs.py` has the others.

An answer has the same attributes whichever engine found it. The checker instead has one class of
claim for each kind of evidence, so each answer has a method `as_claim` that picks the right one.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Self

from ..algebra.group_ring import HasProducts
from ..algebra.integers import abridged
from ..algebra.matrix import averages, completely_symmetric
from ..checker import InvalidCertificate, Product
from ..checker.cells import symmetric_generators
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
from ..checker.shadows import ShadowIndexClaim
from ..checker.statement import Runs, listed, runs_of
from ..checker.structure import GroupStructureClaim, SmallLattices, StructureClaim
from ..checker.unbalanceable import UnbalanceableClaim
from ..display import Panel
from ..errors import InvalidInput
from .document import Document
from .obstructions import (
    LatticeObstruction,
    LocalObstruction,
    MeasurementObstruction,
    ShadowObstruction,
)
from .panels import combination_panel, numbers_text

_WEIGHTS = "The weights of the obstruction"
_MISFIT = "the obstruction is of the wrong kind for the group"


@dataclass(frozen=True)
class Symmetric(Subgroup):
    """S_n, as the `group` of an answer that the paper's method or the shadow theorem found.

    Every permutation is allowed, so the evidence lists no elements and the file has no key "group".
    """

    @classmethod
    def of_degree(cls, n: int) -> Self:
        return cls(symmetric_generators(n))


@dataclass(frozen=True, repr=False)
class Certificate(Document, HasProducts):
    """The balancing index of a matrix A, with its proof. `balance` returns a `Certificate`.

    The proof has two halves. The combination, which `terms()` lists, shows that the total `index`
    can be reached. The `obstruction` shows that no smaller positive total can.

    Attributes:
        index: The balancing index, a plain `int`.
        obstruction: A linear function φ on matrices. All copies of A have the same value of φ
            modulo 1, and the value on the average copy differs from it by a fraction whose
            denominator is `index`. `obstruction.weights()` returns the matrix `W` of `Fraction`s
            for which φ(X) is the sum of all `W[i][j] * X[i][j]`.
        group: The group whose permutations were allowed, or None for a matrix with no `group=`.
            `group.generators` lists the generators, each as the tuple of its images. For a
            hypergraph or another such object, the default is S_n with its usual two generators.
        average: True if the target is the average of the group's own copies, as with
            `target="average"`.

    Examples:
        >>> from balindex import balance
        >>> certificate = balance([[1, 0], [0, 0]])
        >>> certificate
        <Certificate, order 2: bal = 2, λ = 0>
        >>> sum(c for c, sigma in certificate.terms())
        2
        >>> [list(row) for row in certificate.target()]
        [[1, 0], [0, 1]]
    """

    claim: ClassVar[str] = IndexClaim.name

    index: int
    products: tuple[Product, ...]
    obstruction: LocalObstruction | LatticeObstruction | ShadowObstruction
    group: Subgroup | None = None
    average: bool = False

    if TYPE_CHECKING:

        @property
        def statement(self) -> IndexStatement: ...

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> Self:
        if (domain := values.get("domain")) and "group" not in values:
            weights = tuple(flat(values["matrix"]))
            values["obstruction"] = ShadowObstruction(values["obstruction"], domain, weights)
            # A file only states its order. If it lists too few cells for that, the check fails.
            listed_points = sum(map(len, domain.cells))
            values["group"] = Symmetric.of_degree(min(domain.order, listed_points))
        return cls(**values)

    def as_claim(self) -> IndexClaim | GroupIndexClaim | ShadowIndexClaim:
        phi, group, domain = self.obstruction, self.group, self.domain
        if isinstance(phi, ShadowObstruction) and isinstance(group, Symmetric) and domain:
            halves = self.index, self.products, phi.of_graph
            return ShadowIndexClaim(self.matrix, *halves, labels=self.labels, domain=domain)
        if isinstance(phi, InvariantLattice) and group is not None:
            evidence = self.index, self.products, phi, group, self.average
            return GroupIndexClaim(self.matrix, *evidence, labels=self.labels, domain=self.domain)
        unrestricted = isinstance(group, Symmetric) or (group is None and not self.average)
        if isinstance(phi, Weights) and unrestricted:
            return IndexClaim(self.square(), self.index, self.products, phi, labels=self.labels)
        raise InvalidCertificate("shape", _MISFIT)

    def target(self) -> Tuples:
        """Return the sum of the combination, in rows of the same shape as `matrix`."""
        if isinstance(self.obstruction, ShadowObstruction):
            weights = flat(self.matrix)
            return ((self.index * sum(weights) // max(1, len(weights)),) * len(weights),)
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
        """The number λ of times that the combination covers each pair, or 0 if n = 1.

        With `average`, or for an object other than a matrix, λ is the one value other than 0 that
        the target takes, apart from a matrix's diagonal. If the target takes several such values,
        reading this attribute raises `InvalidInput`; look at `target()` instead.
        """
        if not (self.average or self.domain):  # One entry of Ā will do, and the target has n².
            return self.index * averages(self.square())[1] // 1
        found = multiplicity_of(self.function(), flat(self.target()))
        if found is None:
            raise InvalidInput(
                "the balanced sum has several values, and so no single λ; see target()"
            )
        return found

    def combination(self) -> tuple[Product, ...]:
        return self.products

    def _panels(self) -> list[Panel]:
        matrices = self._small_matrices({_WEIGHTS: self.obstruction.weights}, self.labels)
        return [combination_panel(self.products, self.order, self.labels), *matrices]


@dataclass(frozen=True, repr=False)
class Unbalanceable(Document):
    """The proof that a group cannot balance a matrix. A `NotBalanceable` error carries it.

    Attributes:
        group: The group, whose generators are `group.generators`.
        cells: A set of positions (i, j) that the group preserves. Every copy under the group has
            the same sum over these cells, and the average over all permutations has another sum.
            So no combination with a positive total is a multiple of that average.
    """

    claim: ClassVar[str] = UnbalanceableClaim.name

    group: Subgroup
    cells: Tuples

    def as_claim(self) -> UnbalanceableClaim:
        return UnbalanceableClaim(
            self.matrix, self.group, self.cells, labels=self.labels, domain=self.domain
        )

    def _panels(self) -> list[Panel]:
        cells = dict.fromkeys(self.cells)
        rows = ([numbers_text(cell)] for cell in cells)
        title = "The cells that the group preserves, with points counted from 0"
        return [Panel(title, ["cell"], rows, len(cells)), *self._small_matrices({})]


class NotBalanceable(ValueError):
    """The group that was given to `balance` cannot balance the matrix. This is a `ValueError`.

    The attribute `certificate` is the checked proof, an `Unbalanceable`.
    """

    def __init__(self, certificate: Unbalanceable) -> None:
        super().__init__(certificate)
        self.certificate = certificate

    def __str__(self) -> str:
        return self.certificate.summary()


@dataclass(frozen=True, repr=False)
class Membership(Document, HasProducts):
    """Whether a target is an integer combination of copies of a matrix. `decompose` returns this.

    If the target is such a combination, `terms()` lists one.

    Attributes:
        target: The target, in rows of the same shape as `matrix`.
        group: The group whose permutations were allowed, with its `group.generators`.
        obstruction: None if the target is a combination. Otherwise it is a linear function that is
            an integer on every copy, but not on the target. `obstruction.weights()` returns its
            coefficients, as for a `Certificate`.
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
        """True if the target is an integer combination of copies."""
        return self.obstruction is None

    @property
    def fails(self) -> str | None:
        """The name of the first of four conditions that the target breaks.

        The names are "box", "triangle", "difference" and "anchor". The value is None if the target
        is a combination, and also below order 4, under a group other than S_n, and for an object
        other than a matrix.
        """
        phi = self.obstruction
        return phi.condition if isinstance(phi, MeasurementObstruction) else None

    def combination(self) -> tuple[Product, ...]:
        return self.products if self.member else ()

    def _panels(self) -> list[Panel]:
        # `labels` names only the matrix's points, so the target's points are shown as numbers.
        target = {"The target, with its points numbered by position": lambda: self.target}
        if self.obstruction:
            return self._small_matrices({**target, _WEIGHTS: self.obstruction.weights})
        terms = combination_panel(self.products, self.order, None)
        return [terms, *self._small_matrices(target)]


@dataclass(frozen=True, repr=False)
class ModuleStructure(Document):
    """The Smith normal form of the lattice that the copies span. `module_structure` returns this.

    Attributes:
        invariant_factors: The invariant factors of the lattice, inside the lattice of all integer
            matrices. Each divides the next, and there are `rank` of them.
        group: The group whose permutations were allowed, with its `group.generators`.
    """

    claim: ClassVar[str] = StructureClaim.name

    invariant_factors: tuple[int, ...]
    group: Subgroup
    # The evidence is `lattices` if the paper's method found it, and otherwise `recipe` and `dual`.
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
        """The rank of the lattice."""
        return len(self.invariant_factors)

    @property
    def factors(self) -> Runs:
        """Each distinct invariant factor, paired with the number of times that it occurs."""
        return runs_of(self.invariant_factors)

    def _panels(self) -> list[Panel]:
        rows = [[abridged(factor), f"{count:,}"] for factor, count in self.factors]
        factors = Panel("The invariant factors", ["factor", "how many"], rows, len(rows))
        return [factors, *self._small_matrices({})]
