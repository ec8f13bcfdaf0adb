"""Work on an executor, in order: say what is awaited, and what went wrong, in plain words."""

import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, wait
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from .tasks import Task, unfit

Item = TypeVar("Item")
Result = TypeVar("Result")
Say = Callable[[str], None]

ANSWER_SECONDS = 10


class Workers:
    """Any executor, with `window` tasks under way at most.

    A caller that stops the workers itself turns `cancel` off: Python 3.11's process pool prints a
    traceback if a worker ends while a cancelled future waits.
    """

    def __init__(self, executor: Executor | None, window: int, cancel: bool = True) -> None:
        self._submit: Callable[..., Future[Any]] | None = executor.submit if executor else None
        self._window, self._cancel = window, cancel

    def _watch(self) -> None:
        """Called at the start, and for each second that a result is awaited."""

    @contextmanager
    def _plainly(self) -> Iterator[None]:
        try:
            yield
        except ImportError as error:
            raise unfit("a worker", error) from error

    def _result(self, future: Future[Result]) -> Result:
        with self._plainly():
            while not future.done() and not wait([future], 1).done:
                self._watch()
            return future.result()

    def in_order(
        self, work: Callable[[Item], Result], items: Iterable[Item]
    ) -> Generator[tuple[Item, Result], None, None]:
        """Like `Executor.map`, but it takes from `items` only as results are used."""
        if self._submit is None:
            yield from ((item, work(item)) for item in items)
            return
        pending: deque[tuple[Item, Future[Result]]] = deque()
        try:
            with self._plainly():
                self._watch()
            for item in items:
                with self._plainly():
                    pending.append((item, self._submit(Task(partial(work, item)))))
                while pending and (len(pending) >= self._window or pending[0][1].done()):
                    yield pending[0][0], self._result(pending[0][1])
                    pending.popleft()
            while pending:
                yield pending[0][0], self._result(pending[0][1])
                pending.popleft()
        finally:
            for _, future in pending if self._cancel else ():
                future.cancel()


class Cluster(Workers):
    """Dask's executor, which by itself waits for ever and in silence.

    Work is submitted even while there is no worker, since that is what makes some clusters grow.
    """

    def __init__(self, executor: Any, window: int, say: Say, cancel: bool = True) -> None:
        super().__init__(executor, window, cancel)
        # Else Dask would answer a second attempt with the failure of the first.
        self._submit = partial(executor.submit, pure=False)
        self._client, self._say, self._awaited = executor._client, say, ""
        self._name = "the Dask scheduler"
        if self._client.scheduler is not None:
            self._name += f" at {self._client.scheduler.address}"

    def _watch(self) -> None:
        if self._client.status != "running":
            raise ConnectionError
        try:
            present = self._client.nthreads(callback_timeout=ANSWER_SECONDS)
            awaited = "" if present else f"waiting for a worker to join {self._name}"
        except TimeoutError:
            awaited = f"waiting for {self._name} to answer"
        if awaited and awaited != self._awaited:
            self._say(awaited)
        self._awaited = awaited

    @contextmanager
    def _plainly(self) -> Iterator[None]:
        try:
            with super()._plainly():
                yield
        except sys.modules["distributed"].KilledWorker as error:
            raise BrokenExecutor("every Dask worker that tried one batch died") from error
        except Exception as error:
            if self._client.status != "running":
                raise BrokenExecutor(f"the connection to {self._name} was lost") from error
            if isinstance(error, CancelledError | OSError):
                raise BrokenExecutor(f"{self._name} was lost, or dropped a batch") from error
            raise


def workers_of(executor: Executor | None, window: int, say: Say) -> Workers:
    if type(executor).__module__.startswith("distributed."):
        return Cluster(executor, window, say)
    return Workers(executor, window)
