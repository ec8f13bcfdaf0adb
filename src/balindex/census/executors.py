"""Start what `balindex census` runs on: this process, local worker processes, or a Dask cluster."""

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
    """Start `jobs` worker processes, with enough batches under way to keep them all busy."""
    with process_pool(jobs) as pool:
        yield Workers(pool, 4 * jobs)


def _check_workers(client: Any, address: str, say: Say) -> int:
    """Refuse a cluster in which some worker lacks this balindex. Return the number of threads."""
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
        # An OSError means that the worker is leaving the cluster, and Dask will do without it.
        if isinstance(outcome, Exception) and not isinstance(outcome, OSError):
            raise wrong_code(f"the Dask worker at {worker}", outcome)
    return threads


def _close(client: Any) -> None:
    with suppress(Exception):  # the scheduler may be gone
        client.close(timeout=2)


@contextmanager
def _dask(address: str, say: Say) -> Iterator[Workers]:
    """Connect to the Dask scheduler at `address`, check its workers, and disconnect afterwards."""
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
        window = max(16, 4 * _check_workers(client, address, say))
        yield Cluster(client, window, say, cancel=False)


def workers_for(jobs: int, scheduler: str | None, say: Say) -> AbstractContextManager[Workers]:
    """Return a context manager that starts and stops the workers for `--jobs` or `--scheduler`."""
    if scheduler is not None:
        return _dask(scheduler, say)
    return nullcontext(Workers(None, 1)) if jobs == 1 else _local(jobs)
