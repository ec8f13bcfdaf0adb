"""`balindex spectrum` with `--real`, and the certificate of the signed spectrum."""

import gzip
import json
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from balindex import DesignSpectrum, Spectrum, design_spectrum, load_all, spectrum
from balindex.certificate.checkpoint import checkpoint
from tests.designs.support import named
from tests.support import COMMAND, TRIANGLE
from tests.waiting import running, wait_for

REAL = "spectrum", "--real"


def test_the_theorem_is_printed_saved_and_verified(cli):
    result = cli(*REAL, "--graph", "K3", "-o", "theorem.json")
    words = "exists if and only if n ≡ 1, 3 (mod 6)"
    assert (result.status, words in " ".join(result.out.split())) == (0, True)
    assert words in cli("verify", "theorem.json", "--graph", "K3").out
    assert cli("verify", "theorem.json", "--graph", "P3").status == 1
    again = cli(*REAL, "--graph", "K3", "-o", "theorem.json", "--json")
    values = json.loads(again.out)
    assert (values["residues"], values["undecided"], values["open_classes"]) == ([1, 3], [], None)
    assert json.loads(cli("verify", "theorem.json", "--json").out)["theorem"] == values["theorem"]


@pytest.mark.slow
def test_a_run_that_is_out_of_time_says_what_is_left(cli):
    result = cli(*REAL, "--graph", "K7", "--time-limit", 2, "-o", "k7.json")
    assert (result.status, "\nwanted   " in result.out) == (4, True)
    assert "in the unsettled classes, designs exist for n = 7, " in result.out
    assert DesignSpectrum.load("k7.json").undecided is None


def test_a_spectrum_in_the_file_is_resumed_and_never_lost(cli):
    design_spectrum(TRIANGLE, time_limit=0).save("run.json")
    before = Path("run.json").read_bytes()
    for other in (["--graph", "C4"], ["--graph", "K3", "--lambda", 2]):
        result = cli(*REAL, *other, "-o", "run.json")
        assert (result.status, "would be lost" in result.err) == (2, True)
    Path("cut.json").write_bytes(before[:-9])
    assert cli(*REAL, "--graph", "K3", "-o", "cut.json").status == 2
    assert (Path("run.json").read_bytes(), Path("cut.json").read_bytes()) == (before, before[:-9])
    assert "used     the spectrum in run.json" in cli(*REAL, "--graph", "K3", "-o", "run.json").out
    assert DesignSpectrum.load("run.json").undecided == ()


@pytest.mark.parametrize("command", ["spectrum", "solve", "design"])
def test_no_other_certificate_replaces_a_spectrum(cli, command):
    design_spectrum(TRIANGLE, time_limit=0).save("run.json")
    result = cli(command, "--graph", "K3", "-o", "run.json")
    assert (result.status, "would be lost" in result.err) == (2, True)
    assert DesignSpectrum.load("run.json").undecided is None


def test_a_gzipped_spectrum_stays_gzipped_and_a_damaged_one_is_kept(cli):
    design_spectrum(TRIANGLE, time_limit=0).save("run.json")
    packed = gzip.compress(Path("run.json").read_bytes())
    for content, options in ((packed[:-4], []), (packed, ["--max-bytes", 100])):
        Path("run.gz").write_bytes(content)
        assert cli(*REAL, "--graph", "K3", "-o", "run.gz", *options).status == 2
        assert Path("run.gz").read_bytes() == content
    assert cli(*REAL, "--graph", "K3", "-o", "run.gz").status == 0
    assert json.loads(gzip.decompress(Path("run.gz").read_bytes()))["open_classes"] == []


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such locks")
def test_two_runs_cannot_share_a_file(cli):
    with checkpoint("run.json", [], 1, 2**20, 1) as file:
        file.save(design_spectrum(TRIANGLE, time_limit=0))
        result = cli(*REAL, "--graph", "K3", "-o", "run.json")
    assert (result.status, "is writing run.json" in result.err) == (2, True)


def test_any_other_file_is_replaced_as_by_the_other_commands(cli):
    cli("solve", "--graph", "K3", "-o", "k3.json")
    assert cli(*REAL, "--graph", "K3", "-o", "k3.json").status == 0
    assert DesignSpectrum.load("k3.json").residues == (1, 3)


def test_several_graphs_share_a_file(cli):
    design_spectrum(named("paw"), time_limit=0).save("both.json")
    assert cli(*REAL, "--graph", "K3", "--graph", "paw", "-o", "both.json").status == 0
    assert {x.modulus for x in load_all("both.json") if x.undecided == ()} == {6, 8}


def test_designs_of_the_user_are_used(cli):
    blocks = "(0, 1, 4), (0, 2, 7) mod 13"
    cli("check-design", "--graph", "K3", "-", "-o", "mine.json", stdin=blocks)
    result = cli(*REAL, "--graph", "K3", "--known", "mine.json", "-o", "all.json")
    assert "used     1 certificate from --known" in result.out
    found = DesignSpectrum.load("all.json").design(13)
    assert [base.images for base in found.base_blocks] == [(0, 1, 4), (0, 2, 7)]
    refused = cli(*REAL, "--graph", "C4", "--known", "mine.json")
    assert (refused.status, "mine.json cannot be used" in refused.err) == (2, True)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--real", "--up-to", 9], "--up-to is for a table"),
        (["--real", "--latex"], "--latex is for a table"),
        (["--real", "--lambda", -1], "λ must be at least 1"),
        (["--real", "--known", "absent.json"], "cannot read absent.json"),
        (["--real", "--known", "x.json", "-o", "x.json"], "named twice"),
        (["--real", "-o", "-"], "-o needs a file name"),
        (["--known", "x.json"], "--known goes with --real"),
        (["--admissible"], "--admissible goes with a table"),
    ],
)
def test_refusals(cli, options, words):
    result = cli("spectrum", "--graph", "K3", *options)
    assert (result.status, result.out, words in result.err) == (2, "", True)


@pytest.mark.slow
def test_a_killed_run_leaves_a_file_from_which_the_next_goes_on(cli):
    """The spectrum of K_{2,3} keeps an undecided order, so this run does not end by itself."""
    command = [*COMMAND, *REAL, "--graph", "K2,3", "-o", "run.json", "--time-limit", "600"]
    with subprocess.Popen(command) as run:
        while not (Path("run.json").exists() and DesignSpectrum.load("run.json").undecided):
            assert run.poll() is None
            time.sleep(1 / 5)
        family = psutil.Process(run.pid).children(recursive=True)
        run.kill()
    # The search runs in a child, which holds the lock on the file until it has died too.
    wait_for(lambda: not any(map(running, family)))
    before = DesignSpectrum.load("run.json").undecided
    assert cli(*REAL, "--graph", "K2,3", "-o", "run.json", "--time-limit", 1).status == 4
    assert {12} <= set(DesignSpectrum.load("run.json").undecided) <= set(before)


@pytest.mark.parametrize("table", [[], ["--up-to", 6]])
def test_the_signed_spectrum_is_saved_and_verified(cli, table):
    assert cli("spectrum", "--graph", "K1,3", "-o", "signed.json", *table).status == 0
    verdict = cli("verify", "signed.json", "--graph", "K1,3").out
    assert (
        "a signed design with λ = 1 exists exactly for n ≡ 0, 1 (mod 3), n ≥ 4, except 4" in verdict
    )
    assert Spectrum.load("signed.json") == spectrum(named("K1,3"))


def test_a_table_of_the_admissible_orders_alone(cli):
    options = "spectrum", "--graph", "K3", "--up-to", 15, "--admissible"
    rows = cli(*options, "--csv", "--designs").out.splitlines()[1:]
    assert [int(row.split(",")[0]) for row in rows] == [3, 7, 9, 13, 15]
    assert json.loads(cli(*options, "--json").out)["certified"] == [3, 4, 5, 6, 7, 9, 13, 15]
    assert "for n = 3 to 6, and for the rows up to 15; for other n" in cli(*options).out
