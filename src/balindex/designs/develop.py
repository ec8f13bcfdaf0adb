"""From base blocks to a design that lists every block."""

from itertools import islice

from ..algebra.group_ring import counted_blocks, placed_products
from ..algebra.permutations import compose
from ..certificate import Certificate, Design
from .automorphisms import Automorphisms
from .budget import Effort
from .outcome import BaseBlock
from .pattern import Copy, Images, Shape
from .problem import Solution

_COMPARED = 12


def _tidied(orbit: list[Images], automorphisms: Automorphisms) -> list[Images]:
    """The same copies, beginning with a block that is easy to read."""
    least = min(map(min, orbit))
    holding = islice((k for k, block in enumerate(orbit) if least in block), _COMPARED)
    choices = [(k, automorphisms.tidying(orbit[k])) for k in holding]
    _, k, alpha = min((compose(orbit[k], alpha), k, alpha) for k, alpha in choices)
    return [compose(block, alpha) for block in orbit[k:] + orbit[:k]]


def developed(
    shape: Shape, found: Solution, automorphisms: Automorphisms, effort: Effort
) -> list[tuple[int, list[Images]]]:
    """Each orbit of blocks once, with how often it is used. Its base block comes first."""
    orbits: list[list[Images]] = []
    counts: list[int] = []
    home: dict[Copy, int] = {}
    bases = {shape.copy(images) for images, _ in found.blocks}
    for images, copies in found.blocks:
        if shape.copy(images) not in home:
            orbit = shape.orbit(images, found.generators, effort)
            home.update(dict.fromkeys(bases.intersection(orbit), len(orbits)))
            orbits.append(_tidied(list(orbit.values()), automorphisms))
            counts.append(0)
        k = home[shape.copy(images)]
        counts[k] += copies // len(orbits[k])
    return [(count, orbit) for count, orbit in zip(counts, orbits) if count]


def design_of(
    signed: Certificate,
    multiplicity: int,
    shape: Shape,
    found: Solution,
    automorphisms: Automorphisms,
    effort: Effort,
) -> tuple[Design, tuple[BaseBlock, ...]]:
    """For the matrix of this certificate. The design is not checked yet."""
    orbits = developed(shape, found, automorphisms, effort)
    orbits.sort(key=lambda orbit: (-len(orbit[1]), orbit[1][0]))
    every = placed_products(shape.points, [(c, block) for c, orbit in orbits for block in orbit])
    first = placed_products(shape.points, [(c, orbit[0]) for c, orbit in orbits])
    bases = zip(counted_blocks(first, signed.matrix), orbits)
    return (
        Design(signed.matrix, multiplicity, every, labels=signed.labels),
        tuple(BaseBlock(images, len(orbit), times) for (times, images), (_, orbit) in bases),
    )
