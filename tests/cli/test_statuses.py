"""Status 1 means a false certificate and nothing else, however a command ends."""

import os
import subprocess
import sys
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

import pytest

from balindex import CheckFailed, InternalError, InvalidCertificate, InvalidInput, balance
from tests.support import COMMAND, TRIANGLE

USES = {
    "solve": ["graph"],
    "verify": ["true"],
    "explain": ["graph"],
    "export": ["true", "--to", "gap"],
    "census": ["graph"],
    "decompose": ["graph", "graph"],
    "structure": ["graph"],
    "design": ["graph", "--wilson"],
}
PRINTING = [[name, *rest] for name, rest in USES.items()]
PRINTING += [["--help"], ["--version"], ["solve", "--help"]]


@pytest.fixture(autouse=True)
def files(cli):
    Path("graph").write_text("Bw\n")
    balance(TRIANGLE, order=7).save("true")
    Path("false").write_text(Path("true").read_text().replace('"index":7', '"index":14'))


@pytest.fixture
def broken(monkeypatch):
    """Break a stream. Closing it afterwards stands for Python's last flush, and must not fail."""
    with ExitStack() as stack:

        def run(name, how, buffering=-1):
            target = "/dev/full"
            if how == "pipe":
                reader, target = os.pipe()
                os.close(reader)
            if how == "closed":
                monkeypatch.setattr(sys, name, None)
            else:
                file = stack.enter_context(open(target, "w", buffering))
                monkeypatch.setattr(sys, name, file)

        yield run
        monkeypatch.undo()


@pytest.mark.parametrize("arguments", PRINTING, ids=" ".join)
@pytest.mark.parametrize(("how", "status"), [("full", 2), ("closed", 2), ("pipe", 141)])
def test_an_answer_that_cannot_be_printed(cli, broken, arguments, how, status):
    for buffering in (-1, 1):
        broken("stdout", how, buffering)
        result = cli(*arguments)
        assert (result.status, result.err.count("\n")) == (status, status == 2)
    broken("stdout", how)
    broken("stderr", how, 1)
    assert cli(*arguments).status == status


@pytest.mark.parametrize("how", ["full", "closed", "pipe"])
def test_a_message_that_cannot_be_printed_changes_nothing(cli, broken, how):
    Path("mixed").write_text("Bw\nB!\nBw\n")
    cases = [*PRINTING, ["verify", "false"], ["verify", "graph"], ["census", "mixed"], ["-x"]]
    expected = [(result.status, result.out) for result in (cli(*case) for case in cases)]
    assert [status for status, _ in expected] == [0] * len(PRINTING) + [1, 2, 2, 2]
    for case, outcome in zip(cases, expected):
        broken("stderr", how, 1)
        result = cli(*case)
        assert (result.status, result.out) == outcome


@pytest.mark.parametrize("command", USES)
def test_every_exception_has_its_status(cli, monkeypatch, command):
    def fail(arguments):
        raise error

    monkeypatch.setattr(import_module(f"balindex.cli.{command}"), "run", fail)
    for error, status in [
        (InvalidCertificate("total", "wrong"), 1 if command in ("verify", "export") else 3),
        *((kind("cause"), 2) for kind in (InvalidInput, OSError)),
        *((kind(), 3) for kind in (CheckFailed, InternalError, MemoryError, RecursionError)),
        *((kind(1), 3) for kind in (SystemExit, ImportError, GeneratorExit, BaseException)),
        (KeyboardInterrupt(), 130),
    ]:
        result = cli(command, *USES[command])
        assert (result.status, result.err.count("\n")) == (status, 1), repr(error)


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("rest", "status"),
    [
        ("verify true >/dev/full 2>&1", 2),
        ("verify true >&- 2>&-", 2),
        ("verify - <&-", 2),
        ("verify false 2>/dev/full", 1),
        ("export false --to gap >&- 2>&-", 1),
        ("--version >/dev/full", 2),
        ("--no-such-option 2>/dev/full", 2),
        ("census graph -o rows <&- >&- 2>&-", 0),
    ],
)
def test_a_real_process(rest, status):
    done = subprocess.run(["sh", "-c", f'"$@" {rest}', "sh", *COMMAND], capture_output=True)
    assert (done.returncode, b"Traceback" in done.stderr) == (status, False)


@pytest.mark.parametrize(
    ("code", "status"),
    [
        ("raise ImportError('no libflint')", 3),
        ("not Python at all", 3),
        ("raise SystemExit(1)", 3),
        ("raise KeyboardInterrupt", 130),
    ],
)
def test_a_broken_dependency(code, status):
    Path("flint.py").write_text(code)  # `python -m` looks in the current folder first
    done = subprocess.run([*COMMAND, "verify", "true"], capture_output=True, text=True)
    assert (done.returncode, done.stdout, "Traceback" in done.stderr) == (status, "", False)
    assert done.stderr.startswith("balindex: ") or status == 130
