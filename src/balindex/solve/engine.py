"""Chooses the engine that answers a question: the paper's, the shadows, or the general one."""

from typing import Literal, Protocol

from .. import limits
from ..algebra.matrix import Matrix
from ..certificate import Certificate, Membership, ModuleStructure, Symmetric
from ..checker.cells import CellFunction
from ..checker.group import has_symmetric_generators
from ..checker.kinds import Domain
from ..checker.matrices import Tuples
from ..checker.membership import LEAST_MEMBERSHIP_ORDER
from ..checker.structure import LEAST_STRUCTURE_ORDER
from .paper import PaperEngine

Question = Literal["index", "membership", "structure"]

# The least order at which the paper's method answers each question.
_LEAST_ORDER = {
    "index": 1,
    "membership": LEAST_MEMBERSHIP_ORDER,
    "structure": LEAST_STRUCTURE_ORDER,
}


class Engine(Protocol):
    """Answers questions about one object under one group. The answers are not yet checked."""

    def index(self, average: bool) -> Certificate:
        """The index, whose target is Ā or, with `average`, the average copy under the group."""

    def membership(self, target: Tuples) -> Membership:
        """Whether the target, in rows of the same shape as A's, is a combination of copies."""

    def structure(self) -> ModuleStructure:
        """The invariant factors of the lattice of the copies."""


def _is_uniform(domain: Domain) -> bool:
    """Whether the cells are edges of one size other than 0. They are listed by increasing size."""
    return domain.kind == "hypergraph" and 0 < len(domain.cells[0]) == len(domain.cells[-1])


def choose_engine(
    question: Question,
    a: Matrix | CellFunction,
    labels: tuple[str, ...] | None,
    group: object,
    max_order: int | None,
    max_cells: int,
) -> Engine:
    """The engine for this question about this object.

    Under S_n, a matrix goes to the paper's engine, and the index of a uniform hypergraph to the
    engine of shadows. Everything else goes to the general engine.

    `group` is as the user gave it, and None stands for S_n. `max_order` replaces the limit on the
    order of a matrix in the general engine, and `max_cells` is that engine's limit for any other
    object.
    """
    n = len(a) if isinstance(a, Matrix) else a.order
    paper_applies = n >= _LEAST_ORDER[question]
    if isinstance(a, Matrix) and paper_applies and group is None:
        return PaperEngine(a, labels, None)

    # These are imported only now, so that the most common command starts fast.
    from ..groups.generators import generators_of
    from .general import GeneralEngine

    generators = generators_of(group, n, labels)
    if not isinstance(a, Matrix):
        domain, is_symmetric = a.domain, has_symmetric_generators(generators, n)
        if question == "index" and is_symmetric and domain and _is_uniform(domain):
            from .shadows import ShadowEngine

            return ShadowEngine(a, labels, generators, domain, max_cells)
        limits.check_cells(len(a.cells), max_cells, f"the {a.kind}, at order {n:,}, would have")
        return GeneralEngine(a, labels, generators)
    if question == "index":
        # Only the general engine's file of an index records the group, which a program may read
        # back. So a named S_n stays with that engine for as long as it is within the usual limit.
        paper_applies = n > limits.MODULE_ORDER
    if paper_applies and has_symmetric_generators(generators, n):
        return PaperEngine(a, labels, Symmetric(generators))
    limits.check_order(n, limits.MODULE_ORDER if max_order is None else max_order)
    return GeneralEngine(CellFunction(a), labels, generators)
