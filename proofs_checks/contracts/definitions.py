"""The definitions of definitions.md and certificate.md in docs/mathematics, written out literally.

The contracts compare the checker with these functions, so nothing here calls the checker.
"""

from collections.abc import Callable, Sequence
from itertools import combinations, permutations

from balindex.algebra.matrix import Rows
from balindex.algebra.permutations import Permutation, Term, act, compose, permute
from balindex.checker import Product, Table
from balindex.checker.obstruction import Weights
from balindex.lemmas.triangles import triangle

Values = list[tuple[Permutation, int]]


def well_formed(table: Table, n: int) -> bool:
    """Whether the columns fit, and the points and each term's places are distinct in 0..n−1."""
    if [len(column) for column in table.places] != [len(table.coefficients)] * len(table.points):
        return False
    lists = [table.points, *zip(*table.places)]
    inside = [(x >= 0) & (x < n) for points in lists for x in points]
    return all([*inside, *(x != y for points in lists for x, y in combinations(points, 2))])


def terms_of(table: Table, n: int) -> list[Term]:
    """The terms (c, σ) of a well-formed table."""
    terms = []
    for k, c in enumerate(table.coefficients):
        points, places = table.points, [column[k] for column in table.places]
        spare = zip([x for x in points if x not in places], [x for x in places if x not in points])
        sigma = dict([*zip(places, points), *spare])
        terms.append((c, tuple(sigma.get(x, x) for x in range(n))))
    return terms


def multiplied_out(products: Sequence[Product], n: int) -> list[Term]:
    """The terms (c, σ) of a sum of products."""
    return [
        (g * c, compose(gamma, tau))
        for product in products
        for g, gamma in terms_of(product.gadget, n)
        for c, tau in terms_of(product.placements, n)
    ]


def is_balancing(a: Rows, terms: Sequence[Term], total: int) -> bool:
    """Whether Σ c·A^σ has the form aI + bJ, and Σc is `total`."""
    x, points = act(a, terms), range(len(a))
    equal = [x[i][j] == (x[0][0] if i == j else x[0][1]) for i in points for j in points]
    return all([sum(c for c, _ in terms) == total, *equal])


def pair_part(x: Rows, u: int, v: int) -> int:
    """The forward and backward terms of φ(X), with the weights u and v."""
    return u * (x[0][1] + x[2][0] - x[2][1]) + v * (x[1][0] + x[0][2] - x[1][2])


def triangle_part(x: Rows) -> int:
    """T(X), the sum of the triangles t(0, j, k) over 0 < j < k."""
    return sum(triangle(x, 0, j, k) for j, k in combinations(range(1, len(x)), 2))


def numerator(x: Rows, phi: Weights) -> int:
    """N(X), which is φ(X) times the modulus."""
    out, into = sum(x[0][1:]), sum(row[0] for row in x[1:])
    pairs = pair_part(x, phi.forward, phi.backward) if len(x) >= 3 else 0
    lines = phi.diagonal * x[0][0] + phi.row * out + phi.column * into
    return lines + pairs + phi.triangles * triangle_part(x)


def on_copies(a: Rows, function: Callable[[Rows], int]) -> Values:
    """Each of the n! permutations σ, with the function's value on A^σ."""
    return [(sigma, function(permute(a, sigma))) for sigma in permutations(range(len(a)))]


def follows(values: Values, by_image: Sequence[int], modulus: int) -> bool:
    """Whether the value on every A^σ is congruent to `by_image[σ(0)]`."""
    return all([(value - by_image[sigma[0]]) % modulus == 0 for sigma, value in values])


def depends_on_one_image(values: Values, modulus: int) -> bool:
    """Whether the value on A^σ depends only on σ(0), modulo the modulus."""
    samples = {sigma[0]: value for sigma, value in values}
    return follows(values, list(samples.values()), modulus)


def is_constant(values: Values, modulus: int) -> bool:
    return all([(value - values[0][1]) % modulus == 0 for _, value in values])


def forces(a: Rows, phi: Weights, divisor: int) -> bool:
    """Whether φ is constant modulo 1 on the copies, and φ(A) − φ(Ā) has this denominator."""
    values = on_copies(a, lambda x: numerator(x, phi))
    top, bottom = sum(values[0][1] - value for _, value in values), len(values) * phi.modulus
    smaller = [k * top % bottom != 0 for k in range(1, divisor) if divisor % k == 0]
    return all(
        [divisor >= 1, is_constant(values, phi.modulus), divisor * top % bottom == 0, *smaller]
    )
