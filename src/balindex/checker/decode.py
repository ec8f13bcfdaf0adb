"""The text of one certificate as a claim: exactly the format of docs/certificate*.md."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

from .cells import Domain, symmetric_generators
from .claims import (
    Claim,
    DesignClaim,
    IndexClaim,
    MembershipClaim,
    StructureClaim,
    UnbalanceableClaim,
)
from .errors import InvalidInput
from .lattice import InvariantLattice
from .local import SHAPES
from .local_membership import Separator
from .local_structure import SmallLattice, SmallLattices
from .obstruction import Weights
from .statement import SAFE, digits, listed
from .subgroup import Subgroup, Symmetric
from .tables import Product, Table, Tuples
from .values import Json, Record, each, fail, integer, parse, string, vector, vectors

FORMAT = "balindex-certificate"
KINDS = ("hypergraph", "tensor", "matrices", "polynomial")
RUN_POINTS, PRODUCTS = 4, 64


def _matrix(value: Json, where: str) -> Tuples:
    rows = vectors(value, where)
    for i, row in enumerate(rows):
        if len(row) != len(rows):
            fail(f"{where}[{i}]", f"has {len(row)} entries, in a matrix of {len(rows)} rows")
    return rows or fail(where, "is empty")


def _column(terms: int, value: Json, where: str) -> tuple[int, ...]:
    if not isinstance(value, dict):
        return vector(value, where)
    runs = Record(value, where)
    values, counts = runs.close((runs.take("values", vector), runs.take("counts", vector)))
    if len(values) != len(counts) or any(count < 1 for count in counts) or sum(counts) != terms:
        fail(where, "has runs that do not give one place for each coefficient")
    return listed(zip(values, counts))


def _places(terms: int, value: Json, where: str) -> Tuples:
    """Only a few columns may be runs, so they cannot blow a file up."""
    if isinstance(value, list) and len(value) <= RUN_POINTS:
        return each(partial(_column, terms), value, where)
    return vectors(value, where)


def _table(value: Json, where: str) -> Table:
    keys = Record(value, where)
    points, coefficients = keys.take("points", vector), keys.take("coefficients", vector)
    places = keys.take("places", partial(_places, len(coefficients)))
    return keys.close(Table(points, coefficients, places))


def _product(value: Json, where: str) -> Product:
    keys = Record(value, where)
    return keys.close(Product(keys.take("gadget", _table), keys.take("placements", _table)))


def _products(value: Json, where: str) -> tuple[Product, ...]:
    products = each(_product, value, where)
    return (
        products if len(products) <= PRODUCTS else fail(where, f"has more than {PRODUCTS} members")
    )


def _weights(value: Json, where: str) -> Weights:
    keys = Record(value, where)
    names = ("order", "modulus", "diagonal", "row", "column", "forward", "backward", "triangles")
    return keys.close(Weights(*(keys.take(name, integer) for name in names)))


def _lattice(value: Json, where: str) -> InvariantLattice:
    keys = Record(value, where)
    modulus, function = keys.take("modulus", integer), keys.take("function", vectors)
    return keys.close(InvariantLattice(modulus, function, keys.take("basis", vectors)))


def _group(value: Json, where: str) -> Subgroup:
    keys = Record(value, where)
    generators, steps = keys.take("generators", vectors), keys.optional("steps", vectors)
    return keys.close(Subgroup(generators, steps or ()))


def _true(value: Json, where: str) -> bool:
    return value is True or fail(where, "is not true; to aim at Ā, leave it out")


def _index(a: Tuples, keys: Record) -> IndexClaim:
    index, products = keys.take("index", integer), keys.take("blocks", _products)
    group = keys.optional("group", _group)
    if group is None:
        return IndexClaim(a, index, products, keys.take("obstruction", _weights))
    average = bool(keys.optional("average", _true))
    return IndexClaim(a, index, products, keys.take("obstruction", _lattice), group, average)


def _claim_1(keys: Record, rows: Callable[[Json, str], Tuples] = _matrix) -> Claim:
    take = keys.take
    kind, a = take("claim", string), take("matrix", rows)
    match kind:
        case IndexClaim.claim:
            return _index(a, keys)
        case UnbalanceableClaim.claim:
            return UnbalanceableClaim(a, take("group", _group), take("cells", vectors))
        case MembershipClaim.claim:
            target, group = take("target", rows), take("group", _group)
            products, phi = take("blocks", _products), keys.optional("obstruction", _lattice)
            return MembershipClaim(a, target, group, products, phi)
        case StructureClaim.claim:
            factors, group = take("invariant_factors", vector), take("group", _group)
            return StructureClaim(a, factors, group, take("recipe", vectors), take("dual", vectors))
        case DesignClaim.claim:
            return DesignClaim(a, take("multiplicity", integer), take("blocks", _products))
    fail("claim", "is none of: index, unbalanceable, membership, structure, design")


def _separator(value: Json, where: str) -> Separator:
    keys = Record(value, where)
    place = keys.take("order", integer), keys.take("condition", string), keys.take("points", vector)
    modulus, coefficients = keys.take("modulus", integer), keys.take("coefficients", vector)
    return keys.close(Separator(*place, modulus, coefficients))


def _small_lattice(value: Json, where: str) -> SmallLattice:
    keys = Record(value, where)
    sources, factors = keys.take("sources", vectors), keys.take("factors", vector)
    recipe, dual = keys.take("recipe", vectors), keys.take("dual", vectors)
    return keys.close(SmallLattice(sources, factors, recipe, dual))


def _small_lattices(value: Json, where: str) -> SmallLattices:
    keys = Record(value, where)
    return keys.close(SmallLattices(*(keys.take(kind, _small_lattice) for kind in SHAPES)))


def _factors(most: int, value: Json, where: str) -> tuple[int, ...]:
    runs = vectors(value, where)
    if any(len(run) != 2 or run[1] < 1 for run in runs) or sum(run[1] for run in runs) > most:
        fail(where, "is not a list of factors with positive multiplicities, n² in all at most")
    if any(first[0] >= second[0] for first, second in pairwise(runs)):
        fail(where, "does not have its factors in increasing order, each once")
    return listed(runs)


def _claim_2(keys: Record) -> Claim:
    take = keys.take
    kind, a = take("claim", string), take("matrix", _matrix)
    group = Symmetric(symmetric_generators(len(a)))
    if kind == MembershipClaim.claim:
        target, products = take("target", _matrix), take("blocks", _products)
        return MembershipClaim(a, target, group, products, keys.optional("obstruction", _separator))
    if kind == StructureClaim.claim:
        factors = take("factors", partial(_factors, len(a) ** 2))
        return StructureClaim(a, factors, group, (), (), take("lattices", _small_lattices))
    fail("claim", "is neither membership nor structure; the others have version 1")


def _domain(value: Json, where: str) -> Domain:
    keys = Record(value, where)
    kind, order = keys.take("kind", string), keys.take("order", integer)
    if kind not in KINDS:
        fail(f"{where}.kind", f"is none of: {', '.join(KINDS)}")
    if not 0 < order < SAFE:
        fail(f"{where}.order", "is not a positive integer below 2^53")
    return keys.close(Domain(kind, order, keys.take("cells", vectors)))


def _claim_3(keys: Record) -> Claim:
    claim = _claim_1(keys, vectors)
    if isinstance(claim, DesignClaim) or (isinstance(claim, IndexClaim) and claim.group is None):
        fail("", "lacks the key 'group', which every claim of version 3 has")
    return replace(claim, domain=keys.take("domain", _domain))


def decode(text: str) -> Claim:
    """Not yet checked. Before that, `work.check_work` says whether the check is affordable."""
    value = parse(text)
    if not isinstance(value, dict) or value.pop("format", None) != FORMAT:
        raise InvalidInput(f'not a certificate: it lacks "format": "{FORMAT}"')
    keys = Record(value, "")
    version = keys.take("version", integer)
    if version not in (1, 2, 3):
        raise InvalidInput(
            f"the certificate has format version {digits(version)[:20]}, and this balindex reads "
            "versions 1 to 3; a later one needs a newer balindex"
        )
    claim = _claim_1(keys) if version == 1 else _claim_2(keys) if version == 2 else _claim_3(keys)
    labels = keys.optional("labels", partial(each, string))
    if labels is not None and len(labels) != claim.point_count():
        fail("labels", "does not have one name for each point")
    return keys.close(replace(claim, labels=labels))
