"""Says what is wrong with base blocks that the checker has rejected.

The group treats all pairs of one orbit alike, so each orbit is named once. If the group is the
translations of Z_m or of a product, an orbit is named by its *difference*.
"""

from collections.abc import Iterator, Sequence

from ...algebra.integers import abridged
from ...algebra.permutations import Permutation
from ...checker.base_blocks import BaseBlockClaim
from ...checker.kinds import Cell
from ...checker.orbits import orbit
from ...errors import InvalidCertificate
from ...groups.modular import ModularGroup, recognised
from ..host_graph import HostGraph
from .written import point_text

# The most faults of one kind that a message lists.
_LISTED = 24


class FalseDesign(InvalidCertificate):
    """Base blocks that are no design, with their faults and further `notes` as texts."""

    order = 0
    too_often: Sequence[str] = ()
    too_seldom: Sequence[str] = ()
    notes: Sequence[str] = ()


def _difference(group: ModularGroup, x: int, y: int, directed: bool) -> str:
    """The difference y − x of two points of one run. For an edge, it is known up to its sign."""

    def between(start: int, end: int) -> tuple[int, ...]:
        found = list[int]()
        for m in reversed(group.moduli):
            found.insert(0, (end - start) % m)
            start, end = start // m, end // m
        return tuple(found)

    d = between(x, y) if directed else min(between(x, y), between(y, x))
    return f"the difference {'' if directed else '±'}{point_text(d if len(d) > 1 else d[0])}"


def _faults(claim: BaseBlockClaim, generators: Sequence[Permutation]) -> Iterator[tuple[int, str]]:
    """For each orbit of cells with a wrong weight: how much it lacks, and words for that."""
    pattern, demands, shortfalls = claim.pattern, claim.demands(), claim.shortfalls()
    names, directed = (
        claim.host.labels or list(map(str, range(claim.order()))),
        pattern.kind == "digraph",
    )
    found, seen = recognised(generators, claim.order()), set[Cell]()
    group = (
        found.group if found and found.in_place and found.group.runs(claim.order()) == 1 else None
    )
    generators = generators[: len(group.moduli)] if group else generators  # Leave out a multiplier.
    for cell in sorted(cell for cell, short in shortfalls.items() if short):
        if cell in seen:
            continue
        cells = set(orbit(cell, lambda c: [pattern.images((c,), g)[0] for g in generators]))
        seen |= cells
        inside = ", ".join(names[x] for x in cell)
        text = f"the arc ({inside})" if directed else f"the pair {{{inside}}}"
        text = f"the loop at {inside}" if len(cell) == 1 else text
        if group and len(cell) == 2 and max(cell) < group.run_length:
            text = _difference(group, cell[0], cell[1], directed)
        elif len(cells) > 1:
            text += " with its orbit"
        wanted, short = demands.get(cell, 0), shortfalls[cell]
        times = "once" if wanted - short == 1 else f"{abridged(wanted - short)} times"
        yield short, f"{text} ({times}, not {abridged(wanted)})"


def _other_multiplicity(claim: BaseBlockClaim) -> int | None:
    """The λ for which the blocks are a design on this host, if there is one."""
    demands, shortfalls, own = claim.demands(), claim.shortfalls(), claim.multiplicity
    cell = next(cell for cell, demand in demands.items() if demand)
    other = own * (demands[cell] - shortfalls[cell]) // demands[cell]
    fits = all(short * own == (own - other) * demands.get(c, 0) for c, short in shortfalls.items())
    return other if fits and other > 0 else None


def _notes(claim: BaseBlockClaim, parts_are_assumed: bool, keeps_host: bool) -> Iterator[str]:
    if other := _other_multiplicity(claim):
        yield (
            f"the blocks are a design with λ = {abridged(other)}, which --lambda "
            "(multiplicity= in Python) can ask for"
        )
    if not keeps_host:
        yield "the group does not keep the host"
    if parts_are_assumed and claim.host.parts:
        names = claim.host.labels or list(map(str, range(claim.order())))
        parts = (
            ", ".join(names[x] for x in part[:4]) + ", …" * (len(part) > 4)
            for part in claim.host.parts[:4]
        )
        more = ", …" * (len(claim.host.parts) > 4)
        yield f"the parts were taken to be {', '.join(f'{{{x}}}' for x in parts)}{more}"
    vertices = (claim.labels or ())[: claim.pattern.order]
    if all(x.isdigit() for x in vertices) and list(vertices) != sorted(
        vertices, key=lambda x: (len(x), x)
    ):
        yield f"a block lists the graph's vertices in the order {', '.join(vertices)}"


def listed(faults: Sequence[str]) -> list[str]:
    """The first few faults, and a last item that counts the others."""
    more = len(faults) - _LISTED
    return [*faults[:_LISTED], f"and {more:,} more"] if more > 1 else list(faults)


def false_design(claim: BaseBlockClaim, parts_are_assumed: bool) -> FalseDesign:
    """The error for a claim whose orbits have their lengths, and do not add up to the host."""
    graph = HostGraph(claim.host, claim.pattern.kind == "digraph")
    keeps_host = not graph.broken_pair(claim.generators)
    faults = list(_faults(claim, claim.generators if keeps_host else ()))
    often, seldom = ([text for short, text in faults if short * sign > 0] for sign in (-1, 1))
    notes = list(_notes(claim, parts_are_assumed, keeps_host))
    wanted = abridged(claim.multiplicity)
    sentences = [f"the blocks are no design of order {claim.order():,} with λ = {wanted}"]
    for how, texts in (("often", often), ("seldom", seldom)):
        sentences += [f"covered too {how}: {', '.join(listed(texts))}"] if texts else []
    error = FalseDesign("identity", "; ".join([*sentences, *notes]))
    error.too_often, error.too_seldom, error.notes = often, seldom, notes
    error.order = claim.order()
    return error
