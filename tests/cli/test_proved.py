"""`verify --proved` and `build-proved`, as far as they go without Coq."""

import json

import pytest

from balindex.cli import proved
from balindex.system import coq_sources
from tests.support import ROOT

GOLDEN = ROOT / "tests" / "golden"


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """Act as if balindex came from a wheel. The value is the user's cache, which is empty."""
    (tmp_path / "package" / "coq").mkdir(parents=True)
    (tmp_path / "package" / "coq" / "specification.v").touch()
    monkeypatch.setattr(coq_sources, "_PACKAGE", tmp_path / "package")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "my cache"))
    return tmp_path / "my cache"


@pytest.fixture
def stand_in(tmp_path, monkeypatch, installed):
    """No build in sight, and only this folder on the PATH."""
    monkeypatch.setenv("PATH", str(tmp_path))

    def install(script, name=proved.NAME):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    return install


def test_without_the_program_it_says_how_to_build_it(cli, stand_in):
    result = cli("verify", "--proved", GOLDEN / "v1-index.json")
    assert (result.status, result.out) == (2, "")
    assert "run `balindex build-proved`" in result.err


def test_the_build_runs_make_on_a_copy_of_the_sources(cli, stand_in, installed):
    assert "needs the program make" in cli("build-proved").err
    stand_in('[ -f "$3/specification.v" ] && echo "$@" >"$3/../called"', "make")
    stale = coq_sources.build_folder() / "sources" / "stale.v"
    stale.parent.mkdir(parents=True)
    stale.touch()
    result = cli("build-proved", "--jobs", 3)
    assert (result.status, str(installed) in result.out, stale.exists()) == (0, True, False)
    assert (coq_sources.build_folder() / "called").read_text().endswith("BUILD=.. JOBS=3\n")
    stand_in("exit 2", "make")
    result = cli("build-proved")
    assert (result.status, result.out, "was not built" in result.err) == (2, "", True)


def test_a_program_that_was_built_from_other_sources_is_not_used(cli, stand_in, installed):
    program = coq_sources.build_folder() / proved.NAME
    program.parent.mkdir(parents=True)
    program.write_text("#!/bin/sh\nexit 0\n")
    program.chmod(0o755)
    assert cli("verify", "--proved", "c.json").status == 0
    (coq_sources.source_folder() / "specification.v").write_text("(* upgraded *)")
    assert "run `balindex build-proved`" in cli("verify", "--proved", "c.json").err
    (coq_sources.source_folder() / "specification.v").unlink()
    assert "lacks its Coq files" in cli("verify", "--proved", "c.json").err


def test_show_goes_to_the_program_and_to_no_other_checker(cli, stand_in):
    stand_in('[ "$1" = --show ]')
    assert cli("verify", "--proved", "--show", "c.json").status == 0
    assert cli("verify", "--proved", "c.json").status == 1
    assert "only with --proved" in cli("verify", "--show", "c.json").err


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


def test_one_of_several_files_that_cannot_be_read_gets_a_line_of_json(cli, stand_in):
    stand_in("""for last; do :; done; [ "$last" = empty ] || echo '{"line": 1}'; exit 2""")
    result = cli("verify", "--proved", "empty", "other", "--json")
    first, second = map(json.loads, result.out.splitlines())
    assert (first["file"], first["line"], first["verified"]) == ("empty", None, False)
    assert (result.status, second) == (2, {"file": "other", "line": 1})


def test_several_files_go_to_the_program_one_at_a_time(cli, stand_in):
    stand_in("""for last; do :; done; echo '{"line": 1}'; [ "$last" != bad ]""")
    result = cli("verify", "--proved", "good", "bad", "--json")
    assert result.out == '{"file": "good", "line": 1}\n{"file": "bad", "line": 1}\n'
    assert (result.status, "bad: not every certificate" in result.err) == (1, True)
    assert cli("verify", "--proved", "a", "b").out == 'a: {"line": 1}\nb: {"line": 1}\n'
