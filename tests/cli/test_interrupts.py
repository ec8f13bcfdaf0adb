"""Real processes and real signals: Ctrl-C ends a command wherever it is, and nothing is left."""

import os
import pty
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from balindex import balance
from tests.support import TRIANGLE
from tests.waiting import PATIENCE, running, wait_for

# The command, in which one function gets stuck on its second call: for hours, in one call of C.
STUCK = """
import importlib, itertools, os, sys
import flint
from balindex.cli import main

def stuck(*arguments, calls=itertools.count(), **options):
    if next(calls):
        os.write(2, b"stuck\\n")
        {call}
    return real(*arguments, **options)

module = importlib.import_module("balindex.{module}")
real = getattr(module, "{name}")
setattr(module, "{name}", stuck)
{prelude}
sys.exit(main())
"""
# Two million squarings of a number of two million bits take hours, and need little memory.
FLINT = "pow(flint.fmpz(3), flint.fmpz(1) << 2_000_000, (flint.fmpz(1) << 2_000_000) + 1)"


@pytest.fixture
def start(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    Path("graphs").write_text("Bw\nBo\n")
    started = []

    def run(
        *arguments, at="solve.paper_index.paper_certificate", call=FLINT, prelude="", stderr=None
    ):
        module, _, name = at.rpartition(".")
        code = STUCK.format(module=module, name=name, call=call, prelude=prelude)
        process = subprocess.Popen(
            [sys.executable, "-c", code, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=stderr or subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )
        started.append(process)
        if not stderr:
            assert process.stderr.readline() == b"stuck\n"
        return process

    yield run
    for process in started:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)


def stop(process, send=os.kill, number=signal.SIGINT, busy=True):
    """The status and both streams, once the whole family has gone."""
    family = psutil.Process(process.pid).children(recursive=True)

    def spent():
        return sum(member.cpu_times().user for member in family)

    before = spent()
    wait_for(lambda: not busy or spent() > before + 0.1)  # so that it is inside the call
    send(process.pid, number)
    out, err = process.communicate(timeout=PATIENCE)
    wait_for(lambda: not any(map(running, family)))
    return process.returncode, out, err


@pytest.mark.sampled(2)
@pytest.mark.parametrize("send", [os.kill, os.killpg])
def test_inside_flint_nothing_is_lost_and_nothing_is_left(start, send):
    Path("kept").write_text("old")
    process = start("solve", "graphs", "--json", "-o", "kept")
    assert len(os.listdir()) == 3
    status, out, err = stop(process, send)
    assert (status, err) == (130, b"balindex: interrupted\n")
    assert out.startswith(b'{"n": 3') and out.count(b"\n") == 1
    assert (sorted(os.listdir()), Path("kept").read_text()) == (["graphs", "kept"], "old")


def test_verify_inside_a_call_of_python_itself(start):
    balance(TRIANGLE).save("one")
    Path("two").write_text(Path("one").read_text() * 2)
    process = start("verify", "two", at="checker.decode.decode", call="max(itertools.count())")
    status, out, err = stop(process)
    assert (status, out.count(b"verified"), err) == (130, 1, b"balindex: interrupted\n")


@pytest.mark.slow
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_census_is_resumed(start, cli, jobs):
    process = start("census", "graphs", "-j", jobs, "-o", "rows")
    status, _, err = stop(process)
    hint, last = err.splitlines()
    assert (status, hint.endswith(b"--resume"), last) == (130, True, b"balindex: interrupted")
    assert sorted(os.listdir()) == ["graphs", "rows", "rows.resume"]
    assert cli("census", "graphs", "-o", "rows", "--resume").err.endswith(
        "2 certified, 0 refused\n"
    )


@pytest.mark.slow
def test_an_output_that_was_only_locked_goes_again(start):
    arguments = "census", "graphs", "-o", "rows", "--certificates", "kept"
    process = start(*arguments, at="census.outputs.is_special")
    assert Path("rows").exists()
    assert (stop(process)[0], os.listdir()) == (130, ["graphs"])


def test_the_bar_is_wiped_from_a_terminal(start):
    ours, theirs = pty.openpty()
    process, seen = start("solve", "graphs", stderr=theirs), b""
    os.close(theirs)
    while b"stuck" not in seen:
        seen += os.read(ours, 4096)
    assert stop(process)[0] == 130
    with suppress(OSError):
        while more := os.read(ours, 4096):
            seen += more
    os.close(ours)
    assert seen.endswith(b"\r\x1b[Kbalindex: interrupted\r\n")


def test_an_interrupt_that_a_library_disguises(start):
    call = "\n        ".join(["try:", "    while True: pass", "finally:", "    raise ImportError"])
    status, _, err = stop(start("solve", "graphs", call=call))
    assert (status, err) == (130, b"balindex: interrupted\n")


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_other_signals_end_the_work_too(start, number):
    status, _, err = stop(start("solve", "graphs"), number=number)
    assert (status, err) == (-number, b"")


@pytest.mark.slow
def test_no_orphan_where_the_system_does_not_see_to_it(start):
    process = start("solve", "graphs", call="while 1: pass", prelude="sys.modules['ctypes'] = None")
    assert stop(process, number=signal.SIGKILL)[0] == -signal.SIGKILL


def test_without_fork_the_command_runs_in_its_own_process(start):
    process = start("solve", "graphs", call="while 1: pass", prelude="del os.fork")
    status, _, err = stop(process, busy=False)
    assert (status, err) == (130, b"balindex: interrupted\n")


def test_an_ignored_signal_stays_ignored(start):
    prelude = "import signal; signal.signal(signal.SIGINT, signal.SIG_IGN)"
    process = start("solve", "graphs", call="sys.stdin.read()", prelude=prelude)
    status, out, err = stop(process, os.killpg, busy=False)
    assert (status, out.count(b"index"), err) == (0, 2, b"")


def test_the_proved_checker_is_ended(start):
    Path("program").write_text("#!/bin/sh\necho stuck >&2\nexec sleep 1000\n")
    Path("program").chmod(0o755)
    prelude = "module.find_program = lambda: './program'"
    process = start("verify", "--proved", "-", at="cli.proved.find_program", prelude=prelude)
    assert stop(process, busy=False) == (130, b"", b"balindex: interrupted\n")


@pytest.mark.slow
def test_the_search_for_a_design_does_not_take_it_for_a_time_out(start):
    """There is no 2-(15,5,2) design, and the solver is far from showing it."""
    prelude = """
from ortools.sat.python.cp_model import CpSolver
def solve(self, model, real=CpSolver.solve):
    os.write(2, b"stuck\\n")
    return real(self, model)
CpSolver.solve = solve
"""
    arguments = "design", "--graph", "K5", "--order", "15", "--time-limit", "100000"
    assert stop(start(*arguments, prelude=prelude)) == (130, b"", b"balindex: interrupted\n")


@pytest.mark.slow
def test_ctrl_c_ends_the_compiled_search(start):
    prelude = """
from balindex.designs.search import compiler
def converted(values, real=compiler.machine_integers, calls=itertools.count()):
    if not next(calls):
        os.write(2, b"stuck\\n")
    return real(values)
compiler.machine_integers = converted
"""
    arguments = "design", "--graph", "K5", "--order", "15", "--time-limit", "100000"
    assert stop(start(*arguments, prelude=prelude)) == (130, b"", b"balindex: interrupted\n")


def test_a_call_with_arguments_leaves_the_process_alone(cli):
    def state():
        return os.getpid(), [signal.getsignal(n) for n in (signal.SIGINT, signal.SIGCHLD)]

    before, results = state(), [cli("solve", "--graph", "K3")]
    thread = threading.Thread(target=lambda: results.append(cli("solve", "--graph", "K3")))
    thread.start()
    thread.join()
    assert ([result.status for result in results], state()) == ([0, 0], before)
