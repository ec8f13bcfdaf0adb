"""The `balindex` command: its entry point, and what each way of ending means."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from ..checker import InvalidCertificate
from ..errors import InternalError, InvalidInput
from .arguments import parser
from .terminal import Status, complain


def _run(argv: Sequence[str] | None) -> int:
    arguments = parser().parse_args(argv)
    status: int = import_module(f"{__name__}.{arguments.command}").run(arguments)
    sys.stdout.flush()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        return _run(argv)
    except InvalidCertificate as error:
        complain(f"the certificate is false: {error}")
        return Status.FALSE
    except InvalidInput as error:
        complain(str(error))
        return Status.UNUSABLE
    except KeyboardInterrupt:
        complain("interrupted")
        return Status.INTERRUPTED
    except OSError as error:
        # Python flushes once more as it exits; that must not raise again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return Status.PIPE_CLOSED
        complain(f"input or output failed: {error}")
        return Status.UNUSABLE
    except MemoryError:
        complain("out of memory")
    except InternalError as error:
        complain(f"internal fault: {error}")
    except Exception as error:
        complain(f"internal fault: {error!r}; please report it, with the input")
    return Status.FAULT
