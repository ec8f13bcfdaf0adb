"""Prove in LaTeX the divisibility conditions on the order of a design.

The numbers are those of `checker/divisibility.py`, and the arguments are those of
docs/mathematics/spectrum.md. They hold for signed designs too. A condition that asks nothing is
left out.
"""

from math import gcd

from ..algebra.integers import decimal
from ..algebra.matrix import Rows
from ..checker.divisibility import Admissible, Divisors, Orders
from ..checker.matrices import transposed
from .latex_text import check_short, paragraph, with_formulas


def _of_a_graph(divisors: Divisors) -> list[str]:
    """The arguments for an undirected graph with positive weights and no loops."""
    pairs, degrees, copies, _ = divisors
    by_pairs = rf"""The weight of every edge of $G$ is a multiple of ${pairs}$, and each pair of
        points is covered $\lambda$ times. So ${pairs}$ divides $\lambda$."""
    by_degrees = rf"""Every degree in $G$ is a multiple of ${degrees}$, and at each point the
        degrees in the copies add up to $\lambda(n-1)$. So ${degrees}$ divides $\lambda(n-1)$."""
    by_edges = rf"""Each copy has ${copies // 2}$ edge{"s" * (copies > 2)}, and together the copies
        have $\lambda n(n-1)/2$. So ${copies}$ divides $\lambda n(n-1)$."""
    return [by_pairs * (pairs > 1), by_degrees * (degrees > 1), by_edges]


def _of_a_matrix(a: Rows, divisors: Divisors) -> list[str]:
    """The arguments for any matrix whose sum off the diagonal is not 0."""
    pairs, degrees, copies, _ = divisors
    trace = sum(row[x] for x, row in enumerate(a))
    total = sum(map(sum, a)) - trace
    check_short([trace, total])
    by_pairs = rf"""To the two ordered pairs on any two points, each copy contributes $(0,0)$ or
        some $(A_{{uv}}, A_{{vu}})$ with $u \ne v$. An integer combination of these vectors can be
        $(\lambda, \lambda)$ only if ${pairs}$ divides $\lambda$."""
    if any(row[x] for x, row in enumerate(a)):
        gives = "the diagonal entry of a vertex, and its row and column sums off the diagonal"
        wanted = rf"\lambda(n-1) \cdot ({trace}/{f'({total})' if total < 0 else total}, 1, 1)"
    else:
        gives = "the out-degree and the in-degree of a vertex (its row and column sums in $A$)"
        wanted = r"\lambda(n-1) \cdot (1, 1)"
    by_degrees = rf"""To each point, a copy contributes nothing, or {gives}. These vectors must add
        up to ${wanted}$, and an integer combination of them can do so only if ${degrees}$ divides
        $\lambda(n-1)$."""
    count = rf"""The entries of $A$ off the diagonal add up to ${total}$, so the number of copies is
        $\lambda n(n-1)/{f"({total})" if total < 0 else total}$."""
    parity = ""
    if copies != abs(total):
        unit = gcd(*[x - y for row, column in zip(a, transposed(a)) for x, y in zip(row, column)])
        term = "(X_{uv} - X_{vu})" + f"/{decimal(unit)}" * (unit > 1)
        parity = rf"""That number is even, because $\sum_{{u<v}} {term}$ is odd if $X$ is the matrix
            of a copy, and is $0$ for the sum of the copies."""
    by_count = rf"{count} {parity} So ${copies}$ divides $\lambda n(n-1)$."
    return [by_pairs * (pairs > 1), by_degrees * (degrees > 1), by_count]


def admissible_text(admissible: Orders) -> str:
    """The sentences that say which orders meet the conditions that have just been derived."""
    given = rf"$\lambda = {decimal(admissible.multiplicity)}$"
    if admissible.is_empty():
        return f"For {given}, no $n$ meets these conditions."
    if words := admissible.words():
        return rf"""For {given}, this holds exactly when {with_formulas(words)}. We call these
            orders \emph{{admissible}}."""
    return rf"For {given}, this holds for every $n$, so every order is \emph{{admissible}}."


def condition_lines(a: Rows, admissible: Admissible, is_graph: bool) -> list[str]:
    """The lines that derive the conditions, and define the admissible orders.

    The text before has supposed that there is a design of order n. If `is_graph`, it has defined a
    graph or digraph G, and otherwise the matrix A.
    """
    divisors = admissible.divisors
    check_short(divisors)
    if is_graph and list(map(tuple, a)) == list(transposed(a)):
        arguments = _of_a_graph(divisors)
    else:
        matrix = "Let $A_{uv}$ be the number of arcs of $G$ from $u$ to $v$." * is_graph
        arguments = [matrix, *_of_a_matrix(a, divisors)]
    if divisors.sign * admissible.multiplicity <= 0 or not is_graph:
        sign = "positive" if divisors.sign > 0 else "negative"
        arguments.append(rf"The number of copies is positive, so $\lambda$ is {sign}.")
    return paragraph(*arguments, admissible_text(admissible))
