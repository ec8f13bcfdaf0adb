"""Worker processes on this machine, which never outlive their work."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.connection import wait
from typing import Any

from ..errors import InvalidInput


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def watch() -> None:
        parent = multiprocessing.parent_process()
        if parent is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new worker inherits this, so Ctrl-C cannot reach it before it ignores that."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _stop_workers(pool: ProcessPoolExecutor) -> None:
    """Before Python 3.14 a pool has no public way to do this."""
    for worker in list(pool._processes.values()):
        worker.terminate()


def _end_with_first_worker(pool: Any) -> None:
    """A pool waits for the rest of a dead worker's result as long as any process could write it."""
    while not wait([worker.sentinel for worker in list(pool._processes.values())], 1):
        pass
    _stop_workers(pool)
    pool._result_queue._writer.close()


@contextmanager
def process_pool(jobs: int) -> Iterator[ProcessPoolExecutor]:
    """Work that is still under way at the end of the block is stopped."""
    if multiprocessing.current_process().daemon:
        raise InvalidInput("a daemonic process, as in multiprocessing.Pool, can have only one job")
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    watcher = threading.Thread(target=_end_with_first_worker, args=(pool,), daemon=True)
    try:
        with _interrupts_held():
            started = pool.submit(int)  # a pool that forks does so now, and only now
            watcher.start()
        started.result()
        yield pool
    except BrokenExecutor as error:
        raise BrokenExecutor("a worker died") from error
    finally:
        _stop_workers(pool)
        if watcher.is_alive():
            watcher.join()
        pool.shutdown()
