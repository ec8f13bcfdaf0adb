"""The base classes of claims.

Each subclass is one kind of assertion with one kind of evidence, and so has exactly one check. Its
fields are the keys of the certificate file, in the order in which they are written, except that
`matrix` comes first. The field `products` has the key "blocks".
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import ClassVar, Self

from .json_text import Decoder, JsonObject
from .matrices import Tuples
from .statement import Statement


@dataclass(frozen=True)
class Claim(ABC):
    """An assertion with its evidence. `labels` only name the points."""

    name: ClassVar[str]  # The value of the key "claim" in a file.

    labels: tuple[str, ...] | None = field(default=None, kw_only=True)

    @abstractmethod
    def order(self) -> int:
        """n, the number of points."""

    @abstractmethod
    def check(self) -> Statement:
        """Return what the evidence proves, or raise `InvalidCertificate`."""


@dataclass(frozen=True)
class MatrixClaim(Claim):
    """A claim about an object that is written out in full, as the rows `matrix`."""

    matrix: Tuples

    def order(self) -> int:
        return len(self.matrix)

    @classmethod
    @abstractmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        """Take this claim's keys from the file. `rows` decodes the matrix, and any target."""
