"""Ctrl-C ends a command at once, even inside a call that never returns to Python.

No handler and no thread of Python runs during such a call. So the process forks: the child runs the
command, and the parent only waits. On Ctrl-C the child has a moment to end by itself. Then it is
killed, and the parent does what `streams/leftovers.py` says was left to do.
"""

import atexit
import os
import select
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from io import TextIOWrapper

from ..system import leftovers

_GRACE_MS = 400
_INTERRUPTED = 130
_PR_SET_PDEATHSIG = 1
_HIGH_DESCRIPTOR = 64

_heard: list[int] = []


def interrupted() -> bool:
    """Whether Ctrl-C came. A library may have turned its exception into another."""
    return bool(_heard)


def _interrupt_once(number: int, frame: object) -> None:
    """A terminal signals both processes, and the echo must not break into the cleaning up."""
    if not _heard:
        _heard.append(number)
        raise KeyboardInterrupt


def _unraisable(lost: "sys.UnraisableHookArgs") -> None:
    """Python drops a Ctrl-C that lands in a callback. The kill follows, so nothing need be said."""
    if lost.exc_type is not KeyboardInterrupt:
        sys.__unraisablehook__(lost)


def _is_worker() -> bool:
    return signal.getsignal(signal.SIGINT) is _interrupt_once


def _leave_without(parent: int, *details: object) -> None:
    if os.getppid() != parent:
        os.kill(os.getpid(), signal.SIGKILL)


def _die_with(parent: int) -> bool:
    """Ask the system to kill this process when its parent ends. Only Linux agrees."""
    agreed = False
    with suppress(ImportError, OSError, AttributeError):
        import ctypes

        agreed = not ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    _leave_without(parent)
    return agreed


def _after_fork(worker: int) -> None:
    leftovers.disconnect()
    if os.getppid() == worker:
        _die_with(worker)


def tie() -> Callable[[], object] | None:
    """The `preexec_fn` for a program that must not outlive a worker that is killed."""
    return partial(_die_with, os.getpid()) if _is_worker() else None


def _ready(descriptor: int, event: int, milliseconds: int) -> bool:
    poll = select.poll()
    poll.register(descriptor, event)
    return bool(poll.poll(milliseconds))


def _stop(worker: int, pipe: int, number: int, frame: object) -> None:
    if number != signal.SIGINT:
        os.kill(worker, number)
    elif not _heard:
        _heard.append(number)
        os.kill(worker, number)
        _ready(pipe, select.POLLHUP, _GRACE_MS)
        os.kill(worker, signal.SIGKILL)


def _finish(left: list[tuple[bytes, bytes]], speak: bool) -> None:
    said = b""
    for kind, text in left:
        with suppress(OSError):
            if kind == leftovers.MESSAGE:
                said += b"balindex: " + text + b"\n"
            elif kind == leftovers.TEMPORARY or not os.path.getsize(text):
                os.unlink(text)
    if speak and said and sys.stderr is not None:
        with suppress(OSError):
            if os.isatty(2):
                os.write(2, b"\r\x1b[K" + said)  # over the progress bar
            elif _ready(2, select.POLLOUT, 0):
                os.write(2, said)


def _watch(worker: int, pipe: int, signals: set[signal.Signals]) -> int:
    """Wait for the worker, tidy up after it, and end as it did."""
    for number in signals:
        signal.signal(number, partial(_stop, worker, pipe))
    signal.pthread_sigmask(signal.SIG_UNBLOCK, signals)
    left = leftovers.outstanding(pipe)
    signal.pthread_sigmask(signal.SIG_BLOCK, signals)  # the worker's number is about to be free
    status = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
    stopped = status == -signal.SIGINT or (status == -signal.SIGKILL and interrupted())
    _finish(left, stopped or status == _INTERRUPTED)
    if stopped:
        return _INTERRUPTED
    if status < 0:
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # a core file is to be the worker's
        with suppress(OSError):
            signal.signal(-status, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [-status])
        os.kill(os.getpid(), -status)
        return 128 - status
    return status


def _pipe() -> list[int]:
    """Out of the way of closed standard streams, and of a /dev/fd/N that the user may name."""
    import fcntl

    ends = os.pipe()
    try:
        return [fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, _HIGH_DESCRIPTOR) for end in ends]
    finally:
        for end in ends:
            os.close(end)


def _split() -> None:
    """Returns only in the worker. Raises OSError if the system has no process to spare."""
    wanted = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    signals = {number for number in wanted if signal.getsignal(number) is not signal.SIG_IGN}
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # ignored, it would discard the worker's status
    supervisor, mask = os.getpid(), signal.pthread_sigmask(signal.SIG_BLOCK, signals)
    try:
        reader, writer = _pipe()
        if worker := os.fork():
            os.close(writer)
            os._exit(_watch(worker, reader, signals))
        os.close(reader)
        if not _die_with(supervisor):
            signal.signal(signal.SIGALRM, partial(_leave_without, supervisor))
            signal.setitimer(signal.ITIMER_REAL, 1, 1)
            atexit.register(signal.setitimer, signal.ITIMER_REAL, 0)
        os.register_at_fork(after_in_child=partial(_after_fork, os.getpid()))
        leftovers.connect(writer)
        leftovers.note(leftovers.MESSAGE, "interrupted")
        signal.signal(signal.SIGINT, _interrupt_once)
        sys.unraisablehook = _unraisable
        if isinstance(sys.stdout, TextIOWrapper):
            sys.stdout.reconfigure(line_buffering=True)  # a kill finds no answer in the buffer
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _is_a_plain_program() -> bool:
    """Not if SIGINT is ignored or has another's handler, nor beside threads or captured output."""
    threading = sys.modules.get("threading")
    return (
        hasattr(os, "fork")
        and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        and (threading is None or threading.active_count() == 1)
        and (sys.stdout, sys.stderr) == (sys.__stdout__, sys.__stderr__)
    )


@contextmanager
def supervised() -> Iterator[None]:
    """The block, and all that follows it, runs in a child process where there can be one."""
    if not _is_a_plain_program():
        yield
        return
    with suppress(OSError):
        _split()
    try:
        yield
    finally:
        if _is_worker() and not interrupted():
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # no traceback while Python shuts down
