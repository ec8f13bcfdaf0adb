"""Certificates that cost the checker much for their size, with which to test the bound on work.

A *family* is a function from a scale k to the JSON value of a certificate. The cost of checking
that certificate grows faster than its text. The certificate need not be true, but it passes as many
checks as it can before it fails one. The families of format versions 4, 5 and 6 are in
`costly_hosts.py`, `costly_recipes.py` and `costly_shadows.py`.
"""

import json
from collections.abc import Callable, Sequence
from dataclasses import asdict
from itertools import combinations
from random import Random
from typing import Any

from balindex.certificate.work import check_work
from balindex.checker.decode import decode
from balindex.checker.errors import InvalidInput
from balindex.checker.measurements import MEASUREMENTS
from balindex.checker.statement import json_integer
from balindex.lemmas.smith_form import smith_form

from .corruption import WEIGHTS
from .costly_hosts import HOST_FAMILIES
from .costly_recipes import RECIPE_FAMILIES
from .costly_shadows import SHADOW_FAMILIES

Value = dict[str, object]
Lists = list[list[int]]

_ONCE: Value = {"points": [], "coefficients": [1], "places": []}


def _long(words: int, seed: int = 0) -> int:
    """A random odd number that fills this many 64-bit words."""
    return Random(seed).getrandbits(64 * words - 1) | 1


def _square(n: int, entry: Callable[[int, int], int] = lambda i, j: 0) -> Lists:
    return [[entry(i, j) for j in range(n)] for i in range(n)]


def _digits(n: int) -> Lists:
    """An n×n matrix of random entries from 1 to 9."""
    random = Random(n)
    return _square(n, lambda i, j: random.randint(1, 9))


def _rotation(n: int) -> list[int]:
    return [*range(1, n), 0]


def _table(n: int, points: int, coefficients: Sequence[int]) -> Value:
    """A table on the first few of n points, with random places for each coefficient."""
    random = Random(0)
    terms = [random.sample(range(n), points) for _ in coefficients]
    return {"points": [*range(points)], "coefficients": coefficients, "places": [*zip(*terms)]}


def _product(gadget: Value = _ONCE, placements: Value = _ONCE) -> Value:
    return {"gadget": gadget, "placements": placements}


def _index(a: Lists, products: Sequence[Value], **weights: int) -> Value:
    """The claim that the index is 1. Any weight of the obstruction that is not given is 0."""
    phi = {"order": len(a), "modulus": 1, **dict.fromkeys(WEIGHTS, 0), **weights}
    return {"claim": "index", "matrix": a, "index": 1, "blocks": products, "obstruction": phi}


def _non_member(a: Lists, generators: Lists, basis: Lists, weight: int = 1, m: int = 1) -> Value:
    """The claim that 0 is no member under a group, with φ(X) = weight·X_00/m and this basis."""
    function = _square(len(a), lambda i, j: weight if i == j == 0 else 0)
    phi = {"modulus": m, "function": function, "basis": basis}
    group = {"generators": generators}
    keys = {"target": _square(len(a)), "group": group, "blocks": [], "obstruction": phi}
    return {"claim": "membership", "matrix": a, **keys}


def _structure(a: Lists, group: Value, recipe: Lists, dual: Lists) -> Value:
    """The claim that under a group every invariant factor is 1."""
    keys = {"invariant_factors": [1] * len(recipe), "group": group, "recipe": recipe, "dual": dual}
    return {"claim": "structure", "matrix": a, **keys}


def _triangular(n: int, pivot: Callable[[int], int], above: Callable[[int], int]) -> Lists:
    """An echelon basis of n² vectors. Vector i has `pivot(i)`, and then `above(i)`."""
    return _square(n * n, lambda i, j: pivot(i) if i == j else above(i) if j == i + 1 else 0)


def _one_entry(n: int, value: int) -> Lists:
    return _square(n, lambda i, j: value if i == j == 0 else 0)


def _structure_of_loops(n: int, generators: int) -> Value:
    """A true claim on the copies of one loop, with the same rotation as every generator."""
    steps = [[1, generators + j] for j in range(n - 2)]
    columns = [0, *range(generators, generators + n - 1)]
    recipe = [[int(j == column) for j in range(generators + n - 1)] for column in columns]
    dual = [[int(j == (-i % n) * (n + 1)) for j in range(n * n)] for i in range(n)]
    group: Value = {"generators": [_rotation(n)] * generators, "steps": steps}
    return _structure(_one_entry(n, 1), group, recipe, dual)


def _separator(a: Lists, condition: str, modulus: int, coefficients: list[int]) -> Value:
    """The claim that A is no member of its own M_A, by a function of one measurement."""
    points = [*range(MEASUREMENTS[condition].points)]
    phi = {"order": len(a), "condition": condition, "points": points, "modulus": modulus}
    keys = {"target": a, "blocks": [], "obstruction": phi | {"coefficients": coefficients}}
    return {"version": 2, "claim": "membership", "matrix": a, **keys}


def _small_lattices(a: Lists, kind: str = "box", **changes: Callable[[Any], object]) -> Value:
    """The true claim of structure under S_n, with some keys of one small lattice changed."""
    found = smith_form(a)
    lattices = asdict(found.lattices)
    lattices[kind] |= {key: change(lattices[kind][key]) for key, change in changes.items()}
    keys = {"factors": found.factors, "lattices": lattices}
    return {"version": 2, "claim": "structure", "matrix": a, **keys}


def _wide(n: int) -> Lists:
    """An n×n matrix with entries from so wide a range that nearly all its boxes differ."""
    random = Random(n)
    return _square(n, lambda i, j: random.randint(1, 999))


def _on_cells(kind: str, n: int, cells: Sequence[Sequence[int]], /, **keys: object) -> Value:
    """A claim on an object with these cells, under the group of one rotation.

    It is a claim of membership, unless `keys` name another.
    """
    domain = {"kind": kind, "order": n, "cells": cells}
    row = [[1 + k % 7 for k in range(len(cells))]]
    member = {} if "claim" in keys else {"claim": "membership", "target": row, "blocks": []}
    group = {"generators": [_rotation(n)]}
    return {"version": 3, "domain": domain, "matrix": row, "group": group, **member, **keys}


def _triples(n: int, **keys: object) -> Value:
    """A claim on a hypergraph that has every triple of n points as an edge."""
    return _on_cells("hypergraph", n, list(combinations(range(n), 3)), **keys)


def _units(n: int, exponent: int = 1) -> Lists:
    """The monomials x_i to this exponent, each written as its n exponents."""
    return _square(n, lambda i, j: exponent if i == j else 0)


FAMILIES: dict[str, Callable[[int], Value]] = {
    "a long coefficient": lambda k: _index(_digits(200), [_product(_table(200, 0, [_long(k)]))]),
    "long products": lambda k: _index(
        _digits(30), [_product(_table(30, 0, [_long(k)]), _table(30, 0, [_long(k, 1)]))] * 4
    ),
    "a long entry, spread": lambda k: _index(
        _square(150, lambda i, j: _long(k) if i + j == 1 else 0),
        [_product(_table(150, 4, [1] * 600))],
    ),
    "whole permutations": lambda k: _index(
        _square(60, lambda i, j: i * j % 7), [_product(_table(60, 60, [_long(k)] + [1] * 300))]
    ),
    "many products": lambda k: _index(
        _digits(k + 1), [_product(*[_table(k + 1, 1, [1] * 90)] * 2)] * 64
    ),
    "a long modulus": lambda k: _index(
        _square(40, lambda i, j: 3), [_product()], modulus=_long(k), forward=_long(2 * k, 1)
    ),
    "a design of long counts": lambda k: {
        "claim": "design",
        "matrix": _digits(200),
        "multiplicity": 1,
        "blocks": [_product(placements=_table(200, 1, [_long(k), 1]))],
    },
    "a scattered design": lambda k: {
        "claim": "design",
        "matrix": _digits(150),
        "multiplicity": 1,
        "blocks": [_product(placements=_table(150, 150, [_long(k)] + [1] * 200))],
    },
    "many steps": lambda k: _structure(
        _digits(200), {"generators": [], "steps": [[0, 0]] * k}, [[1] * (k + 1)], [[0] * 200**2]
    ),
    "a long factor": lambda k: (
        _structure(
            _square(60, lambda i, j: 1),
            {"generators": []},
            [[_long(k)]],
            [[_long(k, 1)] + [0] * 3599],
        )
        | {"invariant_factors": [_long(k)]}
    ),
    "a long recipe": lambda k: _structure(
        _digits(150), {"generators": []}, [[_long(k)]], [[0] * 150**2]
    ),
    "a rank past the dimension": lambda k: _structure([[1]], {"generators": []}, *[[[1]] * k] * 2),
    "a structure with many generators": lambda k: _structure_of_loops(30, k),
    "a lattice with many generators": lambda k: _non_member(
        _digits(10), [_rotation(10)] * k, _square(100, lambda i, j: int(i == j))
    ),
    "growing coordinates": lambda k: _non_member(
        _digits(12), [_rotation(12)] * 2, _triangular(12, lambda i: 1, lambda i: _long(k, i) >> 50)
    ),
    "a dense lattice": lambda k: _non_member(
        _digits(14), [_rotation(14)] * k, _square(14**2, lambda i, j: -9 if j > i else int(j == i))
    ),
    "long coordinates": lambda k: _non_member(
        _digits(4), [_rotation(4)] * 2, _triangular(4, lambda i: 1, lambda i: _long(k, i))
    ),
    "long denominators": lambda k: _non_member(
        _digits(5), [_rotation(5)], _triangular(5, lambda i: _long(k, i), lambda i: 1)
    ),
    "one long pivot": lambda k: _non_member(
        _digits(8), [_rotation(8)], _triangular(8, lambda i: 1 if i else _long(k), lambda i: 1)
    ),
    "a long function": lambda k: _non_member(
        [[0] * 8] * 8, [], [[1, *row[1:]] for row in _square(64)[:1]], _long(2 * k), _long(k, 1)
    ),
    "a long average": lambda k: {
        "claim": "unbalanceable",
        "matrix": _one_entry(200, _long(k)),
        "group": {"generators": [_rotation(200)]},
        "cells": [[i, i] for i in range(200)],
    },
    "a member with a long coefficient": lambda k: {
        "version": 2,
        "claim": "membership",
        "matrix": _digits(150),
        "target": _digits(150),
        "blocks": [_product(_table(150, 1, [_long(k), 1]))],
    },
    "a long separator": lambda k: _separator(
        _square(100, lambda i, j: 2 * ((i + 1) * (j + 2) % 499)),
        "anchor",
        2 * _long(k),
        [_long(k)] * 8,
    ),
    "a separator of one long entry": lambda k: _separator(
        _square(100, lambda i, j: (2 * _long(k) if i + j == 1 else 0) + 2 * (i * j % 49)),
        "box",
        2,
        [1, 1],
    ),
    "a long dual basis": lambda k: _small_lattices(
        [[2 * (min(i, j) + 1) * (max(i, j) + 2) % 9998 for j in range(150)] for i in range(150)],
        dual=lambda rows: [[x + _long(k), y - _long(k)] for x, y in rows],
    ),
    "many sources": lambda k: _small_lattices(
        _wide(5),
        "anchor",
        sources=lambda points: [*points, *[[0]] * k],
        recipe=lambda rows: [[*row, *[0] * k] for row in rows],
    ),
    "long factors": lambda k: _small_lattices(
        [[x * 2 ** (16 * k) for x in row] for row in _wide(6)]
    ),
    "many terms on cells": lambda k: _triples(24, blocks=[_product(_table(24, 0, [1] * k))]),
    "long products on cells": lambda k: _triples(
        16, blocks=[_product(_table(16, 0, [_long(k)]), _table(16, 0, [_long(k, 1)]))] * 4
    ),
    "many generators on cells": lambda k: _triples(
        24, claim="unbalanceable", group={"generators": [_rotation(24)] * k}, cells=[]
    ),
    "many copies of cells": lambda k: _triples(
        24,
        claim="structure",
        invariant_factors=[1],
        group={"generators": [], "steps": [[0, 0]] * k},
        recipe=[[1] * (k + 1)],
        dual=[[0] * 2024],
    ),
    "long cells": lambda k: _on_cells(
        "polynomial", 150, _units(150), blocks=[_product(_table(150, 0, [1] * k))]
    ),
    "long exponents": lambda k: _on_cells(
        "polynomial", 4, _units(4, _long(1500)), blocks=[_product(_table(4, 0, [1] * k))]
    ),
    "cells of one hash": lambda k: _on_cells(
        "polynomial",
        1,
        [[j * (2**61 - 1)] for j in range(k)],
        blocks=[_product(_table(1, 0, [1] * 9))],
    ),
    "a large order": lambda k: (
        _on_cells("hypergraph", 1, [[]], group={"generators": []})
        | {"domain": {"kind": "hypergraph", "order": k, "cells": [[]]}}
    ),
    **HOST_FAMILIES,
    **RECIPE_FAMILIES,
    **SHADOW_FAMILIES,
}


def repeated_terms(n: int, points: int, terms: int) -> Value:
    """A claim on a matrix of order n, with one term repeated. It is next to nothing when gzipped.

    Such a file tests the credit for a large matrix, which no text of `FAMILIES` holds.
    """
    places = [[points + a] * terms for a in range(points)]
    table: Value = {"points": [*range(points)], "coefficients": [1] * terms, "places": places}
    return _index(_square(n), [_product(table)])


def _spelled(value: object) -> object:
    """The JSON value with its long integers written as strings, as the format requires."""
    if isinstance(value, dict):
        return {key: _spelled(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_spelled(item) for item in value]
    return json_integer(value) if isinstance(value, int) else value


def text_of(value: Value) -> str:
    """The text of a family's certificate. Its version is 1 unless the value gives another."""
    whole = {"format": "balindex-certificate", "version": 1, **value}
    return json.dumps(_spelled(whole), separators=(",", ":"))


def _admitted(text: str, size: int) -> bool:
    """Whether the text has at most `size` characters and is within the bound on work."""
    try:
        check_work(decode(text), len(text), 1)
    except InvalidInput:
        return False
    return len(text) <= size


def costliest(family: Callable[[int], Value], size: int) -> str:
    """The text of the largest member of the family that is admitted, to within a tenth of k."""
    low, high = 1, 2
    while _admitted(text_of(family(high)), size):
        low, high = high, 2 * high
    while high - low > max(1, low // 10):
        middle = (low + high) // 2
        low, high = (middle, high) if _admitted(text_of(family(middle)), size) else (low, middle)
    return text_of(family(low))
