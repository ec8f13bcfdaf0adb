"""Run a census's batches on an executor, and return their results in order.

`Workers` serves any executor. Its subclasses add what Dask needs: left alone, Dask waits for ever
and in silence when it has no worker, and reports a lost scheduler by exceptions of many kinds.
"""

import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, wait
from contextlib import contextmanager
from functools import partial
from typing import Any, Protocol, TypeVar

from ..errors import InvalidInput
from .tasks import Task, wrong_code

Item = TypeVar("Item")
Result = TypeVar("Result")
# A function that tells the user what the census is waiting for.
Say = Callable[[str], None]

# How long a Dask scheduler or worker may take to answer a question.
ANSWER_SECONDS = 10


class DaskClient(Protocol):
    """The type of a `distributed.Client`, for annotations that must not import Dask."""

    def get_executor(self) -> Executor: ...


class Workers:
    """Any executor, with at most `window` tasks under way. None means this thread."""

    def __init__(self, executor: Executor | None, window: int) -> None:
        self._submit: Callable[..., Future[Any]] | None = None
        if executor is not None:
            self._submit = executor.submit
        self._window = window

    def _begin(self) -> None:
        """Called before the first task is submitted."""

    def _waiting(self) -> None:
        """Called after each second of waiting for a result."""

    def _abandon(self, future: Future[Any]) -> None:
        """Called for each task whose result is no longer wanted."""
        future.cancel()

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        """Turn the executor's exceptions into ones that tell the user what happened."""
        try:
            yield
        except ImportError as error:
            raise wrong_code("a worker", error) from error

    def _result(self, future: Future[Result]) -> Result:
        with self._plain_errors():
            while not future.done() and not wait([future], 1).done:
                self._waiting()
            return future.result()

    def in_order(
        self, work: Callable[[Item], Result], items: Iterable[Item]
    ) -> Generator[tuple[Item, Result], None, None]:
        """Yield each item with `work(item)`. Unlike `Executor.map`, read only a window ahead."""
        if self._submit is None:
            yield from ((item, work(item)) for item in items)
            return
        pending: deque[tuple[Item, Future[Result]]] = deque()
        try:
            with self._plain_errors():
                self._begin()
            for item in items:
                with self._plain_errors():
                    pending.append((item, self._submit(Task(partial(work, item)))))
                while pending and (len(pending) >= self._window or pending[0][1].done()):
                    yield pending[0][0], self._result(pending[0][1])
                    pending.popleft()
            while pending:
                yield pending[0][0], self._result(pending[0][1])
                pending.popleft()
        finally:
            for _, future in pending:
                self._abandon(future)


class _Dask(Workers):
    """What a Dask cluster needs, whether it is reached by its client or by an executor.

    Tasks are submitted even while there is no worker, since that makes an adaptive cluster grow.
    """

    def __init__(self, executor: Any, window: int, say: Say) -> None:
        super().__init__(executor, window)
        # Dask caches the outcome of a pure task, and would answer a retry with the old failure.
        self._submit = partial(executor.submit, pure=False)
        self._executor, self._say, self._scheduler = executor, say, "the Dask scheduler"

    def _disconnected(self, error: Exception) -> bool:
        """Whether the client had lost its scheduler when `error` was raised."""
        raise NotImplementedError

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            with super()._plain_errors():
                yield
        except sys.modules["distributed"].KilledWorker as error:
            raise BrokenExecutor("every Dask worker that tried one batch died") from error
        except Exception as error:
            if self._disconnected(error):
                raise BrokenExecutor(f"the connection to {self._scheduler} was lost") from error
            if isinstance(error, CancelledError | OSError):
                raise BrokenExecutor(f"{self._scheduler} was lost, or dropped a batch") from error
            raise


class Cluster(_Dask):
    """A Dask cluster reached by its `Client`, which can ask the scheduler why a result is late.

    Pass `cancel=False` if the client is closed straight after the census, which drops its tasks.
    """

    def __init__(self, client: Any, window: int, say: Say, cancel: bool = True) -> None:
        super().__init__(client.get_executor(), window, say)
        self._client, self._cancel, self._last_said = client, cancel, ""
        if client.scheduler is not None:
            self._scheduler += f" at {client.scheduler.address}"

    def _begin(self) -> None:
        self._waiting()

    def _waiting(self) -> None:
        if self._client.status != "running":
            raise ConnectionError
        try:
            present = self._client.nthreads(callback_timeout=ANSWER_SECONDS)
            message = "" if present else f"waiting for a worker to join {self._scheduler}"
        except TimeoutError:
            message = f"waiting for {self._scheduler} to answer"
        if message and message != self._last_said:
            self._say(message)
        self._last_said = message

    def _abandon(self, future: Future[Any]) -> None:
        if self._cancel:
            future.cancel()

    def _disconnected(self, error: Exception) -> bool:
        return bool(self._client.status != "running")


class _ClusterExecutor(_Dask):
    """A Dask cluster reached by `client.get_executor()`, which has no public way to its client.

    The scheduler cannot be asked how things stand, so a trivial task is sent as a probe instead.
    """

    def _probe(self) -> Future[int]:
        """Raises if the client has closed. The task is pure, so the scheduler holds one at most."""
        probe: Future[int] = self._executor.submit(int, pure=True)
        return probe

    def _begin(self) -> None:
        probe = self._probe()
        if not wait([probe], 1).done:
            self._say(f"waiting for a worker of {self._scheduler}")
        self._result(probe)

    def _waiting(self) -> None:
        self._probe()  # a client that closes may leave its futures unfinished for ever

    def _disconnected(self, error: Exception) -> bool:
        # Older versions of Dask have no class for this error.
        closed = getattr(sys.modules["distributed.client"], "ClosedClientError", ())
        return isinstance(error, closed)


def workers_of(executor: Executor | DaskClient | None, window: int, say: Say) -> Workers:
    """The `Workers` for the `executor` argument of `run_census`."""
    given: Any = executor
    # Whoever has a Dask client has imported Dask, so it need not be imported here.
    if distributed := sys.modules.get("distributed"):
        if isinstance(given, distributed.Client):
            if given.asynchronous:
                raise InvalidInput("executor: a census cannot use an asynchronous Dask client")
            return Cluster(given, window, say)
        if type(given).__module__.startswith("distributed.") and isinstance(given, Executor):
            return _ClusterExecutor(given, window, say)
    if given is None or (hasattr(given, "submit") and not isinstance(given, type)):
        return Workers(given, window)
    found = f"the class {given.__name__}" if isinstance(given, type) else type(given).__name__
    raise InvalidInput(
        f"executor: expected a concurrent.futures executor or a Dask Client, not {found}"
    )
