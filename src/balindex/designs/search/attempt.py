"""One attempt to find a design under one layout.

An attempt lists the group, chooses the short orbits, adds random base blocks with full orbits, and
runs the local search. Some attempts place those blocks one at a time instead. An attempt
depends only on its arguments, so any process can make it.
"""

from dataclasses import replace
from functools import partial
from random import Random
from typing import NamedTuple

from ...checker.orbits import orbits
from ..pattern import Block
from ..problem import Problem, Solution
from .action import Action, elements_of
from .automorphisms import Automorphisms
from .budget import Budget
from .layouts import Layout
from .local_search import LocalSearch, deficits, move_work, random_block
from .one_at_a_time import may_help, placed_in_turn
from .short_orbits import ShortOrbits
from .stabilisers import PlacedBlock, full_type, random_short_type

# How often an attempt tries to draw a type of short orbit, and to choose blocks of those types.
_TYPE_DRAWS = 16
_CHOICES = 2
# The moves of a usual attempt, and how many times as many the compiled loop makes.
_STEPS_FOR_EACH_VERTEX = 100
_COMPILED_STEPS = 4


class Effort(NamedTuple):
    """The `number` of an attempt under its layout, from 1, and the `work` of its local search.

    `speed` is as in `LocalSearch.run`.
    """

    number: int
    work: int
    speed: int


class Report(NamedTuple):
    """The result of an attempt, and the `work` that it took.

    `excess` says how far the local search ended from a design, in edges, or else how many blocks
    could not be placed one at a time. It is None if no short orbits could be chosen.
    """

    solution: Solution | None
    excess: int | None
    work: int


def setup_work(problem: Problem, layout: Layout) -> int:
    """An estimate of the work to list the group and its orbits, and to choose the short orbits."""
    return 6000 + problem.n * (problem.n + layout.order) // 2


def attempt_work(problem: Problem, layout: Layout, speed: int) -> int:
    """The work that gives the local search a fair chance, and makes the setup worth its cost."""
    pattern = problem.pattern
    blocks = layout.fewest_base_blocks + 2 * problem.negative_orbits + 1
    steps = _STEPS_FOR_EACH_VERTEX * blocks * len(pattern)
    mean_degree = 2 * len(pattern.arcs) // len(pattern)
    searching = steps * min(speed, _COMPILED_STEPS) * move_work(mean_degree) // speed
    return searching + setup_work(problem, layout)


def _short_blocks(
    problem: Problem,
    action: Action,
    demands: list[int],
    automorphisms: Automorphisms,
    always: bool,
    random: Random,
    budget: Budget,
) -> tuple[list[PlacedBlock], int] | None:
    """Base blocks with short orbits, and how many with full orbits must join them; or None.

    If full orbits alone could do, short ones are tried only if `always` is true.
    """
    pattern = problem.pattern
    short_orbits = ShortOrbits(pattern, action, demands, problem.size, budget)
    choice = short_orbits.choose([], random)
    if len(action.elements) > 1 and (choice is None or always):
        draw = partial(random_short_type, pattern, action, automorphisms, random, budget)
        types = [block_type for _ in range(_TYPE_DRAWS) if (block_type := draw())]
        choices = (short_orbits.choose(types, random) for _ in range(_CHOICES))
        choice = next(filter(None, choices), choice)
    return choice


def _base_blocks(
    problem: Problem,
    action: Action,
    point_orbits: list[list[int]],
    automorphisms: Automorphisms,
    effort: Effort,
    random: Random,
    budget: Budget,
) -> tuple[list[PlacedBlock], int | None]:
    """Base blocks for the problem, and their excess as in `Report`. They are a design if it is 0.

    They may be placed one at a time only if the `point_orbits` of the group are given.
    """
    pattern, demands = problem.pattern, action.demands(problem.demand)
    # Every third attempt tries short orbits even if it could do without them.
    always = effort.number % 3 == 0
    choice = _short_blocks(problem, action, demands, automorphisms, always, random, budget)
    if choice is None:
        return [], None
    (blocks, full), negative = choice, problem.negative_orbits
    if not negative and may_help(pattern, point_orbits, full):
        left = deficits(action, demands, blocks)
        placed = placed_in_turn(
            pattern, action, point_orbits, left, full, effort.work, random, budget
        )
        block_type = full_type(pattern, action)
        blocks += [PlacedBlock(block_type, points) for points in placed]
        return blocks, (full - len(placed)) * (1 if placed else len(pattern.arcs))
    for sign, count in ((1, full + negative), (-1, negative)):
        if count:
            block_type = full_type(pattern, action, sign)
            blocks += [random_block(block_type, problem.n, random) for _ in range(count)]
    if not blocks:  # All edges of the host are left to the filling.
        return [], int(any(demands))
    search = LocalSearch(pattern, action, demands, blocks, random)
    solved = search.run(effort.work, budget, effort.speed)
    return search.blocks, 0 if solved else max(1, search.excess)


def attempt(
    problem: Problem,
    automorphisms: Automorphisms,
    overall: Budget,
    layout: Layout,
    seed: str,
    effort: Effort,
) -> Report:
    """Look for the layout's base blocks.

    The attempt stays within what is left of `overall`, but the caller must charge its work to that
    budget.
    """
    n, group, random, budget = problem.n, layout.group, Random(seed), overall.remainder()
    generators = group if isinstance(group, tuple) else group.generators(random)
    elements = elements_of(generators, n, layout.order, budget) or []
    action = Action(elements, problem.pattern.directed, budget)
    # Every second attempt is longer than usual. Most of those place the blocks one at a time,
    # until the search turns to the compiled loop, which is faster than that.
    may_place_in_turn = effort.speed == 1 and effort.work > attempt_work(problem, layout, 1)
    in_turn = may_place_in_turn and Random(f"{seed} turn").randrange(4)
    point_orbits = orbits(n, generators) if in_turn else []
    designs = [(layout.size, layout.repeats)]
    if layout.rest:
        designs.append((layout.rest, 1))
    found: list[tuple[Block, int]] = []
    for size, repeats in designs:
        part = replace(problem, host=layout.host, size=size)
        blocks, excess = _base_blocks(
            part, action, point_orbits, automorphisms, effort, random, budget
        )
        if excess != 0:
            return Report(None, excess, budget.spent)
        found += [(tuple(block.points), block.type.length * repeats) for block in blocks]
    return Report(Solution(generators, found), 0, budget.spent)
