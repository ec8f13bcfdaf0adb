"""What each witness about M_A claims, from the definitions in the manual and all n! copies."""

from fractions import Fraction
from functools import cache
from itertools import combinations, groupby, permutations
from math import comb

from flint import fmpz_mat

from tests.lemmas.oracles import box, hermite, inside, phi, smallest, summed, triangle
from tests.support import lists


def frozen(a):
    return tuple(map(tuple, a))


def copy(a, sigma):
    return [[a[i][j] for j in sigma] for i in sigma]


def lines(a, r):
    others = [x for x in range(len(a)) if x != r]
    return a[r][r], sum(a[r][x] for x in others), sum(a[x][r] for x in others)


def difference(a, x):
    k = 3 if x == 2 else 2
    sums = (p - q for p, q in zip(lines(a, x), lines(a, 0)))
    return (*sums, a[x][k] - a[0][k], a[k][x] - a[k][0])


def anchor(a, r):
    n, (j, k) = len(a), (0, 1) if r in (2, 3) else (3, 2)
    m = sum(a[x][y] for x, y in combinations(range(n), 2))
    m += comb(n, 2) * (a[0][r] - a[r][0]) - sum(y * (a[0][y] - a[y][0]) for y in range(n))
    e = a[r][j] + a[k][r] - a[k][j], a[j][r] + a[r][k] - a[j][k]
    return (m, *lines(a, r), *e, *(sum(lines(a, x)[i] for x in range(n)) for i in (0, 1)))


DEFINITIONS = {
    "box": box,
    "triangle": lambda *arguments: (triangle(*arguments),),
    "difference": difference,
    "anchor": anchor,
}


@cache
def relations(a, width):
    pairs = [list(map(int, pair)) for pair in phi(a)]
    if width == 5:
        return [[0] * 5, *([0, 0, 0, *pair] for pair in pairs)]
    return [[smallest(a)] + [0] * 7, *([0, 0, 0, 0, *pair, 0, 0] for pair in pairs)]


def congruent(a, first, second):
    gap = [x - y for x, y in zip(first, second, strict=True)]
    return inside(gap, relations(frozen(a), len(gap)))


def first_failure(a, b):
    """The four conditions, each on all points and against all copies."""
    n, images = len(a), [copy(a, sigma) for sigma in permutations(range(len(a)))]
    for kind, size in (("box", 4), ("triangle", 3), ("difference", 1), ("anchor", 1)):
        measure, places = DEFINITIONS[kind], list(permutations(range(n), size))
        lattice = {measure(x, *places[-1]) for x in images}
        lattice = [*lattice, *(relations(frozen(a), len(min(lattice))) if size == 1 else ())]
        if hermite([*lattice, *{measure(b, *points) for points in places}]) != hermite(lattice):
            return kind
    return None


@cache
def factors(a):
    rows = [[x for row in copy(a, sigma) for x in row] for sigma in permutations(range(len(a)))]
    diagonal = [int(x) for x in fmpz_mat(hermite(rows)).snf().entries() if x]
    return tuple((d, len(list(run))) for d, run in groupby(diagonal))


def check_copy_readings(a, w):
    image, points = copy(a, w.sigma), range(len(a))
    found = [difference(image, x) for x in points] + [anchor(image, x) for x in points]
    pairs = zip(found, w.differences + w.anchors, strict=True)
    return sorted(w.sigma) == list(points) and all(congruent(a, *pair) for pair in pairs)


def check_null_combination(a, target, w):
    return summed(a, list(w.terms())) == (0, lists(target))


def check_swap_combination(a, differences, w):
    total, value = summed(a, list(w.terms()))
    same = all(congruent(a, difference(value, x), d) for x, d in enumerate(differences, 2))
    return total == 0 and same and congruent(a, anchor(value, 0), [0] * 8)


def check_decision(a, target, w):
    if w.separator is None:
        return summed(a, list(w.terms()))[1] == lists(target)
    f = w.separator

    def whole(x):
        values = zip(f.coefficients, DEFINITIONS[f.condition](x, *f.points), strict=True)
        return Fraction(sum(c * v for c, v in values), f.modulus).denominator == 1

    return not whole(target) and all(whole(copy(a, s)) for s in permutations(range(len(a))))


def check_coordinates(w):
    x, n = w.matrix, len(w.matrix)
    parts = [box(x, 0, 2, y, 3) for y in range(4, n)]
    parts += [box(x, i, 0, j, 2) for i, j in combinations(range(3, n), 2) if (i, j) != (3, 4)]
    parts += [*(difference(x, r) for r in range(2, n)), anchor(x, 0)]
    return n >= 5 and tuple(v for part in parts for v in part) == w.values


def check_smith_form(a, w):
    return w.factors == factors(frozen(a))
