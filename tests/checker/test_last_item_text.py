"""Files that are malformed, or false, only in the last item of a list. See last_item.py."""

import json

import pytest

from balindex import InvalidInput
from balindex.checker.decode import decode
from tests.checker.last_item import sparse, tells_apart

ONCE = {"points": [], "coefficients": [1], "places": []}
EMPTY = {"sources": [], "factors": [], "recipe": [], "dual": []}
HEAD = {"format": "balindex-certificate", "version": 2}
ZERO = sparse(3, {})
# A matrix of order 2 and a target, for claims in which only one list has three items.
SMALL = sparse(2, {(0, 0): 1}), sparse(2, {})


def member(matrix=ZERO, target=ZERO, gadget=ONCE, **more):
    """A claim of membership, with this gadget in the last of three products."""
    nothing = ONCE | {"coefficients": [0]}
    products = [{"gadget": table, "placements": ONCE} for table in (nothing, nothing, gadget)]
    keys = {"claim": "membership", "matrix": matrix, "target": target, "blocks": products}
    return json.dumps(HEAD | keys | more)


def with_runs(values, counts):
    places = [{"values": values, "counts": counts}]
    return member(gadget={"points": [0], "coefficients": [1, 1, 1], "places": places})


def structure(*factors):
    lattices = dict.fromkeys(["box", "triangle", "difference", "anchor"], EMPTY)
    keys = {"claim": "structure", "matrix": ZERO, "factors": factors, "lattices": lattices}
    return json.dumps(HEAD | keys)


FACTORS = structure([1, 1], [2, 1], [4, 7])
PAIRS = {
    "entry": (member(), member([*ZERO[:2], [0, 0, False]])),
    "row": (member(), member([*ZERO[:2], [0, 0]])),
    "label": (member(labels=["a", "b", "c"]), member(labels=["a", "b", 3])),
    "product": (member(), member(gadget=[])),
    "unknown key": (member(), member(other=1)),
    "repeated key": (member(), member().removesuffix("}") + ', "version": 2}'),
    "empty run": (with_runs([0, 1, 2], [1, 1, 1]), with_runs([0, 1, 2], [2, 1, 0])),
    "run too many": (with_runs([0, 1], [2, 1]), with_runs([0, 1, 2], [2, 1, 1])),
    "factor with no multiplicity": (FACTORS, structure([1, 1], [2, 1], [4])),
    "factor with multiplicity 0": (FACTORS, structure([1, 1], [2, 1], [4, 0])),
    "factor too many": (FACTORS, structure([1, 1], [2, 1], [4, 8])),
    "factor out of order": (FACTORS, structure([1, 1], [2, 1], [4, 1], [4, 6])),
}


@pytest.mark.parametrize("name", PAIRS)
def test_a_malformed_last_item(name):
    sound, malformed = PAIRS[name]
    with pytest.raises(InvalidInput, match=r"^malformed certificate: "):
        decode(malformed)
    decode(sound)


def test_the_last_product_is_decoded():
    def check(c):
        decode(member(*SMALL, gadget=ONCE | {"coefficients": [c]})).check()

    tells_apart(check, 0, 1, "identity")


def test_the_last_coefficient_is_decoded():
    def check(c):
        decode(member(*SMALL, gadget=ONCE | {"coefficients": [1, -1, c]})).check()

    tells_apart(check, 0, 1, "identity")
    tells_apart(check, "0", "1", "identity")


def test_the_last_run_and_the_last_factor_are_decoded():
    assert decode(with_runs([0, 1, 2], [1, 1, 1])).products[2].gadget.places == ((0, 1, 2),)
    assert decode(FACTORS).factors == ((1, 1), (2, 1), (4, 7))
