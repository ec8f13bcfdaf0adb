"""Replace a file in one step, so that a failure or a kill never leaves half of the new content.

The new content goes to a temporary file in the same folder, which takes the final name once it is
complete and on the disk.
"""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import BinaryIO

from . import leftovers
from .output_files import LockedOutput, Path, is_special, writing


@contextmanager
def successor(output: LockedOutput) -> Iterator[BinaryIO]:
    """Yield a temporary file, which replaces `output` if the `with` statement raises nothing."""
    folder = os.path.dirname(os.path.realpath(output.path))
    temporary = os.path.join(folder, f".balindex-{os.urandom(6).hex()}.tmp")
    leftovers.note(leftovers.TEMPORARY, temporary)
    with writing(output.path):
        try:
            with open(temporary, "xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            output.install(temporary)
        finally:
            with suppress(OSError):
                os.unlink(temporary)
            leftovers.withdraw(leftovers.TEMPORARY, temporary)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Yield a file whose content replaces `path` if the `with` statement raises nothing.

    Raises `InvalidInput` if a census has locked `path`. A pipe or a device cannot be replaced, so
    it is written directly.
    """
    if is_special(path):
        with writing(path), open(path, "wb") as device:
            yield device
        return
    with closing(LockedOutput(path, shared=True)) as output:
        output.existing()  # lock the file now, if there is one, to refuse before the work
        with successor(output) as file:
            yield file
