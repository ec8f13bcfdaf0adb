"""A claim as JSON text, which `checker.decode` reads back. docs/certificate.md specifies it.

The keys are the names of the dataclasses' fields, so renaming a field changes the format; the
golden files in tests/golden catch that.
"""

import json
from dataclasses import fields, is_dataclass
from itertools import groupby, islice
from typing import Any

from ..checker import Table
from ..checker.claims import Claim, MembershipClaim, StructureClaim
from ..checker.decode import FORMAT, RUN_POINTS
from ..checker.statement import SAFE, json_integer, runs_of
from ..checker.subgroup import Symmetric


def _runs(column: tuple[int, ...]) -> dict[str, Any] | None:
    """A long column of few runs of equal numbers, as their values and lengths."""
    most = len(column) // 8
    runs = [(value, len(list(run))) for value, run in islice(groupby(column), most)]
    if len(runs) == most:
        return None
    return {"values": _encode([value for value, _ in runs]), "counts": [k for _, k in runs]}


def _encode(value: Any) -> Any:
    if type(value) is int:
        return json_integer(value)
    if isinstance(value, tuple | list):
        if value and type(value[0]) is int and min(value) > -SAFE and max(value) < SAFE:
            return value
        return [_encode(item) for item in value]
    if isinstance(value, Table) and len(value.points) <= RUN_POINTS:
        return {
            "points": _encode(value.points),
            "coefficients": _encode(value.coefficients),
            "places": [_runs(column) or _encode(column) for column in value.places],
        }
    if is_dataclass(value):
        return {name: _encode(item) for name, item in _given(value).items()}
    return value


def _given(value: Any) -> dict[str, Any]:
    parts = ((f, getattr(value, f.name)) for f in fields(value))
    return {f.name.replace("products", "blocks"): item for f, item in parts if item != f.default}


def _keys(claim: Claim) -> tuple[int, dict[str, Any]]:
    """The version, which is 1 wherever that can hold the claim, and the claim's keys in it."""
    keys = _given(claim)
    if claim.domain is not None:
        return 3, {"domain": keys.pop("domain"), **keys}
    if not (
        isinstance(claim, MembershipClaim | StructureClaim) and isinstance(claim.group, Symmetric)
    ):
        return 1, keys
    del keys["group"]
    if isinstance(claim, StructureClaim):
        del keys["invariant_factors"], keys["recipe"], keys["dual"]
        keys["factors"] = runs_of(claim.invariant_factors)
    return 2, keys


def dumps(claim: Claim) -> str:
    """One line of ASCII, without its line end."""
    version, keys = _keys(claim)
    head = {"format": FORMAT, "version": version, "claim": claim.claim}
    body = {name: _encode(item) for name, item in keys.items()}
    return json.dumps(head | body, separators=(",", ":"), check_circular=False)
