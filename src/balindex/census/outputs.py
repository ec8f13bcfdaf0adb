"""An output of a census, with the length and digest by which a checkpoint recognises it later."""

import hashlib
import os
from contextlib import ExitStack, closing
from typing import BinaryIO

from ..errors import InvalidInput
from ..system.output_files import LockedOutput, is_special, standard_output, writing


class Output:
    """A file, a pipe or a device that a census writes. A `path` of None is standard output.

    A regular file is locked at once, and stays unaltered until `begin`. `stack` closes it.

    `size` counts the bytes at the start of the file that are known to be this census's: those
    written in this run, and those that `reaches` has matched with a checkpoint.
    """

    def __init__(self, path: str | None, stack: ExitStack) -> None:
        self.name, self.size, self._digest = path or "standard output", 0, hashlib.sha256()
        self._lock: LockedOutput | None = None
        self._file: BinaryIO
        if path is None:
            self._file = stack.enter_context(standard_output())
        elif is_special(path):
            with writing(path):
                self._file = stack.enter_context(open(path, "wb", 0))  # noqa: SIM115
        else:
            self._lock = stack.enter_context(closing(LockedOutput(path)))
            self._file = self._lock.take()
            # A file that has no name to begin with cannot be removed later.
            self._named = os.fstat(self._file.fileno()).st_nlink > 0

    def surplus(self) -> int:
        """Return how many bytes the file holds beyond `size`. `begin` cuts them off."""
        return os.fstat(self._file.fileno()).st_size - self.size if self._lock else 0

    def mark(self) -> list[object]:
        """Return what a checkpoint stores: `size`, and the SHA-256 digest of that many bytes."""
        return [self.size, self._digest.hexdigest()]

    def _count(self, data: bytes) -> None:
        self.size += len(data)
        self._digest.update(data)

    def reaches(self, mark: object) -> bool:
        """Whether the file starts with the bytes that `mark` describes. Adds them to `size`."""
        size = mark[0] if isinstance(mark, list) and mark and isinstance(mark[0], int) else 0
        while size > self.size and (data := self._file.read(min(2**20, size - self.size))):
            self._count(data)
        return self.mark() == mark

    def read(self, size: int) -> bytes:
        """Return the next `size` bytes of the surplus."""
        return self._file.read(size)

    def begin(self) -> None:
        """Cut off the surplus, so that writing can start. The file now stays, even if empty."""
        if self._lock:
            self._lock.keep()
            with writing(self.name):
                self._file.truncate(self._file.seek(self.size))

    def write(self, data: bytes) -> None:
        self._check_untouched()
        rest = memoryview(data)
        with writing(self.name):
            while rest:
                rest = rest[self._file.write(rest) :]
            self._file.flush()
        self._count(data)

    def _check_untouched(self) -> None:
        """Raise if another program has resized or removed the file. The lock does not stop them."""
        if self._lock:
            found = os.fstat(self._file.fileno())
            if found.st_size != self.size or (self._named and not found.st_nlink):
                raise InvalidInput(f"{self.name} was changed or removed by another program")

    def sync(self) -> None:
        """Wait until all that was written has reached the disk."""
        self._check_untouched()
        if self._lock:
            with writing(self.name):
                os.fsync(self._file.fileno())
