"""What each witness claims, by brute force from the definitions, under the name of its check.

Only FLINT and `reference`, which knows no lemma, are borrowed. An ill-formed witness is false here,
or raises.
"""

from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from math import gcd

from flint import fmpz_mat

from balindex.reference import index_by_definition
from tests.support import combination, lists


def hermite(rows):
    return [row for row in fmpz_mat([list(row) for row in rows]).hnf().tolist() if any(row)]


def inside(vector, rows):
    whole = all(x.denominator == 1 for x in vector)
    return whole and hermite([*rows, map(int, vector)]) == hermite(rows)


def distinct(points, count, n):
    return tuple(points) in permutations(range(n), count)


def summed(a, terms):
    """Σc and Σ c·A^σ, or None if some σ is not a permutation."""
    if all(sorted(sigma) == list(range(len(a))) for _, sigma in terms):
        return combination(a, terms)


def box(a, i, j, k, m):
    return a[i][k] - a[j][k] - a[i][m] + a[j][m], a[k][i] - a[k][j] - a[m][i] + a[m][j]


def phi(a):
    return hermite({box(a, *points) for points in permutations(range(len(a)), 4)})


def triangle(a, i, j, k):
    return sum(a[x][y] - a[y][x] for x, y in ((i, j), (j, k), (k, i)))


def smallest(a):
    return gcd(*(triangle(a, *t) for t in permutations(range(len(a)), 3)))


def parities(a):
    h = smallest(a)
    bad = [t for t in combinations(range(len(a)), 3) if h and triangle(a, *t) // h % 2]
    return tuple(sum(r in t for t in bad) % 2 for r in range(len(a)))


def mean(a, total=1):
    count, rows = combination(a, [(1, s) for s in permutations(range(len(a)))])
    return [[Fraction(total * x, count) for x in row] for row in rows]


def alpha(n, r):
    def swap(s, x):
        return {0: s, s: 0}.get(x, x)

    return [
        (2 - n if s == 0 else 1, tuple(swap(r, swap(s, x)) for x in range(n))) for s in range(n)
    ]


def multiplied_out(products, n):
    """The terms, as docs/reference/certificates.md reads a table."""

    def terms(table):
        for c, *places in zip(table.coefficients, *table.places, strict=True):
            images = dict(zip(places, table.points, strict=True))
            spare = [x for x in table.points if x not in places]
            images |= zip(spare, [x for x in places if x not in table.points], strict=True)
            yield c, [images.get(x, x) for x in range(max(n, *(x + 1 for x in images), 0))]

    pairs = (product(terms(x.gadget), terms(x.placements)) for x in products)
    return [(c * d, [g[x] for x in tau]) for pair in pairs for (c, g), (d, tau) in pair]


@cache
def _bal(a):
    return index_by_definition(a)


def bal(a):
    return _bal(tuple(map(tuple, a)))


def check_alpha_action(a, w):
    terms = alpha(len(a), w.r)
    same = all(
        sum(c for c, s in w.terms if s == sigma) == sum(c for c, s in terms if s == sigma)
        for _, sigma in (*terms, *w.terms)
    )
    return w.r in range(len(a)) and same and summed(a, w.terms) == (1, lists(w.image))


def check_transversal(a, w):
    def copies(group):
        return [summed(a, [(1, sigma)])[1] for sigma in group]

    listed = copies(w.permutations)
    return all(listed.count(copy) == 1 for copy in copies(permutations(range(len(a)))))


def check_balancing(a, w):
    terms = multiplied_out(w.products, len(a))
    return w.n == len(a) and w.total > 0 and summed(a, terms) == (w.total, mean(a, w.total))


def check_bound(a, w):
    return check_balancing(a, w) and w.total == len(a) * (len(a) - 1)


def check_cyclic_balancing(a, w):
    return check_balancing(a, w) and w.total == len(a)


def check_box_triangle(a, w):
    (i, j, k, m), t = w.points, triangle(a, *w.points[:3])
    u, v = ([(x == p) - (x == q) for x in range(len(a))] for p, q in ((i, j), (k, m)))
    value = [[t * (vx * uy - ux * vy) for uy, vy in zip(u, v)] for ux, vx in zip(u, v)]
    return distinct(w.points, 4, len(a)) and lists(w.value) == value


def check_symmetric_member(a, w):
    n, c = len(a), w.certificate
    target = [[w.mu + w.lam if i == j else w.lam for j in range(n)] for i in range(n)]
    copies = [combination(a, [(1, s)])[1] for s in permutations(range(n))]
    flat = [[x for row in rows for x in row] for rows in (target, *copies)]
    weights = [x for row in c.obstruction.weights() for x in row]
    averaged = [x for row in mean(a) for x in row]
    values = {sum(u * (x - y) for u, x, y in zip(weights, v, averaged)) % 1 for v in flat[1:]}
    return (
        (lists(c.matrix), c.index, c.group, c.average) == (a, bal(a), None, False)
        and summed(a, multiplied_out(c.products, n)) == (c.index, mean(a, c.index))
        and (c.obstruction.order, [x.denominator for x in values]) == (n, [c.index])
        and w.member is inside(flat[0], flat[1:])
        and (
            summed(a, multiplied_out(w.products, n))[1] == target if w.member else w.products == ()
        )
    )


def check_matrix_decomposition(a, w):
    points, (above, below), lattice = range(len(a)), w.constants, phi(a)
    f = [[x + y for y in w.in_potentials] for x in w.out_potentials]
    z = [[0 if i == j else -above if i < j else -below for j in points] for i in points]
    b = [[a[i][j] - f[i][j] - z[i][j] for j in points] for i in points]
    pairs = [(b[i][j], b[j][i]) for i, j in permutations(points, 2)]
    return [lists(w.b), lists(w.f), lists(w.z)] == [b, f, z] and all(
        inside(pair, lattice) for pair in (*pairs, (above - below, below - above))
    )


def check_f_feature(a, w):
    parts = w.decomposition
    images = [combination(x, alpha(len(a), w.r))[1] for x in (parts.f, parts.z)]
    stated = [lists(w.f_image), lists(w.z_image)]
    return w.r in range(len(a)) and check_matrix_decomposition(a, parts) and stated == images


check_z_feature = check_f_feature


def check_graph_decomposition(g, w):
    f, points = list(enumerate(w.potentials)), range(len(g))
    rest = [[g[i][j] - (0 if i == j else x + y) for j, y in f] for i, x in f]
    return (
        phi(g) == ([[w.k, w.k]] if w.k else [])
        and {x.denominator for x in w.potentials} in ({1}, {2})
        and len(f) == len(g)
        and rest == [[w.k * x for x in row] for row in w.primitive]
        and (w.k or lists(w.primitive) == [[0 for _ in points] for _ in points])
    )


def check_local_lattice(a, w):
    """Each coordinate is a function of a copy with r in place 0; the test vector, that of Ā."""
    n, s, loops = len(a), parities(a), "ε" in w.coordinates
    names = [{"ε": "s", "d": "d+", "2f": "e+"}.get(x, x) for x in w.coordinates]

    def data(x, parity):
        values = {"1": 1, "s": parity, "A_rr": x[0][0]}
        values["d+"], values["d-"] = sum(x[0][1 - loops :]), sum(row[0] for row in x[1 - loops :])
        if n >= 4:
            values["e+"], values["e-"] = x[0][1] + x[2][0] - x[2][1], x[1][0] + x[0][2] - x[1][2]
        return [values[name] for name in names]

    rows = [{"s": 2}, *({"e+": b, "e-": c} for b, c in phi(a))]
    relations = [[row.get(name, 0) for name in names] for row in rows]
    gaps = [
        [x - y for x, y in zip(w.vectors[p[0]], data(summed(a, [(1, p)])[1], s[p[0]]), strict=True)]
        for p in permutations(range(n))
    ]
    return (
        len(w.vectors) == n
        and hermite(w.relations) == hermite(relations)
        and all(inside(gap, relations) for gap in gaps)
        and [Fraction(x, w.denominator) for x in w.test] == data(mean(a), 0)
        and _least(w) == bal(a)
    )


def _least(lattice):
    test = [Fraction(x, lattice.denominator) for x in lattice.test]
    return next(c for c in range(1, 999) if inside([c * x for x in test], lattice.generators))


def check_local_index(lattice, w):
    generators, used = dict(enumerate(lattice.generators)), dict(w.coefficients)
    test = [Fraction(x, lattice.denominator) for x in lattice.test]
    reached = [sum(c * generators[i][j] for i, c in used.items()) for j in range(len(test))]
    *values, last = (
        sum(Fraction(u, w.modulus) * x for u, x in zip(w.weights, v, strict=True)).denominator
        for v in (*lattice.generators, test)
    )
    return (
        w.order == _least(lattice) == last
        and (len(used), reached) == (len(w.coefficients), [w.order * x for x in test])
        and set(values) == {1}
    )


def check_local_shadow(lattice, w):
    gap = [
        Fraction(w.total * t, lattice.denominator)
        - sum(c * v[j] for c, v in zip(w.coefficients, lattice.vectors, strict=True))
        for j, t in enumerate(lattice.test)
    ]
    return w.total != 0 and inside(gap, lattice.relations)


def check_parity(a, w):
    return check_triangle_index(a, w.triangles) and w.vector == parities(a)


def check_plane_basis(m, values, w):
    return (
        (w.m, w.q) == (m, gcd(*(x - y for x in values for y in values)))
        and hermite([(w.m, w.r), (0, w.q)]) == hermite((m, d) for d in values)
        and w.q == sum(c * (d - values[0]) for c, d in zip(w.recipe, values, strict=True))
    )


def check_plane_multiple(m, r, q, u, v, w):
    least = next(c for c in range(1, 999) if inside((c * u, c * v), [(m, r), (0, q)]))
    return (w.multiple, w.x * m, w.x * r + w.y * q) == (least, least * u, least * v)


def check_primitivity_lattice(a, w):
    boxes = [box(a, *source)[::way] for source in w.sources for way in (1, -1)]
    stated = [row for row in ([w.lattice.a, w.lattice.b], [0, w.lattice.d]) if any(row)]
    return all(distinct(s, 4, len(a)) for s in w.sources) and stated == hermite(boxes) == phi(a)


def check_index_of_primitivity(a, k, w):
    return check_primitivity_lattice(a, w) and phi(a) == ([[k, k]] if k else [])


def check_h_divides_differences(a, w):
    h, boxes = smallest(a), [[c * x for x in box(a, *source)] for c, source in w.boxes]
    return (
        check_primitivity_lattice(a, w.phi)
        and check_triangle_index(a, w.triangles)
        and all(q * h == b - c for q, (b, c) in zip(w.quotients, w.phi.basis, strict=True))
        and all(distinct(source, 4, len(a)) for _, source in w.boxes)
        and (sum(b for b, _ in boxes), sum(c for _, c in boxes)) == (h, -h)
    )


check_h_pair_in_lattice = check_h_divides_differences


def check_ternary_triple(w):
    a, b, c = w.triple
    if w.solution is None:
        return bal([[a, 0, 0], [0, b, 0], [0, 0, c]]) != 1
    x, y, z = w.solution
    return (x + y + z, a * x + b * y + c * z) == (1, Fraction(a + b + c, 3))


def check_theta(a, w):
    theta = (1, 1, 1), tuple(a[i][i] for i in range(3)), *(tuple(map(sum, x)) for x in (a, zip(*a)))
    return (
        (w.triangle, w.theta, w.rank) == (triangle(a, 0, 1, 2), theta, len(hermite(theta)))
        and tuple(t.triple for t in w.triples) == theta[1:]
        and all(map(check_ternary_triple, w.triples))
        and w.index == bal(a)
    )


check_parity_3x3 = check_theta


def check_triangle_index(a, w):
    made = sum(c * triangle(a, *t) for c, t in w.recipe)
    return all(distinct(t, 3, len(a)) for _, t in w.recipe) and w.h == made == smallest(a)


def check_two_by_two(a, w):
    return w.index == bal(a) and summed(a, w.terms) == (w.index, mean(a, w.index))
