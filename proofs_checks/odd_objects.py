"""Makes true claims about random small objects of every kind, for `odd_claims.py` to change.

Most of the claims have a group. The others are membership and structure for a matrix under S_n, and
the index of a uniform hypergraph by its shadows.
"""

import warnings
from collections.abc import Callable, Iterator
from itertools import combinations, product
from random import Random
from typing import Any

from balindex import (
    Hypergraph,
    Matrices,
    NotBalanceable,
    Tensor,
    balance,
    decompose,
    module_structure,
)
from balindex.checker.cells import symmetric_generators
from balindex.checker.claims import Claim
from balindex.checker.kinds import Domain
from balindex.checker.shadows import ShadowIndexClaim
from balindex.lemmas.shadows import Imprimitive, descend
from balindex.objects.polynomials import Polynomial

from .odd_certificates import random_matrix

Cell = tuple[int, ...]
Values = dict[Cell, int]


def _array(values: Values, shape: Cell, at: Cell = ()) -> Any:
    """Nested lists of this shape, with these values on their cells."""
    if len(at) == len(shape):
        return values[at]
    return [_array(values, shape, (*at, i)) for i in range(shape[len(at)])]


def _polynomial(values: Values) -> Polynomial:
    """The polynomial with these coefficients. Each monomial is given by all its exponents."""
    terms = [({x: e for x, e in enumerate(cell) if e}, c) for cell, c in values.items()]
    return Polynomial(terms, [f"x{x}" for x in range(len(min(values)))])


def _on_all(shape: Cell, make: Callable[[Any], object]) -> tuple[list[Cell], Callable[..., object]]:
    """The cells of an array of this shape, and a function from their values to an object."""
    return list(product(*map(range, shape))), lambda values: make(_array(values, shape))


def _space(kind: str, random: Random) -> tuple[int, list[Cell], Callable[[Values], object]]:
    """A random order, the cells of some objects of this kind, and a function to make one."""
    n = random.choice([1, 2, 3, 3, 4, 4, 5] if kind in ("matrix", "hypergraph") else [2, 3, 3, 4])
    match kind:
        case "matrix":
            return n, *_on_all((n, n), list)
        case "tensor":
            return n, *_on_all((n,) * random.choice([1, 3] if n < 4 else [1]), Tensor)
        case "matrices":
            return n, *_on_all((2, n, n), Matrices)
        case "hypergraph":
            sizes = random.sample(range(1, n + 1), min(n, random.randint(1, 2)))
            edges = [edge for size in sizes for edge in combinations(range(n), size)]
            return n, edges, lambda values: Hypergraph(values, order=n)
    degree = random.randint(1, 3 if n < 4 else 2)
    return n, [e for e in product(range(3), repeat=n) if sum(e) <= degree], _polynomial


def _values(cells: list[Cell], random: Random) -> Values:
    """Random values on these cells, often sparse or with a common factor, and never all 0."""
    bound, scale = random.choice([1, 1, 2, 9, 10**20]), random.choice([1, 1, 2, 6])
    density = random.choice([2, 5, 10])
    values = {c: random.randint(-bound, bound) * (random.randrange(10) < density) for c in cells}
    values[random.choice(cells)] = 1
    return {cell: scale * x for cell, x in values.items()}


def _generators(n: int, random: Random) -> list[list[int]]:
    if not random.randrange(4):
        return list(map(list, symmetric_generators(n)))
    return [random.sample(range(n), n) for _ in range(random.choice([1, 1, 2]))]


def _under_a_group(kind: str, random: Random) -> Iterator[Claim]:
    """The claims of each name about one object and one group."""
    n, cells, make = _space(kind, random)
    values, group = _values(cells, random), _generators(n, random)
    a = make(values)
    try:
        yield balance(a, group=group).as_claim()
    except NotBalanceable as error:
        yield error.certificate.as_claim()
    yield balance(a, group=group, target="average").as_claim()
    yield module_structure(a, group=group).as_claim()
    for target in ({cell: 3 * x for cell, x in values.items()}, _values(cells, random)):
        yield decompose(a, make(target), group=group).as_claim()


def _under_all_permutations(random: Random) -> Iterator[Claim]:
    """The structure of a matrix, a member, and that member with a few entries changed."""
    while not 4 <= (n := len(a := random_matrix(random))) <= 8:
        pass
    yield module_structure(a).as_claim()
    copies = [(random.randint(-3, 3), random.sample(range(n), n)) for _ in range(3)]
    target = [[sum(c * a[s[i]][s[j]] for c, s in copies) for j in range(n)] for i in range(n)]
    for _ in range(3):
        yield decompose(a, target).as_claim()
        i, j, k = random.sample(range(n), 3)
        cycle, star = [(i, j), (j, k), (k, i)], [(i, x) for x in range(n) if x != i]
        for x, y in random.choice([[(i, j)], [(i, i)], cycle, star]):
            target[x][y] += 1


def _by_shadows(random: Random) -> Iterator[Claim]:
    """The index of a uniform hypergraph, unless the shadow theorem does not apply to it."""
    n = random.choice([1, 3, 4, 5, 6, 7, 7, 8])
    k = random.randint(1, n)
    values = _values(list(combinations(range(n), k)), random)
    try:
        found = descend(values, n, k)
    except Imprimitive:
        return
    evidence = found.index, found.products, found.obstruction
    domain = Domain("hypergraph", n, tuple(values))
    yield ShadowIndexClaim((tuple(values.values()),), *evidence, domain=domain)


def honest_claims(random: Random) -> Iterator[Claim]:
    """An endless supply of true claims, which takes the kinds of object in turn."""
    while True:
        for kind in ("matrix", "hypergraph", "tensor", "matrices", "polynomial"):
            with warnings.catch_warnings(action="ignore"):  # A generator may be the identity.
                claims = list(_under_a_group(kind, random))
            yield from claims
            yield from _by_shadows(random)
            yield from _under_all_permutations(random)
