"""Seeded random graphs and matrices, with plain or awkward names."""

import os
from dataclasses import dataclass
from itertools import product
from random import Random

COUNT = max(12, int(os.environ.get("BALINDEX_FUZZ_EXAMPLES", "200")) // 16)

UNWEIGHTED = ("graph", "digraph", "looped", "tournament")
WEIGHTED = ("weighted graph", "weighted digraph")
SMALL_ENTRIES = ("graph", "small", "digraph", "signed", "signs")
WORD_ENTRIES = (*SMALL_ENTRIES, "64 bits")
ANY_ENTRIES = (*WORD_ENTRIES, "huge")

_WEIGHTS = (1, 1, 2, 2, 3, 5, -1, -7, 40, 2**53 + 1, -(10**20))
# For each kind: whether it is directed, whether it has a diagonal, and its entries other than 0.
_KINDS = {
    "graph": (False, False, (1,)),
    "looped": (False, True, (1,)),
    "multigraph": (False, True, (1, 1, 2, 3)),
    "weighted graph": (False, True, _WEIGHTS),
    "digraph": (True, True, (1,)),
    "tournament": (True, False, (1,)),
    "multidigraph": (True, True, (1, 1, 2)),
    "weighted digraph": (True, True, _WEIGHTS),
    "small": (True, True, (1, 2, 3, 4)),
    "signed": (True, True, range(-120, 121)),
    "signs": (True, True, (1, -1)),
    "64 bits": (True, True, (1, -2, 2**31, 2**53 + 1, 2**63 - 1, 1 - 2**63)),
    "huge": (True, True, (1, -3, 7, 2**64 + 1, -(10**25) - 1, 10**90 + 7)),
}
_WORDS = ("ann", "bob", "cy", "dee", "eli", "fay", "gil", "hal", "ida", "jo", "kai", "lou")
_PLAIN = (
    range(99),
    range(1, 99),
    [*"abcdefghijklmnopqrstuvwxyz", *(f"a{k}" for k in range(73))],
    [f"V{k}" for k in range(1, 99)],
)
_AWKWARD = (
    [f"{word} {other}" if k % 3 else word for k, (word, other) in enumerate(zip(_WORDS, "xy" * 6))],
    [f"{word},{word[0]}" for word in _WORDS],
    [f"{word}#{k % 3 or ''}" for k, word in enumerate(_WORDS)],
    list(product(range(3), range(4))),
    ["0", "00", "1", "01", "000", "10", "001", "11", "010", "011", "100", "101"],
    [7, 3, 10, 2, 100, 0, 41, 5, 9, 12, 1, 2024],
    ["Zoë", "東京", "α", "Łódź", "Київ", "é", "ß", "Ω", "ñu", "서울", "ø", "İ"],
    ["source", "nan", "e", "p", "c", "weight", "sink", "graph", "True", "NA", "to", "inf"],
)
# The least and greatest order, and whether names are plain. Small files look most alike, and the
# largest make lines wrap.
_PLAN = (
    (5, 6, True),
    (2, 2, True),
    (3, 3, True),
    (3, 4, False),
    (7, 12, True),
    (1, 1, True),
    (4, 4, True),
    (5, 7, False),
    (2, 3, False),
    (5, 8, True),
    (6, 12, False),
    (30, 33, True),
)


@dataclass(frozen=True)
class Sample:
    kind: str
    matrix: list
    names: list
    directed: bool
    plain: bool


def draw(random, kind, n, plain=True):
    directed, diagonal, values = _KINDS[kind]
    density = 1 if kind == "signs" else random.choice([0.3, 0.5, 0.9]) if n < 13 else 0.1
    hub = 1 if n > 12 else None  # a large graph is sparse, but for one long list of neighbours
    diagonal = diagonal and (kind not in ("digraph", *WEIGHTED) or random.random() < 0.3)
    matrix = [[0] * n for _ in range(n)]
    for i, j in product(range(n), repeat=2):
        if kind == "tournament":
            if i < j:
                matrix[i][j] = random.randrange(2)
                matrix[j][i] = 1 - matrix[i][j]
        elif i > j and not directed:
            matrix[i][j] = matrix[j][i]
        elif (i != j or diagonal) and (i == hub or random.random() < density):
            matrix[i][j] = random.choice(values)
    if kind not in ("tournament", "signs") and n > 2 and random.random() < 0.35:
        isolated = random.choice([0, n - 1, random.randrange(n)])
        for k in range(n):
            matrix[isolated][k] = matrix[k][isolated] = 0
    names = list(random.choice(_PLAIN if plain else _AWKWARD)[:n])
    if not plain:
        random.shuffle(names)
    return Sample(kind, matrix, names, directed, plain)


def samples(seed, kinds):
    """More of them begin with the same ones, so a failure stays when their number is raised."""
    for k in range(COUNT):
        random, (least, most, plain) = Random(f"{seed} {k}"), _PLAN[k % len(_PLAN)]
        kind = kinds[(k + k // len(_PLAN)) % len(kinds)]
        yield draw(random, kind, random.randint(least, most), plain)
