"""`balindex verify --proved` runs the checker that is extracted from the Coq proofs.

That program reads the file and prints the verdict itself, so the verdict rests on no Python code.
This module only finds the program, starts it, once for each file, and passes on its exit status.
"""

import json
import os
import shutil
import signal
import subprocess
from argparse import Namespace
from contextlib import ExitStack, suppress
from tempfile import TemporaryFile
from typing import BinaryIO

from ..errors import InternalError, InvalidInput, printable
from ..system.coq_sources import build_folder
from .supervisor import child_setup
from .terminal import Status, complain

NAME = "balindex-proved"


def find_program() -> str:
    """Return the path of the proved checker: this installation's own, or else one on the PATH."""
    found = shutil.which(build_folder() / NAME) or shutil.which(NAME)
    if not found:
        raise InvalidInput(
            f"--proved needs the program {NAME}: run `balindex build-proved` to build it; the "
            "build needs Coq and OCaml, and says which packages to install if either is missing"
        )
    return os.fspath(found)


def status_of(command: list[str], output: BinaryIO | None) -> int:
    """Run the command, and return its exit status. SIGTERM is passed on to it.

    The command inherits our file descriptors, since the user may have named one, as in /dev/fd/3.
    """
    program = subprocess.Popen(command, stdout=output, close_fds=False, preexec_fn=child_setup())
    with program, ExitStack() as undo:
        undo.callback(program.wait)
        undo.callback(program.kill)
        with suppress(ValueError):  # only the main thread handles signals
            before = signal.signal(signal.SIGTERM, lambda *details: program.terminate())
            undo.callback(signal.signal, signal.SIGTERM, before)
        return program.wait()


def _run_on(program: str, arguments: Namespace, path: str, output: BinaryIO | None) -> int:
    """Check one file. The verdicts go to `output`, or by default to standard output."""
    limits = ["--max-bytes", str(arguments.max_bytes), "--work-factor", str(arguments.work_factor)]
    style = [f"--{flag}" for flag in ("json", "show") if getattr(arguments, flag)]
    command = [program, *style, *limits, "--", path]
    status = status_of(command, output)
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


def run(arguments: Namespace, paths: list[str], named: bool) -> int:
    """Check each file. If `named`, each verdict is printed with the name of its file."""
    program = find_program()
    if not named:
        return _run_on(program, arguments, paths[0], None)
    statuses = []
    for path in paths:
        with TemporaryFile() as output:
            statuses.append(_run_on(program, arguments, path, output))
            output.seek(0)
            for line in map(bytes.decode, output):
                if arguments.json:
                    print(f'{{"file": {json.dumps(path)}, {line[1:]}', end="")
                else:
                    print(f"{printable(path)}: {line}", end="")
            if arguments.json and statuses[-1] == Status.UNUSABLE and not output.tell():
                error = f"{NAME} could not read this file, and says why on standard error"
                print(json.dumps({"file": path, "line": None, "verified": False, "error": error}))
        if statuses[-1] > Status.UNUSABLE:
            return statuses[-1]
        if statuses[-1]:
            complain(f"{path}: not every certificate in this file was proved")
    return Status.FALSE if Status.FALSE in statuses else max(statuses)
