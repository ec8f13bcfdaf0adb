"""Replace a file in one step."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import BinaryIO

from . import leftovers
from .output_files import LockedOutput, Path, is_special, writing


@contextmanager
def successor(claim: LockedOutput) -> Iterator[BinaryIO]:
    """A file that takes the place of the claimed one only if the block ends well."""
    folder = os.path.dirname(os.path.realpath(claim.path))
    temporary = os.path.join(folder, f".balindex-{os.urandom(6).hex()}.tmp")
    leftovers.note(leftovers.TEMPORARY, temporary)
    with writing(claim.path):
        try:
            with open(temporary, "xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            claim.install(temporary)
        finally:
            with suppress(OSError):
                os.unlink(temporary)
            leftovers.withdraw(leftovers.TEMPORARY, temporary)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` if the block ends well, and no census holds it."""
    if is_special(path):
        with writing(path), open(path, "wb") as device:
            yield device
        return
    with closing(LockedOutput(path, shared=True)) as claim:
        claim.existing()  # refuse before the work, where that is possible
        with successor(claim) as file:
            yield file
