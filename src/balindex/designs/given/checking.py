"""Makes a claim from a user's base blocks, and has the checker judge it.

What the user wrote can leave two things open: whether the points count from 1, and how a group that
is given by its name lies on the parts of a host. Each such *reading* is tried in turn. The design
that is returned has passed the checker, and shows which reading was taken.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from ... import limits
from ...certificate import Design
from ...checker.base_blocks import BaseBlock, BaseBlockClaim
from ...errors import InvalidCertificate, InvalidInput, excerpt
from ...groups.modular import renumbered
from ...groups.notation import is_name
from ...objects.warning import warn
from ..hosts import GivenHost, part_sizes
from ..question import Question, Shape, at_order, check_cells, listed_vertices, read_host
from ..symmetry import placings
from .developing import Orbit, orbits_under_one_group
from .faults import false_design
from .parts import PLACINGS, with_parts_found
from .points import Numbered, numbered
from .text import from_text
from .written import Family, Written, from_values


@dataclass(frozen=True, kw_only=True)
class Request:
    """The arguments of `check_design` besides the blocks. None means that one was not given.

    `least_multiplicity` gives the default λ, for the pattern at the order of the design.
    """

    shape: Shape
    group: object
    host: GivenHost | None
    order: int | None
    multiplicity: int | None
    first: int | None
    limit: int
    max_cells: int | None
    least_multiplicity: Callable[[Shape], int]


def _completed(request: Request, written: Written) -> Request:
    """The request with what the text says of the host, the order and the first point."""
    host, sizes = request.host, part_sizes(written.host or "", request.limit)
    if written.host is not None and not sizes and not host:
        raise InvalidInput(
            f"the text is about the host {excerpt(written.host)}; give that host with --host "
            "(host= in Python)"
        )
    if sizes and (not host or written.first is None):
        bounds = request.limit, request.max_cells
        own = read_host(written.host, request.shape, request.order, None, *bounds)
        # The LaTeX renames the points of a multipartite host, so only its type can be kept.
        if not host or (
            not host.graph.host.cells and host.graph.host.type() == own.graph.host.type()
        ):
            host = replace(own, scale=host.scale if host else 1)
    order = host.graph.n if host else request.order or written.order
    limits.check_order(order or 0, request.limit)
    first = request.first if written.first is None else written.first
    return replace(request, host=host, order=order, first=first)


def _with_group(written: Written, group: object) -> list[Family]:
    """The families, with `group` for those that were written without one."""
    if isinstance(group, list | tuple) and not group:
        group = None
    if group is not None and all(x.group is not None for x in written.families):
        warn("the text gives each block its own group, so the group given beside it is not used")
    return [Family(group, x.items) if x.group is None else x for x in written.families]


def _readings(request: Request, families: list[Family]) -> Iterator[Numbered]:
    """The ways to number the points and to let the groups act, the most likely first."""
    host, lengths = request.host, {listed_vertices(request.shape), request.shape.order}
    labels = host.graph.host.labels if host else None
    usual = numbered(families, lengths, request.order, request.first, labels, request.limit)
    yield usual
    if request.first is None and request.order is None:
        with suppress(InvalidInput):
            yield numbered(families, lengths, None, 1, labels, request.limit)
    group, (generators, starters) = families[0].group, usual.families[0]
    if host and len(families) == 1 and isinstance(group, str) and is_name(group):
        for places in placings(generators, host.graph)[:PLACINGS]:
            yield usual._replace(families=[(renumbered(generators, places), starters)])


def _question(request: Request, written: Written, n: int) -> Question:
    if not request.host:
        check_cells(shape := at_order(request.shape, n), request.max_cells)
        wanted = request.multiplicity or written.multiplicity or request.least_multiplicity(shape)
        return Question.on_complete_graph(shape, wanted)
    question = Question.on_host(request.shape, request.host, request.multiplicity)
    if written.multiplicity and not request.multiplicity:
        return question.with_multiplicity(written.multiplicity)
    return question


def _nearest_multiplicity(question: Question, orbits: list[Orbit]) -> Question:
    """The question with a smaller λ if the blocks are far too few for the least admissible one.

    The blocks are then no design in any case, and their faults are easier to see against that λ.
    """
    weight = sum(len(copies) * times for copies, times in orbits) * question.copy_weight
    nearest = max(1, (2 * weight + question.graph.total) // (2 * question.graph.total))
    return question.with_multiplicity(min(nearest, question.multiplicity))


def _claim(request: Request, written: Written, points: Numbered) -> BaseBlockClaim:
    question, host = _question(request, written, points.n), request.host
    generators, orbits = orbits_under_one_group(question, points)
    if not (host or request.multiplicity or written.multiplicity):
        question = _nearest_multiplicity(question, orbits)
    bases = tuple(BaseBlock(next(iter(x.values())), len(x), times) for x, times in orbits)
    pattern, own, wanted = question.fields
    named = replace(own, labels=points.labels)
    claim = BaseBlockClaim(pattern, named, wanted, generators, bases, labels=question.labels)
    if host and host.is_type and own.parts:
        return with_parts_found(claim, host.graph, orbits)
    return claim


def checked_design(blocks: object, request: Request) -> Design:
    """The design of these base blocks, checked. If there is none, the error lists their faults."""
    written = from_text(blocks) if isinstance(blocks, str) else from_values(blocks)
    request, rejected = _completed(request, written), list[BaseBlockClaim]()
    for points in _readings(request, _with_group(written, request.group)):
        try:
            claim = _claim(request, written, points)
        except (InvalidInput, InvalidCertificate):
            if not rejected:
                raise
            continue
        design = Design.from_claim(claim)
        with suppress(InvalidCertificate):
            _ = design.statement
            return design
        rejected.append(claim)
    # Of two orders, the one with fewer faults is the likelier. Otherwise the first reading stands.
    likely = [x for x in rejected if x is rejected[0] or x.order() != rejected[0].order()]
    claim = min(likely, key=lambda each: sum(map(bool, each.shortfalls().values())))
    raise false_design(claim, request.host, order_is_given=request.order is not None)
