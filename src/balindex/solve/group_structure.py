"""The rank and the invariant factors of M_A."""

from collections.abc import Sequence

from ..algebra.matrix import freeze
from ..algebra.permutations import Permutation
from ..algebra.smith import smith_frame
from ..certificate import ModuleStructure
from ..checker.cells import CellFunction
from ..progress import report
from .span import CopySpan


def structure(
    a: CellFunction, labels: tuple[str, ...] | None, generators: Sequence[Permutation]
) -> ModuleStructure:
    """An answer that has not been checked yet."""
    copies = CopySpan(a, generators, counted=False)
    factors: list[int] = []
    recipe, dual = [], []
    if copies.lattice.basis:
        report("Smith form", 2, 4)
        factors, frame, rows = smith_frame(copies.lattice.basis)
        dual = list(map(tuple, rows))
        basis = [[d * x for x in row] for d, row in zip(factors, frame)]
        for solution in copies.solutions(basis):
            used = dict(zip(copies.copies.values(), solution))
            recipe.append(tuple(used.get(k, 0) for k in range(len(copies.words.elements))))
    report("checking", 3, 4)
    parts = tuple(factors), copies.words.subgroup(), tuple(recipe), tuple(dual)
    return ModuleStructure(freeze(a.matrix), *parts, labels=labels, domain=a.domain)
