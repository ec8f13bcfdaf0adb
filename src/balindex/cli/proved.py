"""balindex verify --proved: the program extracted from Coq reads the file and gives the verdict."""

import os
import shutil
import signal
import subprocess
from argparse import Namespace
from contextlib import ExitStack, suppress
from pathlib import Path

from ..errors import InternalError, InvalidInput
from .supervisor import tie
from .terminal import Status

NAME = "balindex-proved"
# Where `make coq` puts it, if this package runs from its checkout.
_BUILD = Path(__file__).parents[3] / "build"


def find_program() -> str:
    in_checkout = (_BUILD.parent / "proofs_checks" / "coq").is_dir()
    found = (in_checkout and shutil.which(NAME, path=_BUILD)) or shutil.which(NAME)
    if not found:
        where = _BUILD.parent if in_checkout else "a checkout of balindex"
        then = "" if in_checkout else f", and put build/{NAME} on your PATH"
        raise InvalidInput(
            f"--proved needs the program {NAME}: run `make coq` in {where}{then}. That takes Coq "
            "and OCaml, and names their packages if one is missing"
        )
    return os.fspath(found)


def _status_of(command: list[str]) -> int:
    """Descriptors stay open, since the file may be one, and a request to end is passed on."""
    program = subprocess.Popen(command, close_fds=False, preexec_fn=tie())
    with program, ExitStack() as undo:
        undo.callback(program.wait)
        undo.callback(program.kill)
        with suppress(ValueError):  # only the main thread handles signals
            before = signal.signal(signal.SIGTERM, lambda *details: program.terminate())
            undo.callback(signal.signal, signal.SIGTERM, before)
        return program.wait()


def run(arguments: Namespace) -> int:
    limits = ["--max-bytes", str(arguments.max_bytes), "--work-factor", str(arguments.work_factor)]
    command = [find_program(), *["--json"] * arguments.json, *limits, "--", arguments.file]
    status = _status_of(command)
    if status in (Status.SUCCESS, Status.FALSE, Status.UNUSABLE):
        return status
    if status == -signal.SIGTERM:
        return 128 + signal.SIGTERM
    if status == -signal.SIGINT:
        raise KeyboardInterrupt
    if hasattr(signal, "SIGPIPE") and status == -signal.SIGPIPE:
        raise BrokenPipeError
    ending = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
    raise InternalError(f"{NAME} {ending}")
