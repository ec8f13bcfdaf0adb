"""The claim that lists every order n at which a uniform hypergraph has a signed design.

The hypergraph has v vertices and edges of k points, and is padded to order n with isolated points.
For i = 0 to k, let g_i be the gcd of the degrees of its sets of i points. A signed design with a
given λ needs each g_i to divide λ·C(n − i, k − i). From n = v + k on, these conditions are also
sufficient, as docs/mathematics/shadows.md proves. For each smaller order, the claim has a
certificate of the index.
"""

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from math import comb, factorial, gcd, lcm
from typing import ClassVar, Self

from .claims import MatrixClaim
from .divisibility import RESIDUES_SHOWN, Orders, classes_text
from .errors import need
from .group_index import GroupIndexClaim
from .json_text import Decoder, Json, JsonObject, each, integer, vectors
from .kinds import Domain, decode_domain
from .matrices import Tuples, integers
from .nested import check_nested, decode_nested
from .shadows import Edges, ShadowIndexClaim, shadow, uniform_edges
from .signed_spectrum import SignedSpectrumStatement, check_agreement
from .statement import digits

HypergraphIndexClaim = ShadowIndexClaim | GroupIndexClaim

# The residues are found by trying every order in one period, if the period is no longer than this.
LONGEST_PERIOD = 200_000
_MOST_RESIDUES = 1_024
# An index of a matrix has no domain. It is given this one, which is then rejected.
_NO_DOMAIN = Domain("matrix", 0, ())


def degree_gcds(h: Edges, k: int) -> tuple[int, ...]:
    """g_0 to g_k. The degree of a set is the total weight of the edges that contain it.

    >>> degree_gcds({(0, 1, 2): 1, (0, 1, 3): 1, (0, 2, 3): 1, (1, 2, 3): 1}, 3)
    (4, 3, 2, 1)
    """
    found = [gcd(*h.values())]
    for steps in range(1, k + 1):
        h = shadow(h)  # This counts an edge once for each order in which its points are removed.
        found.insert(0, gcd(*h.values()) // factorial(steps))
    return tuple(found)


def _moduli(orders: "HypergraphOrders") -> list[tuple[int, int, int]]:
    """The conditions on n that ask something, each as (m, i, r): m divides C(n − i, r)."""
    k, reduced = len(orders.gcds) - 1, [g // gcd(g, orders.multiplicity) for g in orders.gcds]
    return [(m, i, k - i) for i, m in enumerate(reduced) if m > 1]


def _classes(orders: "HypergraphOrders") -> tuple[int, tuple[int, ...] | None]:
    """A period of the admissible orders, and their residues unless those are too many to list.

    Modulo m, the binomial coefficient C(x, r) has the period m·lcm(1, …, r).
    """
    if orders.is_empty():
        return 1, ()
    conditions = _moduli(orders)
    period = lcm(*[m * lcm(*range(1, r + 1)) for m, _, r in conditions])
    if period > LONGEST_PERIOD:
        return period, None
    passes = [True] * period
    for m, i, r in conditions:
        passes = [p and comb((n - i) % period, r) % m == 0 for n, p in enumerate(passes)]
    lengths = (d for d in range(1, period + 1) if period % d == 0)
    least = next(d for d in lengths if passes[d:] == passes[: period - d])
    residues = tuple([n for n in range(least) if passes[n]])
    return least, residues if len(residues) <= _MOST_RESIDUES else None


def _residues(orders: "HypergraphOrders") -> tuple[int, ...] | None:
    return orders.classes[1]


def _condition_text(m: int, i: int, r: int) -> str:
    if r == 1:
        return classes_text((i % m,), m)
    return f"C(n{f' − {i}' if i else ''}, {r}) ≡ 0 (mod {digits(m)})"


@dataclass(frozen=True)
class HypergraphOrders(Orders):
    """The orders n at which each of the `gcds` g_i divides λ·C(n − i, k − i).

    `sign` is the sign of the total weight, which λ must share. If it is 0, the `gcds` are all 1.
    """

    gcds: tuple[int, ...]
    sign: int
    multiplicity: int

    classes = cached_property(_classes)
    residues = cached_property(_residues)

    def unit(self) -> int:
        return self.sign * self.gcds[-1]

    def least_multiplicity(self, n: int) -> int:
        k = len(self.gcds) - 1
        return self.sign * lcm(*[g // gcd(g, comb(n - i, k - i)) for i, g in enumerate(self.gcds)])

    def modulus(self) -> int:
        return self.classes[0]

    def words(self) -> str:
        modulus, residues = self.classes
        if residues is None or len(residues) > RESIDUES_SHOWN:
            return " and ".join([_condition_text(*condition) for condition in _moduli(self)])
        return classes_text(residues, modulus) if modulus > 1 else ""


def _index(keys: JsonObject) -> HypergraphIndexClaim:
    """An index of a hypergraph, by the shadows or, if it has a group, by the general evidence."""
    if not keys.has("group"):
        return ShadowIndexClaim.from_json(keys, vectors)
    claim = GroupIndexClaim.from_json(keys, vectors)
    return replace(claim, domain=keys.take("domain", decode_domain))


def _indices(value: Json, where: str) -> tuple[HypergraphIndexClaim, ...]:
    return each(partial(decode_nested, _index), value, where)


def _check_padded(claim: HypergraphIndexClaim, h: Edges, n: int) -> int:
    """Check that the claim gives the index of H at order n, and return the λ of that index."""
    name = f"the index of order {n}"
    is_index = isinstance(claim, ShadowIndexClaim | GroupIndexClaim)
    need(is_index, "shape", f"{name} is another kind of claim")
    own = check_nested(partial(uniform_edges, claim.matrix, claim.domain or _NO_DOMAIN), name)
    same = claim.order() == n and {edge: x for edge, x in own.items() if x} == h
    need(same, "shape", f"{name} is about another hypergraph")
    proved = check_nested(claim.check, name)
    need(proved.group is None, "group", f"{name} does not allow all permutations")
    return proved.multiplicity or 0


@dataclass(frozen=True)
class HypergraphSpectrumClaim(MatrixClaim):
    """`indices` has the index of the hypergraph at its own order, and then at each next order."""

    name: ClassVar[str] = SignedSpectrumStatement.claim

    multiplicity: int
    indices: tuple[HypergraphIndexClaim, ...]
    domain: Domain = field(kw_only=True)

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        matrix, multiplicity = keys.take("matrix", rows), keys.take("multiplicity", integer)
        indices = keys.take("indices", _indices)
        return cls(matrix, multiplicity, indices, domain=keys.take("domain", decode_domain))

    def order(self) -> int:
        return self.domain.order

    def check(self) -> SignedSpectrumStatement:
        h = {edge: x for edge, x in uniform_edges(self.matrix, self.domain).items() if x}
        need(integers([self.multiplicity]), "shape", "λ is not an integer")
        v, k, weight = self.order(), len(self.domain.cells[0]), sum(h.values())
        gcds = degree_gcds(h, k) if weight else (1,) * (k + 1)
        admissible = HypergraphOrders(gcds, (weight > 0) - (weight < 0), self.multiplicity)
        least = tuple([_check_padded(claim, h, n) for n, claim in enumerate(self.indices, v)])
        check_agreement(admissible, least, v, v + k)
        return SignedSpectrumStatement(v, None, admissible, least, kind="hypergraph")
