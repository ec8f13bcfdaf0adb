"""The decoder accepts exactly format version 6, which is written out again here as data."""

import json

import pytest

from balindex import InvalidInput
from balindex.checker.decode import decode
from tests.checker import test_decode
from tests.checker.test_decode import (
    CLAIMS,
    DOMAIN,
    GOLDEN,
    assert_read_exactly_if,
    integer,
    list_of,
    record,
    string,
    vectors,
)
from tests.checker.test_decode_recipes import FORMAT, LABELS, nested

HYPERGRAPH = {"matrix": vectors} | DOMAIN
SHADOWS = HYPERGRAPH | CLAIMS[0][1]  # The other keys are those of an index of version 1.


def index(x):
    return record(SHADOWS)(x) or nested(test_decode.described, 3, "index")(x)


KEYS = {
    "index": SHADOWS,
    "signed spectrum": HYPERGRAPH | {"multiplicity": integer, "indices": list_of(index)},
}
HEAD = {
    "format": lambda x: x == FORMAT["format"],
    "version": lambda x: integer(x) and int(x) == 6,
    "claim": string,
}


def described(x):
    fits = any(record(HEAD | keys, LABELS)(x) and x["claim"] == name for name, keys in KEYS.items())
    return fits and ("labels" not in x or len(x["labels"]) == int(x["domain"]["order"]))


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(name for name in GOLDEN if name.startswith("v6")))
def test_exactly_the_described_files_are_read(name):
    assert_read_exactly_if(described, name)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (
            "index",
            '"claim":"index"',
            '"claim":"design"',
            "claim is neither 'index' nor 'signed spectrum'; the others have other versions",
        ),
        ("index", '"domain"', '"other"', "the top level lacks the key 'domain'"),
        (
            "index",
            '"index":35',
            '"index":35,"group":{"generators":[]}',
            "the top level has the unknown key 'group'",
        ),
        (
            "index",
            '"index":35',
            '"index":35,"labels":["a"]',
            "labels does not have one name for each point",
        ),
        ("spectrum", '"index":14', '"index":14.0', "indices[4].index is not an integer"),
        (
            "spectrum",
            '"index":14',
            '"index":14,"labels":[]',
            "indices[4] has the unknown key 'labels'",
        ),
        ("spectrum-general", '"basis"', '"other"', "indices[0].obstruction lacks the key 'basis'"),
    ],
)
def test_a_malformed_file_is_refused_with_its_place(name, old, new, message):
    assert old in GOLDEN[f"v6-{name}"]
    with pytest.raises(InvalidInput) as caught:
        decode(GOLDEN[f"v6-{name}"].replace(old, new))
    assert str(caught.value) == f"malformed certificate: {message}"


def test_an_index_of_the_general_engine_needs_its_domain():
    value = json.loads(GOLDEN["v6-spectrum-general"])
    del value["indices"][0]["domain"]
    with pytest.raises(InvalidInput, match=r"indices\[0\] lacks the key 'domain'$"):
        decode(json.dumps(value))
