"""Clusters that are empty, mixed or dying. All are started here, on the loopback address."""

import json
import multiprocessing
import os
import shutil
import subprocess
import sys
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import balindex
from balindex import InvalidInput, run_census
from tests.support import COMMAND, TRIANGLE
from tests.waiting import wait_for

pytestmark = pytest.mark.slow

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def homes(tmp_path_factory):
    """Folders to put first on the path: in one balindex is missing, in the other it is altered."""
    missing, altered = tmp_path_factory.mktemp("missing"), tmp_path_factory.mktemp("altered")
    (missing / "balindex.py").write_text("raise ModuleNotFoundError(\"No module 'balindex'\")")
    shutil.copytree(Path(balindex.__file__).parent, altered / "balindex")
    with open(altered / "balindex" / "limits.py", "a") as file:
        file.write("CERTIFIED_ORDER += 1\n")
    return {"missing": str(missing), "altered": str(altered)}


@pytest.fixture
def start(homes, tmp_path):
    started = []

    def run(*command, home=None, **streams):
        environment = os.environ | ({"PYTHONPATH": homes[home]} if home else {})
        streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL} | streams
        started.append(subprocess.Popen(command, env=environment, cwd=tmp_path, **streams))
        return started[-1]

    yield run
    for process in started:
        process.kill()
        process.wait()


def test_a_cluster_through_its_life(start, cli, caplog, tmp_path):
    """One scheduler, which lacks balindex, serves every stage: each process is slow to start."""
    from distributed import Client

    def dask(part, *options, home=None):
        return start(sys.executable, "-m", f"distributed.cli.{part}", *options, *LOCAL, home=home)

    def worker(home=None):
        options = ["--no-nanny", "--nthreads", "1", "--local-directory", str(tmp_path)]
        return dask("dask_worker", address, *options, home=home)

    def waiting_census():
        run = start(*COMMAND, "census", *census, stderr=subprocess.PIPE, text=True)
        assert run.stderr.readline() == f"balindex: waiting for a worker to join {name}\n"
        return run

    def last_words(run, status):
        advice, message = run.stderr.read().splitlines()
        assert (run.wait(), "--resume" in advice) == (status, True)
        return message

    def dismiss(process):
        process.kill()
        wait_for(lambda: not client.nthreads())

    Path("graphs").write_text("Bw\nBo\n")
    scheduler = dask("dask_scheduler", "--port", "0", "--scheduler-file", "at", home="missing")
    wait_for(lambda: Path("at").exists() and Path("at").read_text().endswith("}"))
    address = json.loads(Path("at").read_text())["address"]
    name = f"the Dask scheduler at {address}"
    census = ["graphs", "-o", "rows", "--resume", "--scheduler", address]
    with Client(address, set_as_default=False, timeout=10) as client:
        # An unfit worker that joins later is refused by its batch; one that is there, at once.
        for home, cause in (("missing", "No module"), ("altered", "with source")):
            run, unfit = waiting_census(), worker(home)
            assert "a worker lacks this balindex" in last_words(run, 2)
            assert Path("rows").read_text().count("\n") == 1
            result = cli("census", "graphs", "-o", "new", "--scheduler", address)
            assert (result.status, Path("new").exists()) == (2, False)
            assert result.err.startswith("balindex: the Dask worker at tcp://127.0.0.1")
            assert cause in result.err
            for executor in (client, client.get_executor()):
                with pytest.raises(InvalidInput, match=cause):
                    list(run_census([TRIANGLE], executor=executor))
            dismiss(unfit)

        fit = worker()
        rows = run_census([TRIANGLE], executor=client, order=7)
        assert [row.index for row in rows] == [7]
        assert f"waiting for a worker to join {name}" in caplog.messages
        # The same work failed on the unfit workers, and Dask must not answer with that failure.
        for executor in (client, client.get_executor()):
            assert [row.index for row in run_census([TRIANGLE], executor=executor)] == [1]
        assert cli("census", *census).err.endswith("2 certified, 0 refused\n")
        dismiss(fit)

        def fatal():
            yield from [TRIANGLE] * 8
            scheduler.kill()

        census[2] = "more"
        run = waiting_census()
        with pytest.raises(BrokenExecutor, match="lost"):
            list(run_census(fatal(), executor=client))
        message = last_words(run, 3)
        assert (name in message, "lost" in message, "fault" in message) == (True, True, False)


def test_an_address_that_cannot_be_used(cli):
    result = cli("census", "-", "-o", "rows", "--scheduler", "nonsense://127.0.0.1", stdin="Bw")
    assert (result.status, os.listdir()) == (2, [])
    assert result.err.startswith("balindex: cannot reach a Dask scheduler")


def test_any_executor_with_other_code_is_refused(homes, monkeypatch):
    monkeypatch.syspath_prepend(homes["altered"])
    with (
        ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool,
        pytest.raises(InvalidInput, match=r"lacks this balindex .* with source"),
    ):
        list(run_census([TRIANGLE], executor=pool))


def test_threads_take_what_cannot_be_pickled():
    class Local(list):
        pass

    with ThreadPoolExecutor(1) as pool:
        assert [row.index for row in run_census([Local(TRIANGLE)], executor=pool)] == [1]
