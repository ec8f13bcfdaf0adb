"""The executors that the command line offers: this process, local workers, or Dask."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any

from ..errors import InternalError, InvalidInput, extra

Pool = tuple[Executor | None, int]


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        parent = multiprocessing.parent_process()
        if parent is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _local(jobs: int) -> Iterator[Pool]:
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield pool, 4 * jobs
    except BrokenExecutor as error:
        raise InternalError("a worker died") from error
    except BaseException:
        for worker in multiprocessing.active_children():
            worker.terminate()
        raise
    finally:
        pool.shutdown()


@contextmanager
def _dask(address: str) -> Iterator[Pool]:
    with extra("dask", "--scheduler"):
        import distributed

    connect: Any = distributed.Client
    try:
        client = connect(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InvalidInput(f"cannot reach a Dask scheduler at {address}: {error}") from error
    try:
        yield client.get_executor(pure=False), max(16, 4 * sum(client.nthreads().values()))
    except (distributed.KilledWorker, CancelledError) as error:
        raise InternalError(f"the Dask cluster lost a batch: {error!r}") from error
    finally:
        client.close()


@contextmanager
def executor_for(jobs: int, scheduler: str | None) -> Iterator[Pool]:
    """An executor, and how many batches to keep under way on it."""
    if scheduler is None and jobs == 1:
        yield None, 1
    else:
        with _local(jobs) if scheduler is None else _dask(scheduler) as pool:
            yield pool
