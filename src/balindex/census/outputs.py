"""One output of a census: a file, a pipe, a device or standard output."""

import hashlib
import os
from contextlib import ExitStack, closing
from typing import BinaryIO

from ..errors import InvalidInput
from ..system.output_files import LockedOutput, is_special, standard_output, writing


class Output:
    """Claimed when made, and unaltered until `begin`. A `path` of None is standard output.

    `size` and the digest cover the bytes that are known to be this census's own.
    """

    def __init__(self, path: str | None, stack: ExitStack) -> None:
        self.name, self.size, self._digest = path or "standard output", 0, hashlib.sha256()
        self._claim: LockedOutput | None = None
        self._file: BinaryIO
        if path is None:
            self._file = stack.enter_context(standard_output())
        elif is_special(path):
            with writing(path):
                self._file = stack.enter_context(open(path, "wb", 0))  # noqa: SIM115
        else:
            self._claim = stack.enter_context(closing(LockedOutput(path)))
            self._file = self._claim.take()
            self._named = os.fstat(self._file.fileno()).st_nlink > 0

    def surplus(self) -> int:
        """How many bytes `begin` would cut off."""
        return os.fstat(self._file.fileno()).st_size - self.size if self._claim else 0

    def mark(self) -> list[object]:
        return [self.size, self._digest.hexdigest()]

    def _count(self, data: bytes) -> None:
        self.size += len(data)
        self._digest.update(data)

    def reaches(self, mark: object) -> bool:
        """Whether the file starts with the bytes that `mark` describes. They become our own."""
        size = mark[0] if isinstance(mark, list) and mark and isinstance(mark[0], int) else 0
        while size > self.size and (data := self._file.read(min(2**20, size - self.size))):
            self._count(data)
        return self.mark() == mark

    def read(self, size: int) -> bytes:
        """The next bytes of the surplus."""
        return self._file.read(size)

    def begin(self) -> None:
        if self._claim:
            self._claim.keep()
            with writing(self.name):
                self._file.truncate(self._file.seek(self.size))

    def write(self, data: bytes) -> None:
        self._confirm()
        rest = memoryview(data)
        with writing(self.name):
            while rest:
                rest = rest[self._file.write(rest) :]
            self._file.flush()
        self._count(data)

    def _confirm(self) -> None:
        """A lock does not bind other programs, so look for what they may have done."""
        if self._claim:
            found = os.fstat(self._file.fileno())
            if found.st_size != self.size or (self._named and not found.st_nlink):
                raise InvalidInput(f"{self.name} was changed or removed by another program")

    def sync(self) -> None:
        self._confirm()
        if self._claim:
            with writing(self.name):
                os.fsync(self._file.fileno())
