"""The families of `costly.py` whose claims are about a pattern and a host, in format version 4."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import combinations, islice, permutations
from random import Random

Value = dict[str, object]
Cells = Iterable[Sequence[int]]


def _long(words: int, seed: int = 0) -> int:
    """A random odd number that fills this many 64-bit words."""
    return Random(seed).getrandbits(64 * words - 1) | 1


def _weighted(cells: Cells, weight: Callable[[int], int] = lambda j: 1) -> Value:
    """The keys "cells" and "weights" of a pattern or a host. Cell number j has `weight(j)`."""
    listed = list(cells)
    return {"cells": listed, "weights": [weight(j) for j in range(len(listed))]}


def _pattern(
    cells: Cells, kind: str = "graph", weight: Callable[[int], int] = lambda j: 1
) -> Value:
    listed = list(cells)
    return {"kind": kind, "order": 1 + max(map(max, listed)), **_weighted(listed, weight)}


def _pairs(n: int) -> Cells:
    return combinations(range(n), 2)


def _path(edges: int) -> list[tuple[int, int]]:
    return [(v, v + 1) for v in range(edges)]


_EDGE, _ARC, _TRIANGLE = _pattern(_path(1)), _pattern(_path(1), "digraph"), _pattern(_pairs(3))


def _claim(name: str, pattern: Value, host: Value | int, keys: Value) -> Value:
    """A claim with λ = 1, unless the `keys` give another. The host n is the complete graph."""
    question = {"pattern": pattern, "host": {"order": host} if isinstance(host, int) else host}
    return {"version": 4, "claim": name, **question, "multiplicity": 1, **keys}


def _design(
    pattern: Value, host: Value | int, generators: Cells, bases: list[Value], **keys: object
) -> Value:
    return _claim("design", pattern, host, {"generators": generators, "base_blocks": bases, **keys})


def _base(vertices: int, length: int, times: int = 1) -> Value:
    return {"images": [*range(vertices)], "length": length, "times": times}


def _degrees(pattern: Value, host: Value | int, scores: list[int], **keys: object) -> Value:
    evidence = {"argument": "degrees", "degree": "degree", "scores": scores}
    return _claim("no design", pattern, host, evidence | keys)


def _inertia(pattern: Value, host: Value | int, **keys: object) -> Value:
    evidence: Value = {"argument": "inertia", "adjacency": 1, "diagonal": 1}
    return _claim("no design", pattern, host, evidence | keys)


def _exhaustion(pattern: Value, host: Value | int, steps: int, **keys: object) -> Value:
    evidence = {"argument": "exhaustion", "automorphisms": [], "steps": steps}
    return _claim("no design", pattern, host, evidence | keys)


def _shuffles(n: int, count: int) -> list[list[int]]:
    """Random permutations. Two of them nearly always generate the alternating group or more."""
    random = Random(n)
    return [random.sample(range(n), n) for _ in range(count)]


def _rotation(n: int) -> list[int]:
    return [*range(1, n), 0]


def _rotated_edges(n: int, **keys: object) -> Value:
    """The true claim that K_n, for an odd n, is made of its edges."""
    bases = [{"images": [0, d], "length": n, "times": 1} | keys for d in range(1, n // 2 + 1)]
    return _design(_EDGE, n, [_rotation(n)], bases)


@cache
def _swaps_of_one_hash() -> list[list[int]]:
    """Permutations of 171 points that keep the hash of the star 0–1, …, 0–85 as a set of edges.

    Python hashes a frozenset by mixing the hash of each member, and taking the exclusive or. So the
    exchanges of leaves v and v + 85 that keep the hash are the kernel of a linear map modulo 2.
    """

    def mixed(v: int) -> int:
        own = hash((0, v)) % 2**64
        return (own ^ 89869747 ^ (own << 16)) * 3644798167 % 2**64

    pivots, swaps = dict[int, tuple[int, set[int]]](), []
    for v in range(1, 86):
        change, leaves = mixed(v) ^ mixed(v + 85), {v}
        while change.bit_length() in pivots:
            other, more = pivots[change.bit_length()]
            change, leaves = change ^ other, leaves ^ more
        if change:
            pivots[change.bit_length()] = change, leaves
        else:
            moved = {v: v + 85 for v in leaves} | {v + 85: v for v in leaves}
            swaps.append([moved.get(x, x) for x in range(171)])
    return swaps


def _irregular(n: int, weight: Callable[[int], int] = lambda j: 1 + j % 3) -> Value:
    """K_n with more weight along a path, so that no two points are twins."""
    return {"order": n, **_weighted(_path(n - 1), weight)}


HOST_FAMILIES: dict[str, Callable[[int], Value]] = {
    "a large host": lambda k: _design(_EDGE, k + 1, [], []),
    "a large directed host with parts": lambda k: _design(
        _ARC, {"order": k + 1, "parts": [[0, 1]]}, [], []
    ),
    "a large host with a generator": lambda k: _design(_EDGE, k + 1, [_rotation(k + 1)], []),
    "a host of rank 6": lambda k: _design(
        _pattern([[*range(6)]], "hypergraph"), {"order": k + 5, "parts": [[0, 1]]}, [], []
    ),
    "a large cyclic design": lambda k: _rotated_edges(2 * k + 1),
    "a long count of each block": lambda k: _design(
        _EDGE, 300, _shuffles(300, 2), [_base(2, 300 * 299 // 2, _long(k))]
    ),
    "a long multiplicity": lambda k: _design(
        _EDGE, 300, _shuffles(300, 2), [_base(2, 300 * 299 // 2)], multiplicity=_long(k)
    ),
    "a long orbit": lambda k: _design(_TRIANGLE, 400, _shuffles(400, 2), [_base(3, k)]),
    "a long orbit of many weights": lambda k: _design(
        _pattern(_path(40), "digraph", lambda j: j + 1), 99, _shuffles(99, 2), [_base(41, k)]
    ),
    "a long orbit of a large pattern": lambda k: _design(
        _pattern(_pairs(100)), 300, _shuffles(300, 2), [_base(100, k)]
    ),
    "a long orbit of isolated vertices": lambda k: _design(
        _TRIANGLE | {"order": 900}, 900, _shuffles(900, 2), [_base(900, k)]
    ),
    "a long orbit of large edges": lambda k: _design(
        _pattern([[*range(v, v + 5)] for v in range(9)] + [[0, 1, 2, 3]], "hypergraph"),
        20,
        _shuffles(20, 2),
        [_base(13, k)],
    ),
    "an orbit of one hash": lambda k: _design(
        _pattern((0, v) for v in range(1, 86)), 171, _swaps_of_one_hash(), [_base(86, k)]
    ),
    "an orbit with many generators": lambda k: _design(
        _pattern(_path(5)), 40, _shuffles(40, 500), [_base(6, k)]
    ),
    "many orbits on a large host": lambda k: _design(
        _pattern(_path(15)), 2801, [_rotation(2801)], [_base(16, 2801)] * k
    ),
    "many orbits": lambda k: _design(_EDGE, 100, _shuffles(100, 2), [_base(2, 4950)] * k),
    "edges with long weights": lambda k: _claim(
        "no design", _EDGE, k + 1, {"argument": "edges", "multiplicity": _long(30)}
    ),
    "degrees of a large host": lambda k: _degrees(_EDGE, k + 1, [1]),
    "degrees of rank 5": lambda k: _degrees(_pattern([[*range(5)]], "hypergraph"), k + 4, [1]),
    "weights of a large host": lambda k: _degrees(_ARC, k + 1, [1], degree="weight"),
    "a long table of scores": lambda k: _degrees(_EDGE, 2, [999], degree="weight", multiplicity=k),
    "a table of many scores": lambda k: _degrees(
        _pattern(_path(100), weight=lambda j: j + 1),
        101,
        [*range(1000, 1100)],
        degree="weight",
        multiplicity=101 * k,
    ),
    "a table of long scores": lambda k: _degrees(
        _pattern(_path(2)), 9, [_long(500), _long(500, 1)], multiplicity=k
    ),
    "degrees with long weights": lambda k: _degrees(
        _pattern(_path(1), weight=lambda j: _long(30)), k + 1, [1], multiplicity=_long(30)
    ),
    "inertia of a large host": lambda k: _inertia(_EDGE, k + 1),
    "inertia of rank 5": lambda k: _inertia(_pattern([[*range(5)]], "hypergraph"), k + 4),
    "inertia with no twins": lambda k: _inertia(_EDGE, _irregular(k + 1)),
    "inertia of a large pattern": lambda k: _inertia(
        _pattern(_pairs(k + 1), weight=lambda j: 1 + 2 * (j % 3 == 0)),
        k + 1,
        multiplicity=sum(1 + 2 * (j % 3 == 0) for j in range(k * (k + 1) // 2)),
    ),
    "inertia with long coefficients": lambda k: _inertia(
        _EDGE, _irregular(30), adjacency=_long(k), diagonal=_long(k, 1)
    ),
    "inertia with very long coefficients": lambda k: _inertia(
        _EDGE, _irregular(5), adjacency=_long(k), diagonal=_long(k, 1)
    ),
    "inertia with long weights": lambda k: _inertia(
        _EDGE, _irregular(k + 1, lambda j: _long(1, j))
    ),
    "a search on a large host": lambda k: _exhaustion(_ARC, k + 1, 99),
    "a deep search": lambda k: _exhaustion(_EDGE, 2, k, multiplicity=10**9),
    "a deep search with a long path": lambda k: _exhaustion(
        _pattern(_path(7), "digraph"), 8, k, multiplicity=10**9
    ),
    "a deep search with long weights": lambda k: _exhaustion(
        _pattern(_path(1), weight=lambda j: _long(500)), 2, k, multiplicity=_long(501)
    ),
    "a search on few points": lambda k: _exhaustion(_pattern(_path(2)), 3, k, multiplicity=101),
    "a wide search": lambda k: _exhaustion(_pattern(_path(3)), 8, k),
    "a search with many weights": lambda k: _exhaustion(
        _pattern(_path(6), "digraph", lambda j: 2 * j + 2), 9, k, multiplicity=13
    ),
    "a search that keeps its copies": lambda k: _exhaustion(
        _pattern([*_path(8), (8, 10), (9, 10)], weight=lambda j: j + 2),
        {"order": 14, **_weighted([(0, 2), *_path(13)[1:]], lambda j: 1 if j else -2)},
        k,
        multiplicity=12,
    ),
    "many plans": lambda k: _exhaustion(_pattern(_path(300)), 301, k),
    "plans of rank 9": lambda k: _exhaustion(_pattern([[*range(9)]], "hypergraph"), 9, k),
    "many automorphisms": lambda k: _exhaustion(
        _pattern(_pairs(40)), 40, 10**6, automorphisms=[*islice(permutations(range(40)), k)]
    ),
}
