"""Work that runs in another process only if that process has this very code.

The version's number does not tell, since it stays the same between releases. Workers of other
versions are asked for `run_if_same` by name, so it must keep its name, module and arguments.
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


# Taken on import: a worker keeps the code that it loaded, whatever is installed afterwards.
CODE = _code_digest()


def run_if_same(code: str, pickled: bytes) -> object:
    if code != CODE:
        raise ImportError(f"it has {CODE}, and the census has {code}")
    return pickle.loads(pickled)()


def wrong_code(worker: str, error: BaseException) -> InvalidInput:
    return InvalidInput(
        printable(
            f"{worker} lacks this balindex ({error}); "
            "install the same one on every worker, and restart them"
        )
    )


class _Guard:
    """Unpickling this calls `run_if_same`."""

    def __init__(self, work: Callable[[], object]) -> None:
        # Where Dask has loaded cloudpickle, a matrix may be of a class that only it can send.
        self._pickled: bytes = sys.modules.get("cloudpickle", pickle).dumps(work)

    def __reduce__(self) -> tuple[object, ...]:
        return run_if_same, (CODE, self._pickled)


class Task(Generic[Result]):
    """A call to submit to an executor. On a worker without this code, it raises ImportError.

    It travels as plain bytes that are opened only when it runs. So a scheduler needs no balindex,
    and a worker's failure to load it comes back as the outcome of the task.
    """

    def __init__(self, work: Callable[[], Result]) -> None:
        self.__name__, self._work = "balindex", work  # the name on Dask's dashboard

    def __call__(self) -> Result:
        return self._work()

    def __reduce__(self) -> tuple[object, ...]:
        return partial, (pickle.loads, pickle.dumps(_Guard(self._work)))
