"""The certificate format: golden files, round trips, malformed files and atomic saving."""

import gzip
import json
import os
import re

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
VERSION_2 = {
    "member": {"member": True, "fails": None},
    "separated": {"member": False, "fails": "difference", "labels": ("a", "b", "c", "+1", "+2")},
    "structure": {"factors": ((1, 9), (3, 9), (6, 2), (18, 4)), "rank": 24},
}
VERSION_3 = {
    "hypergraph": {"index": 10, "multiplicity": 4, "order": 5},
    "polynomial": {"index": 3, "labels": ("x", "y", "+1")},
    "average": {"index": 2, "average": True},
    "unbalanceable": {"cells": ((0, 1), (2, 3))},
    "member": {"member": True, "order": 2},
    "separated": {"member": False},
    "structure": {"invariant_factors": (1, 1, 1, 3)},
}
VERSION_4 = {
    "design": {"size": 35, "multiplicity": 1, "generators": ((*range(1, 15), 0),)},
    "host": {
        "parts": ((0, 1), (2, 3), (4, 5)),
        "labels": ("x", "y", "z", "+1", "+2", "+3"),
        "point_labels": ("a₀", "a₁", "b₀", "b₁", "c₀", "c₁"),
    },
    "listed-host": {"size": 8, "multiplicity": 2, "parts": None},
    "hypergraph": {"size": 14, "order": 8},
    "degrees": {"argument": "degrees", "order": 11},
    "inertia": {"argument": "inertia", "order": 16},
    "exhaustion": {"argument": "exhaustion", "order": 10},
}
VERSION_6 = {
    "index": {"index": 35, "multiplicity": 4, "order": 7},
    "quadruples": {"index": 10, "multiplicity": 1, "labels": tuple("abcdefgh")},
    "spectrum": {"modulus": 6, "residues": (2, 4), "certified": (4, 5, 6, 7, 8)},
    "spectrum-general": {"multiplicity": 3, "exceptions": (6,)},
}
VERSIONS = {1: VERSION_1, 2: VERSION_2, 3: VERSION_3, 4: VERSION_4, 6: VERSION_6}
FILES = {f"v{k}-{name}": x for k, files in VERSIONS.items() for name, x in files.items()}


@pytest.mark.parametrize("name", FILES)
def test_a_golden_file_is_read_whole_and_written_back(name, tmp_path):
    path = GOLDEN / f"{name}.json"
    (document,) = load_all(path)
    verify(document)
    assert {key: getattr(document, key) for key in FILES[name]} == FILES[name]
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


def test_one_object_may_break_its_line_anywhere(tmp_path):
    text = (GOLDEN / "v1-index.json").read_text()
    tokens, certificate = re.findall(r'"[^"]*"|-?\d+|.', text), loads(text)
    for k in range(len(tokens) + 1):
        for gap in ("\n", " \r\n\n\t"):
            (tmp_path / "c.json").write_text("".join([*tokens[:k], gap, *tokens[k:]]))
            assert list(load_all(tmp_path / "c.json")) == [certificate]


def test_a_collection_goes_on_past_a_damaged_line(cli):
    good = (GOLDEN / "v1-index.json").read_text()
    first = ([text + "\n", good] for text in (good[:-2], good[:50], '{"a":', "junk"))
    for lines in (*first, [good, "junk\n"], [good, "\u00a0\n"]):
        result = cli("verify", "-", stdin="\n".join([*lines, good]))
        assert (result.status, result.out.splitlines()[-1]) == (
            2,
            "2 verified, 0 false, 1 unreadable",
        )


def test_an_error_names_the_line_of_the_file(cli):
    assert "JSON at line 7," in cli("verify", "-", stdin='\n\n{\n\n"a":\n\n}').err


def test_bytes_that_are_no_text(cli):
    text = (GOLDEN / "v1-long-integers.json").read_bytes()
    assert cli("verify", "-", stdin=text.replace(b"\\u00e9", "é".encode())).status == 0
    assert cli("verify", "-", stdin=text.replace(b"\\u00e9", b"\xe9")).status == 2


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


def test_half_a_character_of_utf_16_spoils_a_certificate_but_not_a_comment(cli, tmp_path):
    (tmp_path / "a.txt").write_bytes("# caf\udce9\n0 2\n2 0\n".encode("utf-16", "surrogatepass"))
    assert cli("solve", "a.txt", "-o", "a.json").status == 0
    text = (tmp_path / "a.json").read_text() * 2 + "\udce9\n"
    (tmp_path / "a.json").write_bytes(text.encode("utf-16", "surrogatepass"))
    result = cli("verify", "a.json")
    assert (result.status, result.out, result.err.endswith("not valid utf-16\n")) == (2, "", True)
