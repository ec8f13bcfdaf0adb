"""Hypothesis strategies that draw matrices, for property-based tests of your own.

The strategies need the `strategies` extra. Each draws a matrix as a list of lists, whose order lies
between `min_order` and `max_order`.

The paper's method branches on the *primitivity lattice* Φ, which `lemmas.primitivity` defines. For
a uniformly random matrix, Φ is nearly always all of ℤ², so most of the paper's cases never arise.
`shaped`, `parity_decides` and `potentials_decide` build those cases on purpose.
"""

from itertools import combinations
from math import comb, lcm
from typing import get_args

from .algebra.matrix import averages
from .algebra.pairs import Pair, Shape
from .algebra.permutations import permute
from .errors import InvalidInput, extra
from .lemmas.box_triangle import box_matrix, triangle_matrix
from .lemmas.local_lattice import local_lattice, projected_order
from .lemmas.primitivity import primitivity_lattice
from .objects import exact

with extra("strategies", "balindex.strategies"):
    from hypothesis import strategies as st

__all__ = [
    "SHAPES",
    "all_families",
    "branches",
    "matrices",
    "multigraphs",
    "parity_decides",
    "potentials_decide",
    "shaped",
    "simple_graphs",
    "tournaments",
]

Lists = list[list[int]]
SHAPES: tuple[Shape, ...] = get_args(Shape)


def branches(matrix: object) -> set[str]:
    """Return the names of the cases of the paper's method that this matrix falls into.

    The set holds the shape of Φ, or "small" below order 4. It also holds "parity" if the index
    would be smaller without the parity condition, and "potentials" if it would be smaller without
    the condition on potentials. `lemmas.local_lattice` defines those two conditions.
    """
    a = exact(matrix)
    lattice = local_lattice(a)

    def order_without(*dropped: int) -> int:
        kept = [j for j in range(len(lattice.test)) if j not in dropped]
        # The entries of the balanced matrix must be integers, whichever coordinates are dropped.
        return lcm(projected_order(lattice, kept), averages(a)[1].denominator)

    found: set[str] = {primitivity_lattice(a).shape if len(a) >= 4 else "small"}
    for name, dropped in (("parity", (1,)), ("potentials", (5, 6))):
        if order_without(*dropped) != order_without():
            found.add(name)
    return found


def _orders(least: int, most: int, floor: int = 1) -> st.SearchStrategy[int]:
    if not floor <= least <= most:
        raise InvalidInput(f"this strategy needs {floor} ≤ min_order ≤ max_order")
    return st.integers(least, most)


def _vectors(n: int, entries: st.SearchStrategy[int]) -> st.SearchStrategy[list[int]]:
    return st.lists(entries, min_size=n, max_size=n)


def matrices(
    min_order: int = 1, max_order: int = 6, entries: st.SearchStrategy[int] | None = None
) -> st.SearchStrategy[Lists]:
    """Draw square matrices. `entries` is a strategy for the entries, by default −9 to 9."""
    values = st.integers(-9, 9) if entries is None else entries
    return _orders(min_order, max_order).flatmap(
        lambda n: st.lists(_vectors(n, values), min_size=n, max_size=n)
    )


def _from_upper(a: Lists) -> Lists:
    """The symmetric matrix with a zero diagonal that has the same entries above the diagonal."""
    filled = [[0] * len(a) for _ in a]
    for i, j in combinations(range(len(a)), 2):
        filled[i][j] = filled[j][i] = a[i][j]
    return filled


def multigraphs(
    min_order: int = 4, max_order: int = 6, entries: st.SearchStrategy[int] | None = None
) -> st.SearchStrategy[Lists]:
    """Draw signed multigraphs without loops, which are symmetric matrices with a zero diagonal."""
    return matrices(min_order, max_order, entries).map(_from_upper)


def simple_graphs(min_order: int = 1, max_order: int = 7) -> st.SearchStrategy[Lists]:
    """Draw the adjacency matrices of simple graphs, which may have no edges."""
    return multigraphs(min_order, max_order, st.integers(0, 1))


@st.composite
def _tournaments(draw: st.DrawFn, orders: st.SearchStrategy[int]) -> Lists:
    """Draw a modulus q and a residue r, and then a tournament whose scores aim at r modulo q.

    Each vertex in turn chooses how many of the later vertices it beats. It picks a number that
    makes its score congruent to r, if there is one. With q = 1, every tournament can be drawn.
    """
    n = draw(orders)
    q = draw(st.integers(1, max(1, n // 2)))
    # The scores add up to C(n, 2), so only these residues can be shared by all of them.
    r = draw(st.sampled_from([r for r in range(q) if (n * r - comb(n, 2)) % q == 0] or [0]))
    t = [[0] * n for _ in range(n)]
    for i in range(n - 1):
        wins = draw(st.sampled_from(range((r - sum(t[i])) % q, n - i, q) or range(n - i)))
        for k, j in enumerate(draw(st.permutations(range(i + 1, n)))):
            t[i][j], t[j][i] = (1, 0) if k < wins else (0, 1)
    return t


def tournaments(min_order: int = 2, max_order: int = 7) -> st.SearchStrategy[Lists]:
    """Draw the adjacency matrices of tournaments.

    The index exceeds 2 only if all the scores are congruent modulo some number above 1. That is
    rare in a uniformly random tournament, so this strategy draws such scores on purpose.
    """
    return _tournaments(_orders(min_order, max_order))


def _basis(shape: Shape, p: int, q: int) -> list[Pair]:
    """A basis of a lattice of this shape, made from the positive numbers p and q."""
    rhombic = [(p + q, p - 1), (p - 1, p + q)]
    known = {"symmetric": [(p, p)], "skew": [(q, -q)], "rectangular": [(p, p), (q, -q)]}
    return rhombic if shape == "rhombic" else known.get(shape, [])


def _with_pairs(draw: st.DrawFn, a: Lists, basis: list[Pair]) -> Lists:
    """Add a member of the lattice with this basis to each pair (A_ij, A_ji), in place.

    If A had no boxes other than 0, then all its boxes now lie in that lattice.
    """
    pairs = list(combinations(range(len(a)), 2))
    for k, (b, c) in enumerate(basis):
        amounts = dict(zip(pairs, draw(_vectors(len(pairs), st.integers(-2, 2)))))
        # box(0,1;2,3) is made the first basis vector, and box(0,2;1,3) holds the second once.
        amounts[1, 3] = (1 if k == 0 else 0) + amounts[0, 3] + amounts[1, 2] - amounts[0, 2]
        amounts[2, 3] = k + amounts[0, 3] + (1 - 2 * k) * amounts[1, 2] - amounts[0, 1]
        for (i, j), amount in amounts.items():
            a[i][j] += amount * b
            a[j][i] += amount * c
    return a


@st.composite
def _shaped(draw: st.DrawFn, shape: Shape, orders: st.SearchStrategy[int]) -> Lists:
    """Sums of potentials, whose boxes vanish, plus members of a lattice of this shape."""
    n, small = draw(orders), st.integers(-3, 3)
    out, into = draw(_vectors(n, small)), draw(_vectors(n, small))
    diagonal = draw(st.just([0] * n) | _vectors(n, small))
    a = [[diagonal[i] if i == j else out[i] + into[j] for j in range(n)] for i in range(n)]
    basis = _basis(shape, draw(st.integers(1, 6)), draw(st.integers(1, 6)))
    return permute(_with_pairs(draw, a, basis), draw(st.permutations(range(n))))


def shaped(shape: Shape, min_order: int = 4, max_order: int = 6) -> st.SearchStrategy[Lists]:
    """Draw matrices whose primitivity lattice Φ has the given shape.

    The tuple `SHAPES` lists the five shapes. Φ is "zero" if it is {0}. It is "symmetric" if it is
    spanned by one pair (p, p), and "skew" if by one pair (q, −q). The other two shapes have rank 2.
    Φ is "rectangular" if it has a basis (p, p), (q, −q), and "rhombic" if it has a basis (b, c),
    (c, b).
    """
    if shape not in SHAPES:
        raise InvalidInput(f"shape must be one of: {', '.join(SHAPES)}")
    found = _shaped(shape, _orders(min_order, max_order, 4))
    return found.filter(lambda a: primitivity_lattice(a).shape == shape)


@st.composite
def _one_triangle(draw: st.DrawFn, orders: st.SearchStrategy[int], shapes: list[Shape]) -> Lists:
    """One triangle and a few boxes, so that the line sums are constant and some triples are bad."""
    n, shape = draw(orders), draw(st.sampled_from(shapes))
    p, q = draw(st.integers(1, 6)), draw(st.integers(1, 6))
    shuffles = st.permutations(range(n))
    parts = [triangle_matrix(n, draw(shuffles)[:3], q)]
    for b, c in _basis(shape, p, q):
        parts += [box_matrix(n, s[:4], b, c) for s in draw(st.lists(shuffles, max_size=3))]
    shift = draw(st.integers(-3, 3))
    return [[shift + sum(cell) for cell in zip(*rows)] for rows in zip(*parts)]


def parity_decides(min_order: int = 4, max_order: int = 6) -> st.SearchStrategy[Lists]:
    """Draw matrices whose index would be smaller without the paper's parity condition."""
    found = _one_triangle(_orders(min_order, max_order, 4), ["skew", "rectangular"])
    return found.filter(lambda a: "parity" in branches(a))


@st.composite
def _hidden_potentials(draw: st.DrawFn, orders: st.SearchStrategy[int]) -> Lists:
    """A multiple of K_n less a heavy cycle, shifted by a constant.

    The line sums are constant, but the pairs tend to differ from their mean modulo Φ.
    """
    n, scale = draw(orders), draw(st.integers(1, 3))
    a = [[0 if i == j else scale for j in range(n)] for i in range(n)]
    cycle = draw(st.permutations(range(n)))
    twist = draw(st.sampled_from([0, 1]))
    for i, j in zip(cycle, [*cycle[1:], cycle[0]]):
        a[i][j] -= scale * (n - 1) * (1 + twist)
        a[j][i] -= scale * (n - 1) * (1 - twist)
    shift = draw(st.integers(-3, 3))
    return [[x + shift for x in row] for row in a]


def potentials_decide(min_order: int = 4, max_order: int = 6) -> st.SearchStrategy[Lists]:
    """Draw matrices whose index would be smaller without the paper's condition on potentials."""
    found = _hidden_potentials(_orders(min_order, max_order, 4))
    others = [shaped(shape, min_order, max_order) for shape in SHAPES[1:]]
    return st.one_of(found, st.one_of(others)).filter(lambda a: "potentials" in branches(a))


def all_families(max_order: int = 6) -> st.SearchStrategy[Lists]:
    """Draw from all the other strategies, from order 1 on. `max_order` must be at least 4."""
    return st.one_of(
        matrices(1, max_order),
        multigraphs(4, max_order),
        simple_graphs(1, max_order),
        tournaments(2, max_order),
        parity_decides(4, max_order),
        potentials_decide(4, max_order),
        *(shaped(shape, 4, max_order) for shape in SHAPES),
    )
