"""The executors that the command line offers: this process, local workers, or Dask."""

import logging
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from typing import Any

from ..errors import InvalidInput, extra
from ..system.processes import process_pool
from .tasks import Task, wrong_code
from .workers import ANSWER_SECONDS, Cluster, Say, Workers


@contextmanager
def _local(jobs: int) -> Iterator[Workers]:
    with process_pool(jobs) as pool:
        yield Workers(pool, 4 * jobs)


def _examine(client: Any, address: str, say: Say) -> int:
    """Refuse a cluster with an unfit worker; else count its threads."""
    try:
        threads: int = sum(client.nthreads(callback_timeout=ANSWER_SECONDS).values())
    except OSError as error:
        raise BrokenExecutor(f"the Dask scheduler at {address} does not answer") from error
    try:
        outcomes = client.run(Task(int), on_error="return", callback_timeout=ANSWER_SECONDS)
    except OSError:
        say("not every Dask worker answers; each batch will check the one that takes it")
        return threads
    for worker, outcome in sorted(outcomes.items()):
        # One that cannot be reached is on its way out, and Dask does without it.
        if isinstance(outcome, Exception) and not isinstance(outcome, OSError):
            raise wrong_code(f"the Dask worker at {worker}", outcome)
    return threads


def _close(client: Any) -> None:
    with suppress(Exception):  # the scheduler may be gone
        client.close(timeout=2)


@contextmanager
def _dask(address: str, say: Say) -> Iterator[Workers]:
    with extra("dask", "--scheduler"):
        import distributed

    connect: Any = distributed.Client
    with ExitStack() as stack:
        # Dask logs a traceback for each failure that is reported here in one line.
        stack.callback(logging.disable, logging.root.manager.disable)
        logging.disable()
        try:
            client = connect(address, timeout=ANSWER_SECONDS, set_as_default=False)
        except Exception as error:  # a bad address, or something else that answers there
            raise InvalidInput(f"cannot reach a Dask scheduler at {address}: {error}") from error
        stack.callback(_close, client)
        window = max(16, 4 * _examine(client, address, say))
        yield Cluster(client, window, say, cancel=False)


def workers_for(jobs: int, scheduler: str | None, say: Say) -> AbstractContextManager[Workers]:
    if scheduler is not None:
        return _dask(scheduler, say)
    return nullcontext(Workers(None, 1)) if jobs == 1 else _local(jobs)
