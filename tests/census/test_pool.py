"""A pool ends although a worker has sent only the start of a result."""

import subprocess
import sys

import pytest

SCRIPT = """
import os, time
from concurrent.futures import BrokenExecutor
from balindex.system.processes import process_pool

def half_a_result(connection, sent, seconds):
    os.write(connection.fileno(), (10**6).to_bytes(4) + bytes(200_000))
    sent.send(None)
    time.sleep(seconds)
    os._exit(1)

if __name__ == "__main__":
    import multiprocessing, sys
    multiprocessing.set_start_method(sys.argv[1])
    seconds, (heard, sent) = int(sys.argv[2]), multiprocessing.Pipe()
    try:
        with process_pool(2) as pool:
            future = pool.submit(half_a_result, pool._result_queue._writer, sent, seconds)
            heard.recv()
            if not seconds:
                future.result()
        print("stopped")
    except BrokenExecutor as error:
        print(error)
"""


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.parametrize(("seconds", "words"), [("0", "a worker died\n"), ("600", "stopped\n")])
def test_half_a_result(tmp_path, method, seconds, words):
    (script := tmp_path / "pool.py").write_text(SCRIPT)
    command = [sys.executable, script, method, seconds]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == (words, "")
