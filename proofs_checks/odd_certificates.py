"""Makes random certificates of indices and designs, on which the two checkers are compared.

Each text is of one of four kinds:

- An *honest* certificate is true, and is written plainly.
- An *odd-shaped* certificate is still true, but has a form that no solver writes.
- A *damaged* certificate has a change that aims at one check. It may by chance still be true.
- A *mangled* certificate has a change to its JSON, which may leave it unreadable.

Most certificates have format version 1. The others are the designs of `odd_designs.py`. The
remaining claims that Coq checks are in `odd_claims.py`.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import permutations
from random import Random
from typing import cast

from balindex import InvalidInput, balance, wilson_design
from balindex.algebra.group_ring import count_terms, multiply_out
from balindex.certificate.encoding import dumps
from balindex.checker import Product, Table
from balindex.checker.base_blocks import BaseBlockClaim
from balindex.checker.design import DesignClaim
from balindex.checker.index import IndexClaim
from balindex.checker.obstruction import Weights

from .corruption import WEIGHTS, corrupted
from .odd_designs import damaged_design, honest_design, under_a_subgroup
from .odd_texts import mangled, respelled

Claim = IndexClaim | DesignClaim
Change = Callable[[Claim, Random], Claim]

_ONCE = Table((), (1,), ())


def random_matrix(random: Random) -> list[list[int]]:
    """A random matrix of order up to 20.

    Its entries often share a factor, and it is often symmetric or skew, so that each of the six
    weights of an obstruction is needed for some matrices.
    """
    n = random.choice([1, 2, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8, 10, random.randint(11, 20)])
    bound, scale = random.choice([1, 1, 2, 9, 9, 10**30]), random.choice([0, 1, 1, 1, 2, 3, 4, 6])
    a = [[scale * random.randint(-bound, bound) for _ in range(n)] for _ in range(n)]
    sign, loops = random.choice([0, 0, 1, -1]), random.randrange(2)
    p, q = ([random.randint(0, random.choice([0, bound])) for _ in range(n)] for _ in range(2))
    extra, turn = random.randrange(3), random.randrange(2)
    for i in range(n):
        if not loops:
            a[i][i] = 0
        for j in range(i):
            if sign:
                a[j][i] = sign * a[i][j]
            if extra == 1:
                a[i][j], a[j][i] = a[i][j] + p[i] + q[j], a[j][i] + p[j] + q[i]
            elif extra == 2 and turn:  # a tournament
                a[i][j], a[j][i] = (a[i][j] + 1, a[j][i])[:: random.choice([1, -1])]
    return a


def _flat(n: int, terms: list[tuple[int, tuple[int, ...]]]) -> Table:
    """The table that lists these terms, each with the places of all n points."""
    places = tuple(tuple(sigma.index(x) for _, sigma in terms) for x in range(n))
    return Table(tuple(range(n)), tuple(c for c, _ in terms), places)


def _honest(random: Random) -> Claim:
    """A true claim of an index or of a design, for a random matrix."""
    a = random_matrix(random)
    n, rows = len(a), tuple(map(tuple, a))
    if n <= 4 and not random.randrange(4):
        every = _flat(n, [(1, sigma) for sigma in permutations(range(n))])
        off = sum(a[s[0]][s[1]] for s in permutations(range(n))) if n > 1 else 0
        return DesignClaim(rows, off, (Product(every, _ONCE),))
    if n <= 6 and not random.randrange(6):
        with suppress(InvalidInput):
            design = wilson_design([[abs(x) % 3 for x in row] for row in a])
            return DesignClaim(design.matrix, design.multiplicity, design.products)
    found = balance(a, short=n <= 5 and not random.randrange(8))
    return cast(IndexClaim, found.as_claim())


def _table(n: int, random: Random, least: int) -> Table:
    """A random table of up to four terms, with coefficients from `least` to 3."""
    points = random.sample(range(n), random.randint(0, min(n, 6)))
    terms = [random.sample(range(n), len(points)) for _ in range(random.randint(0, 4))]
    places = tuple(tuple(term[a] for term in terms) for a in range(len(points)))
    return Table(tuple(points), tuple(random.randint(least, 3) for _ in terms), places)


def _scaled(product: Product, k: int) -> Product:
    coefficients = tuple(k * c for c in product.gadget.coefficients)
    return replace(product, gadget=replace(product.gadget, coefficients=coefficients))


def _multiplied_out(n: int, products: tuple[Product, ...], random: Random) -> Product:
    """One product with the same value, which has all the terms in one of its two tables."""
    tables = [_flat(n, list(multiply_out(products, n))), _ONCE]
    return Product(*tables[:: random.choice([1, -1])])


def _flattened(claim: Claim, random: Random) -> Claim:
    """The claim with its products multiplied out, unless that would give too many terms."""
    if count_terms(claim.products) > 300:
        return claim
    return replace(claim, products=(_multiplied_out(len(claim.matrix), claim.products, random),))


def with_cancelling(products: tuple[Product, ...], n: int, random: Random) -> tuple[Product, ...]:
    """Add a random product, and subtract its terms multiplied out.

    The two cancel only if a checker gives a product the right meaning.
    """
    product = Product(_table(n, random, -3), _table(n, random, -3))
    longer = [*products, product, _multiplied_out(n, (_scaled(product, -1),), random)]
    return tuple(random.sample(longer, len(longer)))


def _with_cancelling_products(claim: Claim, random: Random) -> Claim:
    return replace(claim, products=with_cancelling(claim.products, len(claim.matrix), random))


def _with_a_moved_box(claim: Claim, random: Random) -> Claim:
    """Add and subtract a product whose gadget has a value on only a few points, as a box has.

    The Python checker has a faster method for such a product.
    """
    n, boxes = len(claim.matrix), [p for p in claim.products if len(p.placements.points) > 2]
    if not boxes:
        return claim
    box = random.choice(boxes)
    points = tuple(dict.fromkeys([*box.placements.points, *random.sample(range(n), 2)]))[::-1]
    places = tuple(zip(*(random.sample(range(n), len(points)) for _ in range(3))))
    product = Product(box.gadget, Table(points, (2, -1, 5), places))
    undone = _multiplied_out(n, (_scaled(product, -1),), random)
    return replace(claim, products=(product, *claim.products, undone))


def _weights(change: Callable[[Weights, Random], dict[str, int]]) -> Change:
    """A change that gives new values to some fields of an index's obstruction."""

    def changed(claim: Claim, random: Random) -> Claim:
        if isinstance(claim, IndexClaim) and isinstance(phi := claim.obstruction, Weights):
            return replace(claim, obstruction=replace(phi, **change(phi, random)))
        return claim

    return changed


def _same_function(phi: Weights, random: Random) -> dict[str, int]:
    """Fields that give the same function φ or its negative, over a multiple of the modulus."""
    k = random.choice([1, 2, 10**25])
    sign = random.choice([1, -1])
    return {"modulus": k * phi.modulus} | {name: sign * k * getattr(phi, name) for name in WEIGHTS}


def _other_function(phi: Weights, random: Random) -> dict[str, int]:
    """Fields with some weights kept, some made 0 and some random, and a random modulus."""
    kept = {name: getattr(phi, name) * random.randrange(2) for name in WEIGHTS}
    changed = {name: random.randint(-6, 6) for name in random.sample(WEIGHTS, random.randint(1, 2))}
    return kept | changed | {"modulus": random.choice([0, 1, 2, 2, 3, 4, 6, phi.modulus])}


def _one_weight(phi: Weights, random: Random) -> dict[str, int]:
    """Fields in which one weight is 1 and the others are 0, over a small modulus."""
    name = random.choice([*WEIGHTS, "triangles", "triangles"])
    return dict.fromkeys(WEIGHTS, 0) | {name: 1, "modulus": random.choice([2, 3, 4, 8])}


def _with_a_damaged_table(claim: Claim, random: Random) -> Claim:
    return replace(claim, products=corrupted(claim.products, random))


def _multiplied(claim: Claim, random: Random) -> Claim:
    """Multiply the combination, and the number that is claimed, by one factor."""
    k = random.choice([2, 2, 3, -1, 10**40])
    products = tuple(_scaled(product, k) for product in claim.products)
    if isinstance(claim, IndexClaim):
        return replace(claim, index=k * claim.index, products=products)
    return replace(claim, multiplicity=k * claim.multiplicity, products=products)


def _with_more_copies(claim: Claim, random: Random) -> Claim:
    """Add a random product. An index is raised to match, so that the later checks are reached."""
    n = len(claim.matrix)
    product = Product(_table(n, random, 0), _table(n, random, 0))
    more = sum(product.gadget.coefficients) * sum(product.placements.coefficients)
    claim = replace(claim, products=(*claim.products, product))
    return replace(claim, index=claim.index + more) if isinstance(claim, IndexClaim) else claim


def _with_another_number(claim: Claim, random: Random) -> Claim:
    if isinstance(claim, IndexClaim):
        return replace(claim, index=random.choice([0, -1, claim.index + 1, 2 * claim.index]))
    return replace(claim, multiplicity=claim.multiplicity + random.choice([1, -1]))


# Changes that keep the sum and the obstruction as they are, and changes that aim to spoil them.
_ODD: list[Change] = [
    _flattened,
    _with_cancelling_products,
    _with_a_moved_box,
    _weights(_same_function),
]
_DAMAGE: list[Change] = [
    corrupted,
    _with_a_damaged_table,
    _with_a_damaged_table,
    _weights(_one_weight),
    _weights(_other_function),
    _multiplied,
    _with_more_copies,
    _with_another_number,
]


def _changed(honest: Claim | BaseBlockClaim, kind: str, random: Random) -> Claim | BaseBlockClaim:
    """A claim for a text of this kind. A text is mangled later, once it has been written."""
    if isinstance(honest, BaseBlockClaim):
        odd = kind == "odd-shaped" or random.randrange(2)
        design = under_a_subgroup(honest, random) if odd else honest
        return damaged_design(design, random) if kind == "damaged" else design
    claim = honest
    for change in random.sample(_ODD, random.randint(1 if kind == "odd-shaped" else 0, 2)):
        claim = change(claim, random)
    return random.choice(_DAMAGE)(claim, random) if kind == "damaged" else claim


def certificates(random: Random) -> Iterator[tuple[str, str]]:
    """An endless supply of pairs: the kind of a certificate, and its text."""
    while True:
        honest = _honest(random) if random.randrange(4) else honest_design(random)
        yield "honest", dumps(honest)
        for _ in range(7):
            kind = random.choice(["odd-shaped", "damaged", "damaged", "mangled"])
            text = dumps(_changed(honest, kind, random))
            if random.randrange(2):
                text = json.dumps(respelled(json.loads(text), random))
            yield kind, mangled(text, random) if kind == "mangled" else text
