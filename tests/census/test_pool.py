"""The pool of worker processes ends, and takes its workers along, whatever happens to them."""

import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import BrokenExecutor

import psutil
import pytest

from balindex import InvalidInput
from balindex.formats.refusals import at
from balindex.system.processes import process_pool
from tests.waiting import running, wait_for

PRELUDE = """
import multiprocessing, os, pathlib, signal, sys, time
from concurrent.futures import BrokenExecutor
from multiprocessing.connection import Connection
from balindex.system.processes import process_pool
"""
HALF_A_RESULT = """
def half_a_result(seconds):
    def send(connection, result):
        os.write(connection.fileno(), (10**6).to_bytes(4) + bytes(200_000))
        pathlib.Path("sent").touch()
        time.sleep(seconds)
        os._exit(1)

    Connection.send = send

if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    seconds = int(sys.argv[2])
    try:
        with process_pool(2) as pool:
            future = pool.submit(half_a_result, seconds)
            while not os.path.exists("sent"):
                time.sleep(0.01)
            if not seconds:
                future.result()
        print("stopped")
    except BrokenExecutor as error:
        print(error)
"""
# One worker is idle and the other busy. Or both are busy, and a long call is stuck in the pipe.
BUSY = """
if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    try:
        with process_pool(2) as pool:
            futures = [pool.submit(time.sleep, 600) for _ in range(int(sys.argv[2]))]
            pool.submit(len, bytes(10**6))
            print(*(worker.pid for worker in multiprocessing.active_children()), flush=True)
            futures[0].result()
    except KeyboardInterrupt:
        print("interrupted")
"""
METHODS = ["fork", *(pytest.param(m, marks=pytest.mark.slow) for m in ("spawn", "forkserver"))]


def command(folder, script, *arguments):
    (path := folder / "pool.py").write_text(PRELUDE + script)
    return [sys.executable, path, *arguments]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("seconds", "words"), [("0", "a worker died\n"), ("600", "stopped\n")])
def test_half_a_result(tmp_path, method, seconds, words):
    run = command(tmp_path, HALF_A_RESULT, method, seconds)
    done = subprocess.run(run, capture_output=True, text=True, timeout=60, cwd=tmp_path)
    assert (done.stdout, done.stderr) == (words, "")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("busy", ["1", "2"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_workers_end_with_their_parent(tmp_path, method, busy, number):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    script = command(tmp_path, BUSY, method, busy)
    with subprocess.Popen(script, start_new_session=True, **streams) as run:
        workers = [psutil.Process(int(pid)) for pid in run.stdout.readline().split()]
        (os.killpg if number == signal.SIGINT else os.kill)(run.pid, number)
        said = run.communicate(timeout=60)
    assert len(workers) == 2
    wait_for(lambda: not any(map(running, workers)))
    assert said == ("interrupted\n", "") or number == signal.SIGKILL


def test_errors_come_back_and_no_thread_is_left():
    threads = threading.active_count()
    with process_pool(2) as pool:
        assert pool.submit(int, "11", base=2).result() == 3
        assert isinstance(pool.submit(int, "x").exception(), ValueError)
        assert "pickle" in str(pool.submit(memoryview, b"").exception())
        assert isinstance(pool.submit(os._exit, 1).exception(), BrokenExecutor)
        with pytest.raises(BrokenExecutor, match="a worker died"):
            pool.submit(int)
    assert threading.active_count() <= threads


class Unreadable:
    """A value that can be pickled, but not unpickled."""

    def __reduce__(self):
        return int, ("no number",)


def raise_unreadable():
    raise KeyError(Unreadable())


def raise_unpicklable():
    raise ValueError(threading.Lock())


def test_an_outcome_that_cannot_travel_is_reported_and_the_pool_goes_on():
    with process_pool(1) as pool:
        with pytest.raises(RuntimeError, match="KeyError"):
            pool.submit(raise_unreadable).result()
        with pytest.raises(RuntimeError, match="ValueError"):
            pool.submit(raise_unpicklable).result()
        with pytest.raises(ValueError, match="no number"):
            pool.submit(Unreadable).result()
        assert pool.submit(abs, -3).result() == 3


def test_the_refusal_of_a_file_reaches_the_parent():
    with process_pool(1) as pool, pytest.raises(InvalidInput, match=r"^line 3: a fault"):
        pool.submit(raise_refusal).result()


def raise_refusal():
    raise at(3, "a fault")
