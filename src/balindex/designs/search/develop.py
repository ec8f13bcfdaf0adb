"""Developing base blocks: applying the group to them, to list every block of the design."""

from collections.abc import Sequence
from itertools import count, filterfalse, islice
from operator import itemgetter

from ...algebra.permutations import Permutation, compose
from ...checker.base_blocks import BaseBlock
from ...checker.orbits import orbit
from ..pattern import Block, Copy, PatternGraph
from ..problem import Solution
from .automorphisms import Automorphisms
from .budget import Budget

# How many blocks of an orbit are compared, to choose the base block that is shown.
_COMPARED = 12


def block_orbit(
    pattern: PatternGraph, block: Block, generators: Sequence[Permutation], budget: Budget
) -> dict[Copy, Block]:
    """Each distinct copy in the orbit of the block, with a block for it. `block` comes first."""
    work = len(generators) * (2 + len(pattern.arcs) // 3)

    def images(member: tuple[Copy, Block]) -> list[tuple[Copy, Block]]:
        budget.spend(work)
        points, found = member[1], []
        for g in generators:
            moved = tuple([g[x] for x in points])
            found.append((pattern.copy(moved), moved))
        return found

    return dict(orbit((pattern.copy(block), block), images, key=itemgetter(0)))


def _least_block_first(blocks: list[Block], automorphisms: Automorphisms) -> list[Block]:
    """The same orbit, beginning with a block that has small points first, and so is easy to read.

    All blocks are rewritten by one automorphism, so they remain the images of the first block.
    """
    least = min(map(min, blocks))
    holding = islice((k for k, block in enumerate(blocks) if least in block), _COMPARED)
    choices = [(k, automorphisms.sorting(blocks[k])) for k in holding]
    _, k, alpha = min((compose(blocks[k], alpha), k, alpha) for k, alpha in choices)
    return [compose(block, alpha) for block in blocks[k:] + blocks[:k]]


def developed(
    pattern: PatternGraph, solution: Solution, automorphisms: Automorphisms, budget: Budget
) -> list[tuple[int, list[Block]]]:
    """Each orbit of the solution, as its coefficient and its blocks, with the base block first.

    Base blocks that lie in one orbit are merged, and an orbit whose coefficients cancel is dropped.
    """
    orbits: list[list[Block]] = []
    coefficients: list[int] = []
    orbit_of: dict[Copy, int] = {}
    bases = {pattern.copy(block) for block, _ in solution.base_blocks}
    for block, copies in solution.base_blocks:
        if pattern.copy(block) not in orbit_of:
            members = block_orbit(pattern, block, solution.generators, budget)
            orbit_of.update(dict.fromkeys(bases.intersection(members), len(orbits)))
            orbits.append(_least_block_first(list(members.values()), automorphisms))
            coefficients.append(0)
        k = orbit_of[pattern.copy(block)]
        coefficients[k] += copies // len(orbits[k])
    return [(c, blocks) for c, blocks in zip(coefficients, orbits) if c]


def _with_isolated_vertices(pattern: PatternGraph, block: Block) -> Block:
    """The block as the checker reads it, with a spare point for each isolated vertex in between."""
    at, spare = dict(zip(pattern.points, block)), filterfalse(set(block).__contains__, count())
    return tuple(at[v] if v in at else next(spare) for v in range(pattern.points[-1] + 1))


def base_blocks_of(
    pattern: PatternGraph, solution: Solution, automorphisms: Automorphisms, budget: Budget
) -> tuple[BaseBlock, ...]:
    """The base blocks of the solution, each orbit once, and with the longest orbits first."""
    orbits = developed(pattern, solution, automorphisms, budget)
    orbits.sort(key=lambda each: (-len(each[1]), each[1][0]))
    return tuple(
        BaseBlock(_with_isolated_vertices(pattern, blocks[0]), len(blocks), times)
        for times, blocks in orbits
    )
