"""Every output is opened, locked and resumed in one way, and a refusal leaves no trace."""

import json
import os
import subprocess
import sys
from contextlib import ExitStack, closing
from itertools import product
from pathlib import Path

import pytest

from balindex import InvalidInput, balance
from balindex.census import journal
from balindex.system import output_files
from balindex.system.atomic import replacing
from tests.support import COMMAND, TRIANGLE

CODES = "Bw\nBo\nB?\n"
BOTH = ["-o", "rows", "--certificates", "kept"]


def folder():
    return {p.name: p.read_bytes() if p.is_file() else None for p in Path().iterdir()}


@pytest.fixture
def refused(cli):
    def run(*arguments, stdin=CODES):
        before = folder()
        result = cli(*arguments, stdin=stdin)
        assert (result.status, folder()) == (2, before), arguments
        return result.err

    return run


@pytest.fixture
def stop(cli, monkeypatch):
    """End a census before its first batch, or after it but before its checkpoint."""

    def interrupt(*arguments):
        raise KeyboardInterrupt

    def run(*options, at="append", stdin=CODES):
        with monkeypatch.context() as patch:
            patch.setattr(journal.Journal, at, interrupt)
            assert cli("census", "-", *options, stdin=stdin).status == 130

    return run


@pytest.fixture
def running(cli):
    """A census that holds its outputs."""
    with ExitStack() as stack:

        def run(rows, certificates):
            held = journal.Journal(stack, rows, certificates, "-", {}, b"")
            held.start(overwrite=False)
            held.save()
            return held

        yield run


@pytest.mark.sampled(4)
@pytest.mark.parametrize("link", [None, os.link, os.symlink])
@pytest.mark.parametrize(
    ("rows", "held"), [("rows", "rows"), ("rows", "kept"), ("rows", "rows.resume"), (None, "kept")]
)
def test_nothing_writes_what_a_census_holds(cli, running, refused, rows, held, link):
    balance(TRIANGLE).save("true.json")
    running(rows, "kept")
    name = "x.resume" if link else held
    if link:
        link(held, name)
    uses = [["-o", name], ["--certificates", name], ["-o", "new", "--certificates", name]]
    uses += [["-o", name.removesuffix(".resume"), "--certificates", "new"]]
    for use, flag in product(uses, [[], ["--overwrite"], ["--resume"]]):
        if "-o" in use or flag != ["--resume"]:
            assert "another census" in refused("census", "-", *use, *flag)
    for command in (["solve", "-"], ["structure", "-"], ["export", "true.json", "--to", "gap"]):
        assert "a census is writing" in refused(*command, "-o", name)
    with pytest.raises(InvalidInput, match="a census is writing"):
        balance(TRIANGLE).save(name)


def test_a_file_on_standard_output_is_locked_too(running, refused, monkeypatch):
    running("rows", None)
    for name, options, words in [
        ("rows", [], "a census is writing"),
        ("out", ["--certificates", "out"], "named twice"),
    ]:
        with open(name, "a") as file, monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", file)
            assert words in refused("census", "-", *options)
    with open("out", "a") as file, ExitStack() as stack:
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", file)
            stack.enter_context(output_files.standard_output())
        assert "another census" in refused("census", "-", "-o", "out")
        stack.close()
        running("out", None)  # although the shell still has it open


@pytest.mark.parametrize("link", [os.link, os.symlink])
@pytest.mark.parametrize("content", ["", CODES])
def test_one_file_cannot_have_two_parts_in_a_run(refused, link, content):
    Path("a.resume").write_text(content)
    link("a.resume", "b")
    for arguments in (
        ["-", "-o", "a.resume", "--certificates", "b"],
        ["-", "-o", "a", "--certificates", "b"],
        ["b", "-o", "a"],
        ["b", "--certificates", "a.resume"],
    ):
        assert "named twice" in refused("census", *arguments, "--overwrite")


@pytest.mark.parametrize("name", ["rows", "kept", "rows.resume"])
def test_no_file_is_overwritten_unasked(cli, refused, name):
    Path(name).write_text("precious")
    assert name in refused("census", "-", *BOTH)
    assert name in refused("census", "-", *BOTH, "--resume")
    assert "--overwrite" in refused("census", "-", "--certificates", name)
    assert cli("census", "-", *BOTH, "--overwrite", stdin=CODES).status == 0
    assert b"precious" not in b"".join(folder().values())


def test_a_refusal_makes_no_file(refused):
    os.symlink("nowhere", "dangling")
    os.mkdir("taken.resume")
    os.mkfifo("pipe")
    for rows, kept in product(["rows", "dangling"], ["missing/kept", "pipe", os.devnull, "-"]):
        assert kept in refused("census", "-", "-o", rows, "--certificates", kept)
    assert "not a regular file" in refused("census", "-", "-o", "taken")


@pytest.mark.parametrize("at", ["append", "save"])
@pytest.mark.parametrize("options", [[], ["--json"]])
@pytest.mark.parametrize("codes", [CODES, "Bw!\n" + CODES])
def test_a_run_stopped_before_any_checkpoint_resumes_only_its_own_files(
    cli, stop, refused, at, options, codes
):
    cli("census", "-", "-o", "whole", "--certificates", "all", *options, stdin=codes)
    rows, kept = Path("whole").read_bytes(), Path("all").read_bytes()
    stop(*BOTH, *options, at=at, stdin=codes)
    resume = ["census", "-", "-o", "rows", *options, "--resume", "--certificates"]
    for foreign in (b"precious", kept + kept, kept.splitlines(True)[1], rows):
        Path("other").write_bytes(foreign)
        assert "did not write" in refused(*resume, "other", stdin=codes)
    Path("rows").rename("ours")
    Path("rows").write_bytes(rows.replace(b"Bo", b"BW"))
    assert "did not write" in refused(*resume, "kept", stdin=codes)
    Path("rows").write_bytes(Path("ours").read_bytes()[:-5])
    Path("kept").rename("moved")
    assert "3 certified" in cli(*resume, "moved", stdin=codes).err
    assert (Path("rows").read_bytes(), Path("moved").read_bytes()) == (rows, kept)


def test_a_later_checkpoint_resumes_only_its_own_files(cli, refused):
    cli("census", "-", *BOTH, stdin=CODES)
    Path("other").write_text("precious" * 1000)
    for name in ("other", "missing"):
        assert "has changed" in refused("census", "-", *BOTH[:3], name, "--resume")


def test_a_checkpoint_with_no_certificate_yet_does_not_vouch_for_a_file(cli, refused):
    cli("census", "-", *BOTH, "--format", "graph6", stdin="B!\n")
    assert json.loads(Path("rows.resume").read_text())["records"] == 1
    Path("kept").write_text("precious")
    options = [*BOTH, "--format", "graph6", "--resume"]
    assert "did not write" in refused("census", "-", *options, stdin="B!\nBw\n")


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("replaced", [False, True])
def test_what_arrives_just_before_the_lock_is_seen(cli, monkeypatch, exists, replaced):
    def late(*arguments):
        monkeypatch.setattr(output_files, "lock", lock)
        if replaced:
            os.unlink("kept")
        Path("kept").write_text("precious")
        lock(*arguments)

    lock = output_files.lock
    monkeypatch.setattr(output_files, "lock", late)
    if exists:
        Path("kept").touch()
    assert "kept exists" in cli("census", "-", "--certificates", "kept", stdin=CODES).err
    assert folder() == {"kept": b"precious"}


def test_a_census_that_starts_during_a_save_keeps_its_file(running):
    with pytest.raises(InvalidInput, match="a census is writing"), replacing("kept") as file:
        file.write(b"late")
        running(None, "kept")
    assert folder() == {"kept": b""}


@pytest.mark.parametrize("links", [True, False])
def test_saves_do_not_keep_each_other_out(cli, monkeypatch, links):
    def unsupported(*arguments):
        raise PermissionError

    if not links:
        monkeypatch.setattr(os, "link", unsupported)
    for _ in range(2):
        with replacing("file") as last, replacing("file") as first:
            last.write(b"last")
            first.write(b"first")
        assert folder() == {"file": b"last"}
    with closing(output_files.LockedOutput("file")) as output:
        assert output.take().read() == b"last"


@pytest.mark.parametrize("meddle", [os.unlink, lambda name: Path(name).write_text("other")])
def test_a_program_that_ignores_the_lock_is_noticed(running, meddle):
    held = running("rows", "kept")
    meddle("kept")
    with pytest.raises(InvalidInput, match="kept was changed or removed"):
        held.save()


def test_certificates_may_go_to_a_device_or_a_pipe(cli):
    assert cli("census", "-", "--certificates", os.devnull, stdin=CODES).status == 0
    assert (
        "cannot write /dev/full"
        in cli("census", "-", "--certificates", "/dev/full", stdin="Bw").err
    )
    command = [*COMMAND, "census", "-", "--certificates", "/dev/stdout"]
    lines = subprocess.check_output(command, input=CODES, text=True).splitlines()
    assert [line[0] for line in lines] == list("r123{{{")


def test_a_file_that_an_earlier_release_cut_differently(cli):
    Path("in").write_text("Bw\n")
    assert cli("census", "in", "-o", "o").status == 0
    state = json.loads(Path("o.resume").read_text())
    Path("o.resume").write_text(json.dumps(state | {"seen": "other records"}))
    result = cli("census", "in", "-o", "o", "--resume")
    assert (result.status, "divided this file into graphs differently" in result.err) == (2, True)
