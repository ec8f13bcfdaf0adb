"""The two answers about all orders at once: where signed designs exist, and where real ones do."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from .. import limits
from ..algebra.integers import abridged, decimal
from ..algebra.matrix import Matrix
from ..checker.base_blocks import BaseBlockClaim
from ..checker.claims import Claim
from ..checker.constructions import complete
from ..checker.design_spectrum import (
    DesignSpectrumClaim,
    DesignSpectrumStatement,
    Status,
    pattern_of_matrix,
)
from ..checker.divisibility import is_multiple
from ..checker.errors import need
from ..checker.hosts import Host
from ..checker.hypergraph_spectrum import HypergraphIndexClaim, HypergraphSpectrumClaim
from ..checker.index import IndexClaim
from ..checker.recipe import RecipeClaim
from ..checker.signed_spectrum import SignedSpectrumClaim, SignedSpectrumStatement
from ..display import ROWS, Panel, card
from ..errors import InvalidCertificate, InvalidInput
from ..limits import whole_number
from .answers import Certificate
from .designs import Design, NoDesign
from .document import Document, checked
from .names import with_added
from .recipes import add_family_steps, proofs_of, recipe_for, recipe_panels


@dataclass(frozen=True, repr=False, eq=False)
class Spectrum(Document):
    """All orders n at which a graph or a uniform hypergraph has a signed design with a given λ.

    `spectrum` returns this.

    The test `n in orders` answers at once, however large n is. `str(orders)` gives the spectrum in
    words. If there are more than 16 congruence classes, those words state the divisibility
    conditions instead. Two spectra are equal if they say the same, even of different graphs.

    A `Spectrum` is a certificate, which can be saved and verified. The checker works out the
    divisibility conditions itself, and checks an index for each order that they do not decide.

    Attributes:
        multiplicity: The λ that was asked for.
    """

    claim: ClassVar[str] = SignedSpectrumClaim.name

    multiplicity: int
    evidence: tuple[IndexClaim | HypergraphIndexClaim, ...]

    if TYPE_CHECKING:

        @property
        def statement(self) -> SignedSpectrumStatement: ...

    @classmethod
    def from_claim(cls, claim: Claim) -> Self:
        values, domain = vars(claim), vars(claim).get("domain")
        matrix = values["matrix"] if domain else Matrix(values["matrix"])
        evidence = values["multiplicity"], values["indices"]
        return cls(matrix, *evidence, labels=claim.labels, domain=domain)

    def as_claim(self) -> SignedSpectrumClaim | HypergraphSpectrumClaim:
        # The two claims hold different classes of index, and each check rejects the other's.
        evidence: tuple[int, Any] = self.multiplicity, self.evidence
        if domain := self.domain:
            return HypergraphSpectrumClaim(
                self.matrix, *evidence, labels=self.labels, domain=domain
            )
        return SignedSpectrumClaim(self.square(), *evidence, labels=self.labels)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Spectrum) and self.statement == other.statement

    def __hash__(self) -> int:
        return hash(self.statement)

    @property
    def start(self) -> int:
        """The order of the graph, isolated vertices included. No smaller order is considered."""
        return self.order

    @property
    def certified(self) -> tuple[int, ...]:
        """The first few orders, whose least λ is proved by a certificate of the index.

        For all larger orders, the answer rests on a theorem.
        """
        return tuple(range(self.start, self.start + len(self.statement.least)))

    def least_multiplicity(self, n: int) -> int:
        """Return the least λ of a signed design of order n. Every other λ is a multiple of it.

        This equals `balance(matrix, order=n).multiplicity`, but takes no time even for a huge n.
        """
        n, said = whole_number(n, "n"), self.statement
        if n < self.start:
            raise InvalidInput(f"n must be at least the {said.kind}'s own order, {self.start}")
        if n < self.start + len(said.least):
            return said.least[n - self.start]
        return said.admissible.least_multiplicity(n)

    def __contains__(self, n: int) -> bool:
        fits = whole_number(n, "n") >= self.start
        return fits and is_multiple(self.multiplicity, self.least_multiplicity(n))

    def up_to(self, last: int) -> list[int]:
        """Return the orders in the spectrum that are at most `last`."""
        return [n for n in range(self.start, whole_number(last, "last") + 1) if n in self]

    @property
    def exceptions(self) -> tuple[int, ...]:
        """The orders from `start` on that meet the congruences, and yet have no signed design."""
        return self.statement.exceptions()

    @property
    def modulus(self) -> int:
        """The modulus of the congruence classes that make up the spectrum."""
        return self.statement.admissible.modulus()

    @property
    def residues(self) -> tuple[int, ...] | None:
        """The residues of those classes modulo `modulus`, in increasing order.

        The value is None if there are more than 1,024 classes, or if finding them would mean
        factoring a number above 2¹²⁸. For a hypergraph, it is also None if finding them would mean
        trying more than 200,000 orders.
        """
        return self.statement.admissible.residues

    def __str__(self) -> str:
        try:
            return self.statement.orders_text()
        except (InvalidCertificate, InvalidInput):
            return self.summary()

    def __repr__(self) -> str:
        return f"<Spectrum, λ = {decimal(self.multiplicity)}: {self}>"

    def _panels(self) -> list[Panel]:
        rows = [
            [
                str(n),
                abridged(self.least_multiplicity(n)),
                "yes" if n in self else "no",
                "certificate" if n in self.certified else "theorem",
            ]
            for n in range(self.start, self.start + ROWS)
        ]
        wanted = f"signed design with λ = {abridged(self.multiplicity)}"
        return [Panel("The first orders", ["n", "least λ", wanted, "shown by"], rows, ROWS)]

    def _repr_html_(self) -> str:
        try:
            panels = self._panels()
        except (InvalidCertificate, InvalidInput):
            return card(self.summary())
        wanted = f"λ = {abridged(self.multiplicity)}"
        return card(f"The orders of the signed designs with {wanted}: {self}", *panels)


class Wanted(NamedTuple):
    """Designs on these `hosts` would settle so many `classes` and undecided `orders`."""

    hosts: tuple[str, ...]
    classes: int
    orders: int


@dataclass(frozen=True, repr=False)
class DesignSpectrum(Document):
    """For every order n, whether a graph has a real design. `design_spectrum` returns this.

    `str(theorem)` is the theorem in the words that a paper would use, as the checker states it.
    Every order from the graph's own on that meets the divisibility conditions has a design, unless
    it is one of the `exceptions` or is undecided.

    Attributes:
        wanted: What the search would most like to have, the most useful first. Each item has
            `hosts`, a tuple of strings that `find_design` accepts as `host=`. Designs on those
            would settle `classes` congruence classes for all large n, and `orders` other undecided
            orders. This is advice, which is neither checked nor saved.
    """

    claim: ClassVar[str] = DesignSpectrumClaim.name

    evidence: DesignSpectrumClaim
    wanted: tuple[Wanted, ...] = field(default=(), kw_only=True, compare=False)

    if TYPE_CHECKING:

        @property
        def statement(self) -> DesignSpectrumStatement: ...

    @classmethod
    def from_claim(cls, claim: Claim) -> Self:
        if not isinstance(claim, DesignSpectrumClaim):
            raise InvalidInput("a DesignSpectrum cannot be made directly; call design_spectrum")
        return cls(Matrix(claim.matrix), claim, labels=claim.labels)

    def as_claim(self) -> DesignSpectrumClaim:
        need(self.square() == self.evidence.matrix, "shape", "the evidence is about another graph")
        return replace(self.evidence, labels=self.labels)

    @property
    def multiplicity(self) -> int:
        """The number λ of times that a design covers each pair."""
        return self.evidence.multiplicity

    @property
    def modulus(self) -> int:
        """The modulus of the classes that meet the divisibility conditions."""
        return self.statement.admissible.modulus()

    @property
    def residues(self) -> tuple[int, ...] | None:
        """The residues of those classes, as for a `Spectrum`."""
        return self.statement.admissible.residues

    @property
    def exceptions(self) -> tuple[int, ...]:
        """The orders in those classes, from the graph's own on, that provably have no design."""
        return self.statement.exceptions

    @property
    def undecided(self) -> tuple[int, ...] | None:
        """The undecided orders, or None if some class is not settled for all large n."""
        return None if self.statement.open_classes else self.statement.undecided

    def status(self, n: int) -> Status:
        """Return "exists", "impossible" or "undecided", at once for any n.

        A design has at least one copy, so every order below the graph's own is "impossible".
        """
        return self.statement.status(whole_number(n, "n"))

    def design(self, n: int, *, max_order: int | None = None) -> Design:
        """Return a checked `Design` of order n. It is built from the recipe, with no search.

        Args:
            n: An order whose `status` is "exists".
            max_order: The largest order to accept. The default is 10,000.
        """
        n, claim = whole_number(n, "n"), self.evidence
        if (status := self.status(n)) != "exists":
            why = "has no design" if status == "impossible" else "is undecided"
            raise InvalidInput(f"the order {abridged(n)} {why}, so there is none to build")
        limit = limits.RECIPE_ORDER if max_order is None else whole_number(max_order, "max_order")
        limits.check_order(n, limit)
        proofs = proofs_of(claim.recipe)
        add_family_steps(n, proofs, claim.families, claim.period)
        found: BaseBlockClaim | RecipeClaim
        if isinstance(direct := proofs[complete(n)], BaseBlockClaim):
            found = direct
        else:
            recipe = recipe_for([complete(n)], proofs, claim.recipe.colours)
            found = RecipeClaim(pattern_of_matrix(self.matrix), Host(n), self.multiplicity, recipe)
        labels = self.labels and with_added(self.labels, n)
        return checked(Design.from_claim(replace(found, labels=labels)))

    def proof(self, n: int) -> NoDesign | Certificate:
        """Return the certificate that one of the `exceptions` has no design.

        It is a `NoDesign`, or the `Certificate` of an index that rules out even a signed design.
        """
        if whole_number(n, "n") not in self.exceptions:
            raise InvalidInput(
                f"the order {abridged(n)} is not an exception; only those have a proof of their own"
            )
        every = (*self.evidence.refutations, *self.evidence.indices)
        found = next(claim for claim in every if claim.order() == n)
        named = replace(found, labels=self.labels and with_added(self.labels, n))
        kind = Certificate if isinstance(found, IndexClaim) else NoDesign
        return kind.from_claim(named)

    def __str__(self) -> str:
        return self.summary()

    def __repr__(self) -> str:
        return f"<DesignSpectrum: {self}>"

    def _panels(self) -> list[Panel]:
        return recipe_panels(self.evidence.recipe)
