"""A pool of worker processes on this machine, for `--jobs`. No worker outlives the pool.

`ProcessPoolExecutor` does not serve, for two reasons. Before Python 3.14 it has no public way to
stop a busy worker. And its workers share one pipe for their results, so if a worker dies halfway
through a result, it waits for the rest for ever. Here each worker has a result pipe of its own,
which closes when that worker dies.
"""

import multiprocessing
import os
import pickle
import signal
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import partial
from itertools import count
from multiprocessing.connection import Connection, wait
from queue import SimpleQueue
from threading import Lock, Thread
from typing import Any, TypeVar, cast

from ..errors import InvalidInput

Result = TypeVar("Result")


def _exit_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _outcome(call: bytes) -> bytes:
    """Make a pickled call. Return the pickled pair (result, None) or (None, exception)."""
    try:
        return pickle.dumps((pickle.loads(call)(), None))
    except Exception as error:
        origin = f"In a worker process:\n{traceback.format_exc()}"
        error.add_note(origin)
        with suppress(Exception):
            pickle.loads(outcome := pickle.dumps((None, error)))
            return outcome
        return pickle.dumps((None, RuntimeError(origin)))  # The exception itself cannot travel.


def _serve(calls: Connection, turn: AbstractContextManager[object], results: Connection) -> None:
    """The main loop of a worker. All workers read `calls`, one at a time, under the lock `turn`."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=_exit_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):  # the parent is gone
        while True:
            with turn:
                number, call = calls.recv()
            outcome = _outcome(call)
            results.send((number, outcome))


@contextmanager
def _signals_blocked() -> Iterator[None]:
    """Hold back SIGINT and SIGPIPE. Processes and threads that start meanwhile inherit the mask.

    So Ctrl-C cannot reach a new worker before the worker ignores it, and a thread that writes to
    dead workers gets an OSError even in a program that lets SIGPIPE kill it.
    """
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGPIPE])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Pool(Executor):
    """An executor whose workers each take the next call from a common pipe when they are free.

    One thread feeds that pipe, so that `submit` never waits. Another collects the results. Once
    any worker has ended, every unfinished future raises `BrokenExecutor`.
    """

    def __init__(self) -> None:
        self._workers: list[multiprocessing.Process] = []
        self._threads: list[Thread] = []
        self._pipes: list[Connection] = []
        self._turn = multiprocessing.Lock()
        self._numbers = count()
        self._unsent = SimpleQueue[tuple[int, bytes] | None]()  # None stops the feeding thread
        self._unfinished: dict[int, Future[Any]] = {}
        self._broken = False
        self._breaking = Lock()  # so that no future is added while the others are being failed

    def start(self, jobs: int) -> None:
        """Start the workers, and only then the threads: a fork beside a thread is unsafe."""
        calls, feed = multiprocessing.Pipe(duplex=False)
        self._pipes.append(feed)
        with calls:
            results = [self._start_worker(calls) for _ in range(jobs)]
        for work in (partial(self._feed, feed), partial(self._collect, results)):
            thread = Thread(target=work, daemon=True)
            thread.start()
            self._threads.append(thread)

    def _start_worker(self, calls: Connection) -> Connection:
        """Return the pipe on which the new worker's results arrive."""
        reader, writer = multiprocessing.Pipe(duplex=False)
        self._pipes.append(reader)
        with writer:  # closed before the next fork, so that this worker alone holds it
            arguments = calls, self._turn, writer
            worker = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
            worker.start()
        self._workers.append(worker)
        return reader

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        """Queue a call. It counts as running from now on, so it cannot be cancelled."""
        number, call = next(self._numbers), pickle.dumps(partial(fn, *args, **kwargs))
        future = Future[Result]()
        future.set_running_or_notify_cancel()
        with self._breaking:
            if self._broken:
                raise BrokenExecutor("a worker died")
            self._unfinished[number] = future
        self._unsent.put((number, call))
        return future

    def _feed(self, pipe: Connection) -> None:
        with suppress(OSError):  # the workers are gone, which `_collect` reports
            for message in iter(self._unsent.get, None):
                pipe.send(message)

    def _collect(self, pipes: list[Connection]) -> None:
        try:
            with suppress(EOFError, OSError):  # a pipe closed, between results or inside one
                while True:
                    for pipe in cast(list[Connection], wait(pipes)):
                        self._finish(*pipe.recv())
        finally:
            self._kill_workers()
            with self._breaking:
                self._broken = True
            for future in self._unfinished.values():
                future.set_exception(BrokenExecutor("a worker died"))

    def _finish(self, number: int, outcome: bytes) -> None:
        future = self._unfinished.pop(number)
        try:
            result, error = pickle.loads(outcome)
        except Exception as unreadable:
            result, error = None, unreadable
        if error is None:
            future.set_result(result)
        else:
            future.set_exception(error)

    def _kill_workers(self) -> None:
        for worker in self._workers:
            worker.kill()

    def stop(self) -> None:
        """Kill the workers, busy or not, and release all that the pool holds."""
        self._kill_workers()
        self._unsent.put(None)
        for thread in self._threads:
            thread.join()
        for worker in self._workers:
            worker.join()
        for pipe in self._pipes:
            pipe.close()


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    """An executor with `jobs` workers. Work still under way when the `with` ends is stopped."""
    if multiprocessing.current_process().daemon:
        raise InvalidInput("a daemonic process, as in multiprocessing.Pool, can have only one job")
    pool = _Pool()
    try:
        with _signals_blocked():
            pool.start(jobs)
        pool.submit(int).result()  # if workers cannot start, fail before the caller does anything
        yield pool
    finally:
        pool.stop()
