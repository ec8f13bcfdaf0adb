"""Has Numba compile the inner loop of the local search, if the `designs` extra is installed.

Numba takes up to a second to load. The first time, it also takes a few seconds to compile the loop,
and then saves the machine code on disk. So a search starts in Python, and asks for the compiled
loop only once it has proved to be hard. Both loops make the same moves, so a search that has no
time to wait for Numba can simply go on in Python.
"""

from collections.abc import Callable
from importlib.util import find_spec
from threading import get_ident
from typing import Literal, TypeVar, cast

from ...objects.warning import warn
from .budget import Budget, Exhausted
from .moves import Array, Blocks, Pairs, Settings, State, advance

Loop = Callable[[Pairs, Blocks, State, Settings, Array, int], int]
Arrays = TypeVar("Arrays", Pairs, Blocks, State)
# What is to be done with the machine code on disk.
SavedCode = Literal["use", "replace", "ignore"]

# The nanoseconds that must be left before the deadline, to load Numba and to start compiling.
_TIME_TO_LOAD = 2 * 10**9
_TIME_TO_COMPILE = 6 * 10**9

# The compiled loop once this process has it, and until then what stood in the way the last time.
_loop: Loop | None = None
_obstacle: Literal["time", "error"] | None = None


class _TooLate(Exception):
    """The machine code is not on disk, and there is too little time left to compile it."""


def is_installed() -> bool:
    """Whether Numba is installed. This does not load it."""
    return find_spec("numba") is not None


def advice() -> str:
    """How the user can get the compiled loop, after a search has run out of time; or ""."""
    if not is_installed():
        return (
            "the search is much faster with Numba: install balindex with its 'designs' extra "
            "(in a checkout: pip install '.[designs]')"
        )
    if _obstacle == "time":
        return "there was no time to compile the search, so run it once with a limit of 60 seconds"
    return ""


def machine_integers(values: Array) -> Array:
    """The values as an array of 64-bit integers, which the compiled loop needs."""
    import numpy

    return cast(Array, numpy.array(values, numpy.int64))


def for_machine(arrays: Arrays) -> Arrays:
    """The same tuple of arrays, with each array in the form that the compiled loop needs."""
    return type(arrays)(*map(machine_integers, arrays))


def _compile(budget: Budget, saved_code: SavedCode) -> Loop:
    """Load the machine code from disk, or else compile the loop."""
    import numba
    from numba.core import event

    class Clock(event.Listener):
        """Looks at the clock before each of the compiler's many passes. Loading needs none."""

        has_begun, thread = False, get_ident()

        def on_start(self, _: object) -> None:
            if get_ident() != self.thread:  # Another thread is compiling something of its own.
                return
            budget.spend(0)
            if not self.has_begun and not budget.has_time(_TIME_TO_COMPILE):
                raise _TooLate
            self.has_begun = True

        def on_end(self, _: object) -> None:
            pass

    array = numba.int64[::1]
    tuples = [numba.types.NamedUniTuple(array, len(x._fields), x) for x in (Pairs, Blocks, State)]
    settings = numba.types.NamedUniTuple(numba.int64, len(Settings._fields), Settings)
    # The loop never divides by 0, and under this error model Numba does not test for that.
    loop = numba.njit(cache=saved_code != "ignore", error_model="numpy")(advance)
    if saved_code == "replace":
        loop.recompile()  # Nothing is compiled yet, so this only discards the saved code.
    with event.install_listener("numba:run_pass", Clock()):
        loop.compile((*tuples, settings, array, numba.int64))
    return cast(Loop, loop)


def compiled_loop(wanted: bool, budget: Budget) -> Loop | None:
    """The compiled loop if this process has it, or if it is `wanted` and can be had in time.

    Raises `Exhausted` if the deadline passes while the loop is being compiled.
    """
    global _loop, _obstacle
    if _loop or _obstacle == "error" or not wanted or not budget.has_time(_TIME_TO_LOAD):
        return _loop
    # The second try is for a damaged file, and the third for a disk that cannot be written.
    for saved_code in ("use", "replace", "ignore"):
        try:
            _loop, _obstacle = _compile(budget, saved_code), None
            return _loop
        except (_TooLate, Exhausted):
            _obstacle = "time"
            budget.spend(0)  # This raises `Exhausted` again if the deadline has passed.
            return None
        except Exception as error:  # For example, Numba refuses a NumPy that is too new for it.
            failure = error
    _obstacle = "error"
    warn(f"Numba is installed but does not work, so the search for designs is slow: {failure}")
    return None
