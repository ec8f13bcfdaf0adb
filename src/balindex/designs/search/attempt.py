"""One try under one layout. It depends on nothing but its arguments, so any process can make it."""

from dataclasses import replace
from functools import partial
from itertools import product
from random import Random
from typing import NamedTuple

from ..automorphisms import Automorphisms
from ..budget import Effort
from ..pattern import Images
from ..problem import PRESCRIBED, TRIVIAL, Problem, Solution
from .action import Action, elements_of
from .layouts import Layout
from .local_search import Slot, Walk, random_slot, step_work
from .short_orbits import Planner
from .stabilisers import free_pattern, short_pattern

_PATTERNS = 16
_PLANS = 2
_STEPS_FOR_EACH_VERTEX = 100


class Report(NamedTuple):
    """`misses` says how far the walk stayed from a design. It is None if no plan was found."""

    solution: Solution | None
    misses: int | None
    work: int


def setup_work(problem: Problem, layout: Layout) -> int:
    """About what the tables and a plan take."""
    return 6000 + problem.n * (problem.n + layout.order) // 2


def walk_work(problem: Problem, layout: Layout) -> int:
    """What a walk needs to have a fair chance, and to be worth its tables."""
    shape = problem.shape
    steps = _STEPS_FOR_EACH_VERTEX * (layout.blocks + 2 * problem.debts + 1) * len(shape)
    return steps * step_work(problem.n, 2 * len(shape.arcs) // len(shape)) + setup_work(
        problem, layout
    )


def _first_blocks(
    problem: Problem,
    action: Action,
    demands: list[int],
    size: int,
    automorphisms: Automorphisms,
    random: Random,
    effort: Effort,
) -> list[Slot] | None:
    """Those of a plan, and full orbits at random for the rest."""
    shape, planner = problem.shape, Planner(problem.shape, action, demands, size, effort)
    plan = planner.plan([], random)
    if len(action.elements) > 1 and (plan is None or random.randrange(3) == 0):
        draw = partial(short_pattern, shape, action, automorphisms, random, effort)
        patterns = [pattern for _ in range(_PATTERNS) if (pattern := draw())]
        plan = next(filter(None, (planner.plan(patterns, random) for _ in range(_PLANS))), plan)
    if plan is None:
        return None
    slots, full = plan
    for sign, count in ((1, full + problem.debts), (-1, problem.debts)):
        if count:
            free = free_pattern(shape, action, sign)
            slots += [random_slot(free, problem.n, random) for _ in range(count)]
    return slots


def attempt(
    problem: Problem,
    automorphisms: Automorphisms,
    bounds: Effort,
    layout: Layout,
    seed: str,
    work: int,
) -> Report:
    n, group, random, effort = problem.n, layout.group, Random(seed), bounds.fresh()
    generators = group.generators(n, random) if group else problem.symmetry or ()
    elements = elements_of(generators, n, layout.order, effort) or []
    action, blocks = Action(elements, problem.shape.directed, effort), list[tuple[Images, int]]()
    for size, repeats in [(layout.size, layout.repeats), *[(layout.rest, 1)] * bool(layout.rest)]:
        demands = action.demands(*replace(problem, size=size + layout.filling).totals)
        for x, y in product(layout.hole, repeat=2):
            demands[action.rows[x][y]] = 0
        slots = _first_blocks(problem, action, demands, size, automorphisms, random, effort)
        if slots is None:
            return Report(None, None, effort.spent)
        walk = Walk(action, demands, slots, random)
        if not walk.run(work, effort):
            return Report(None, walk.misses, effort.spent)
        blocks += [(tuple(slot.points), slot.pattern.length * repeats) for slot in slots]
    name = TRIVIAL if not generators else group.name if group else PRESCRIBED
    return Report(Solution(name, generators, blocks), 0, effort.spent)
