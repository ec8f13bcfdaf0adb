"""Run a command, and give each way of ending its message and its status."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module

from ..checker import InvalidCertificate
from ..errors import InternalError, InvalidInput, own_answer, printable
from .arguments import parser
from .notice import slow_warning
from .safe_streams import guarded_streams
from .supervisor import interrupted
from .terminal import Status, complain

# Only these are given a certificate. Any other command can reject nothing but its own work.
_JUDGES = ("verify", "export")


def _parsed(argv: Sequence[str] | None) -> Namespace:
    top = parser()
    arguments, rest = top.parse_known_args(argv)
    if rest:
        top.error(printable(f"unrecognized arguments: {' '.join(rest)}"))
    for name, value in vars(arguments).items():
        if value == [] or (isinstance(value, list) and [] in value):  # argparse's --x=--
            top.error(f"'--' is no value for --{name.replace('_', '-')}")
    return arguments


def _run(argv: Sequence[str] | None) -> int:
    try:
        arguments = _parsed(argv)
    except SystemExit as end:
        return Status.UNUSABLE if end.code else Status.SUCCESS
    with nullcontext() if arguments.command in _JUDGES else own_answer(), slow_warning():
        status: int = import_module(f"{__package__}.{arguments.command}").run(arguments)
    return status


def _report(error: BaseException) -> Status:
    status = Status.FAULT
    match error:
        case BrokenPipeError():
            return Status.PIPE_CLOSED
        case InvalidCertificate():
            status, message = Status.FALSE, f"the certificate is false: {error}"
        case InvalidInput():
            status, message = Status.UNUSABLE, str(error)
        case KeyboardInterrupt():
            status, message = Status.INTERRUPTED, "interrupted"
        case OSError():
            status, message = Status.UNUSABLE, f"input or output failed: {error}"
        case MemoryError():
            message = "out of memory"
        case ImportError():
            message = f"cannot run: {error!r}"
        case InternalError():
            message = f"internal fault: {error}"
        case _:
            message = f"internal fault: {error!r}; please report it, with the input"
    complain(message)
    return status


def run_to_end(argv: Sequence[str] | None) -> int:
    with guarded_streams():
        try:
            status = _run(argv)
            sys.stdout.flush()
        except BaseException as error:
            return _report(KeyboardInterrupt() if interrupted() else error)
        return status
