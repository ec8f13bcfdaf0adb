"""The families of `costly.py` whose claims are about a uniform hypergraph, in format version 6."""

from collections.abc import Callable, Sequence
from itertools import combinations, product
from random import Random

from balindex import Hypergraph, spectrum
from balindex.certificate.encoding import dumps
from balindex.checker.json_text import parse

from .corruption import WEIGHTS

Value = dict[str, object]

_ONCE: Value = {"points": [], "coefficients": [1], "places": []}


def _long(words: int, seed: int = 0) -> int:
    """A random odd number that fills this many 64-bit words."""
    return Random(seed).getrandbits(64 * words - 1) | 1


def _digit(j: int) -> int:
    return Random(j).randint(1, 9)


def _hypergraph(n: int, size: int, weight: Callable[[int], int]) -> Value:
    """The keys of the hypergraph whose edge number j has the weight `weight(j)`."""
    cells = list(combinations(range(n), size))
    domain = {"kind": "hypergraph", "order": n, "cells": cells}
    return {"matrix": [list(map(weight, range(len(cells))))], "domain": domain}


def _table(n: int, points: int, coefficients: Sequence[int]) -> Value:
    """A table whose terms send the first few points to random places."""
    random = Random(0)
    terms = [random.sample(range(n), points) for _ in coefficients]
    places = [[term[a] for term in terms] for a in range(points)]
    return {"points": [*range(points)], "coefficients": coefficients, "places": places}


def _alternation(pairs: int) -> Value:
    """The gadget (1 − (0 1))(1 − (2 3))⋯, with so many factors."""
    swaps = list(product((0, 1), repeat=pairs))
    places = [[x ^ swap[x // 2] for swap in swaps] for x in range(2 * pairs)]
    signs = [(-1) ** sum(swap) for swap in swaps]
    return {"points": [*range(2 * pairs)], "coefficients": signs, "places": places}


def _product(gadget: Value = _ONCE, placements: Value = _ONCE) -> Value:
    return {"gadget": gadget, "placements": placements}


def _evidence(n: int, products: Sequence[Value], index: int = 1, **weights: int) -> Value:
    obstruction = {"order": n, "modulus": 1, **dict.fromkeys(WEIGHTS, 0), **weights}
    return {"index": index, "blocks": products, "obstruction": obstruction}


def _index(
    n: int,
    size: int,
    products: Sequence[Value] = (_product(),),
    weight: Callable[[int], int] = _digit,
    **weights: int,
) -> Value:
    keys = _hypergraph(n, size, weight) | _evidence(n, products, **weights)
    return {"version": 6, "claim": "index", **keys}


def _placed(n: int, size: int, pairs: int, terms: int) -> Value:
    """A gadget that changes sign at so many pairs, and is put in so many random places."""
    return _index(n, size, [_product(_alternation(pairs), _table(n, 2 * pairs, [1] * terms))])


def _complements(n: int) -> Value:
    """The sets of n − 1 points, which the n rotations balance. The check takes complements."""
    places = [[(x + t) % n for t in range(n)] for x in range(n)]
    rotations: Value = {"points": [*range(n)], "coefficients": [1] * n, "places": places}
    return _index(n, n - 1, [_product(rotations)], index=n)


def _triples_of_five(weight: Callable[[int], int]) -> Value:
    """Triples on five points, which the 20 affine maps balance. So their shadow is computed."""
    places = [[(a * x + b) % 5 for a in range(1, 5) for b in range(5)] for x in range(5)]
    maps: Value = {"points": [*range(5)], "coefficients": [1] * 20, "places": places}
    return _index(5, 3, [_product(maps)], weight, index=20)


def _spectrum(keys: Value, indices: Sequence[Value] = ()) -> Value:
    return {"version": 6, "claim": "signed spectrum", **keys, "multiplicity": 1, "indices": indices}


def _orders_of_one_point(count: int) -> Value:
    """The true spectrum of one edge of one point, with the indices of so many orders."""
    indices = []
    for n in range(1, count + 1):
        everywhere: Value = {"points": [0], "coefficients": [1] * n, "places": [[*range(n)]]}
        evidence = _evidence(n, [_product(everywhere)], n, modulus=1, diagonal=1)
        indices.append(_hypergraph(n, 1, lambda j: int(j == 0)) | evidence)
    return _spectrum(_hypergraph(1, 1, lambda j: 1), indices)


def _with_general_index(terms: int) -> Value:
    """A spectrum whose first index has the general engine's evidence, with so many terms."""
    keys = _hypergraph(20, 3, _digit)
    obstruction = {"modulus": 1, "function": [[0] * 1140], "basis": []}
    evidence = {"blocks": [_product(_table(20, 0, [1] * terms))], "obstruction": obstruction}
    return _spectrum(keys, [{**keys, "index": 1, **evidence, "group": {"generators": []}}])


def _long_period(k: int) -> Value:
    """A true spectrum with a long λ, for which the checker tries 166,320 orders."""
    value = parse(dumps(spectrum(Hypergraph({(0, 1, 2): 1, (0, 1, 3): 27_719}))))
    return {**value, "multiplicity": 27_720 * _long(k) + 1} if isinstance(value, dict) else {}


SHADOW_FAMILIES: dict[str, Callable[[int], Value]] = {
    "many terms on triples": lambda k: _index(36, 3, [_product(_table(36, 2, [1] * k))]),
    "many terms on large edges": lambda k: _index(14, 9, [_product(_table(14, 2, [1] * k))]),
    "whole permutations of single points": lambda k: _index(
        1500, 1, [_product(_table(1500, 1500, [1] * k))]
    ),
    "many placements of a dense value": lambda k: _index(
        16, 5, [_product(placements=_table(16, 4, [1] * k))]
    ),
    "many placements of an alternating value": lambda k: _placed(36, 3, 1, k),
    "many boxes on quadruples": lambda k: _placed(20, 4, 2, k),
    "many products on triples": lambda k: _index(k + 3, 3, [_product()] * 64),
    "long products on triples": lambda k: _index(
        16, 3, [_product(_table(16, 2, [_long(k)]), _table(16, 2, [_long(k, 1)]))] * 4
    ),
    "a long total on triples": lambda k: _index(
        20, 3, [_product(_table(20, 0, [_long(2000)])), _product(_ONCE, _table(20, 2, [1] * k))]
    ),
    "a long sum of coefficients": lambda k: _index(
        4, 3, [_product(_table(4, 1, [_long(k), *[1] * 8 * k]))], lambda j: 0
    ),
    "complements of large edges": lambda k: _complements(k + 2),
    "long weights in the shadows": lambda k: _triples_of_five(lambda j: _long(k) * _long(k, j + 1)),
    "many single points": lambda k: _index(
        k + 2, 1, weight=lambda j: 0, modulus=7, forward=1, backward=2, triangles=3
    ),
    "a long obstruction of the last shadow": lambda k: _index(
        100, 2, weight=lambda j: 1, modulus=_long(k), forward=_long(k, 1), triangles=_long(k, 2)
    ),
    "a stated order": lambda k: (
        _index(3, 3) | {"domain": {"kind": "hypergraph", "order": k, "cells": [[0, 1, 2]]}}
    ),
    "the degrees of one large edge": lambda k: _spectrum(_hypergraph(k, k, _digit)),
    "long degrees": lambda k: _spectrum(_hypergraph(10, 9, lambda j: _long(k) * _long(k, j + 1))),
    "a long period of a hypergraph": _long_period,
    "many indices of a hypergraph": lambda k: _orders_of_one_point(k + 1),
    "a general index in a spectrum": _with_general_index,
}
