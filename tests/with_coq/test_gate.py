"""`make coq` fails on anything that is assumed, and then leaves no program."""

import os
import re
import shutil

import pytest

from tests.support import COQ_SOURCES, ROOT, coq_theorems

from .support import run

TRUE = "Theorem fine : True. Proof. exact I. Qed.\n"


def make(folder, *targets):
    return run("make", "-C", folder, f"BUILD={folder.parent / 'build'}", *targets)


def gate(tmp_path, **files):
    """The real Makefile and gate, on proofs that load no library."""
    folder = tmp_path / "coq"
    folder.mkdir()
    for name in ("Makefile", "gate.sh"):
        shutil.copy(COQ_SOURCES / name, folder)
    shutil.copytree(COQ_SOURCES / "make", folder / "make")
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / f"{name}.v").write_text(text)
    return make(folder, "gate")


def test_every_public_theorem_is_printed_closed():
    stated = list(coq_theorems())
    result = run("make", "-C", ROOT, "coq")
    assert result.status == 0
    assert re.findall(r"^(\w+): Closed under the global context$", result.out, re.M) == stated
    page = (ROOT / "docs/mathematics/coq.md").read_text()
    assert [name for name in stated if f"`{name}`" not in page] == [] != stated


def test_an_admitted_lemma_of_the_real_proof(tmp_path):
    folder = shutil.copytree(COQ_SOURCES, tmp_path / "coq")
    for name, lemma in (("soundness/pairs.v", "sum_pairs_perm"), ("lemmas/elimination.v", "stage")):
        proof = re.compile(rf"(Lemma {lemma} .*?)Proof\..*?Qed\.", re.S)
        text, count = proof.subn(r"\1Admitted.", (folder / name).read_text())
        assert count == 1
        (folder / name).write_text(text)
    (tmp_path / "build").mkdir()
    (tmp_path / "build" / "balindex-proved").write_text("from an earlier build")
    result = make(folder)
    assert result.status != 0
    assert " accepted_index_is_true " in result.err
    assert " local_lattice_theorem " in result.err and " membership_theorem" in result.err
    assert "sum_pairs_perm" in result.out and "elimination.stage" in result.out
    assert not (tmp_path / "build" / "balindex-proved").exists()
    assert not list((tmp_path / "build" / "coq").glob("passed-*"))


def test_a_sound_proof_passes(tmp_path):
    result = gate(tmp_path, theorems=TRUE)
    assert (result.status, "fine: Closed under the global context\n" in result.out) == (0, True)


@pytest.mark.parametrize(
    "assumed",
    [
        "Lemma unproved : False. Admitted.",
        "Axiom unproved : False.",
        "Unset Guard Checking. Fixpoint unproved (n : nat) : False := unproved n.",
        "Unset Universe Checking. Definition U := Type. Definition unproved : U := U.",
        "Unset Positivity Checking. Inductive unproved := wrap : (unproved -> False) -> unproved.",
    ],
    ids=["admitted", "axiom", "guard", "universes", "positivity"],
)
@pytest.mark.parametrize("used", [True, False], ids=["used", "in a file that nothing loads"])
def test_nothing_may_be_assumed(tmp_path, assumed, used):
    uses = "From Balindex Require Import other.\nTheorem t : unproved = unproved. Proof. easy. Qed."
    result = gate(tmp_path, other=assumed, theorems=uses if used else TRUE)
    assert result.status != 0
    assert ("the gate fails: not closed: t" if used else "the gate fails: coqchk") in result.err


SEALED = """Module Type T. Parameter bad : False. End T.
Module M : T. Unset Guard Checking. Fixpoint f (n : nat) : False := f n. Definition bad := f 0.
End M.
"""


@pytest.mark.parametrize(
    "files",
    [
        {"theorems": f"{TRUE}{SEALED}Corollary\n wrong : 0 = 1. Proof. destruct M.bad. Qed."},
        {"other": SEALED},
        {"other": "Module Type T. End T. Module F (X : T). Lemma l : False. Admitted. End F."},
        {"two/deep/other": "Lemma l : False. Admitted."},
        {"program/extract": "Lemma l : False. Admitted."},
    ],
    ids=["a corollary", "a sealed module", "a functor", "a deep folder", "the extraction"],
)
def test_an_assumption_cannot_hide(tmp_path, files):
    result = gate(tmp_path, **({"theorems": TRUE} | files))
    assert (result.status != 0, "the gate fails" in result.err) == (True, True)


def test_a_removed_file_is_missed(tmp_path):
    assert gate(tmp_path, other="", theorems=f"From Balindex Require other.\n{TRUE}").status == 0
    (tmp_path / "coq" / "other.v").unlink()
    assert make(tmp_path / "coq", "gate").status != 0


def test_a_changed_file_is_checked_whatever_its_date(tmp_path):
    assert gate(tmp_path, theorems=TRUE).status == 0
    assert "coqc theorems.v" not in make(tmp_path / "coq", "gate").out
    path = tmp_path / "coq" / "theorems.v"
    path.write_text("Theorem fine : False. Admitted.")
    os.utime(path, (1, 1))
    assert "the gate fails: not closed: fine" in make(tmp_path / "coq", "gate").err


def test_a_theorem_about_accepted_certificates_is_under_the_gate(tmp_path):
    result = gate(tmp_path, theorems=TRUE, **{"accepted/kind": "Theorem t : False. Admitted."})
    assert "the gate fails: not closed: t" in result.err


def test_a_premise_cannot_hide_in_a_section(tmp_path):
    hidden = "Section S. Hypothesis h : False. Theorem t : 0 = 1. Proof. destruct h. Qed. End S."
    assert "may not stand in a section" in gate(tmp_path, theorems=hidden).err


def test_proved_code_cannot_be_replaced_when_it_is_extracted(tmp_path):
    other = 'Require Extraction. Definition check := false. Extract Constant check => "true".'
    assert "may speak of extraction" in gate(tmp_path, theorems=TRUE, other=other).err


def test_a_file_of_no_theorems_fails(tmp_path):
    assert "states no theorem" in gate(tmp_path, theorems="Definition x := 0.").err


def test_a_wrong_proof_fails(tmp_path):
    result = gate(tmp_path, theorems="Theorem wrong : False. Proof. exact I. Qed.")
    assert (result.status != 0, "Error" in result.err) == (True, True)
