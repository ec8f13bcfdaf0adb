"""Real processes: killed, resumed, on a terminal, on a closed pipe and on Dask."""

import json
import os
import pty
import signal
import subprocess
import sys
import termios
from contextlib import suppress
from pathlib import Path

import networkx as nx
import psutil
import pytest

from tests.support import COMMAND, ROOT
from tests.waiting import running, wait_for

CODES = b"".join(nx.to_graph6_bytes(g, header=False) for g in nx.graph_atlas_g()[1:]) * 3
HALF = CODES.index(b"\n", len(CODES) // 2) + 1
OUTPUTS = ["-o", "rows.csv", "--certificates", "kept.jsonl"]


def outputs(folder):
    return [Path(folder, name).read_bytes() for name in OUTPUTS[1::2]]


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    subprocess.run([*COMMAND, "census", "-", *OUTPUTS], input=CODES, cwd=folder, check=True)
    return outputs(folder)


@pytest.fixture
def halfway(tmp_path):
    """Start a census that has half of its input, so it is under way and cannot have finished."""
    started = []

    def start(*options):
        run = subprocess.Popen(
            [*COMMAND, "census", "-", *OUTPUTS, *options],
            stdin=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=tmp_path,
            start_new_session=True,
        )
        started.append(run)
        run.stdin.write(CODES[:HALF])
        run.stdin.flush()
        checkpoint = tmp_path / "rows.csv.resume"
        wait_for(lambda: checkpoint.exists() and json.loads(checkpoint.read_text())["records"])
        return run

    yield start
    for run in started:
        with suppress(ProcessLookupError):
            os.killpg(run.pid, signal.SIGKILL)


@pytest.mark.slow
@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
def test_a_stopped_run_is_finished_by_resume(halfway, whole, cli, jobs, number, status):
    run = halfway("--jobs", jobs)
    workers = psutil.Process(run.pid).children()
    (os.killpg if number == signal.SIGINT else os.kill)(run.pid, number)
    assert run.wait(60) == status
    wait_for(lambda: not any(map(running, workers)))
    assert b"Traceback" not in run.stderr.read()
    with open("rows.csv", "ab") as file:
        file.write(b"17,17,half a ro")
    result = cli("census", "-", *OUTPUTS, "--resume", stdin=CODES)
    assert result.err.endswith("3,756 certified, 0 refused\n")
    assert outputs(".") == whole


@pytest.mark.slow
def test_a_dead_worker(halfway, whole, cli):
    run = halfway("--jobs", "2")
    family = psutil.Process(run.pid).children(recursive=True)
    next(p for p in reversed(family) if not p.children()).kill()
    _, messages = run.communicate(CODES[HALF:], 60)
    assert run.returncode == 3
    assert b"--resume" in messages
    assert messages.endswith(b"balindex: a worker died\n")
    assert cli("census", "-", *OUTPUTS, "--resume", "--jobs", 2, stdin=CODES).status == 0
    assert outputs(".") == whole


def test_children_can_be_interrupted_when_the_tests_run_in_the_background():
    child = "subprocess.call(['sh', '-c', 'kill -INT $$'])"
    command = [sys.executable, "-c", f"import subprocess, tests.conftest; print({child})"]
    script = ["sh", "-c", '"$@" & wait $!', "sh", *command]
    assert int(subprocess.check_output(script, cwd=ROOT)) == -signal.SIGINT


@pytest.mark.slow
def test_the_locks_hold_between_processes(halfway, whole, cli, tmp_path):
    run = halfway("--jobs", "2")
    assert "another census" in cli("census", "-", *OUTPUTS, "--overwrite", stdin="Bw").err
    assert "a census is writing" in cli("solve", "-", "-o", "rows.csv.resume", stdin="Bw").err
    # A worker may outlive a killed census by a moment, and must not keep its files locked.
    (census,) = psutil.Process(run.pid).children()
    workers = census.children(recursive=True)
    assert len(workers) >= 2
    held = {Path(file.path).parent for worker in workers for file in worker.open_files()}
    assert tmp_path not in held
    run.communicate(CODES[HALF:], 60)
    assert (run.returncode, outputs(".")) == (0, whole)


def test_resume_refuses_what_does_not_fit_and_changes_nothing(cli):
    Path("first.g6").write_text("Bw\nBo\n")
    Path("longer.g6").write_text("Bw\nBo\nB?\n")
    cli("census", "first.g6", *OUTPUTS)
    before = outputs(".")
    for arguments, stdin, words in [
        (["longer.g6"], "", "different input"),
        (["-"], "Bw\nB?\n", "different input"),
        (["-"], "Bw\n", "different input"),
        (["first.g6", "--order", 5], "", "other options (order)"),
    ]:
        result = cli("census", *arguments, *OUTPUTS, "--resume", stdin=stdin)
        assert (result.status, words in result.err) == (2, True)
    assert cli("census", "first.g6", *OUTPUTS, "--resume").status == 0
    assert outputs(".") == before
    Path("rows.csv").write_bytes(before[0].replace(b"Bo", b"Bw"))
    assert "has changed" in cli("census", "first.g6", *OUTPUTS, "--resume").err
    Path("rows.csv.resume").write_text("{")
    assert "cannot resume from" in cli("census", "first.g6", *OUTPUTS, "--resume").err


def test_a_checkpoint_of_version_1_is_resumed(cli):
    golden = Path(__file__).parent.parent / "golden"
    for name in ("rows.csv", "rows.csv.resume"):
        Path(name).write_bytes((golden / f"v1-{name}").read_bytes())
    result = cli("census", "-", "-o", "rows.csv", "--resume", stdin="Bw\nBo\nB?\n")
    assert result.err.endswith("3 certified, 0 refused\n")
    assert Path("rows.csv").read_text().count("\n") == 4


@pytest.mark.sampled(3)
@pytest.mark.parametrize("options", [["census", "-j", "1"], ["census", "-j", "2"], ["solve"]])
def test_a_closed_pipe_is_a_quiet_end(tmp_path, options):
    (tmp_path / "graphs.g6").write_bytes(CODES)
    command = [*COMMAND, *options, str(tmp_path / "graphs.g6")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 141)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "words"), [(["census", "-o", "o"], b" matrices"), (["solve"], b"working |")]
)
def test_a_terminal_gets_a_progress_bar(tmp_path, options, words):
    """The input stays open, so the work lasts until the bar is seen."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    os.set_blocking(ours, False)
    seen = bytearray()

    def shown():
        with suppress(BlockingIOError):
            seen.extend(os.read(ours, 4096))
        return words in seen

    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": theirs}
    with subprocess.Popen([*COMMAND, *options, "-"], cwd=tmp_path, **streams) as run:
        run.stdin.write(b"Bw\n" * 50)
        run.stdin.flush()
        wait_for(shown)
    os.close(ours)
    os.close(theirs)
    assert run.returncode == 0


@pytest.mark.slow
def test_dask_with_a_worker_killed(halfway, whole, tmp_path):
    from distributed import Client, LocalCluster

    from balindex import run_census

    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        run = halfway("--scheduler", cluster.scheduler_address, "--overwrite")
        victim = next(iter(client.run(os.getpid).values()))
        run.stdin.write(CODES[HALF:-1000])
        run.stdin.flush()
        os.kill(victim, signal.SIGKILL)
        _, messages = run.communicate(CODES[-1000:], 120)
        assert run.returncode == 0, messages
        assert outputs(tmp_path) == whole
        rows = run_census([nx.petersen_graph()], executor=client.get_executor())
        assert [row.index for row in rows] == [3]
