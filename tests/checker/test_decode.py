"""The decoder accepts exactly the format of the docs, which is written out again here as data.

The other test_decode_*.py files do the same for format versions 4, 5 and 6.
"""

import json
import re
from copy import deepcopy
from itertools import count

import pytest

from balindex import InvalidInput, balance
from balindex.certificate import loads
from balindex.certificate.encoding import dumps
from balindex.checker.decode import decode
from tests.support import PAPER_4, ROOT

GOLDEN = {path.stem: path.read_text() for path in (ROOT / "tests" / "golden").glob("*.json")}


def integer(x):
    return type(x) is int or (type(x) is str and re.fullmatch("-?[0-9]+", x) is not None)


def list_of(item):
    return lambda x: type(x) is list and all(map(item, x))


def record(required, optional=()):
    keys = {**required, **dict(optional)}
    return lambda x: (
        type(x) is dict
        and required.keys() <= x.keys() <= keys.keys()
        and all(keys[key](value) for key, value in x.items())
    )


vector = list_of(integer)
vectors = list_of(vector)
runs = record({"values": vector, "counts": vector})


def square(x):
    return vectors(x) and {len(row) for row in x} == {len(x)}


def table(x):
    columns = list_of(lambda column: vector(column) or runs(column))
    return record({"points": vector, "coefficients": vector, "places": columns})(x) and all(
        len(x["places"]) <= 4
        and len(column["values"]) == len(column["counts"])
        and all(int(count) > 0 for count in column["counts"])
        and sum(map(int, column["counts"])) == len(x["coefficients"])
        for column in filter(runs, x["places"])
    )


def products(x):
    return list_of(record({"gadget": table, "placements": table}))(x) and len(x) <= 64


group = record({"generators": vectors}, {"steps": vectors})
lattice = record({"modulus": integer, "function": vectors, "basis": vectors})
six = "order modulus diagonal row column forward backward triangles"
INDEX = {"index": integer, "blocks": products}
CLAIMS = [
    ("index", INDEX | {"obstruction": record(dict.fromkeys(six.split(), integer))}, {}),
    ("index", INDEX | {"obstruction": lattice, "group": group}, {"average": lambda x: x is True}),
    ("unbalanceable", {"group": group, "cells": vectors}, {}),
    (
        "membership",
        {"target": square, "group": group, "blocks": products},
        {"obstruction": lattice},
    ),
    (
        "structure",
        {"invariant_factors": vector, "group": group, "recipe": vectors, "dual": vectors},
        {},
    ),
    ("design", {"multiplicity": integer, "blocks": products}, {}),
]


def string(x):
    return type(x) is str


def multiples(x):
    pairs = vectors(x) and all(len(pair) == 2 and int(pair[1]) > 0 for pair in x)
    return pairs and [int(d) for d, _ in x] == sorted({int(d) for d, _ in x})


small = record({"sources": vectors, "factors": vector, "recipe": vectors, "dual": vectors})
four = record(dict.fromkeys(["box", "triangle", "difference", "anchor"], small))
separator = {"order": integer, "condition": string, "points": vector, "modulus": integer}
separator = record(separator | {"coefficients": vector})
CLAIMS_2 = [
    ("membership", {"target": square, "blocks": products}, {"obstruction": separator}),
    ("structure", {"factors": multiples, "lattices": four}, {}),
]


KINDS = ("hypergraph", "tensor", "matrices", "polynomial")
order = {"order": lambda x: integer(x) and 0 < int(x) < 2**53}
DOMAIN = {"domain": record({"kind": lambda x: x in KINDS, "cells": vectors} | order)}
CLAIMS_3 = [
    (name, {k: vectors if v is square else v for k, v in keys.items()} | DOMAIN, more)
    for name, keys, more in CLAIMS
    if "group" in keys
]


def has_keys(x, version, name, keys, more):
    head = {
        "format": lambda found: found == "balindex-certificate",
        "version": lambda found: integer(found) and int(found) == version,
        "claim": lambda found: found == name,
        "matrix": vectors if version == 3 else square,
    }
    return record(head | keys, {"labels": list_of(string)} | more)(x)


def points(x):
    return int(x["domain"]["order"]) if "domain" in x else len(x["matrix"])


def described(x):
    kinds = [(1, *claim) for claim in CLAIMS] + [(2, *claim) for claim in CLAIMS_2]
    kinds += [(3, *claim) for claim in CLAIMS_3]
    return (
        any(has_keys(x, *kind) for kind in kinds)
        and ("labels" not in x or len(x["labels"]) == points(x))
        and sum(int(count) for _, count in x.get("factors", ())) <= len(x["matrix"]) ** 2
    )


JUNK = [None, True, False, 0, 1, -1, 1.0, "1", "-07", "+1", " 1", "1\n", "٣", "", [], [[]], [1], {}]
EXTRA = {"group": {"generators": []}, "average": True, "steps": [], "index": 1, "other": 1}


def variants(node):
    """The value with one part replaced, dropped, added or repeated. Lists give their ends."""
    yield from JUNK
    if type(node) is dict:
        for key, value in node.items():
            yield {k: v for k, v in node.items() if k != key}
            yield from (node | {key: other} for other in variants(value))
        for key in [*EXTRA, "labels", "obstruction"]:
            yield from (node | {key: other} for other in (None, False, [], EXTRA.get(key)))
    elif type(node) is list and node:
        yield from (node[1:], node + node[:1])
        for k in {0, len(node) - 1}:
            yield from ([*node[:k], other, *node[k + 1 :]] for other in variants(node[k]))


def assert_read_exactly_if(described, name):
    """Of the variants of this golden file, the decoder reads exactly the described ones."""
    verdicts = []
    for value in variants(json.loads(GOLDEN[name])):
        try:
            verdicts.append(bool(decode(json.dumps(value))))
        except InvalidInput:
            verdicts.append(False)
        assert verdicts[-1] == described(value), value
    assert 20 < sum(verdicts) < len(verdicts) - 100


@pytest.mark.sampled(6)
@pytest.mark.parametrize("name", sorted(name for name in GOLDEN if name < "v4"))
def test_exactly_the_described_files_are_read(name):
    assert_read_exactly_if(described, name)


@pytest.mark.parametrize("name", sorted(GOLDEN))
def test_all_of_a_file_is_read(name):
    assert dumps(decode(GOLDEN[name])) + "\n" == GOLDEN[name]


def paths(node, where=""):
    """Each place in a value, as a message names it, with the keys that lead there."""
    for key in node if type(node) is dict else range(len(node))[-1:] if type(node) is list else ():
        here = f"{where}[{key}]" if type(key) is int else f"{where}.{key}"
        yield here.lstrip("."), (key,)
        yield from ((text, (key, *keys)) for text, keys in paths(node[key], here))


@pytest.mark.parametrize("name", sorted(GOLDEN))
def test_a_null_is_refused_with_its_place(name):
    whole = json.loads(GOLDEN[name])
    kinds = {dict: "an object", list: "a list", bool: "true; to aim at Ā, leave it out"}
    for place, keys in list(paths(whole))[1:]:
        node = value = deepcopy(whole)
        for key in keys[:-1]:
            node = node[key]
        kind, node[keys[-1]] = kinds.get(type(node[keys[-1]]), "an integer"), None
        strings = r"claim|.*argument|degree|.*labels\[.*|.*condition|.*kind|.*rule"
        kind = "a string" if re.fullmatch(strings, place) else kind
        kind = "a list" if re.search(r"places\[\d\]$", place) else kind
        with pytest.raises(InvalidInput) as caught:
            decode(json.dumps(value))
        assert str(caught.value) == f"malformed certificate: {place} is not {kind}"


BAD, RUNS = "malformed certificate: ", "has runs that do not give one place for each coefficient"
COLUMN = BAD + "blocks[0].gadget.places[0] "


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            '"version":1',
            '"version":' + "2" * 30,
            f"the certificate has format version {'2' * 20}, and this balindex reads "
            "versions 1 to 6; a later one needs a newer balindex",
        ),
        (
            '"version":1',
            '"version":2',
            BAD + "claim is neither membership nor structure; the others have version 1",
        ),
        ("balindex-", "", 'not a certificate: it lacks "format": "balindex-certificate"'),
        (
            '"claim":"index"',
            '"claim":"rumour"',
            BAD + "claim is none of: index, unbalanceable, membership, structure, design",
        ),
        (':3,"blocks"', ':3.0,"blocks"', BAD + "index is not an integer"),
        (':3,"blocks"', ':NaN,"blocks"', BAD + "index is not an integer"),
        ('"index":3', '"index":3,"index":6', BAD + "an object has one key twice"),
        (
            '"index":3',
            '"index":' + "1" * 5000,
            BAD + "a very long integer is written as a number; it must be a string of digits",
        ),
        ('"index":3', '"index":' + "[" * 10**6, BAD + "the JSON is nested too deeply"),
        ('"index":3,', "", BAD + "the top level lacks the key 'index'"),
        ('"row":0,', "", BAD + "obstruction lacks the key 'row'"),
        (
            '"row":0',
            f'"row":0,"\\u001b{"X" * 50}":1',
            BAD + f"obstruction has the unknown key '\\x1b{'X' * 39}'",
        ),
        (
            '"index":3',
            '"index":3,"average":true',
            BAD + "the top level has the unknown key 'average'",
        ),
        (
            '"index":3',
            '"index":3,"labels":["a"]',
            BAD + "labels does not have one name for each point",
        ),
        (
            '"index":3',
            '"index":3,"labels":["a","b","c","\udcff"]',
            "not a certificate: it holds bytes that are not valid UTF-8",
        ),
        (
            '"version":1,',
            '\n"version":1 ',
            "not a certificate: no valid JSON at line 2, column 13: Expecting ',' delimiter",
        ),
        ("[0,0,0,1]", "[0,0,0]", BAD + "matrix[1] has 3 entries, in a matrix of 4 rows"),
        (str(PAPER_4).replace(" ", ""), "[]", BAD + "matrix is empty"),
        ("[[2,3]]", '[{"values":[2],"counts":[3]}]', COLUMN + RUNS),
        ("[[2,3]]", '[{"values":[2,3],"counts":[2,0]}]', COLUMN + RUNS),
        ("[[2,3]]", '[{"values":[2],"counts":[1,1]}]', COLUMN + RUNS),
        ("[[2,3]]", '[{"values":[2],"counts":[2]},[],[],[],[]]', COLUMN + "is not a list"),
    ],
    ids=count(),
)
def test_a_malformed_file_is_refused_with_its_place(old, new, message):
    assert old in GOLDEN["v1-index"]
    with pytest.raises(InvalidInput) as caught:
        decode(GOLDEN["v1-index"].replace(old, new))
    assert str(caught.value) == message


def test_runs_of_one_and_labels_of_any_text():
    value = json.loads(GOLDEN["v1-index"].replace("[[2,3]]", '[{"values":[2,3],"counts":[1,1]}]'))
    assert loads(json.dumps(value)) == loads(GOLDEN["v1-index"])
    labels = ("é", "😀", "", "\n")
    assert decode(json.dumps(value | {"labels": labels}, ensure_ascii=False)).labels == labels
    assert decode(json.dumps(value | {"labels": ["\udcff"] * 4})).labels == ("\udcff",) * 4


def test_at_most_one_factor_for_each_entry():
    value = json.loads(GOLDEN["v2-structure"])
    found = loads(json.dumps(value | {"factors": [[1, 23], [7, 1], [8, 1]]}))
    assert found.invariant_factors == (1,) * 23 + (7, 8)
    for factors in ([[1, 24], [7, 2]], [[1, 10**30]], [[1, 0]], [[1]], [[1, 1, 1]]):
        with pytest.raises(InvalidInput) as caught:
            decode(json.dumps(value | {"factors": factors}))
        assert str(caught.value) == (
            BAD + "factors is not a list of factors with positive multiplicities, n² in all at most"
        )


@pytest.mark.parametrize("factors", [[[1, 1], [1, 23]], [[2, 1], [1, 2]]])
def test_each_factor_comes_once_and_in_order(factors):
    with pytest.raises(InvalidInput) as caught:
        decode(json.dumps(json.loads(GOLDEN["v2-structure"]) | {"factors": factors}))
    assert (
        str(caught.value)
        == BAD + "factors does not have its factors in increasing order, each once"
    )


def test_at_most_64_products():
    value = json.loads(dumps(balance([[1]])))
    assert len(decode(json.dumps(value | {"blocks": value["blocks"] * 64})).products) == 64
    with pytest.raises(InvalidInput, match=r"^malformed certificate: blocks has more than 64 mem"):
        decode(json.dumps(value | {"blocks": value["blocks"] * 65}))
