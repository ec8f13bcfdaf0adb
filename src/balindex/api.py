"""The public functions for signed copies. Each takes its input, solves, and has it checked.

`objects/` turns the input into exact integers, `solve/` finds an answer with its evidence, and
`checked` gives that answer to the trusted checker. `design_api.py` has the functions for real
designs. The code for designs is imported only when it is needed, so that the command starts fast.
"""

from collections.abc import Iterator
from os import PathLike
from typing import Literal

from . import limits
from .algebra.matrix import Matrix, Stored, is_graph, stored
from .certificate import (
    Certificate,
    Document,
    Membership,
    ModuleStructure,
    Spectrum,
    checked,
    documents_in,
)
from .designs.outcome import DesignSearch
from .errors import InvalidInput, own_answer
from .objects import Reading, Subject, any_intake
from .objects.conversion import matrix_or_uniform
from .objects.hypergraphs import Hypergraph, edge_size
from .objects.placement import Counting, placement, written_out
from .solve.engine import choose_engine
from .solve.paper_index import index_alone


def short_limit(a: Stored) -> int:
    """The largest order at which `short=True` takes this matrix, unless `max_order` is given."""
    return limits.SHORT_GRAPH_ORDER if is_graph(a) else limits.SHORT_ORDER


def _read_group(
    group: object, subject: Subject, max_cells: int, has_target: bool = False
) -> tuple[object, Counting | None]:
    """The group ready for `choose_engine`, and how it counts its points if their places matter."""
    if group is None:
        return None, None
    from .groups.generators import given_group

    if not isinstance(subject, Reading):  # Refuse a large object before a group is built for it.
        subject.check_size(max_cells)
    given = given_group(group, subject.order)
    return given, given.counting if has_target else given.counting_for_one(subject.order)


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
    """Find the balancing index of a graph or a square integer matrix, with a checked certificate.

    The index is the least positive total of the coefficients in an integer combination of permuted
    copies that covers all pairs of points equally often, and has a constant diagonal.

    Args:
        matrix: A list of rows, an array, a DataFrame, a graph of networkx, igraph, rustworkx or
            Sage, or a `Reading` from a file. A `Hypergraph`, a `Tensor`, `Matrices` and a
            polynomial are accepted too.
        order: Add isolated vertices until there are this many points.
        weight: The edge attribute of a graph that holds the weights. None ignores all weights.
        group: Use only the permutations in this group. Give a name such as "A5", generators as
            cycles such as "(0 1 2), (2 3 4)" or as lists of images, or a group of SymPy or Sage.
        target: What the copies under a `group` must add up to. "complete" covers all pairs equally
            often, and "average" is a multiple of the average of the group's own copies.
        short: Search for a combination with few terms, as one would want to print it.
        max_order: The largest order to accept. The default is 2,000, or 24 with a group other than
            S_n. With `short`, it is 24 for a graph and 10 for another matrix.
        max_cells: The most cells that an object other than a matrix may have. The default is
            1,200, or 120 with `short`. For a k-uniform hypergraph, the cells are the sets of k
            points, and the default is 500,000 if all permutations are allowed and the shadow
            theorem applies. That theorem applies to every hypergraph with k isolated points, and to
            nearly every large random one.

    Returns:
        A `Certificate`, which the checker has accepted.

    Raises:
        InvalidInput: If the input cannot be used, or is past a limit.
        NotBalanceable: If no combination under `group` covers all pairs equally often.

    Examples:
        >>> import networkx as nx
        >>> from balindex import balance
        >>> certificate = balance(nx.complete_bipartite_graph(3, 3))
        >>> certificate.index, certificate.multiplicity
        (10, 6)
        >>> balance([[0, 1, 1], [1, 0, 1], [1, 1, 0]], order=7)
        <Certificate, order 7: bal = 7, λ = 1>
    """
    if target not in ("complete", "average"):
        raise InvalidInput(
            "target must be 'complete' or 'average'; "
            "to aim at another graph or matrix, use decompose(matrix, target)"
        )
    # With `short`, the limit on order depends on the entries, so it is applied after the intake.
    limit = limits.UNCERTIFIED_ORDER if short else limits.CERTIFIED_ORDER
    subject = any_intake(matrix, order, weight, max_order, limit)
    if short and max_order is None and isinstance(subject, Reading):
        limits.check_order(subject.order, short_limit(stored(subject.entries)))
    # `cells` limits the general engine. `widest` limits the input, which the shadows may take.
    cells = widest = limits.cell_limit(max_cells, limits.SHORT_CELLS if short else limits.CELLS)
    if edge_size(subject) and not short:
        widest = limits.cell_limit(max_cells, limits.SHADOW_CELLS)
    group, counting = _read_group(group, subject, widest)
    places, labels = placement(subject, counting)
    with own_answer():
        a = written_out(subject, places, widest)
        engine = choose_engine("index", a, labels, group, max_order, cells)
        certificate = engine.index(average=target == "average" and group is not None)
        if short:
            from .designs.short import shortest

            certificate = shortest(certificate)
    return checked(certificate)


def as_document(certificate: object) -> Document:
    """The argument itself, if it is a certificate of any kind."""
    if not isinstance(certificate, Document):
        advice = "balance(graph) returns one"
        if isinstance(certificate, str | PathLike):
            advice = "for a file, pass Certificate.load(path), or each item of load_all(path)"
        elif isinstance(certificate, DesignSearch):
            advice = "pass its .design, or its .proof if the outcome is 'impossible'"
        raise InvalidInput(f"expected a certificate, not {type(certificate).__name__}; {advice}")
    return certificate


def uncertified_index(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    max_order: int | None = None,
    max_cells: int | None = None,
) -> int:
    """Return the balancing index as a number, without making or checking a certificate.

    Use this for graphs that are too large to certify. A sparse graph or SciPy array is never made
    dense. The result rests on the paper's Theorem 4.5, and on code that is only tested.

    A uniform hypergraph is never made dense either, if the shadow theorem applies to it. Isolated
    points then cost nothing. If that theorem does not apply, this takes as long as `balance`.

    Args:
        matrix: A graph, a square matrix, or a hypergraph whose edges all have one size.
        order: As for `balance`.
        weight: As for `balance`.
        max_order: The largest order to accept. The default is 10,000,000.
        max_cells: As for `balance`. It applies only if all the cells have to be listed.

    Examples:
        >>> import networkx as nx
        >>> from balindex import uncertified_index
        >>> uncertified_index(nx.cycle_graph(10_001))
        5000
        >>> from balindex import Hypergraph
        >>> uncertified_index(Hypergraph([(0, 1, 2), (0, 1, 3)]), order=1_000_000)
        83333083333500000
    """
    limit = limits.UNCERTIFIED_ORDER if max_order is None else max_order
    subject = matrix_or_uniform(any_intake(matrix, order, weight, limit, limit))
    if isinstance(subject, Reading):
        return index_alone(subject.entries)
    from .lemmas.shadows import Imprimitive
    from .solve.shadows import check_fallback, sparse_index

    n, k = subject.order, edge_size(subject)
    try:
        return sparse_index(
            subject.entries, n, k, limits.cell_limit(max_cells, limits.SHADOW_CELLS)
        )
    except Imprimitive as reason:
        check_fallback(reason, n, k, limits.cell_limit(max_cells))
    return balance(subject, max_order=n, max_cells=max_cells).index


def load_all(
    path: str | PathLike[str], *, max_bytes: int = limits.RECORD_BYTES, work_factor: int = 1
) -> Iterator[Document]:
    """Yield each certificate in a file, of whatever kind. Pass each to `verify` to check it.

    Args:
        path: A file with one certificate, or with one on each line. It may be gzipped.
        max_bytes: The most bytes that one certificate may have. The default is 512 MiB.
        work_factor: Allow the check of a certificate this many times the usual work and memory. If
            a certificate is refused as too costly for its size, the message names the factor.
    """
    return documents_in(path, max_bytes, work_factor)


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
    """Write a target as an integer combination of copies of a matrix, or prove this impossible.

    Coefficients may be negative, so the result is a signed decomposition.

    Args:
        matrix: The object whose copies are added, as for `balance`.
        target: The object that the copies must add up to, of the same kind.
        order: Add isolated vertices to both until they have this many points.
        weight: As for `balance`.
        group: As for `balance`.
        max_order: As for `balance`.
        max_cells: As for `balance`.

    Returns:
        A `Membership`, which the checker has accepted.

    Examples:
        >>> import networkx as nx
        >>> from balindex import decompose
        >>> decompose(nx.complete_graph(3), nx.octahedral_graph(), order=6).member
        True
    """
    from .objects.targets import side_by_side

    limit, cells = limits.CERTIFIED_ORDER, limits.cell_limit(max_cells)
    first, second = (any_intake(x, order, weight, max_order, limit) for x in (matrix, target))
    group, counting = _read_group(group, first, cells, has_target=True)
    a, b, labels = side_by_side(first, second, cells, counting)
    return checked(choose_engine("membership", a, labels, group, max_order, cells).membership(b))


def module_structure(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    max_order: int | None = None,
    max_cells: int | None = None,
) -> ModuleStructure:
    """Find the rank and the invariant factors of the lattice that the copies of a matrix span.

    Args:
        matrix: As for `balance`.
        order: As for `balance`.
        weight: As for `balance`.
        group: As for `balance`.
        max_order: As for `balance`.
        max_cells: As for `balance`.

    Returns:
        A `ModuleStructure`, which the checker has accepted.

    Examples:
        >>> import networkx as nx
        >>> from balindex import module_structure
        >>> structure = module_structure(nx.petersen_graph())
        >>> structure.rank, structure.factors
        (36, ((1, 35), (3, 1)))
    """
    subject = any_intake(matrix, order, weight, max_order, limits.CERTIFIED_ORDER)
    cells = limits.cell_limit(max_cells)
    group, counting = _read_group(group, subject, cells)
    places, labels = placement(subject, counting)
    a = written_out(subject, places, cells)
    return checked(choose_engine("structure", a, labels, group, max_order, cells).structure())


def spectrum(
    matrix: object,
    multiplicity: int = 1,
    *,
    weight: str | None = "weight",
    max_order: int | None = None,
    max_cells: int | None = None,
) -> Spectrum:
    """Find every order n at which a graph or a hypergraph has a signed design with the given λ.

    A signed design adds and subtracts copies of the graph on n points, so that each pair is covered
    λ times. For a k-uniform hypergraph, each set of k points must be covered λ times. This function
    takes about as long as four or five calls of `balance`, or k + 2 calls for a hypergraph.

    Args:
        matrix: A graph, multigraph, digraph or square matrix, as for `balance`, or a hypergraph
            whose edges all have one size.
        multiplicity: The number λ. The coefficients must have a positive total, so λ must have the
            sign of the sum of the entries off the diagonal.
        weight: As for `balance`.
        max_order: The largest order that the matrix itself may have. The default is 2,000.
        max_cells: As for `balance`. It applies to a hypergraph at each of its first k + 2 orders.

    Returns:
        A `Spectrum`, which the checker has accepted.

    Examples:
        >>> import networkx as nx
        >>> from balindex import spectrum
        >>> orders = spectrum(nx.complete_graph(3))
        >>> print(orders)
        n ≡ 1, 3 (mod 6), n ≥ 3
        >>> orders.up_to(20), 1003 in orders
        ([3, 7, 9, 13, 15, 19], True)
        >>> from balindex import Hypergraph
        >>> print(spectrum(Hypergraph([(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)])))
        n ≡ 2, 4 (mod 6), n ≥ 4
    """
    wanted = limits.whole_number(multiplicity, "λ")
    limit = limits.CERTIFIED_ORDER if max_order is None else max_order
    subject = matrix_or_uniform(any_intake(matrix, None, weight, limit, limit))
    v, k = subject.order, edge_size(subject)
    # The theorem covers the orders from `first` on. Two of those are certified too, to test it.
    first = v + k if k else max(4, v + 2)
    own: Matrix | Hypergraph
    if isinstance(subject, Reading):
        own, labels = subject.entries.dense(), subject.labels
    else:
        subject.padded(first + 1, first + 1).check_size(
            limits.cell_limit(max_cells, limits.SHADOW_CELLS)
        )
        # Numbered vertices can land on other points when the order changes. So they are placed
        # once, at the hypergraph's own order, and every index is about that same hypergraph.
        places, labels = placement(subject, None)
        own = Hypergraph(subject.placed_entries(places), vertices=range(v))
    found = [balance(own, order=n, max_order=n, max_cells=max_cells) for n in range(v, first + 2)]
    indices = tuple(certificate.as_claim() for certificate in found)
    return checked(
        Spectrum(found[0].matrix, wanted, indices, labels=labels, domain=found[0].domain)
    )
