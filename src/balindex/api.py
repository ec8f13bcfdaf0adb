"""The public functions. Each takes its input, calls a solver, and has the answer checked.

Solvers other than the paper's are imported when they are needed, so that the command starts fast.
"""

import time
from collections.abc import Iterator
from os import PathLike
from typing import TYPE_CHECKING, Literal, cast

from . import limits
from .algebra.matrix import Matrix, Stored, averages, is_graph, stored
from .algebra.permutations import Permutation
from .certificate import (
    Certificate,
    Design,
    Document,
    Membership,
    ModuleStructure,
    NotBalanceable,
    checked,
    documents_in,
)
from .certificate.literal import check_literally
from .checker import local_membership, local_structure
from .checker.cells import CellFunction
from .checker.subgroup import stated
from .designs.outcome import DesignSearch
from .errors import InvalidInput, own_answer
from .objects import Reading, Subject, any_intake, intake
from .objects.cellular import Cellular
from .solve import paper_index

if TYPE_CHECKING:
    from .designs.spectrum import Spectrum


def _generators(group: object, reading: Subject) -> tuple[Permutation, ...]:
    from .groups.generators import generators_of

    return generators_of(group, reading.order, labels=reading.labels)


def _cell_limit(max_cells: int | None, usual: int = limits.CELLS) -> int:
    return usual if max_cells is None else limits.whole_number(max_cells, "max_cells", 1)


def _by_engine(reading: Subject, group: object, average: bool, cells: int) -> Certificate:
    from .solve.group_index import construct, obstacle

    if isinstance(reading, Cellular):
        a = reading.function(cells)
    else:
        a = CellFunction(reading.entries.dense())
    generators = _generators(group, reading)
    reason = None if average else obstacle(a, reading.labels, generators)
    if reason is not None:
        raise NotBalanceable(checked(reason))
    return construct(a, reading.labels, generators, average)


def short_limit(a: Stored) -> int:
    return limits.SHORT_GRAPH_ORDER if is_graph(a) else limits.SHORT_ORDER


def balance(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    target: Literal["complete", "average"] = "complete",
    short: bool = False,
    max_order: int | None = None,
    max_cells: int | None = None,
) -> Certificate:
    """The balancing index of a square integer matrix or a graph, with a checked certificate.

    It also takes a `Hypergraph`, a `Tensor`, `Matrices` or a polynomial.

    >>> balance([[0, 1, 1], [1, 0, 1], [1, 1, 0]], order=7).index
    7

    order: pad with isolated vertices up to this order.
    weight: the edge attribute of a graph that holds weights; None for none.
    group: allow only the permutations of this group. May raise `NotBalanceable`.
    target: with a group, "average" aims at the average of its copies instead of aI + bJ.
    short: look for a combination with few terms.
    max_order: replaces the limit on order, which is 2,000; 24 with a group; and with `short`,
        24 for a graph and 10 for any other matrix.
    max_cells: for those other kinds, replaces the limit of 1,200 cells, or 120 with `short`.
    """
    if target not in ("complete", "average"):
        raise InvalidInput("target must be 'complete' or 'average'")
    limit = limits.CERTIFIED_ORDER if group is None else limits.MODULE_ORDER
    limit = limits.UNCERTIFIED_ORDER if short else limit
    cells = _cell_limit(max_cells, limits.SHORT_CELLS if short else limits.CELLS)
    reading = any_intake(matrix, order, weight, max_order, limit)
    if short and max_order is None and isinstance(reading, Reading):
        limits.check_order(len(reading.entries), short_limit(stored(reading.entries)))
    with own_answer():
        if group is None and isinstance(reading, Reading):
            certificate = paper_index.paper_certificate(reading.entries.dense(), reading.labels)
        else:
            average = target == "average" and group is not None
            certificate = _by_engine(reading, group, average, cells)
        if short:
            from .designs.short import shortest

            certificate = shortest(certificate)
    return checked(certificate)


def as_document(certificate: object) -> Document:
    if not isinstance(certificate, Document):
        raise InvalidInput(
            f"expected a certificate, not {type(certificate).__name__}; "
            "for a file, use Certificate.load(path)"
        )
    return certificate


def verify(certificate: Document, *, literal: bool = False) -> None:
    """Return if the certificate proves its claim; else raise `InvalidCertificate`.

    With `literal`, the certificate of an index goes to a second checker instead, which multiplies
    out every term and tries the obstruction on all n! copies (n ≤ 8).
    """
    if literal:
        check_literally(as_document(certificate))
    else:
        as_document(certificate).verified()


def uncertified_index(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    max_order: int | None = None,
) -> int:
    """bal(A) from the local lattice, with no certificate or check. Sparse input stays sparse."""
    limit = limits.UNCERTIFIED_ORDER if max_order is None else max_order
    return paper_index.index_alone(intake(matrix, order, weight, limit).entries)


def load_all(
    path: str | PathLike[str], *, max_bytes: int = limits.RECORD_BYTES, work_factor: int = 1
) -> Iterator[Document]:
    """Each certificate of a file, of whatever kind, one at a time and not yet checked.

    work_factor: multiplies the bound on the work that checking a certificate may take.
    """
    return documents_in(path, max_bytes, work_factor)


def _engine_generators(
    group: object, reading: Reading, smallest: int, max_order: int | None
) -> tuple[Permutation, ...] | None:
    """None if the small lattices decide: under S_n, from the order `smallest` on."""
    n = len(reading.entries)
    if group is None and n >= smallest:
        return None
    generators = _generators(group, reading)
    if n >= smallest and stated(generators, n) is None:
        return None
    limits.check_order(n, limits.MODULE_ORDER if max_order is None else max_order)
    return generators


def decompose(
    matrix: object,
    target: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    max_order: int | None = None,
    max_cells: int | None = None,
) -> Membership:
    """Write the target as an integer combination of copies of the matrix, or show that none exists.

    `order` pads both with isolated vertices. The answer is checked before it is returned.
    max_order: replaces the limit on order, which is 2,000, or 24 with a group other than S_n.
    max_cells: for two objects of another kind, replaces the limit of 1,200 cells.
    """
    from .groups.generators import generators_of
    from .objects.targets import side_by_side
    from .solve import group_membership as members
    from .solve import symmetric

    limit, cells = limits.CERTIFIED_ORDER, _cell_limit(max_cells)
    reading, other = (any_intake(x, order, weight, max_order, limit) for x in (matrix, target))
    if reading.kind != other.kind:
        raise InvalidInput(f"the kinds differ: {reading.kind} and, for the target, {other.kind}")
    if reading.order != other.order:
        raise InvalidInput(
            f"the {reading.kind} has order {reading.order} and the target {other.order}; "
            "--order (order= in Python) pads both"
        )
    if isinstance(reading, Cellular) or isinstance(other, Cellular):
        both = cast(Cellular, reading), cast(Cellular, other)
        f, row, labels = side_by_side(*both, cells, grouped=group is not None)
        moving = generators_of(group, f.order, labels)
        return checked(members.membership(f, Matrix([row]), labels, moving))
    generators = _engine_generators(group, reading, local_membership.SMALLEST, max_order)
    a, b = reading.entries.dense(), other.in_order_of(reading).entries.dense()
    if generators is None:
        return checked(symmetric.membership(a, b, reading.labels))
    return checked(members.membership(CellFunction(a), b, reading.labels, generators))


def module_structure(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    max_order: int | None = None,
    max_cells: int | None = None,
) -> ModuleStructure:
    """The rank and the invariant factors of M_A, checked before they are returned.

    max_order: replaces the limit on order, which is 2,000, or 24 with a group other than S_n.
    max_cells: for an object of another kind, replaces the limit of 1,200 cells.
    """
    from .solve import group_structure as structure
    from .solve import symmetric

    reading = any_intake(matrix, order, weight, max_order, limits.CERTIFIED_ORDER)
    if isinstance(reading, Cellular):
        a = reading.function(_cell_limit(max_cells))
        return checked(structure.structure(a, reading.labels, _generators(group, reading)))
    generators = _engine_generators(group, reading, local_structure.SMALLEST, max_order)
    if generators is None:
        return checked(symmetric.structure(reading.entries.dense(), reading.labels))
    a = CellFunction(reading.entries.dense())
    return checked(structure.structure(a, reading.labels, generators))


def spectrum(
    matrix: object,
    multiplicity: int = 1,
    *,
    weight: str | None = "weight",
    max_order: int | None = None,
) -> "Spectrum":
    """Every order n at which signed copies of the matrix cover each pair `multiplicity` times.

    >>> print(spectrum([[0, 1, 1], [1, 0, 1], [1, 1, 0]]))
    n ≡ 1, 3 (mod 6), n ≥ 3

    max_order: replaces the limit on the matrix's own order, which is 2,000.
    """
    from .designs.spectrum import spectrum_of

    wanted = limits.whole_number(multiplicity, "λ")
    limit = limits.CERTIFIED_ORDER if max_order is None else max_order
    a = intake(matrix, None, weight, limit).entries.dense()
    return spectrum_of(a, wanted, lambda n: balance(a, order=n, max_order=n))


def design_arguments(
    reading: Reading, multiplicity: int | None, seed: int, jobs: int
) -> tuple[int | None, int, int]:
    """The last three as plain integers, if a search can start."""
    if averages(reading.entries)[1] <= 0:
        raise InvalidInput("a design needs a matrix whose off-diagonal entries have a positive sum")
    wanted = None if multiplicity is None else limits.whole_number(multiplicity, "λ", 1)
    seed, jobs = limits.whole_number(seed, "seed", 0), limits.whole_number(jobs, "jobs", 1)
    if jobs > limits.JOBS:
        raise InvalidInput(f"jobs must be at most {limits.JOBS}")
    return wanted, seed, jobs


def find_design(
    matrix: object,
    multiplicity: int | None = None,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    symmetry: object = None,
    time_limit: int = 60,
    seed: int = 0,
    jobs: int = 1,
    max_order: int | None = None,
) -> DesignSearch:
    """Look for copies that cover every pair `multiplicity` times; by default, the least signed λ.

    symmetry: a group, given as for `balance`, that must permute the design's copies. By default,
        or with an empty list, the search chooses one; "trivial" makes it use none.
    time_limit: in seconds.
    seed: the same one gives the same design, whatever `jobs` is.
    jobs: the number of processes that search.
    max_order: replaces the limit on order, which is 1,000.
    """
    from .designs.search.run import search

    deadline = time.monotonic_ns() + limits.whole_number(time_limit, "time_limit", 0) * 10**9
    reading = intake(matrix, order, weight, limits.DESIGN_ORDER if max_order is None else max_order)
    wanted, seed, jobs = design_arguments(reading, multiplicity, seed, jobs)
    chosen = symmetry is None or (isinstance(symmetry, list | tuple) and not symmetry)
    generators = None if chosen else _generators(symmetry, reading)
    signed = balance(reading, max_order=len(reading.entries))
    return checked(search(signed, wanted or signed.multiplicity, generators, seed, jobs, deadline))


def wilson_design(
    matrix: object, *, order: int | None = None, weight: str | None = "weight"
) -> Design:
    """A least signed design, plus all distinct copies as often as it takes to leave no debt.

    Its size is bal(A) modulo the number of distinct copies, which may be at most 200,000.
    """
    from .algebra.orbits import distinct_copies
    from .designs.wilson import without_debt

    reading = intake(matrix, order, weight, limits.UNCERTIFIED_ORDER)
    if len(reading.entries) > limits.WILSON_ORDER:
        raise InvalidInput(
            f"Wilson's construction stops at order {limits.WILSON_ORDER}; "
            f"got {len(reading.entries):,}"
        )
    copies = distinct_copies(reading.entries.dense())
    signed = balance(reading, short=len(reading.entries) <= limits.SHORT_ORDER)
    return checked(without_debt(signed, copies))
