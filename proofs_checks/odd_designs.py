"""Makes random designs on K_n that are given by base blocks, both true and damaged.

The tests give these designs to the Python checker and to another checker, in Coq or in GAP, and
compare the verdicts.
"""

from dataclasses import replace
from itertools import permutations
from random import Random

from balindex.checker.base_blocks import BaseBlock, BaseBlockClaim, develop
from balindex.checker.hosts import Host, Pattern


def _pattern(n: int, random: Random) -> Pattern:
    """A random graph or digraph on at most n vertices, whose edges have a positive total weight."""
    kind, order = random.choice(["graph", "digraph"]), random.randint(2, min(n, 4))
    pairs = [(x, y) for x, y in permutations(range(order), 2) if x < y or kind == "digraph"]
    edges = random.sample(pairs, random.randint(1, len(pairs)))
    loops = [(x,) for x in random.sample(range(order), random.choice([0, 0, 1, 2]))]
    values = random.choice([[1], [1], [1, 2], [3, -1], [1, 10**30]])
    weights = [random.choice(values) for _ in (*edges, *loops)]
    if sum(weights[: len(edges)]) <= 0:
        return _pattern(n, random)
    return Pattern(kind, order, (*edges, *loops), tuple(weights))


def honest_design(random: Random) -> BaseBlockClaim:
    """A true design on K_n, given by base blocks.

    Its group is S_n, or the affine group of a prime n. Either group is 2-transitive, so that every
    orbit is a design.
    """
    n = random.choice([2, 3, 4, 5, 5, 7, 11])
    root = {5: 2, 7: 3, 11: 2}.get(n)  # a primitive root modulo n
    second = tuple(root * x % n for x in range(n)) if root else (1, 0, *range(2, n))
    pattern, generators = _pattern(n, random), ((*range(1, n), 0), second)
    bases = []
    for _ in range(random.randint(1, 3)):
        block = tuple(random.sample(range(n), pattern.order))
        length = len(list(develop(pattern, block, generators)))
        bases.append(BaseBlock(block, length, random.choice([1, 1, 2, 10**20])))
    size = sum(base.length * base.times for base in bases)
    loops = sum(w for cell, w in zip(pattern.cells, pattern.weights) if len(cell) == 1)
    pairs = n * (n - 1) // (1 if pattern.kind == "digraph" else 2)
    multiplicity = size * (sum(pattern.weights) - loops) // pairs
    host = Host(n, loops=size * loops // n)
    return BaseBlockClaim(pattern, host, multiplicity, generators, tuple(bases))


def under_a_subgroup(claim: BaseBlockClaim, random: Random) -> BaseBlockClaim:
    """The same design under only some of its generators, and so with more and shorter orbits."""
    pattern, kept = claim.pattern, tuple(random.sample(claim.generators, random.randrange(2)))
    bases = []
    for base in claim.base_blocks:
        left = {copy: block for block, copy in develop(pattern, base.images, claim.generators)}
        while left:
            block = next(iter(left.values()))
            orbit = [left.pop(copy) for _, copy in develop(pattern, block, kept)]
            bases.append(BaseBlock(block, len(orbit), base.times))
    return replace(claim, generators=kept, base_blocks=tuple(bases))


def damaged_design(claim: BaseBlockClaim, random: Random) -> BaseBlockClaim:
    """The design with one change, which aims at one of the checks."""
    host, (*others, last) = claim.host, claim.base_blocks
    n, step = host.order, random.choice([1, -1])

    def spoiled(points: tuple[int, ...]) -> tuple[int, ...]:
        end = random.choice([(), (points[0],), (-1,), (n,), (10**30,), (points[-1], n)])
        return *points[:-1], *end

    match random.randrange(9):
        case 0:
            return replace(claim, multiplicity=random.choice([0, -1, claim.multiplicity + 1]))
        case 1:
            return replace(claim, host=replace(host, loops=host.loops + step))
        case 2:
            return replace(claim, generators=(*claim.generators, spoiled(tuple(range(n)))))
        case 3:
            return replace(claim, base_blocks=tuple(others))
        case 4:
            last = replace(last, images=spoiled(last.images))
        case 5:
            last = replace(last, images=tuple(random.sample(range(n), len(last.images))))
        case 6:
            last = replace(last, length=random.choice([0, -1, last.length + step, 2**53]))
        case _:
            last = replace(last, times=random.choice([0, -1, last.times + 1]))
    return replace(claim, base_blocks=(*others, last))
