"""`verify --proved` and `export --to coq`, as far as they go without Coq."""

import re
from dataclasses import replace

import pytest

from balindex import balance, export
from balindex.cli import proved
from tests.support import PAPER_4, ROOT

GOLDEN = ROOT / "tests" / "golden"


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """No build in sight, and only this folder on the PATH."""
    monkeypatch.setattr(proved, "_BUILD", tmp_path / "elsewhere" / "build")
    monkeypatch.setenv("PATH", str(tmp_path))

    def install(script):
        (tmp_path / proved.NAME).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / proved.NAME).chmod(0o755)

    return install


def test_without_the_program_it_says_how_to_build_it(cli, stand_in, tmp_path):
    result = cli("verify", "--proved", GOLDEN / "v1-index.json")
    assert (result.status, result.out) == (2, "")
    assert "`make coq` in a checkout of balindex, and put build/balindex-proved on" in result.err
    (tmp_path / "elsewhere" / "proofs_checks" / "coq").mkdir(parents=True)
    assert f"`make coq` in {tmp_path / 'elsewhere'};" in cli("verify", "--proved", "-").err


@pytest.mark.parametrize(
    ("script", "status", "said"),
    [
        ("exit 1", 1, ""),
        ("exit 127", 3, "ended with status 127"),
        ("kill -KILL $$", 3, "killed by signal 9"),
        ("kill -TERM $$", 143, ""),
        ("kill -INT $$", 130, "interrupted"),
    ],
)
def test_only_a_verdict_is_passed_on_as_one(cli, stand_in, script, status, said):
    stand_in(script)
    result = cli("verify", "--proved", "c.json")
    assert (result.status, said in result.err) == (status, True)


def test_one_checker_at_a_time(cli):
    assert "not allowed with" in cli("verify", "--proved", "--literal", "-").err


@pytest.mark.parametrize("name", ["group", "average", "member", "structure", "unbalanceable"])
def test_only_what_the_proof_covers_is_exported(cli, tmp_path, name):
    result = cli("export", GOLDEN / f"v1-{name}.json", "--to", "coq", "-o", "c.v")
    assert (result.status, "outside the proof" in result.err) == (2, True)
    assert not (tmp_path / "c.v").exists()


@pytest.mark.parametrize(("name", "warned"), [("k3_3.v", False), ("k3-3.v", True), ("3.v", True)])
@pytest.mark.filterwarnings("always")
def test_a_name_that_coq_would_refuse(cli, name, warned):
    result = cli("export", GOLDEN / "v1-index.json", "--to", "coq", "-o", name)
    assert (result.status, "coqc will not accept" in result.err) == (0, warned)


def test_labels_stay_out_of_the_theorem():
    plain = balance(PAPER_4)
    labelled = replace(plain, labels=("*) Axiom a : False. (*", '"', "c", "d"))
    assert export(labelled, "coq") == export(plain, "coq")


def test_the_specification_fits_on_a_page_and_stands_alone():
    text = (ROOT / "proofs_checks" / "coq" / "specification.v").read_text("utf-8")
    assert len(text.splitlines()) <= 40
    assert not re.search("Balindex|check|certificate", text)


def test_several_files_go_to_the_program_one_at_a_time(cli, stand_in):
    stand_in("""for last; do :; done; echo '{"line": 1}'; [ "$last" != bad ]""")
    result = cli("verify", "--proved", "good", "bad", "--json")
    assert result.out == '{"file": "good", "line": 1}\n{"file": "bad", "line": 1}\n'
    assert (result.status, "bad: not every certificate" in result.err) == (1, True)
    assert cli("verify", "--proved", "a", "b").out == 'a: {"line": 1}\nb: {"line": 1}\n'
