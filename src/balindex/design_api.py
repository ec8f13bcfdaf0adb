"""The public functions for real designs: to search for one, to check one, and to construct one."""

import time
from functools import partial
from math import comb

from . import limits
from .algebra.orbits import distinct_copies
from .api import balance, decompose, spectrum, uncertified_index
from .certificate import Design, Membership, NoDesign, checked
from .checker.hosts import HostSummary
from .designs.outcome import DesignSearch, Signed
from .designs.question import (
    Question,
    Shape,
    at_order,
    check_cells,
    check_pattern,
    least_multiplicity,
    read_host,
)
from .designs.recursion.one_order import OneOrder
from .designs.search import compiler
from .designs.search.budget import SECOND
from .designs.search.refutation import plain_reason
from .designs.search.run import search
from .designs.symmetry import prescribed
from .designs.wilson import without_negative_terms
from .errors import InvalidInput
from .objects import Reading, any_intake
from .objects.conversion import matrix_or_uniform
from .objects.hypergraphs import Hypergraph, mean_weight

# On a host with more possible edges, only counts are tried against a hypergraph's signed design.
_MEMBERSHIP_CELLS = 220


def search_arguments(seed: int, jobs: int) -> tuple[int, int]:
    """Refuse a seed or a number of jobs with which no search can start, and return both as ints."""
    seed, jobs = limits.whole_number(seed, "seed", 0), limits.whole_number(jobs, "jobs", 1)
    if jobs > limits.JOBS:
        raise InvalidInput(f"jobs must be at most {limits.JOBS}")
    return seed, jobs


def _order_limit(max_order: int | None) -> int:
    if max_order is None:
        return limits.DESIGN_ORDER
    return limits.whole_number(max_order, "max_order", 1)


def _shape(value: object, order: int | None, weight: str | None, limit: int) -> Shape:
    return matrix_or_uniform(any_intake(value, order, weight, limit, limit))


def _least_multiplicity(shape: Shape, max_cells: int | None) -> int:
    """The least λ of a signed design on the complete graph or hypergraph of the shape's order."""
    if isinstance(shape, Reading):
        return least_multiplicity(shape)
    return uncertified_index(shape, max_cells=max_cells) * mean_weight(shape) // 1


def _membership(question: Question, shape: Shape) -> Membership | None:
    """Whether λ times the host is a signed sum of copies, or None if that is too slow to decide."""
    n, times = shape.order, question.multiplicity
    if isinstance(shape, Reading):
        return decompose(shape, question.target(), max_order=n)
    if comb(n, question.graph.rank) > _MEMBERSHIP_CELLS:
        return None
    target = {edge: times * weight for edge, weight in question.graph.edges.items()}
    own, other = (Hypergraph.from_file(x, shape.labels or (), n) for x in (shape.entries, target))
    own.usual_first = other.usual_first = None  # The points of both stay where they are.
    return decompose(own, other, max_order=n)


def _signed_design(
    question: Question, shape: Shape, has_host: bool, max_cells: int | None
) -> DesignSearch | Signed:
    """The outcome "impossible" if not even a signed design exists, and otherwise what is known.

    The index decides this for a complete host, and the test of membership for any other. If a count
    of edges or of degrees explains why a host fails, then that count is given as the proof.
    """
    n, wanted = shape.order, question.multiplicity
    make_index = partial(balance, shape, max_order=n, max_cells=max_cells)
    impossible = partial(DesignSearch, "impossible", wanted, _order=n)
    if not has_host or (isinstance(shape, Hypergraph) and question.graph.complete):
        signed = make_index()
        if wanted % signed.multiplicity == 0:
            return Signed(signed)
        count = plain_reason(question) if has_host else None
        return impossible(signed, proof=NoDesign.from_claim(count) if count else signed)
    index = make_index() if isinstance(shape, Reading) else make_index
    membership = _membership(question, shape)
    if membership is not None and membership.member:
        return Signed(index)
    if claim := plain_reason(question):
        return impossible(index, proof=NoDesign.from_claim(claim))
    if membership is None:
        return Signed(index, exists=False)
    host = HostSummary.of(question.pattern, question.graph.host)
    return impossible(index, proof=membership, _host=host)


def _at_a_large_order(
    reading: Reading, multiplicity: int, recursion: OneOrder, work: int | None, jobs: int
) -> DesignSearch:
    """The outcome from the recursion alone, which never goes through all the pairs of points."""
    index = partial(balance, reading, max_order=reading.order)
    ended = partial(
        DesignSearch, multiplicity=multiplicity, certificate=index, _order=reading.order
    )
    if reading.order not in (signed := spectrum(recursion.own, multiplicity)):
        return ended("impossible", proof=signed)
    if claim := recursion.design(work, jobs):
        return ended("found", design=Design.from_claim(claim))
    return ended("unknown", _advice=compiler.advice())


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
    host: object = None,
    max_cells: int | None = None,
) -> DesignSearch:
    """Search for a real design, or for a proof that there is none.

    A real design is a list of copies of a graph that cover every pair of points exactly λ times.
    With `host`, the copies must cover every edge of that graph λ times, and no other pair. The
    copies of a hypergraph whose edges have k points must cover every set of k points λ times.

    The search looks for base blocks under a group. If that is slow, or if the order is above 1,000,
    it also tries the *recursion*, which builds the design from smaller ones. The recursion needs a
    complete host, no `symmetry`, and a graph with no loop and no negative weight. For a
    hypergraph with k > 2, the search needs the `designs` extra in all but the smallest cases.

    Args:
        matrix: A graph, multigraph, digraph or square matrix, as for `balance`. The entries off its
            diagonal must have a positive sum. A hypergraph whose edges have one size is accepted
            too. A block then lists the hypergraph's own vertices, which are sorted unless they
            were given by `vertices=`.
        multiplicity: The number λ. The default is the least λ of a signed design of this order, or
            1 if there is a `host`.
        order: The number of points of the design. The default is the order of the graph.
        weight: As for `balance`. It applies to the host too.
        symmetry: A group that must permute the copies of the design, in any form that `balance`
            accepts. By default, or with an empty list, the search chooses groups for itself.
            "trivial" makes it search without a group.
        time_limit: Stop after this many whole seconds. The limit covers the search and the check of
            its result. It cannot interrupt the first step, which decides whether a signed design
            exists. At order 1,000 that step takes about 1.5 s, or several seconds with a `host`.
            With the `designs` extra, a busy machine may also overrun while Numba loads or compiles.
        seed: The seed of the search. With the same seed, release and extras, a search that ends in
            time finds the same design, whatever `jobs` is.
        jobs: The number of processes that search. Where Python spawns processes, as on Windows and
            macOS, a script needs the usual `if __name__ == "__main__"`.
        max_order: The largest order to accept. The default is 1,000, or 10,000 if the recursion
            can be used.
        host: The graph to decompose, in place of the complete graph. Give any graph or matrix that
            `balance` accepts, or a string. The string is a type such as "15^3 9", for three parts
            of 15 points and one of 9, or a name such as "K15-K7", for K_15 with a hole of size 7.
            The host of a hypergraph is a type, or a hypergraph with edges of the same size.
        max_cells: The most sets of k points that the design of a hypergraph may be about. The
            default is 500,000. It is also passed to `balance`, for the index at this order.

    Returns:
        A `DesignSearch`. Look at its `outcome` first.

    Examples:
        >>> import networkx as nx
        >>> from balindex import find_design
        >>> found = find_design(nx.complete_graph(3), order=7)
        >>> found.outcome, found.design.size
        ('found', 7)
        >>> found.group, found.base_blocks
        ('Z_7', (BaseBlock(images=(0, 1, 5), length=7, times=1),))
        >>> find_design(nx.complete_graph(4), host="3^5").design.size
        15
        >>> find_design(nx.petersen_graph()).outcome
        'impossible'
        >>> from balindex import Hypergraph
        >>> find_design(Hypergraph([(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)]), order=8).design
        <Design, hypergraph of order 8: a design of 14 copies with λ = 1>
    """
    seconds = limits.whole_number(time_limit, "time_limit", 0)
    deadline, limit = time.monotonic_ns() + seconds * 10**9, _order_limit(max_order)
    seed, jobs = search_arguments(seed, jobs)
    recursion = None
    if host is None:
        may_recurse = symmetry is None or (isinstance(symmetry, list | tuple) and not symmetry)
        largest = limits.RECIPE_ORDER if may_recurse and max_order is None else limit
        shape = _shape(matrix, order, weight, largest)
        wanted = check_pattern(shape, multiplicity)
        check_cells(shape, max_cells)
        wanted = wanted or _least_multiplicity(shape, max_cells)
        if may_recurse and isinstance(shape, Reading):
            recursion = OneOrder(shape, wanted, seed, deadline)
            if shape.order > limits.DESIGN_ORDER and recursion.own:
                # If `max_order` allows the search for base blocks, some time is left for that.
                work = None if shape.order > limit else seconds * SECOND // 4
                found = _at_a_large_order(shape, wanted, recursion, work, jobs)
                if found.outcome != "unknown" or work is None:
                    return checked(found)
        limits.check_order(shape.order, limit)
        question, names = Question.on_complete_graph(shape, wanted), shape.labels
    else:
        shape = _shape(matrix, None, weight, limit)
        times = check_pattern(shape, multiplicity)
        given = read_host(host, shape, order, weight, limit, max_cells)
        question, names = Question.on_host(shape, given, times), given.graph.host.labels
        shape = at_order(shape, given.graph.n)
    generators = prescribed(symmetry, question.graph, names)
    signed = _signed_design(question, shape, host is not None, max_cells)
    if isinstance(signed, DesignSearch):
        return checked(signed)
    turns = recursion.design if recursion else None
    return checked(search(question, signed, generators, seed, jobs, deadline, turns))


def check_design(
    matrix: object,
    base_blocks: object,
    multiplicity: int | None = None,
    *,
    order: int | None = None,
    host: object = None,
    group: object = None,
    weight: str | None = "weight",
    count_from: int | None = None,
    max_order: int | None = None,
    max_cells: int | None = None,
) -> Design:
    """Check that some base blocks, developed under a group, are a design; and return that design.

    Each base block is moved by every element of the group, and a copy that comes up again is
    counted once. So a short orbit needs no mark.

    Args:
        matrix: The graph or the hypergraph, as for `find_design`.
        base_blocks: A list of blocks. A block lists the points at which the graph's vertices lie,
            in the order of the matrix's rows or of `list(G)`. A point is an integer, a tuple of
            integers for a product of groups, or a name such as "∞" or `math.inf` for a fixed point.
            A `BaseBlock` is accepted as a block. So is one string with all the blocks, in the
            notation of a paper, such as "(0, 1, 4), (0, 2, 8), (0, 5, 10) mod 15".
        multiplicity: The number λ, with the same default as in `find_design`.
        order: The number of points. It can be left out if there is a `host`, or if the group and
            the blocks name every point.
        host: The graph that the copies must cover, as for `find_design`. If it is a type, then its
            parts may lie anywhere, and are found from the blocks.
        group: The group, in any form that `balance` accepts, such as "Z_31", "Z5xZ5", "mod 15",
            "1-rotational" or a list of generators. By default each block stands for itself alone.
        weight: As for `find_design`.
        count_from: The number of the first point, 0 or 1. By default the points count from 0,
            unless the blocks have no 0 and only make sense if counted from 1.
        max_order: The largest order to accept. The default is 1,000.
        max_cells: As for `find_design`.

    Returns:
        A `Design`, which the checker has accepted.

    Raises:
        InvalidCertificate: If the blocks are not a design. The message lists the pairs, triples or
            differences that are covered too often, and those that are covered too seldom.
        InvalidInput: If the blocks, the group or the host cannot be read.

    Examples:
        >>> import networkx as nx
        >>> from balindex import check_design
        >>> triangle = nx.complete_graph(3)
        >>> check_design(triangle, [(0, 1, 4), (0, 2, 7)], order=13, group="Z_13").size
        26
        >>> check_design(triangle, "(0, 1, 3), (∞, 0, 4) mod 8")
        <Design, order 9: a design of 12 copies with λ = 1>
    """
    from .designs.given.checking import Request, checked_design

    if count_from not in (None, 0, 1):
        raise InvalidInput("count_from must be 0 or 1")
    limit = _order_limit(max_order)
    shape = _shape(matrix, None, weight, limit)
    wanted = check_pattern(shape, multiplicity)
    request = Request(
        shape=shape,
        group=group,
        host=None if host is None else read_host(host, shape, order, weight, limit, max_cells),
        order=None if order is None else limits.whole_number(order, "order", 1),
        multiplicity=wanted,
        first=count_from,
        limit=limit,
        max_cells=max_cells,
        least_multiplicity=partial(_least_multiplicity, max_cells=max_cells),
    )
    return checked_design(base_blocks, request)


def wilson_design(
    matrix: object, *, order: int | None = None, weight: str | None = "weight"
) -> Design:
    """Build a real design by Wilson's construction, which needs no search but gives a large λ.

    The construction starts from a signed design whose total is the index. It then adds all the
    distinct copies of the graph, as often as it takes to leave no negative coefficient. So the size
    of the design is congruent to the index modulo the number of distinct copies. The order may be
    at most 40. There may be at most 200,000 distinct copies, and past order 10 at most 2·10⁷/n².

    Args:
        matrix: A graph or a square matrix, as for `balance`.
        order: As for `balance`.
        weight: As for `balance`.

    Returns:
        A `Design`, which the checker has accepted.
    """
    reading = any_intake(matrix, order, weight, limits.UNCERTIFIED_ORDER, limits.UNCERTIFIED_ORDER)
    if not isinstance(reading, Reading):
        raise InvalidInput(
            "Wilson's construction takes only a graph or a matrix; for a uniform hypergraph, "
            "search for a design without --wilson (with find_design in Python)"
        )
    if len(reading.entries) > limits.WILSON_ORDER:
        raise InvalidInput(
            f"Wilson's construction stops at order {limits.WILSON_ORDER}, "
            f"and the input has order {len(reading.entries):,}"
        )
    copies = distinct_copies(reading.entries.dense())
    signed = balance(reading, short=len(reading.entries) <= limits.SHORT_ORDER)
    return checked(without_negative_terms(signed, copies))
