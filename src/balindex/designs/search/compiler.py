"""Has Numba compile the inner loop of the local search, if the `designs` extra is installed.

Numba takes about a second to load. The first time, it also takes several seconds to compile the
loop, and then keeps the machine code on disk. So a search starts in Python, and asks for the
compiled loop only once it has proved to be hard. Both loops make the same moves, so a search that
has no time to wait for Numba can simply go on in Python.
"""

from collections.abc import Callable
from importlib.util import find_spec
from typing import TypeVar, cast

from ...objects.warning import warn
from .budget import Budget, Exhausted
from .moves import Array, Blocks, Pairs, Settings, State, advance

Loop = Callable[[Pairs, Blocks, State, Settings, Array, int], int]
Arrays = TypeVar("Arrays", Pairs, Blocks, State)

# The nanoseconds that must be left before the deadline, to load Numba and to start compiling.
_TIME_TO_LOAD = 2 * 10**9
_TIME_TO_COMPILE = 6 * 10**9

# The compiled loop once this process has it, and whether Numba has failed to provide it.
_loop: Loop | None = None
_failed = False


class _TooLate(Exception):
    """The machine code is not on disk, and there is too little time left to compile it."""


def is_installed() -> bool:
    """Whether Numba is installed. This does not load it."""
    return find_spec("numba") is not None


def machine_integers(values: Array) -> Array:
    """The values as an array of 64-bit integers, which the compiled loop needs."""
    import numpy

    return cast(Array, numpy.array(values, numpy.int64))


def for_machine(arrays: Arrays) -> Arrays:
    """The same tuple of arrays, with each array in the form that the compiled loop needs."""
    return type(arrays)(*map(machine_integers, arrays))


def _compile(budget: Budget, on_disk: bool) -> Loop:
    """Compile the loop. If `on_disk`, load the machine code if it is there, and else save it."""
    import numba
    from numba.core import event

    class Clock(event.Listener):
        """Looks at the clock before each of the compiler's many passes. Loading needs none."""

        has_begun = False

        def on_start(self, _: object) -> None:
            budget.spend(0)
            if not self.has_begun and not budget.has_time(_TIME_TO_COMPILE):
                raise _TooLate
            self.has_begun = True

        def on_end(self, _: object) -> None:
            pass

    array = numba.int64[::1]
    tuples = [numba.types.NamedUniTuple(array, len(x._fields), x) for x in (Pairs, Blocks, State)]
    settings = numba.types.NamedUniTuple(numba.int64, len(Settings._fields), Settings)
    signature = (*tuples, settings, array, numba.int64)
    # The loop never divides by 0, and under this error model Numba does not test for that.
    compile_function = numba.njit(signature, cache=on_disk, error_model="numpy")
    with event.install_listener("numba:run_pass", Clock()):
        return cast(Loop, compile_function(advance))


def compiled_loop(wanted: bool, budget: Budget) -> Loop | None:
    """The compiled loop if this process has it, or if it is `wanted` and can be had in time.

    Raises `Exhausted` if the deadline passes while the loop is being compiled.
    """
    global _loop, _failed
    if _loop or _failed or not wanted or not budget.has_time(_TIME_TO_LOAD):
        return _loop
    # The second try is for a disk that cannot be written, or that has a damaged file.
    for on_disk in (True, False):
        try:
            _loop = _compile(budget, on_disk)
            return _loop
        except _TooLate:
            return None
        except Exhausted:
            raise
        except Exception as error:  # For example, Numba refuses a NumPy that is too new for it.
            failure = error
    _failed = True
    warn(f"Numba is installed but does not work, so the search for designs is slow: {failure}")
    return None
