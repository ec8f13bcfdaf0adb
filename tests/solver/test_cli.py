"""solve and verify from the shell."""

import json
import subprocess
from pathlib import Path

import pytest

from balindex import Certificate, __version__, load_all
from tests.support import COMMAND, PAPER_4, PETERSEN_CODE

COMMANDS = ["solve", "verify", "explain", "export", "census", "decompose", "structure", "design"]


def test_output_for_people(cli):
    result = cli("solve", "-", stdin=PETERSEN_CODE)
    read, index, multiplicity, first, second = result.out.splitlines()
    assert (result.status, result.err) == (0, "")
    assert read == "read     graph6: order 10, 15 edges, undirected, unweighted"
    assert (index, multiplicity) == ("index    3", "λ        1")
    assert "equals 3 times the average copy" in first
    assert "obstruction" in second


def test_json_and_a_collection(cli):
    result = cli(
        "solve", "-", "--json", "--order", 10, "-o", "c.json", stdin="Bw\n" + PETERSEN_CODE
    )
    rows = [json.loads(line) for line in result.out.splitlines()]
    keys = ("n", "index", "lambda", "verified")
    assert [[row[k] for k in keys] for row in rows] == [[10, 30, 2, True], [10, 3, 1, True]]
    assert [certificate.index for certificate in load_all("c.json")] == [30, 3]
    assert cli("verify", "c.json").out.endswith("2 verified, 0 false, 0 unreadable\n")


def test_the_statuses_of_verify(cli):
    cli("solve", "-", "-o", "c.json", stdin=str(PAPER_4))
    good = Path("c.json").read_text()
    false = good.replace('"index":3', '"index":6')
    for text, status in (
        (good, 0),
        (false, 1),
        (good[:-9], 2),
        ("", 2),
        (good + "{}\n" + false, 1),
    ):
        assert cli("verify", "-", stdin=text).status == status
        assert cli("verify", "-", "--literal", stdin=text).status == status
    verdict = json.loads(cli("verify", "-", "--json", stdin=false).out)
    assert (verdict["verified"], verdict["reason"]) == (False, "total")


def test_uncertified_says_so(cli):
    assert "3 (uncertified)" in cli("solve", "-", "--uncertified", stdin=PETERSEN_CODE).out
    row = json.loads(cli("solve", "-", "--uncertified", "--json", "--order", 9999, stdin="Bw").out)
    assert (row["index"], row["verified"]) == (9999 * 9998 // 6, False)


def test_an_entry_of_5000_digits(cli):
    digits = "7" * 5000
    result = cli("solve", "-", "--json", "-o", "c.json", stdin=f"0 {digits}\n0 0\n")
    assert json.loads(result.out)["lambda"] == digits
    assert Certificate.load("c.json").matrix[0][1] == 7 * (10**5000 - 1) // 9
    assert digits in cli("verify", "c.json").out
    assert digits in cli("solve", "c.json").out
    assert "5,000 digits" in cli("explain", "c.json", "--full").out
    for to in ("latex", "gap"):
        assert digits in cli("export", "c.json", "--to", to).out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve", "missing.txt"], "cannot read missing.txt: No such file"),
        (["solve", "."], "Is a directory"),
        (["solve", "-", "-o", "missing/c.json"], "cannot write missing/c.json"),
        (["solve", "-", "-o", "-"], "-o needs a file"),
        (["solve", "-", "--order", "2"], "less than"),
        (["solve", "-", "--order", "x"], "positive whole number"),
        (["solve", "-", "--order", "5000"], "--max-order"),
        (["solve", "-", "--uncertified", "-o", "c.json"], "makes no certificate"),
        (["solve", "-", "--target", "average"], "needs --group"),
        (["solve", "-", "--encoding", "rot13"], "unknown text encoding"),
        (["solve", "-", "--weight", "cost"], "for edge lists"),
        (["verify", "-"], "not a certificate"),
        ([], "For a first example"),
    ],
)
def test_unusable_input(cli, arguments, words):
    result = cli(*arguments, stdin="Bw\n")
    assert (result.status, result.out) == (2, "")
    assert words in result.err


def test_nothing_is_overwritten_by_a_failure(cli):
    Path("input.g6").write_text("Bw\nA!\n")
    Path("c.json").write_text("precious")
    assert cli("solve", "input.g6", "-o", "c.json").status == 2
    assert "named twice" in cli("solve", "input.g6", "-o", "./input.g6").err
    found = {path.name: path.read_text() for path in Path().iterdir()}
    assert found == {"input.g6": "Bw\nA!\n", "c.json": "precious"}


def test_an_unexpected_fault_is_status_3(cli, monkeypatch):
    monkeypatch.setattr("balindex.solve.paper_index.paper_certificate", lambda *a: 1 // 0)
    result = cli("solve", "-", stdin="Bw")
    assert result.status == 3
    assert result.err.startswith("balindex: internal fault")


@pytest.mark.parametrize("command", COMMANDS)
def test_help(cli, command):
    assert command in cli("--help").out
    assert cli(command, "--help").out.startswith(f"usage: balindex {command}")


def test_a_real_process_on_an_ascii_terminal(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    assert (
        subprocess.check_output([*COMMAND, "--version"], text=True) == f"balindex {__version__}\n"
    )
    assert b"index    3" in subprocess.check_output([*COMMAND, "solve", "-"], input=b"IheA@GUAo")


@pytest.mark.parametrize("stream", ["stdout", "stderr"])
def test_certificates_do_not_replace_the_file_that_gets_the_answers(tmp_path, stream):
    with (tmp_path / "same").open("wb") as file:
        command = [*COMMAND, "solve", "-", "-o", tmp_path / "same"]
        assert subprocess.run(command, input=b"Bw", **{stream: file}).returncode == 2
    assert b"balindex-certificate" not in (tmp_path / "same").read_bytes()
