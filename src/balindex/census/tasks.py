"""Wrap a piece of work so that another process runs it only if that process has the same code.

The code is compared by a digest of the source, since many commits share one version
number. Workers of other versions are asked for `run_if_same` by name, so that function must keep
its name, module and arguments.
"""

import hashlib
import pickle
import sys
from collections.abc import Callable, Iterator
from functools import partial
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Generic, TypeVar

from .._version import __version__
from ..errors import InvalidInput, printable

Result = TypeVar("Result")


def _sources(folder: Traversable, prefix: str = "") -> Iterator[tuple[str, bytes]]:
    """Yield the path and content of each Python file under `folder`, in a fixed order."""
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        name = prefix + entry.name
        if not entry.name.removesuffix(".py").isidentifier():
            continue  # such as an editor's files
        if entry.is_dir():
            yield from _sources(entry, name + "/")
        elif name.endswith(".py"):
            yield name, entry.read_bytes().replace(b"\r\n", b"\n")


def _code_digest() -> str:
    digest = hashlib.sha256()
    for name, source in _sources(files("balindex")):
        digest.update(f"{name}:{len(source)}:".encode() + source)
    return f"{__version__} with source {digest.hexdigest()[:16]}"


# Identifies this code. It is computed on import, because a worker goes on running the code that
# it loaded, whatever is installed afterwards.
CODE = _code_digest()


def run_if_same(code: str, pickled: bytes) -> object:
    """On a worker, make the pickled call, provided that the census's `code` is the worker's own."""
    if code != CODE:
        raise ImportError(f"it has {CODE}, and the census has {code}")
    return pickle.loads(pickled)()


def wrong_code(worker: str, error: BaseException) -> InvalidInput:
    """The error to raise when `worker` has no balindex, or a different one."""
    return InvalidInput(
        printable(
            f"{worker} lacks this balindex ({error}); "
            "install the same one on every worker, and restart them"
        )
    )


class _Guard:
    """An object whose unpickling calls `run_if_same` on `work`, and gives the result."""

    def __init__(self, work: Callable[[], object]) -> None:
        # Where Dask has loaded cloudpickle, a matrix may be of a class that only it can send.
        self._pickled: bytes = sys.modules.get("cloudpickle", pickle).dumps(work)

    def __reduce__(self) -> tuple[object, ...]:
        return run_if_same, (CODE, self._pickled)


class Task(Generic[Result]):
    """A call to submit to an executor. On a worker without this code, it raises ImportError.

    A task is pickled as `partial(pickle.loads, data)`, so nothing of balindex is loaded until the
    task runs. Hence a Dask scheduler needs no balindex, and a worker's failure to load balindex
    comes back as the task's exception. On a thread, which pickles nothing, the call is made
    directly.
    """

    def __init__(self, work: Callable[[], Result]) -> None:
        self.__name__, self._work = "balindex", work  # the name on Dask's dashboard

    def __call__(self) -> Result:
        return self._work()

    def __reduce__(self) -> tuple[object, ...]:
        return partial, (pickle.loads, pickle.dumps(_Guard(self._work)))
