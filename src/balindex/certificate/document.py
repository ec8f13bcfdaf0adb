"""What all checked answers share: a matrix, its labels, and a place on disk."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from os import PathLike
from typing import ClassVar, Self

from .. import limits
from ..algebra.group_ring import multiply_out
from ..algebra.matrix import Matrix
from ..algebra.permutations import Term
from ..checker import Block
from ..errors import InvalidInput


@dataclass(frozen=True, repr=False)
class Document(ABC):
    """A claim about `matrix`, with its evidence. `labels` name the points and prove nothing."""

    _claim: ClassVar[str]

    matrix: Matrix
    labels: tuple[str, ...] | None = field(default=None, kw_only=True)

    @abstractmethod
    def _check(self) -> None:
        """Hand the evidence to the trusted checker."""

    @abstractmethod
    def _statement(self) -> str:
        """What an accepted document proves, in one line."""

    def _combination(self) -> tuple[Block, ...]:
        return ()

    def terms(self) -> Iterator[Term]:
        """The pairs (c, σ) of the combination, σ as its n images. A σ may come more than once."""
        return multiply_out(self._combination(), len(self.matrix))

    def save(self, path: str | PathLike[str]) -> None:
        """Write a JSON file, atomically: `path` holds the old content or all of the new."""
        from .files import save_all

        save_all([self], path)

    @classmethod
    def load(cls, path: str | PathLike[str], *, max_bytes: int = limits.RECORD_BYTES) -> Self:
        """Read a file that `save` wrote. This does not check the claim: `verify` does."""
        from .files import load_one

        found = load_one(path, max_bytes)
        if not isinstance(found, cls):
            kind = type(found).__name__
            raise InvalidInput(f"{path} holds a {kind}, not a {cls.__name__}: use {kind}.load")
        return found

    def __repr__(self) -> str:
        return f"<{type(self).__name__}, order {len(self.matrix)}: {self._statement()}>"
