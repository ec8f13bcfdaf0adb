"""Says what is wrong with base blocks that the checker has rejected.

The group treats all edges of one orbit alike, so each orbit is named once. If the group is the
translations of Z_m or of a product, an orbit of pairs is named by its *difference*.
"""

from collections.abc import Iterator, Sequence

from ...algebra.integers import abridged
from ...algebra.permutations import Permutation
from ...certificate import Design
from ...certificate.patterns import cell_noun
from ...checker.base_blocks import BaseBlockClaim
from ...checker.kinds import Cell
from ...checker.orbits import orbit
from ...errors import InvalidCertificate
from ...groups.modular import ModularGroup, recognised
from ..host_graph import HostGraph
from ..hosts import GivenHost
from .written import point_text

# The most faults of one kind that a message lists.
_LISTED = 24


class FalseDesign(InvalidCertificate):
    """Base blocks that are no design. `rejected` holds them, and the other members are texts."""

    rejected: Design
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


def _names(claim: BaseBlockClaim) -> Sequence[str]:
    return claim.host.labels or list(map(str, range(claim.order())))


def _cyclic_view(generators: Sequence[Permutation], n: int) -> ModularGroup | None:
    """The group as a modular one, if it has a single run and that is the first points."""
    found = recognised(generators, n)
    return found.group if found and found.in_place and found.group.runs(n) == 1 else None


def _orbit_text(claim: BaseBlockClaim, group: ModularGroup | None, cell: Cell, length: int) -> str:
    """Words for the orbit of this cell, which has so many cells."""
    directed, inside = claim.pattern.kind == "digraph", ", ".join(_names(claim)[x] for x in cell)
    if group and len(cell) == 2 and max(cell) < group.run_length:
        return _difference(group, cell[0], cell[1], directed)
    edge = f"the arc ({inside})" if directed else f"the {cell_noun(len(cell))} {{{inside}}}"
    return (edge if len(cell) > 1 else f"the loop at {inside}") + " with its orbit" * (length > 1)


def _faults(claim: BaseBlockClaim, generators: Sequence[Permutation]) -> Iterator[tuple[int, str]]:
    """For each orbit of cells with a wrong weight: how much it lacks, and words for that.

    An orbit that has too much is followed by the first few base blocks that have an edge in it.
    """
    pattern, demands, shortfalls = claim.pattern, claim.demands(), claim.shortfalls()
    group, seen, names = _cyclic_view(generators, claim.order()), set[Cell](), _names(claim)
    generators = generators[: len(group.moduli)] if group else generators  # Leave out a multiplier.
    through = dict[Cell, list[int]]()
    for k, base in enumerate(claim.base_blocks):
        for cell in pattern.images(pattern.cells, base.images):
            through.setdefault(cell, []).append(k)
    for cell in sorted(cell for cell, short in shortfalls.items() if short):
        if cell in seen:
            continue
        cells = set(orbit(cell, lambda c: [pattern.images((c,), g)[0] for g in generators]))
        seen |= cells
        wanted, short = demands.get(cell, 0), shortfalls[cell]
        times = "once" if wanted - short == 1 else f"{abridged(wanted - short)} times"
        text = f"{_orbit_text(claim, group, cell, len(cells))} ({times}, not {abridged(wanted)})"
        culprits = sorted({k for c in cells for k in through.get(c, ())})[:3] if short < 0 else []
        blocks = (", ".join(names[x] for x in claim.base_blocks[k].images) for k in culprits)
        yield short, text + (f" in ({') and ('.join(blocks)})" if culprits else "")


def _other_multiplicity(claim: BaseBlockClaim) -> int | None:
    """The λ for which the blocks are a design on this host, if there is one."""
    demands, shortfalls, own = claim.demands(), claim.shortfalls(), claim.multiplicity
    cell = next(cell for cell, demand in demands.items() if demand)
    other = own * (demands[cell] - shortfalls[cell]) // demands[cell]
    fits = all(short * own == (own - other) * demands.get(c, 0) for c, short in shortfalls.items())
    return other if fits and other > 0 else None


def _part_notes(claim: BaseBlockClaim) -> str:
    names, parts = _names(claim), claim.host.parts
    texts = (", ".join(names[x] for x in part[:4]) + ", …" * (len(part) > 4) for part in parts[:4])
    return f"the parts were taken to be {{{'}, {'.join(texts)}}}" + ", …" * (len(parts) > 4)


def _notes(claim: BaseBlockClaim, host: GivenHost | None, order_is_given: bool) -> Iterator[str]:
    """Remarks on what was assumed, any of which may be the cause of the faults."""
    other, scale = _other_multiplicity(claim), host.scale if host else 1
    if other and other % scale == 0:
        yield (
            f"the blocks are a design with λ = {abridged(other)}, which --lambda "
            f"{abridged(other // scale)} (multiplicity= in Python) asks for"
        )
    if not order_is_given:
        n, names = claim.order(), _names(claim)
        fixed = [names[x] for x in range(n) if all(g[x] == x for g in claim.generators)]
        shown = ", ".join(fixed if len(fixed) < 5 else [*fixed[:2], "…", fixed[-1]])
        group = f", and the group fixes {shown}" if fixed and claim.generators else ""
        yield f"no order was given, so the points were taken to be {names[0]} to {names[-1]}{group}"
    if host and host.is_type and claim.host.parts:
        yield _part_notes(claim)
    vertices = (claim.labels or ())[: claim.pattern.order]
    if list(vertices) != sorted(vertices, key=lambda name: (len(name), name)):
        noun = "hypergraph" if claim.pattern.kind == "hypergraph" else "graph"
        yield f"a block lists the {noun}'s vertices in the order {', '.join(vertices)}"


def listed(faults: Sequence[str]) -> list[str]:
    """The first few faults, and a last item that counts the others."""
    more = len(faults) - _LISTED
    return [*faults[:_LISTED], f"and {more:,} more"] if more > 1 else list(faults)


def false_design(
    claim: BaseBlockClaim, host: GivenHost | None, order_is_given: bool
) -> FalseDesign:
    """The error for a claim whose orbits have their lengths, and do not add up to the host."""
    keeps_host = not HostGraph.of(claim.host, claim.pattern).broken_cell(claim.generators)
    faults = list(_faults(claim, claim.generators if keeps_host else ()))
    often, seldom = ([text for short, text in faults if short * sign > 0] for sign in (-1, 1))
    notes = ["the group does not keep the host"] * (not keeps_host)
    notes += _notes(claim, host, order_is_given)
    wanted = abridged(claim.multiplicity)
    sentences = [f"the blocks are no design of order {claim.order():,} with λ = {wanted}"]
    for how, texts in (("often", often), ("seldom", seldom)):
        sentences += [f"covered too {how}: {', '.join(listed(texts))}"] if texts else []
    error = FalseDesign("identity", "; ".join([*sentences, *notes]))
    error.too_often, error.too_seldom, error.notes = often, seldom, notes
    error.rejected = Design.from_claim(claim)
    return error
