"""The one way in which an output is taken: opened, locked, and given back if nothing came of it.

The lock is on the file and not on its name, so it holds through links. A run that writes a file
bit by bit holds it alone. Those that replace it whole, or were handed it as standard output, share
it with each other, and keep out only the first kind.
"""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from ..errors import InvalidInput, printable
from . import leftovers
from .source import Path as Path


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Around writes to `path`: the system's refusal becomes an error that names the file."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        message = f"cannot write {os.fspath(path)}: {error.strerror or error}"
        raise InvalidInput(printable(message)) from error


def is_special(path: Path) -> bool:
    """A pipe, a device or a folder: nothing that can be locked, read back or replaced."""
    return os.path.exists(path) and not os.path.isfile(path)


def lock(file: BinaryIO, name: Path, shared: bool) -> None:
    """Until the file is closed or the process ends. Where the system has no locks, nothing."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB)
        except BlockingIOError:
            who = "a census" if shared else "another census or command"
            raise InvalidInput(printable(f"{who} is writing {os.fspath(name)}")) from None
        except OSError:
            pass


@contextmanager
def standard_output() -> Iterator[BinaryIO]:
    """Standard output, with a share in its file if it is one."""
    file, regular = sys.stdout.buffer, False
    with suppress(OSError):
        regular = stat.S_ISREG(os.fstat(file.fileno()).st_mode)
    if regular:
        lock(file, "the file on standard output", shared=True)
    try:
        yield file
    finally:
        if regular and sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                fcntl.flock(file, fcntl.LOCK_UN)  # the shell may keep the file open


class LockedOutput:
    """A hold on the regular file at `path`. Taking it alters nothing that is there."""

    def __init__(self, path: Path, shared: bool = False) -> None:
        self.path, self._shared, self._made = path, shared, False
        self._file: BinaryIO | None = None

    def _holds(self, file: BinaryIO) -> bool:
        try:
            return os.path.samestat(os.fstat(file.fileno()), os.stat(self.path))
        except FileNotFoundError:
            return False

    def _adopt(self, file: BinaryIO | None) -> None:
        self.keep()
        if self._file is not None:
            self._file.close()
        self._file = file

    def _lock(self, file: BinaryIO, made: bool = False) -> None:
        self._adopt(file)
        lock(file, self.path, self._shared)
        self._made = made
        if made:
            leftovers.note(leftovers.UNUSED, os.path.realpath(self.path))

    def existing(self) -> BinaryIO | None:
        """The file, locked, if there is one."""
        with writing(self.path):
            # Between the opening and the lock, the name may pass to another file.
            while self._file is None or not self._holds(self._file):
                try:
                    self._lock(open(self.path, "rb" if self._shared else "r+b", 0))  # noqa: SIM115
                except FileNotFoundError:
                    return None
        return self._file

    def take(self) -> BinaryIO:
        """The file, locked. If it has to be made, it goes again at `close` unless it is kept."""
        while (file := self.existing()) is None:
            with writing(self.path), suppress(FileExistsError):
                link = os.path.islink(self.path)
                name = os.path.realpath(self.path) if link else self.path
                self._lock(open(name, "x+b", 0), made=True)  # noqa: SIM115
        return file

    def keep(self) -> None:
        if self._made:
            leftovers.withdraw(leftovers.UNUSED, os.path.realpath(self.path))
        self._made = False

    def install(self, temporary: str) -> None:
        """Put a finished file in this one's place, in one step. The hold passes to it."""
        final = os.path.realpath(self.path)
        if sys.platform == "win32":  # which replaces no open file, and so needs no lock
            self._adopt(None)
            os.replace(temporary, final)
            return
        successor = LockedOutput(temporary, self._shared)
        try:
            successor.take()
            try:
                os.link(temporary, final)  # fails if the name is in use
            except OSError:
                os.chmod(temporary, stat.S_IMODE(os.fstat(self.take().fileno()).st_mode))
                os.replace(temporary, final)
        except BaseException:
            successor.close()
            raise
        self._adopt(successor._file)

    def close(self) -> None:
        file, made = self._file, self._made
        with suppress(OSError):
            if made and file and self._holds(file) and not os.path.getsize(self.path):
                if sys.platform == "win32":
                    file.close()
                os.unlink(os.path.realpath(self.path))
        self._adopt(None)
