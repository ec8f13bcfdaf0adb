"""One attempt to find a design under one layout.

An attempt lists the group, chooses the short orbits, adds random base blocks with full orbits, and
runs the local search. It depends only on its arguments, so any process can make it.
"""

from dataclasses import replace
from functools import partial
from random import Random
from typing import NamedTuple

from ...algebra.permutations import Permutation
from ..pattern import Block
from ..problem import Problem, Solution
from .action import Action, elements_of
from .automorphisms import Automorphisms
from .budget import Budget
from .colouring import coloured_blocks, colourings, colours_of
from .layouts import Layout
from .local_search import LocalSearch, MovableBlock, random_block, step_work
from .short_orbits import ShortOrbits
from .stabilisers import full_type, random_short_type

# How often an attempt tries to draw a type of short orbit, and to choose blocks of those types.
_TYPE_DRAWS = 16
_CHOICES = 2
_STEPS_FOR_EACH_VERTEX = 100


class Report(NamedTuple):
    """The result of an attempt, and the `work` that it took.

    `excess` says how far the local search ended from a design, in edges. It is None if no short
    orbits could be chosen, so that the local search did not run.
    """

    solution: Solution | None
    excess: int | None
    work: int


def setup_work(problem: Problem, layout: Layout) -> int:
    """An estimate of the work to list the group and its orbits, and to choose the short orbits."""
    return 6000 + problem.n * (problem.n + layout.order) // 2


def attempt_work(problem: Problem, layout: Layout) -> int:
    """The work that gives the local search a fair chance, and makes the setup worth its cost."""
    pattern = problem.pattern
    blocks = layout.fewest_base_blocks + 2 * problem.negative_orbits + 1
    steps = _STEPS_FOR_EACH_VERTEX * blocks * len(pattern)
    mean_degree = 2 * len(pattern.arcs) // len(pattern)
    return steps * step_work(problem.n, mean_degree) + setup_work(problem, layout)


def _starting_blocks(
    problem: Problem,
    action: Action,
    demands: list[int],
    generators: tuple[Permutation, ...],
    automorphisms: Automorphisms,
    random: Random,
    budget: Budget,
) -> list[MovableBlock] | None:
    """Base blocks for the problem, or None if no suitable short orbits or colours were found.

    If full orbits alone could do, short ones are still tried in a third of the attempts.
    """
    pattern = problem.pattern
    short_orbits = ShortOrbits(pattern, action, demands, problem.size, budget)
    choice = short_orbits.choose([], random)
    if len(action.elements) > 1 and (choice is None or random.randrange(3) == 0):
        draw = partial(random_short_type, pattern, action, automorphisms, random, budget)
        types = [block_type for _ in range(_TYPE_DRAWS) if (block_type := draw())]
        choices = (short_orbits.choose(types, random) for _ in range(_CHOICES))
        choice = next(filter(None, choices), choice)
    if choice is None:
        return None
    blocks, full_orbits = choice
    if colours := colours_of(problem.host):
        deficits = list(demands)
        for block in blocks:
            for u, v, weight in block.type.edges:
                deficits[action.rows[block.points[u]][block.points[v]]] -= weight
        chosen = colourings(
            pattern, colours, action, generators, deficits, full_orbits, random, budget
        )
        if chosen is None:
            return None
        return blocks + coloured_blocks(pattern, action, colours, chosen, random)
    negative = problem.negative_orbits
    for sign, count in ((1, full_orbits + negative), (-1, negative)):
        if count:
            block_type = full_type(pattern, action, sign)
            blocks += [random_block(block_type, problem.n, random) for _ in range(count)]
    return blocks


def attempt(
    problem: Problem,
    automorphisms: Automorphisms,
    overall: Budget,
    layout: Layout,
    seed: str,
    work: int,
) -> Report:
    """Look for the layout's base blocks, and give each run of the local search this much `work`.

    The attempt stays within what is left of `overall`, but the caller must charge its work to that
    budget.
    """
    n, group, random, budget = problem.n, layout.group, Random(seed), overall.remainder()
    generators = group if isinstance(group, tuple) else group.generators(random)
    elements = elements_of(generators, n, layout.order, budget) or []
    action = Action(elements, problem.pattern.directed, budget)
    designs = [(layout.size, layout.repeats)]
    if layout.rest:
        designs.append((layout.rest, 1))
    found: list[tuple[Block, int]] = []
    for size, repeats in designs:
        part = replace(problem, host=layout.host, size=size)
        demands = action.demands(part.demand)
        blocks = _starting_blocks(part, action, demands, generators, automorphisms, random, budget)
        if blocks is None:
            return Report(None, None, budget.spent)
        search = LocalSearch(action, demands, blocks, random)
        if not search.run(work, budget):
            return Report(None, search.excess, budget.spent)
        found += [(tuple(block.points), block.type.length * repeats) for block in blocks]
    return Report(Solution(generators, found), 0, budget.spent)
