"""Make Ctrl-C end a command at once, even inside a long call into C, such as one to FLINT.

Python runs no signal handler and no other thread during such a call. So the process forks: the
child runs the command, and the parent, the supervisor, only waits. After Ctrl-C the child has a
moment to end by itself. Then the supervisor kills it, and does the cleaning up that the child has
noted through `system/leftovers.py`.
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

_GRACE_MS = 400  # how long the child has to end by itself after Ctrl-C
_INTERRUPTED = 130  # the exit status
_PR_SET_PDEATHSIG = 1  # from <linux/prctl.h>
_HIGH_DESCRIPTOR = 64

# Empty until this process receives SIGINT.
_interrupts: list[int] = []


def interrupted() -> bool:
    """Whether Ctrl-C was pressed. A library may have replaced the KeyboardInterrupt."""
    return bool(_interrupts)


def _interrupt_once(number: int, frame: object) -> None:
    """The child's handler of SIGINT, which raises KeyboardInterrupt the first time only.

    Ctrl-C reaches the child twice, from the terminal and from the supervisor, and the second signal
    must not interrupt the cleaning up.
    """
    if not _interrupts:
        _interrupts.append(number)
        raise KeyboardInterrupt


def _unraisable(lost: "sys.UnraisableHookArgs") -> None:
    """Keep Python from printing a KeyboardInterrupt that it had to drop, as in a `__del__`.

    The interrupt is not lost, since the supervisor is about to kill the child.
    """
    if lost.exc_type is not KeyboardInterrupt:
        sys.__unraisablehook__(lost)


def _is_child() -> bool:
    """Whether this process is a supervised child."""
    return signal.getsignal(signal.SIGINT) is _interrupt_once


def _exit_if_orphaned(parent: int, *details: object) -> None:
    """Kill this process if `parent` has ended. This also serves as a signal handler."""
    if os.getppid() != parent:
        os.kill(os.getpid(), signal.SIGKILL)


def _die_with(parent: int) -> bool:
    """Ask the system to kill this process when `parent` ends, and return whether it will.

    Only Linux can. If the parent has ended already, this process is killed now.
    """
    agreed = False
    with suppress(ImportError, OSError, AttributeError):
        import ctypes

        agreed = not ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    _exit_if_orphaned(parent)
    return agreed


def _after_fork(child: int) -> None:
    """Make a process that the child forks, such as a worker, end when the child ends.

    The process also closes the pipe of notes, since the supervisor waits until no one holds it.
    """
    leftovers.disconnect()
    if os.getppid() == child:
        _die_with(child)


def child_setup() -> Callable[[], object] | None:
    """Return the `preexec_fn` that makes a subprocess end if the supervised command is killed."""
    return partial(_die_with, os.getpid()) if _is_child() else None


def _ready(descriptor: int, event: int, milliseconds: int) -> bool:
    """Whether the `select.poll` event occurs on `descriptor` within the given time."""
    poll = select.poll()
    poll.register(descriptor, event)
    return bool(poll.poll(milliseconds))


def _forward(child: int, pipe: int, number: int, frame: object) -> None:
    """The supervisor's signal handler. It passes a signal on, and follows SIGINT with a kill."""
    if number != signal.SIGINT:
        os.kill(child, number)
    elif not _interrupts:
        _interrupts.append(number)
        os.kill(child, number)
        _ready(pipe, select.POLLHUP, _GRACE_MS)
        os.kill(child, signal.SIGKILL)


def _clean_up(left: list[tuple[bytes, bytes]], print_messages: bool) -> None:
    """Act on the notes that the child left: remove its files, and print its messages if asked."""
    said = b""
    for kind, text in left:
        with suppress(OSError):
            if kind == leftovers.MESSAGE:
                said += b"balindex: " + text + b"\n"
            elif kind == leftovers.TEMPORARY or not os.path.getsize(text):
                os.unlink(text)
    if print_messages and said and sys.stderr is not None:
        with suppress(OSError):
            if os.isatty(2):
                os.write(2, b"\r\x1b[K" + said)  # over the progress bar
            elif _ready(2, select.POLLOUT, 0):
                os.write(2, said)


def _supervise(child: int, pipe: int, signals: set[signal.Signals]) -> int:
    """Wait for the child, clean up after it, and end as it did: by its status or by its signal."""
    for number in signals:
        signal.signal(number, partial(_forward, child, pipe))
    signal.pthread_sigmask(signal.SIG_UNBLOCK, signals)
    left = leftovers.outstanding(pipe)
    signal.pthread_sigmask(signal.SIG_BLOCK, signals)  # waitpid frees the child's pid for reuse
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    stopped = status == -signal.SIGINT or (status == -signal.SIGKILL and interrupted())
    _clean_up(left, stopped or status == _INTERRUPTED)
    if stopped:
        return _INTERRUPTED
    if status < 0:  # a signal killed the child, so die of the same signal
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # do not overwrite the child's core file
        with suppress(OSError):
            signal.signal(-status, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [-status])
        os.kill(os.getpid(), -status)
        return 128 - status
    return status


def _pipe() -> list[int]:
    """Return the reading and the writing end of a new pipe, as descriptors with high numbers.

    A low number could be that of a closed standard stream, or of a /dev/fd/N that the user names.
    """
    import fcntl

    ends = os.pipe()
    try:
        return [fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, _HIGH_DESCRIPTOR) for end in ends]
    finally:
        for end in ends:
            os.close(end)


def _fork() -> None:
    """Fork into supervisor and child. Only the child returns from this call.

    Raises OSError if the system cannot fork.
    """
    wanted = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    signals = {number for number in wanted if signal.getsignal(number) is not signal.SIG_IGN}
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # if ignored, the child's status would be lost
    supervisor, mask = os.getpid(), signal.pthread_sigmask(signal.SIG_BLOCK, signals)
    try:
        reader, writer = _pipe()
        if child := os.fork():
            os.close(writer)
            os._exit(_supervise(child, reader, signals))
        os.close(reader)
        if not _die_with(supervisor):  # then look once a second whether it is still there
            signal.signal(signal.SIGALRM, partial(_exit_if_orphaned, supervisor))
            signal.setitimer(signal.ITIMER_REAL, 1, 1)
            atexit.register(signal.setitimer, signal.ITIMER_REAL, 0)
        os.register_at_fork(after_in_child=partial(_after_fork, os.getpid()))
        leftovers.connect(writer)
        leftovers.note(leftovers.MESSAGE, "interrupted")
        signal.signal(signal.SIGINT, _interrupt_once)
        sys.unraisablehook = _unraisable
        if isinstance(sys.stdout, TextIOWrapper):
            sys.stdout.reconfigure(line_buffering=True)  # so that a kill loses no printed answer
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _is_a_plain_program() -> bool:
    """Whether it is safe to fork and take over SIGINT.

    It is not if SIGINT is ignored or has someone else's handler, if there are other threads, or if
    the output is being captured.
    """
    threading = sys.modules.get("threading")
    return (
        hasattr(os, "fork")
        and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        and (threading is None or threading.active_count() == 1)
        and (sys.stdout, sys.stderr) == (sys.__stdout__, sys.__stderr__)
    )


@contextmanager
def supervised() -> Iterator[None]:
    """Run the body of the `with` statement, and all that follows it, in a supervised child.

    Where no child can be forked, the command runs in this process instead.
    """
    if not _is_a_plain_program():
        yield
        return
    with suppress(OSError):
        _fork()
    try:
        yield
    finally:
        if _is_child() and not interrupted():
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # no traceback while Python shuts down
