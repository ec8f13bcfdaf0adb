"""Picks the class of a claim of format version 6, which is about a uniform hypergraph."""

from .claims import Claim
from .hypergraph_spectrum import HypergraphSpectrumClaim
from .json_text import JsonObject, fail, string, vectors
from .shadows import ShadowIndexClaim


def claim_of_version_6(keys: JsonObject) -> Claim:
    match keys.take("claim", string):
        case "index":
            return ShadowIndexClaim.from_json(keys, vectors)
        case "signed spectrum":
            return HypergraphSpectrumClaim.from_json(keys, vectors)
    fail("claim", "is neither 'index' nor 'signed spectrum'; the others have other versions")
