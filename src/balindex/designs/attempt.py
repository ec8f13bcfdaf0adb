"""One try under one layout. It depends on nothing but its arguments, so any process can make it."""

from functools import partial
from random import Random
from typing import NamedTuple

from .action import Action, elements_of
from .automorphisms import Automorphisms
from .effort import Effort
from .layouts import Layout
from .pattern import free_pattern, short_pattern
from .plan import Planner
from .problem import PRESCRIBED, TRIVIAL, Problem, Solution
from .walk import Walk, random_slot, step_work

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


def attempt(
    problem: Problem,
    automorphisms: Automorphisms,
    bounds: Effort,
    layout: Layout,
    seed: str,
    work: int,
) -> Report:
    shape, n, random, effort = problem.shape, problem.n, Random(seed), bounds.fresh()
    group = layout.group
    generators = group.generators(n, random) if group else problem.symmetry or ()
    action = Action(elements_of(generators, n, layout.order, effort) or [], shape.directed, effort)
    demands = action.demands(*(total // layout.repeats for total in problem.totals))
    for x in layout.hole:
        for y in layout.hole:
            demands[action.rows[x][y]] = 0
    planner = Planner(shape, action, demands, layout.size, effort)
    plan = planner.plan([], random)
    if layout.order > 1 and (plan is None or random.randrange(3) == 0):
        draw = partial(short_pattern, shape, action, automorphisms, random, effort)
        patterns = [pattern for _ in range(_PATTERNS) if (pattern := draw())]
        plan = next(filter(None, (planner.plan(patterns, random) for _ in range(_PLANS))), plan)
    if plan is None:
        return Report(None, None, effort.spent)
    (slots, full), free = plan, free_pattern(shape, action)
    slots += [random_slot(free, n, random) for _ in range(full + problem.debts)]
    slots += [random_slot(free_pattern(shape, action, -1), n, random) for _ in range(problem.debts)]
    walk = Walk(action, demands, slots, random)
    if not walk.run(work, effort):
        return Report(None, walk.misses, effort.spent)
    blocks = [(tuple(slot.points), slot.pattern.length * layout.repeats) for slot in slots]
    name = TRIVIAL if not generators else group.name if group else PRESCRIBED
    return Report(Solution(name, generators, blocks), 0, effort.spent)
