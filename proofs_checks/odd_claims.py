"""Makes random certificates of the claims in `odd_objects.py`, to compare the two checkers on.

The texts are of the four kinds that `odd_certificates.py` describes. Each change below alters the
JSON value of a certificate in place, and is listed with the key that it needs.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from random import Random
from typing import Any

from balindex.certificate.encoding import dumps
from balindex.checker.claims import Claim
from balindex.checker.membership import MemberClaim
from balindex.checker.shadows import ShadowIndexClaim

from .corruption import WEIGHTS, corrupted
from .odd_certificates import with_cancelling
from .odd_objects import honest_claims
from .odd_texts import mangled, respelled

Value = dict[str, Any]
Change = Callable[[Value, Random], None]


def _times(k: int, part: Any) -> Any:
    """The number, or the nested lists of numbers, multiplied by k."""
    return [_times(k, item) for item in part] if isinstance(part, list) else k * int(part)


def _vectors(value: Value) -> list[list[Any]]:
    """The lists that have one item for each cell of a domain, apart from a lattice's basis."""
    rows = [*value["matrix"], *value.get("target", []), *value.get("dual", [])]
    return [value["domain"]["cells"], *rows, *value.get("obstruction", {}).get("function", [])]


def _some_basis(value: Value, random: Random) -> tuple[list[Any], list[Any], list[Any]]:
    """The factors, recipe and dual of a claim of structure, or of one of its small lattices."""
    if "lattices" in value:
        small = random.choice(list(value["lattices"].values()))
        return small["factors"], small["recipe"], small["dual"]
    return value["invariant_factors"], value["recipe"], value["dual"]


# Changes that leave the claim true.


def _shuffle_cells(value: Value, random: Random) -> None:
    """List the cells in another order, unless the evidence depends on their order."""
    if value["version"] == 3 and "obstruction" not in value:
        order = random.sample(range(len(value["matrix"][0])), len(value["matrix"][0]))
        for vector in _vectors(value):
            vector[:] = [vector[k] for k in order]


def _add_steps(value: Value, random: Random) -> None:
    group = value["group"]
    steps = group.setdefault("steps", [])
    for _ in range(random.randrange(4)):
        steps.append(random.choices(range(1 + len(group["generators"]) + len(steps)), k=2))
        for row in value.get("recipe", []):
            row.append(0)


def _rescale_function(value: Value, random: Random) -> None:
    """Write φ or −φ over a multiple of its modulus."""
    phi, k, sign = value["obstruction"], random.choice([1, 2, 10**25]), random.choice([1, -1])
    phi["modulus"] = _times(k, phi["modulus"])
    for key in phi.keys() & {"function", "coefficients", *WEIGHTS}:
        phi[key] = _times(sign * k, phi[key])


def _change_basis(value: Value, random: Random) -> None:
    """Give the obstruction another echelon basis of the same lattice."""
    basis = value["obstruction"].get("basis", [])
    for i in range(len(basis) - 1):
        c, sign = random.randint(-2, 2), random.choice([1, -1])
        basis[i] = [sign * int(x) + c * int(y) for x, y in zip(basis[i], basis[i + 1])]


def _repeat_kept_cells(value: Value, random: Random) -> None:
    value["cells"] += random.choices(value["cells"], k=3)


# Changes that aim at one check each.


def _spoil_cells(value: Value, random: Random) -> None:
    """Drop or repeat a cell, together with its values."""
    k, repeat = random.randrange(len(value["matrix"][0])), random.randrange(2)
    for vector in _vectors(value):
        vector[k : k + 1] = [vector[k]] * 2 * repeat


def _spoil_domain(value: Value, random: Random) -> None:
    kind = random.choice(["hypergraph", "tensor", "matrices", "polynomial"])
    order = value["domain"]["order"] + random.choice([1, -1])
    value["domain"] |= random.choice([{"kind": kind}, {"order": order}, {"cells": []}])


def _spoil_group(value: Value, random: Random) -> None:
    group, n = value["group"], len(value["group"]["generators"][0])
    steps = group.setdefault("steps", [])
    match random.randrange(4):
        case 0:
            steps.append(random.choice([[0], [0, 0, 0], [-1, 0], [0, len(steps) + 3]]))
        case 1:
            group["generators"][-1] = random.choices(range(n), k=n + random.choice([0, 0, 1]))
        case _:
            group["generators"][-1] = random.sample(range(n), n)


def _spoil_obstruction(value: Value, random: Random) -> None:
    """Change the modulus, the order, or one weight of an obstruction."""
    phi = value["obstruction"]
    key = random.choice([k for k in ("modulus", "modulus", "order", *WEIGHTS) if k in phi])
    phi[key] = random.choice([0, 1, -int(phi[key]), 2 * int(phi[key]), int(phi[key]) + 1])


def _spoil_lattice(value: Value, random: Random) -> None:
    """Change the lattice of an obstruction, or the measurement at which it is taken."""
    phi = value["obstruction"]
    if "basis" in phi:
        basis = phi["basis"]
        not_echelon = [basis[::-1], [*basis, *basis[-1:]], [*basis, *_times(0, basis[:1])]]
        phi["basis"] = random.choice([*not_echelon, basis[1:], basis[:-1], _times(2, basis)])
    elif "condition" in phi:
        conditions = ["box", "triangle", "difference", "anchor", "none"]
        points = random.choices(range(-1, phi["order"] + 1), k=len(phi["points"]))
        phi |= random.choice([{"condition": random.choice(conditions)}, {"points": points}])


def _spoil_target(value: Value, random: Random) -> None:
    """Make the object its own target, or exchange the two, or give the target another order."""
    a, target = value["matrix"], value["target"]
    choices = [(a, a), (target, a), (a, [[0]])]
    value["matrix"], value["target"] = random.choice(choices)


def _shift_object(value: Value, random: Random) -> None:
    """Add 1 to every value. This changes φ(A), and leaves each A^g − A as it was."""
    value["matrix"] = [[int(x) + 1 for x in row] for row in value["matrix"]]


def _spoil_kept_cells(value: Value, random: Random) -> None:
    cells = value["cells"]
    value["cells"] = random.choice([[], cells[1:], cells[:1], [*cells, [-1]], [*cells, [9, 9]]])


def _spoil_index(value: Value, random: Random) -> None:
    """Multiply the index, and most often the combination too."""
    k = random.choice([2, 2, 3, 0, 10**40])
    value["index"] = _times(k, value["index"])
    for block in value["blocks"] if random.randrange(4) else []:
        block["gadget"]["coefficients"] = _times(k, block["gadget"]["coefficients"])


def _spoil_table(value: Value, random: Random) -> None:
    """Add a product whose columns do not fit, or whose term is no permutation."""
    places = random.choice([[], [[-1]], [[0, 0]], [[1]], [{"values": [0], "counts": [2]}]])
    once = {"points": [], "coefficients": [1], "places": []}
    gadget = once | {"points": [0], "places": places}
    value["blocks"].append({"gadget": gadget, "placements": once})


def _spoil_basis(value: Value, random: Random) -> None:
    factors, recipe, dual = _some_basis(value, random)
    if not factors:
        return
    match random.randrange(4):
        case 0:
            del factors[-1], recipe[-1], dual[-1]
        case 1:
            factors[-1] = _times(random.choice([0, -1]), factors[-1])
        case 2:
            factors[-1] = _times(2, factors[-1])
        case _:
            dual[-1] = _times(2, dual[-1])


def _spoil_factors(value: Value, random: Random) -> None:
    """Change the runs of factors, a source of a small lattice, or the order of the matrix."""
    match random.randrange(4):
        case 0:
            value["factors"] = value["factors"][random.choice([slice(-1), slice(None, None, -1)])]
        case 1:
            value["matrix"], value["factors"] = [row[:4] for row in value["matrix"][:4]], []
        case 2:
            value["lattices"]["triangle"]["sources"].append([0, 1, random.choice([1, -1, 99])])
        case _:
            value["factors"] = [[_times(2, d), count] for d, count in value["factors"]]


def _spoil_keys(value: Value, random: Random) -> None:
    """Change the version or the claim, or add or drop a key."""
    claims = ["index", "unbalanceable", "membership", "structure", "design", "spectrum"]
    match random.randrange(4):
        case 0:
            value["version"] = random.choice([0, 1, 2, 3, 6, 7])
        case 1:
            value["claim"] = random.choice(claims)
        case 2:
            value["average"] = random.choice([True, True, False, 1])
        case _:
            del value[random.choice([*value, *value.keys() & {"average"}])]


_ODD: list[tuple[str, Change]] = [
    ("domain", _shuffle_cells),
    ("group", _add_steps),
    ("obstruction", _rescale_function),
    ("obstruction", _change_basis),
    ("cells", _repeat_kept_cells),
]
_DAMAGE: list[tuple[str, Change]] = [
    ("claim", _spoil_keys),
    ("domain", _spoil_cells),
    ("domain", _spoil_domain),
    ("group", _spoil_group),
    ("obstruction", _spoil_obstruction),
    ("obstruction", _spoil_lattice),
    ("target", _spoil_target),
    ("target", _shift_object),
    ("index", _spoil_index),
    ("blocks", _spoil_table),
    *[("cells", _spoil_kept_cells), ("dual", _spoil_basis)] * 3,
    *[("lattices", _spoil_basis), ("lattices", _spoil_factors)] * 3,
]


def _changed(claim: Claim, kind: str, random: Random) -> Value:
    """The JSON value for a text of this kind. A text is mangled later, once it has been written."""
    if isinstance(claim, MemberClaim | ShadowIndexClaim) and random.randrange(2):
        claim = replace(claim, products=with_cancelling(claim.products, claim.order(), random))
    if kind == "damaged" and not random.randrange(4):
        damaged: Value = json.loads(dumps(corrupted(claim, random)))
        return damaged
    value: Value = json.loads(dumps(claim))
    for key, change in _ODD:
        if key in value and (kind == "odd-shaped" or random.randrange(2)):
            change(value, random)
    if kind == "damaged":
        random.choice([change for key, change in _DAMAGE if key in value])(value, random)
    return value


def certificates(random: Random) -> Iterator[tuple[str, str]]:
    """An endless supply of pairs: the kind of a certificate, and its text."""
    for honest in honest_claims(random):
        yield "honest", dumps(honest)
        for kind in ("odd-shaped", "mangled", *["damaged"] * 5):
            value = _changed(honest, kind, random)
            text = json.dumps(respelled(value, random) if random.randrange(2) else value)
            yield kind, mangled(text, random) if kind == "mangled" else text
