"""The paper's engine, for a matrix under all permutations. It takes O(n²) operations.

The index comes from the paper's local lattice. Membership and structure come from the four small
lattices of docs/mathematics/module.md, whose lemmas are imported only when they are needed.
"""

from dataclasses import dataclass, replace

from ..algebra.matrix import Matrix
from ..certificate import (
    Certificate,
    MeasurementObstruction,
    Membership,
    ModuleStructure,
    Symmetric,
)
from ..checker.matrices import Tuples
from ..checker.statement import listed
from ..progress import report
from . import paper_index


@dataclass(frozen=True)
class PaperEngine:
    """An `Engine` for the matrix `a`. `named_group` is S_n if the caller asked for it by name."""

    a: Matrix
    labels: tuple[str, ...] | None
    named_group: Symmetric | None

    def index(self, average: bool) -> Certificate:
        """The average copy under S_n is Ā, so `average` makes no difference to the answer."""
        certificate = paper_index.paper_certificate(self.a, self.labels)
        if self.named_group is None:
            return certificate
        return replace(certificate, group=self.named_group, average=average)

    def membership(self, target: Tuples) -> Membership:
        from ..lemmas.members import decision

        b, group = Matrix(target), Symmetric.of_degree(len(self.a))
        found = decision(self.a, b)
        obstruction = MeasurementObstruction(**vars(found.separator)) if found.separator else None
        report("checking", 2, 3)
        return Membership(self.a, b, group, found.products, obstruction, labels=self.labels)

    def structure(self) -> ModuleStructure:
        from ..lemmas.smith_form import smith_form

        report("small lattices", 0, 2)
        found, group = smith_form(self.a), Symmetric.of_degree(len(self.a))
        report("checking", 1, 2)
        factors = listed(found.factors)
        return ModuleStructure(self.a, factors, group, lattices=found.lattices, labels=self.labels)
