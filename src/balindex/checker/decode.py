"""Turns the text of one certificate into a claim. This is the checker's entry point.

This module reads the keys that all files share, and picks the class of claim. That class then
takes its own keys. docs/reference/certificates.md specifies the six versions:

1. A matrix: its index or a design, or any claim that has a group.
2. A matrix under S_n: membership and structure, with evidence from four small lattices.
3. Any other kind of object: the claims of version 1 that have a group, with a "domain".
4. A pattern and a host: a design given by base blocks, or a proof that no design exists.
5. A claim that holds smaller claims: a design built by a recipe, or a spectrum.
6. A uniform hypergraph under S_n: its index by shadows, or its signed spectrum.
"""

from dataclasses import replace
from functools import partial

from .base_blocks import BaseBlockClaim
from .claims import Claim, MatrixClaim
from .design import DesignClaim
from .errors import InvalidInput
from .group import GroupClaim
from .group_index import GroupIndexClaim
from .index import IndexClaim
from .json_text import JsonObject, each, fail, integer, parse, square_matrix, string, vectors
from .kinds import decode_domain
from .membership import GroupMemberClaim, GroupNonMemberClaim, MemberClaim, NonMemberClaim
from .refutations import refutation_from
from .statement import digits
from .structure import GroupStructureClaim, StructureClaim
from .unbalanceable import UnbalanceableClaim
from .version_5 import claim_of_version_5
from .version_6 import claim_of_version_6

FORMAT = "balindex-certificate"


def _claim_class(version: int, keys: JsonObject) -> type[MatrixClaim]:
    """The class of claim, from the version, the key "claim", and the evidence that is present."""
    name = keys.take("claim", string)
    if version == 2:
        match name:
            case "membership":
                return NonMemberClaim if keys.has("obstruction") else MemberClaim
            case "structure":
                return StructureClaim
        fail("claim", "is neither membership nor structure; the others have version 1")
    match name:
        case "index":
            return GroupIndexClaim if keys.has("group") else IndexClaim
        case "unbalanceable":
            return UnbalanceableClaim
        case "membership":
            return GroupNonMemberClaim if keys.has("obstruction") else GroupMemberClaim
        case "structure":
            return GroupStructureClaim
        case "design":
            return DesignClaim
    fail("claim", "is none of: index, unbalanceable, membership, structure, design")


def _host_claim(keys: JsonObject) -> Claim:
    """A claim of version 4."""
    match keys.take("claim", string):
        case "design":
            return BaseBlockClaim.from_json(keys)
        case "no design":
            return refutation_from(keys)
    fail("claim", "is neither 'design' nor 'no design'; the others have other versions")


def _claim(version: int, keys: JsonObject) -> Claim:
    if version >= 4:
        return (_host_claim, claim_of_version_5, claim_of_version_6)[version - 4](keys)
    claim_class = _claim_class(version, keys)
    if version != 3:
        return claim_class.from_json(keys, square_matrix)
    if not issubclass(claim_class, GroupClaim):
        fail("", "lacks the key 'group', which every claim of version 3 has")
    return replace(claim_class.from_json(keys, vectors), domain=keys.take("domain", decode_domain))


def decode(text: str) -> Claim:
    """The claim that this text makes, not yet checked. Malformed text raises `InvalidInput`."""
    value = parse(text)
    if not isinstance(value, dict) or value.pop("format", None) != FORMAT:
        raise InvalidInput(f'not a certificate: it lacks "format": "{FORMAT}"')
    keys = JsonObject(value, "")
    version = keys.take("version", integer)
    if version not in (1, 2, 3, 4, 5, 6):
        raise InvalidInput(
            f"the certificate has format version {digits(version)[:20]}, and this balindex reads "
            "versions 1 to 6; a later one needs a newer balindex"
        )
    claim = _claim(version, keys)
    labels = keys.optional("labels", partial(each, string))
    if labels is not None and len(labels) != claim.order():
        fail("labels", "does not have one name for each point")
    return keys.close(replace(claim, labels=labels))
