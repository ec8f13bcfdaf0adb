"""The entry point of the `balindex` command.

Python ends with status 1 on any exception that escapes, and 1 means a false certificate. So this
module imports nothing that can fail, and lets nothing escape.
"""

import os
from collections.abc import Sequence
from contextlib import nullcontext, suppress


def main(argv: Sequence[str] | None = None) -> int:
    """Without `argv` this is the program, and owns the process. With it, a call like any other."""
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
