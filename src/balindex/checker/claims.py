"""The five kinds of claim that a file can make, and the check that each one gets.

The fields are the keys of the file, in the order in which they are written; but a file of version 2
has no `group`, `recipe` or `dual`, and has its factors in runs. Only version 3 has a `domain`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import ClassVar

from .cells import CellFunction, Domain
from .design import check_design
from .errors import InvalidCertificate, need
from .group_index import check_group_index, check_unbalanceable
from .index import check_index
from .lattice import InvariantLattice
from .local_membership import Separator, check_local_member, check_separator
from .local_structure import SmallLattices, check_local_structure
from .membership import check_member, check_separated
from .obstruction import Weights
from .statement import (
    DesignStatement,
    IndexStatement,
    MembershipStatement,
    Statement,
    StructureStatement,
    UnbalanceableStatement,
    runs_of,
)
from .structure import check_structure
from .subgroup import Subgroup, Symmetric
from .tables import Product, Tuples

_MISFIT = "the obstruction is of the wrong kind for the group"


@dataclass(frozen=True)
class Claim(ABC):
    """Something said of `matrix`, with its evidence. `labels` name the points and prove nothing.

    With a `domain` it is said of the object that has the one row of `matrix` on those cells.
    """

    claim: ClassVar[str]

    matrix: Tuples
    labels: tuple[str, ...] | None = field(default=None, kw_only=True)
    domain: Domain | None = field(default=None, kw_only=True)

    def point_count(self) -> int:
        return len(self.matrix) if self.domain is None else self.domain.order

    def square(self) -> Tuples:
        """For the checks that are made for matrices alone."""
        need(self.domain is None, "shape", "this kind of evidence is only for a matrix")
        return self.matrix

    def function(self) -> CellFunction:
        return CellFunction(self.matrix, self.domain)

    @abstractmethod
    def check(self) -> Statement:
        """What the evidence proves. If it fails, `InvalidCertificate` is raised."""


@dataclass(frozen=True)
class IndexClaim(Claim):
    claim: ClassVar[str] = IndexStatement.claim

    index: int
    products: tuple[Product, ...]
    obstruction: Weights | InvariantLattice
    group: Subgroup | None = None
    average: bool = False

    def check(self) -> IndexStatement:
        phi, group = self.obstruction, self.group
        if group is None and not self.average and isinstance(phi, Weights):
            return check_index(self.square(), self.index, self.products, phi)
        if group is not None and isinstance(phi, InvariantLattice):
            a = self.function()
            return check_group_index(a, self.index, self.products, phi, group, self.average)
        raise InvalidCertificate("shape", _MISFIT)


@dataclass(frozen=True)
class UnbalanceableClaim(Claim):
    claim: ClassVar[str] = UnbalanceableStatement.claim

    group: Subgroup
    cells: Tuples

    def check(self) -> UnbalanceableStatement:
        return check_unbalanceable(self.function(), self.group, self.cells)


@dataclass(frozen=True)
class MembershipClaim(Claim):
    claim: ClassVar[str] = MembershipStatement.claim

    target: Tuples
    group: Subgroup
    products: tuple[Product, ...]
    obstruction: Separator | InvariantLattice | None = None

    def check(self) -> MembershipStatement:
        b, phi, local = self.target, self.obstruction, isinstance(self.group, Symmetric)
        if phi is None and local:
            return check_local_member(self.square(), b, self.products)
        if phi is None:
            return check_member(self.function(), b, self.products, self.group)
        if local and isinstance(phi, Separator):
            return check_separator(self.square(), b, phi)
        if not local and isinstance(phi, InvariantLattice):
            return check_separated(self.function(), b, phi, self.group)
        raise InvalidCertificate("shape", _MISFIT)


@dataclass(frozen=True)
class StructureClaim(Claim):
    claim: ClassVar[str] = StructureStatement.claim

    invariant_factors: tuple[int, ...]
    group: Subgroup
    recipe: Tuples
    dual: Tuples
    lattices: SmallLattices | None = None

    def check(self) -> StructureStatement:
        factors, local = self.invariant_factors, isinstance(self.group, Symmetric)
        if local and self.lattices:
            return check_local_structure(self.square(), runs_of(factors), self.lattices)
        if not local and not self.lattices:
            return check_structure(self.function(), factors, self.group, self.recipe, self.dual)
        raise InvalidCertificate("shape", "the small lattices go with S_n, and with no other group")


@dataclass(frozen=True)
class DesignClaim(Claim):
    claim: ClassVar[str] = DesignStatement.claim

    multiplicity: int
    products: tuple[Product, ...]

    def check(self) -> DesignStatement:
        return check_design(self.square(), self.multiplicity, self.products)
