"""Holds the shadow theorem to the general engine, on random uniform hypergraphs.

The two share no mathematics: the general engine takes a Hermite form of the lattice of all copies.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import combinations, permutations, product
from math import comb, gcd, prod
from random import Random
from typing import NamedTuple

from balindex import Certificate, Hypergraph, balance, spectrum, uncertified_index
from balindex.certificate import ShadowObstruction, checked, loads
from balindex.certificate.encoding import dumps
from balindex.checker.cells import CellFunction, symmetric_generators
from balindex.checker.shadows import shadow, smaller_side
from balindex.errors import require
from balindex.solve.general import GeneralEngine

Edges = dict[tuple[int, ...], int]

# What a campaign must reach: each family, and each way in which an index is found.
BRANCHES = ("plain", "weighted", "padded", "lifted", "by shadows", "imprimitive", "spectra")


class Sample(NamedTuple):
    """A uniform hypergraph from one `family`. `edges` has the weight of every set of its size."""

    family: str
    order: int
    edges: Edges


def _plain(n: int, k: int, random: Random) -> Edges:
    density = random.randint(1, 9)
    return {e: int(random.randrange(10) < density) for e in combinations(range(n), k)}


def _weighted(n: int, k: int, random: Random) -> Edges:
    """Weights that may share a factor or a residue, or have a gcd that no two of them reach."""
    weights = random.choice([(1, 2, -3), (6, 10, 15), (2, 4, -6), (10**20, 7)])
    constant = random.choice([0, 0, 1, -5])
    return {e: constant + x * random.choice(weights) for e, x in _plain(n, k, random).items()}


def _padded(n: int, k: int, random: Random) -> Edges:
    """A hypergraph with isolated points at random places. There may be fewer than k of them."""
    used = set(random.sample(range(n), max(k, n - random.randint(1, k + 1))))
    whole = random.choice([_plain, _weighted])(n, k, random)
    return {e: x * used.issuperset(e) for e, x in whole.items()}


def _lifted(n: int, k: int, random: Random) -> Edges:
    """F + g·H, where F sums a function of smaller sets over each edge. This is seldom primitive."""
    size, g = random.randrange(k), random.choice([0, 2, 2, 3, 4])
    below, rest = _plain(n, size, random), _plain(n, k, random)
    return {e: sum(below[s] for s in combinations(e, size)) + g * x for e, x in rest.items()}


_FAMILIES: dict[str, Callable[[int, int, Random], Edges]] = {
    "plain": _plain,
    "weighted": _weighted,
    "padded": _padded,
    "lifted": _lifted,
}


def samples(count: int, max_order: int, random: Random) -> Iterator[Sample]:
    """So many hypergraphs with an edge, most of them with edges of three or four points."""
    for number in range(count):
        family, edges = list(_FAMILIES)[number % len(_FAMILIES)], Edges()
        while not any(edges.values()):
            k = min(max_order, random.choice([1, 2, 3, 3, 3, 3, 4, 4, 5, 6]))
            n = max(random.randint(k, max_order), random.randint(k, max_order))
            edges = _FAMILIES[family](n, k, random)
        yield Sample(family, n, edges)


def general_certificate(hypergraph: Hypergraph) -> Certificate:
    """The checked index by the general engine, whether or not the shadow theorem applies."""
    domain = hypergraph.domain(10**6)
    function = CellFunction(hypergraph.rows(domain), domain)
    return checked(GeneralEngine(function, None, symmetric_generators(domain.order)).index(False))


def is_primitive(edges: Edges, n: int) -> bool:
    """The definition, with every pod and not only the basic ones."""
    k, first, found = len(next(iter(edges))), next(iter(edges.values())), 0
    spacing = gcd(*[x - first for x in edges.values()])
    for edge in edges:
        for others in permutations(set(range(n)).difference(edge), k):
            choices = product(*[((a, 1), (b, -1)) for a, b in zip(edge, others)])
            terms = (zip(*choice) for choice in choices)
            found = gcd(found, sum(edges[tuple(sorted(e))] * prod(signs) for e, signs in terms))
            if found == spacing:
                return True
    return found == 0


def _theorem_applies(edges: Edges, n: int) -> bool:
    edges = dict(smaller_side(edges, n, len(next(iter(edges))))[0])
    if len(next(iter(edges))) <= 2:
        return True
    return is_primitive(edges, n) and _theorem_applies(shadow(edges), n)


def shadows_agree(sample: Sample, reached: Counter[str]) -> None:
    """Raise unless every way to the index agrees with the general engine. The order is below 13."""
    n, k = sample.order, len(next(iter(sample.edges)))
    hypergraph = Hypergraph(sample.edges, vertices=range(n))
    found, general = balance(hypergraph), general_certificate(hypergraph)
    by_shadows = isinstance(found.obstruction, ShadowObstruction)
    reached.update([sample.family, "by shadows" if by_shadows else "imprimitive"])
    require(found.statement == general.statement, "the general engine has another answer")
    require(uncertified_index(hypergraph) == general.index, "the uncertified index is another")
    require(by_shadows == _theorem_applies(sample.edges, n), "the wrong engine has answered")
    require(loads(dumps(found)).statement == found.statement, "the saved file says something else")
    if comb(n + k + 2, k) <= 84:
        reached["spectra"] += 1
        later = general_certificate(hypergraph.padded(n + k + 2, n + k + 2))
        least = spectrum(hypergraph).least_multiplicity(later.order)
        require(least == later.multiplicity, "the spectrum has another λ past its certified orders")
