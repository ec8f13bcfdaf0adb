"""Writes a claim as the JSON text that `checker.decode` reads.

docs/reference/certificates.md specifies the text.

The keys are the names of the dataclasses' fields, except that `products` has the key "blocks". So
renaming a field would change the format, and the golden files in tests/golden would catch that.
"""

import json
from dataclasses import fields, is_dataclass
from itertools import groupby, islice
from typing import Any, Protocol

from ..checker.base_blocks import BaseBlockClaim
from ..checker.claims import Claim
from ..checker.constructions import Step
from ..checker.decode import FORMAT
from ..checker.design_spectrum import DesignSpectrumClaim
from ..checker.hypergraph_spectrum import HypergraphSpectrumClaim
from ..checker.membership import MemberClaim, NonMemberClaim
from ..checker.no_design import NoDesignClaim
from ..checker.recipe import RecipeClaim
from ..checker.shadows import ShadowIndexClaim
from ..checker.signed_spectrum import SignedSpectrumClaim
from ..checker.statement import SAFE, json_integer
from ..checker.structure import StructureClaim
from ..checker.tables import RUN_POINTS, Table

_KEYS = {"products": "blocks"}


class _Answer(Protocol):
    def as_claim(self) -> Claim: ...


def _runs(column: tuple[int, ...]) -> dict[str, Any] | None:
    """The column as runs of equal numbers, or None unless that is about eight times shorter."""
    most = len(column) // 8
    runs = [(value, len(list(run))) for value, run in islice(groupby(column), most)]
    if len(runs) == most:
        return None
    return {"values": _encode([value for value, _ in runs]), "counts": [k for _, k in runs]}


def _kind(value: object) -> dict[str, str]:
    """The key that tells the decoder which class a proof or a step has."""
    if isinstance(value, NoDesignClaim):
        return {"argument": value.argument}
    return {"rule": value.rule} if isinstance(value, Step) else {}


def _encode(value: Any) -> Any:
    """The value in a form that `json.dumps` takes, with long integers as strings."""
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
    if is_dataclass(value):  # A field that has its default value is left out.
        items = ((f, getattr(value, f.name)) for f in fields(value))
        keys = {_KEYS.get(f.name, f.name): _encode(item) for f, item in items if item != f.default}
        if isinstance(value, Claim):  # Only the outermost claim has labels, which `dumps` adds.
            keys.pop("labels", None)
        return {**_kind(value), **keys}
    return value


def dumps(answer: Claim | _Answer) -> str:
    """The certificate as one line of ASCII, without a line end."""
    claim = answer if isinstance(answer, Claim) else answer.as_claim()
    body, version = _encode(claim), 1
    if claim.labels is not None:
        body = {**_kind(claim), "labels": claim.labels, **body}
    if "matrix" in body:
        body = {"matrix": body.pop("matrix"), **body}
    if isinstance(claim, RecipeClaim | DesignSpectrumClaim | SignedSpectrumClaim):
        version = 5
    elif isinstance(claim, NoDesignClaim | BaseBlockClaim):
        version = 4
    elif "domain" in body:
        body = {"domain": body.pop("domain"), **body}
        version = 6 if isinstance(claim, ShadowIndexClaim | HypergraphSpectrumClaim) else 3
    elif isinstance(claim, MemberClaim | NonMemberClaim | StructureClaim):
        version = 2
    head = {"format": FORMAT, "version": version, "claim": claim.name}
    return json.dumps(head | body, separators=(",", ":"), check_circular=False)
