"""The `balindex` command. `main` is its entry point.

Each subcommand is the function `run` in the module of its name: `solve`, `verify`, `explain`,
`export`, `census`, `decompose`, `structure`, `spectrum`, `design`, `check_design` and
`build_proved`. The other modules serve them:

- `arguments` defines each command's options, and `shared_options` those that several commands take.
- `help_text` describes each command, with examples.
- `exit_status` runs the subcommand, and turns any exception into a message and a status.
- `answers` reads, prints and saves for the subcommands that answer one matrix at a time.
- `terminal` has the statuses, messages and progress bar; `notice` warns of slow work.
- `safe_streams` escapes control characters, and copes with closed or failing streams.
- `supervisor` makes Ctrl-C work at once.
- `against` pairs certificates with the user's objects, for `verify --against`.
- `hosts` reads the value of --host.
- `proved` runs the checker extracted from Coq, for `verify --proved`.

Python exits with status 1 on an uncaught exception, but for balindex 1 means a false certificate.
So this module imports nothing that can fail, and `main` catches everything.
"""

import os
from collections.abc import Sequence
from contextlib import nullcontext, suppress


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status.

    With no `argv`, the arguments come from `sys.argv`, and `main` acts as the whole program: it may
    fork and handle signals. With `argv`, it is an ordinary call.
    """
    try:
        from .supervisor import supervised

        with supervised() if argv is None else nullcontext():
            from .exit_status import run_to_end

            return run_to_end(argv)
    except KeyboardInterrupt:
        return 130
    except BaseException as error:
        with suppress(BaseException):
            os.write(2, f"balindex: cannot run: {error!a}\n".encode())
        return 3
