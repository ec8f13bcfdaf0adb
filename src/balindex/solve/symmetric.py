"""Members and structure of M_A under all permutations, from its four small lattices."""

from ..algebra.matrix import Matrix
from ..algebra.permutations import symmetric_generators
from ..certificate import Membership, ModuleStructure, ReadingObstruction
from ..checker.statement import listed
from ..checker.subgroup import Symmetric
from ..lemmas.members import decision
from ..lemmas.smith_form import smith_form
from ..progress import report


def membership(a: Matrix, b: Matrix, labels: tuple[str, ...] | None) -> Membership:
    """An answer that has not been checked yet."""
    found, group = decision(a, b), Symmetric(symmetric_generators(len(a)))
    obstruction = ReadingObstruction(**vars(found.separator)) if found.separator else None
    report("checking", 2, 3)
    return Membership(a, b, group, found.products, obstruction, labels=labels)


def structure(a: Matrix, labels: tuple[str, ...] | None) -> ModuleStructure:
    """An answer that has not been checked yet."""
    report("small lattices", 0, 2)
    found, group = smith_form(a), Symmetric(symmetric_generators(len(a)))
    report("checking", 1, 2)
    return ModuleStructure(a, listed(found.factors), group, (), (), found.lattices, labels=labels)
