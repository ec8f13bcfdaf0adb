"""`export --to coq`, as far as it goes without Coq. tests/with_coq/ compiles the files."""

import shutil
from dataclasses import replace

import pytest

from balindex import balance, export
from balindex.reports import coq
from tests.support import COQ_SOURCES, PAPER_4, ROOT

GOLDEN = ROOT / "tests" / "golden"
INDEX, GROUP = GOLDEN / "v1-index.json", GOLDEN / "v1-group.json"


def contents(folder):
    return {str(x.relative_to(folder)): x.read_bytes() for x in folder.rglob("*") if x.is_file()}


@pytest.mark.parametrize("name", ["edges", "exhaustion", "host", "hypergraph"])
def test_only_what_the_proof_covers_is_exported(cli, tmp_path, name):
    result = cli("export", GOLDEN / f"v4-{name}.json", "--to", "coq", "-o", "c.v")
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


def test_a_project_has_the_theorem_and_only_the_library_that_it_needs(cli, tmp_path):
    result = cli("export", INDEX, "--to", "coq", "--project", "my proofs/k")
    assert (result.status, "run: make -C 'my proofs/k'" in result.out) == (0, True)
    files = contents(tmp_path / "my proofs" / "k")
    assert files["v1_index.v"].decode() == cli("export", INDEX, "--to", "coq").out
    assert files["library/specification.v"] == (COQ_SOURCES / "specification.v").read_bytes()
    assert {"Makefile", "library/Makefile", "library/soundness/sums.v"} < set(files)
    assert not {"library/paper.v", "library/checker/group.v"} & set(files)


def test_a_project_collects_theorems_one_export_at_a_time(cli, tmp_path):
    for path in (INDEX, GROUP, INDEX):
        assert cli("export", path, "--to", "coq", "--project", "one").status == 0
    assert cli("export", INDEX, GROUP, "--to", "coq", "--project", "both").status == 0
    assert contents(tmp_path / "one") == contents(tmp_path / "both")


@pytest.mark.parametrize("name", ["Makefile", "v1_index.v", "library/specification.v"])
def test_a_project_replaces_no_file(cli, tmp_path, name):
    (tmp_path / "p" / "library").mkdir(parents=True)
    (tmp_path / "p" / name).write_text("mine")
    result = cli("export", INDEX, "--to", "coq", "--project", "p")
    assert (result.status, f"{name} exists and differs" in result.err) == (2, True)
    assert contents(tmp_path / "p") == {name: b"mine"}


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ([INDEX, "--to", "gap"], 2, "only with --to coq"),
        ([INDEX, "--to", "coq", "-o", "c.v"], 2, "not allowed with"),
        ([INDEX, "v1_index.json", "--to", "coq"], 2, "both be written as v1_index.v"),
        ([INDEX, GOLDEN / "v4-host.json", "--to", "coq"], 2, "v4-host.json cannot be exported"),
        ([INDEX, "false.json", "--to", "coq"], 1, "false.json cannot be exported"),
    ],
)
def test_a_refused_project_leaves_no_folder(cli, tmp_path, arguments, status, said):
    shutil.copy(GROUP, tmp_path / "v1_index.json")
    replace(balance(PAPER_4), index=1).save(tmp_path / "false.json")
    result = cli("export", *arguments, "--project", "p")
    assert (result.status, said in result.err, (tmp_path / "p").exists()) == (status, True, False)


@pytest.mark.parametrize("name", ["makefile", "GNUmakefile"])
def test_a_project_is_not_written_where_make_would_ignore_it(cli, tmp_path, name):
    (tmp_path / name).write_text("mine")
    result = cli("export", INDEX, "--to", "coq", "--project", ".")
    assert (result.status, f"make would read {name}" in result.err) == (2, True)
    assert contents(tmp_path) == {name: b"mine"}


def test_the_comment_says_whose_average_is_the_target():
    for target, whose in (("complete", "all permutations."), ("average", "G alone.")):
        text = export(balance(PAPER_4, group="A4", target=target), "coq")
        assert f"average of the copies under {whose}" in " ".join(text.split())


def test_a_theorem_that_would_be_slow_comes_with_a_warning(monkeypatch):
    with pytest.warns(UserWarning, match="may need minutes"):
        export(balance([[10**1100]]), "coq")
    monkeypatch.setattr(coq, "_LONG_FILE", 1000)
    with pytest.warns(UserWarning, match="may need minutes"):
        export(balance(PAPER_4), "coq")


def test_a_project_needs_a_folder(cli, tmp_path):
    assert "needs the name of a folder" in cli("export", INDEX, "--to", "coq", "--project", "").err
    (tmp_path / "p").write_text("mine")
    result = cli("export", INDEX, "--to", "coq", "--project", "p")
    assert (result.status, "cannot write p" in result.err) == (2, True)
