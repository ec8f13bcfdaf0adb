"""Integer solutions of x·X = target, without the transform of a large Hermite form.

One rational solve writes the targets and the few spare rows of X in terms of independent rows.
What is left is a congruence in as many unknowns as there are spare rows.
"""

from collections.abc import Sequence

from flint import fmpz_mat

from ..algebra.integers import bezout
from ..algebra.lattice import span
from ..algebra.matrix import Rows, from_flint

Lists = list[list[int]]


def _mix(s: int, first: Sequence[int], t: int, second: Sequence[int], modulus: int) -> list[int]:
    return [(s * x + t * y) % modulus for x, y in zip(first, second)]


def _congruence(spare: Rows, targets: Rows, modulus: int) -> tuple[Lists, Lists]:
    """Each x with x·spare ≡ target, and generators of the x with x·spare ≡ 0."""
    size, width = len(spare), len(spare[0])
    rows = [[*row, *(int(k == i) for k in range(size))] for i, row in enumerate(spare)]
    goals = [[*(-x for x in row), *[0] * size] for row in targets]
    for j in range(width):
        pivot, lead = [0] * (width + size), modulus
        for k, row in enumerate(rows):
            value = row[j] % modulus
            if value % lead:
                g, s, t = bezout(lead, value)
                rows[k] = _mix(lead // g, row, -value // g, pivot, modulus)
                pivot, lead = _mix(s, pivot, t, row, modulus), g
            elif value:
                rows[k] = _mix(1, row, -value // lead, pivot, modulus)
        if lead != modulus:
            goals = [_mix(1, goal, -(goal[j] // lead), pivot, modulus) for goal in goals]
    wraps = [[modulus * (k == i) for k in range(size)] for i in range(size)]
    return [goal[width:] for goal in goals], [row[width:] for row in rows] + wraps


def _rounded(solutions: Lists, kernel: fmpz_mat) -> Lists:
    """Babai's rounding against a reduced basis."""
    found = fmpz_mat(solutions)
    numerators, denominator = kernel.transpose().solve(found.transpose()).numer_denom()
    d = int(denominator)
    nearest = [[(2 * x + d) // (2 * d) for x in row] for row in from_flint(numerators.transpose())]
    return from_flint(found - fmpz_mat(nearest) * kernel)


class Combiner:
    """`solutions` has one row for each target; `kernel()` spans the relations among the rows."""

    def __init__(self, rows: Rows, targets: Rows, pivots: Sequence[int]) -> None:
        self._count = len(rows)
        system = fmpz_mat([[row[j] for row in (*rows, *targets)] for j in pivots])
        reduced, denominator, _ = system.rref()
        table, self._scale = from_flint(reduced), int(denominator)
        self._basic = [row.index(next(filter(None, row))) for row in table]
        self._spare = sorted(set(range(len(rows))).difference(self._basic))
        self._columns = [[row[k] for row in table] for k in self._spare]
        goals = [[row[k] for row in table] for k in range(len(rows), len(rows) + len(targets))]
        chosen: Lists = [[] for _ in targets]
        self._kernel: Lists = []
        if self._spare:
            chosen, relations = _congruence(self._columns, goals, abs(self._scale))
            kernel = fmpz_mat(span(relations).basis).lll()
            chosen, self._kernel = _rounded(chosen, kernel), from_flint(kernel)
        self.solutions = self._completed(chosen, goals)

    def _completed(self, chosen: Lists, goals: Lists) -> Lists:
        """From the coefficients of the spare rows, those of all rows."""
        if self._spare:
            goals = from_flint(fmpz_mat(goals) - fmpz_mat(chosen) * fmpz_mat(self._columns))
        whole = []
        for spare, goal in zip(chosen, goals):
            found = dict(zip(self._spare, spare))
            found.update(zip(self._basic, [x // self._scale for x in goal]))
            whole.append([found[k] for k in range(self._count)])
        return whole

    def kernel(self) -> Lists:
        return self._completed(self._kernel, [[0] * len(self._basic) for _ in self._kernel])
