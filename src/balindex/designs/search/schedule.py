"""Attempts in rounds that grow. Each depends only on the seed and on earlier rounds."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import filterfalse

from ...algebra.permutations import compose
from ..automorphisms import Automorphisms
from ..budget import Effort
from ..problem import Problem, Solution
from .attempt import Report, attempt, setup_work, walk_work
from .layouts import Layout, layouts

Task = Callable[[], Report]
# It makes the attempts, perhaps several at a time, and reports on them in their order.
Runner = Callable[[Iterable[Task]], Iterator[Report]]


def one_by_one(tasks: Iterable[Task]) -> Iterator[Report]:
    return (task() for task in tasks)


class Rounds:
    """The layout of rank r gets a share 2/(r + 2) of the work that the first gets.

    One that has been tried and never planned holds no rank, and is tried ever more seldom. Once one
    is solved around its hole, its share goes to a search for the hole's design.
    """

    def __init__(
        self, problem: Problem, automorphisms: Automorphisms, seed: int, effort: Effort
    ) -> None:
        self._problem, self._automorphisms = problem, automorphisms
        self._seed, self._effort = seed, effort
        self.layouts = layouts(problem, automorphisms, self._effort)
        self.solution: Solution | None = None
        self._tries, self._credit = Counter[Layout](), Counter[Layout]()
        self._misses: dict[Layout, int] = {}  # the fewest of each layout that had a plan
        self._around: dict[Layout, tuple[Solution, Rounds]] = {}

    @property
    def spent(self) -> int:
        return self._effort.spent

    def _waits(self, layout: Layout) -> bool:
        """Whether another layout is already solved around the same hole."""
        same = (x for x in self._around if (x.hole, x.filling) == (layout.hole, layout.filling))
        return next(same, layout) != layout

    def _doubt(self, layout: Layout, fewest: int) -> int:
        """How often its share is halved."""
        if layout in self._around:
            return 3
        if layout in self._misses:
            return min(3, max(0, self._misses[layout] - fewest))
        return 2 * self._tries[layout]

    def _pay(self) -> None:
        first, rank = self.spent // 8, 0
        fewest = min(filter(None, self._misses.values()), default=0)
        for layout in filterfalse(self._waits, self.layouts):
            doubt = self._doubt(layout, fewest)
            if not doubt and not rank:
                first = max(first, 2 * walk_work(self._problem, layout))
            self._credit[layout] += 2 * first // (rank + 2) >> doubt
            rank += not doubt

    def _attempts(self, k: int) -> Iterator[tuple[Layout, str, int]]:
        """Those that a layout can pay for, with seed and work. Most are short, and a few long."""
        layout = self.layouts[k]
        credit, walk = self._credit[layout], walk_work(self._problem, layout)
        while True:
            tries, planned = self._tries[layout] + 1, layout in self._misses
            work = walk * (tries & -tries)
            if credit < (work if planned else setup_work(self._problem, layout)):
                return
            self._tries[layout] = tries
            yield layout, f"{self._seed:x} {k} {tries}", min(work, credit)
            credit = credit - work if planned else 0

    def _spend(self, layout: Layout, work: int) -> None:
        self._credit[layout] -= work
        self._effort.spend(work)

    def _fill(self, layout: Layout) -> None:
        """Go on with the search for the hole. The group fixes each block that it finds."""
        found, search = self._around[layout]
        while search.solution is None and search.layouts and self._credit[layout] > 0:
            before = search.spent
            search.advance(one_by_one)
            self._spend(layout, search.spent - before)
        if inner := search.solution:
            for images, copies in inner.blocks:
                orbit = self._problem.shape.orbit(images, inner.generators, self._effort).values()
                count = copies // len(orbit) * layout.repeats
                found.blocks.extend((compose(layout.hole, block), count) for block in orbit)
            self.solution = found

    def _take(self, layout: Layout, report: Report) -> None:
        if report.misses is not None:
            self._misses[layout] = min(report.misses, self._misses.get(layout, report.misses))
        if report.solution and not layout.hole:
            self.solution = report.solution
            return
        self._spend(layout, report.work)
        if report.solution and layout not in self._around and not self._waits(layout):
            inner = Problem(self._problem.shape, len(layout.hole), layout.filling)
            search = Rounds(inner, self._automorphisms, self._seed, self._effort.fresh())
            self._around[layout] = report.solution, search
            self._fill(layout)

    def advance(self, run: Runner) -> None:
        """Run the next round, as far as its first success."""
        self._effort.spend(10 * len(self.layouts))
        self._pay()
        for layout in self._around:
            if self.solution is None:
                self._fill(layout)
        chosen = [
            each
            for k, layout in enumerate(self.layouts)
            if layout not in self._around and not self._waits(layout)
            for each in self._attempts(k)
        ]
        task = partial(attempt, self._problem, self._automorphisms, self._effort.fresh())
        reports = run(partial(task, *each) for each in chosen)
        for layout, _, _ in chosen:
            if self.solution is None:
                self._take(layout, next(reports))
