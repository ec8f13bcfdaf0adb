"""The certificate format: golden files, round trips, malformed files and atomic saving."""

import gzip
import json
import os
from dataclasses import replace

import pytest

from balindex import Certificate, Design, InvalidInput, balance, load_all, verify
from balindex.certificate import loads
from balindex.certificate.encoding import dumps
from tests.support import PAPER_4, ROOT, random_matrix

GOLDEN = ROOT / "tests" / "golden"

# These files are never regenerated: every later version must read them.
VERSION_1 = {
    "index": {"index": 3, "multiplicity": 5, "matrix": tuple(map(tuple, PAPER_4))},
    "long-integers": {"index": 12, "multiplicity": 2**53 - 1, "labels": ("é", "b", "c", "d")},
    "runs": {"index": 15, "multiplicity": 2},
    "group": {"index": 12, "average": False},
    "average": {"index": 4, "average": True},
    "unbalanceable": {"cells": ((0, 2), (1, 3), (2, 0), (3, 1))},
    "member": {"member": True},
    "separated": {"member": False},
    "structure": {"invariant_factors": (1, 1, 1, 1, 1, 2)},
    "design": {"size": 7, "multiplicity": 1},
}


@pytest.mark.parametrize("name", VERSION_1)
def test_a_golden_file_is_read_whole_and_written_back(name, tmp_path):
    path = GOLDEN / f"v1-{name}.json"
    (document,) = load_all(path)
    verify(document)
    assert {key: getattr(document, key) for key in VERSION_1[name]} == VERSION_1[name]
    type(document).load(path).save(tmp_path / "again.json")
    assert (tmp_path / "again.json").read_bytes() == path.read_bytes()


@pytest.mark.parametrize("bound", [9, 2**53 - 1, 2**53, 10**5000], ids=lambda x: x.bit_length())
def test_integers_survive_a_reader_with_doubles(bound, tmp_path):
    a = random_matrix(4)
    a[0][1], a[2][3] = bound, -bound
    certificate = balance(a)
    certificate.save(tmp_path / "c.json")
    lossy = json.loads((tmp_path / "c.json").read_text(), parse_int=lambda x: int(float(x)))
    assert loads(json.dumps(lossy)) == certificate


def test_other_spellings_of_the_same_file(tmp_path):
    certificate = balance(PAPER_4)
    pretty = json.dumps(json.loads(dumps(certificate)), indent=2, sort_keys=True)
    for data in (pretty.replace("\n", "\r\n").encode("utf-16"), gzip.compress(pretty.encode())):
        (tmp_path / "c.json").write_bytes(data)
        assert Certificate.load(tmp_path / "c.json") == certificate


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version":1', '"version":2', "needs a newer balindex"),
        ('"balindex-certificate"', '"other"', "not a certificate"),
        ('"claim":"index"', '"claim":"rumour"', "claim is none of"),
        ('"index":3', '"index":3.0', "index is not an integer"),
        ('"index":3', '"index":true', "index is not an integer"),
        ('"index":3', '"index":3,"index":6', "one key twice"),
        ('"index":3', '"index":' + "1" * 5000, "must be a string"),
        ('"index":3,', "", "lacks the key 'index'"),
        ('"index":3', '"index":3,"extra":1', "unknown key 'extra'"),
        ('"index":3', '"index":3,"labels":["a"]', "one name for each point"),
        ('"index":3,', '"index":3', r"line 1, column \d+"),
        ("[0,0,0,1]", "[0,0,0]", r"matrix\[1\] has 3 entries"),
        ("[6,-3]", '[6,"x"]', r"blocks\[0\].gadget.coefficients\[1\] is not an integer"),
        ("[[2,3]]", '[{"values":[2],"counts":[3]}]', r"places\[0\] has runs"),
        ("[[2,3]]", '[{"values":[2,3],"counts":[3,-1]}]', r"places\[0\] has runs"),
    ],
    ids=lambda text: text[:24],
)
def test_a_malformed_file_is_refused_with_its_place(old, new, words):
    text = (GOLDEN / "v1-index.json").read_text()
    assert old in text
    with pytest.raises(InvalidInput, match=words):
        loads(text.replace(old, new))


def test_too_many_blocks():
    certificate = balance(PAPER_4)
    with pytest.raises(InvalidInput, match="more than 64"):
        loads(dumps(replace(certificate, blocks=certificate.blocks * 64)))


def test_the_wrong_kind_or_number_of_documents(tmp_path):
    with pytest.raises(InvalidInput, match=r"use Certificate\.load"):
        Design.load(GOLDEN / "v1-index.json")
    (tmp_path / "two.json").write_text((GOLDEN / "v1-index.json").read_text() * 2)
    with pytest.raises(InvalidInput, match="load_all"):
        Certificate.load(tmp_path / "two.json")


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    (tmp_path / "c.json").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InvalidInput, match="No space left"):
        balance(PAPER_4).save(tmp_path / "c.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_saving_keeps_a_link_and_permissions(tmp_path):
    real, link = tmp_path / "real.json", tmp_path / "link.json"
    real.touch(0o600)
    link.symlink_to(real)
    balance(PAPER_4).save(link)
    assert (link.is_symlink(), real.stat().st_mode & 0o777) == (True, 0o600)
    assert Certificate.load(real).index == 3
