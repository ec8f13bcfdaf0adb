"""What all answers share: a claim of the checker's, its statement, and a place on disk."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import chain
from typing import Any, ClassVar, Protocol, Self, TypeVar

from .. import limits
from ..algebra.group_ring import multiply_out
from ..algebra.matrix import Matrix
from ..algebra.permutations import Term
from ..checker import InvalidCertificate, Product
from ..checker.cells import Cell, CellFunction
from ..checker.claims import Claim
from ..checker.decode import decode
from ..checker.statement import Statement
from ..errors import InvalidInput, own_answer, printable
from ..system.atomic import replacing
from ..system.source import Path
from .encoding import dumps
from .files import Text, texts_in
from .obstructions import with_weights
from .work import check_work

Entry = TypeVar("Entry")


@dataclass(frozen=True, repr=False)
class Document(Claim):
    """A claim as users hold it. Its fields are what it claims; `statement` is what it proves."""

    matrix: Matrix
    # For one that came from a file: its size there, and the factor on the work that this allows.
    bound: ClassVar[tuple[int, int] | None] = None

    @property
    def order(self) -> int:
        return self.point_count()

    def verified(self) -> Statement:
        """Check afresh. What came from a file is first held to the bound on work for its size."""
        if self.bound:
            check_work(self, *self.bound)
        return self.check()

    def _check_order(self) -> None:
        """A file spells out a matrix, but only states the order of any other object."""
        if self.bound and self.domain:
            check_work(self, *self.bound)

    def function(self) -> CellFunction:
        self._check_order()
        return super().function()

    @cached_property
    def statement(self) -> Statement:
        return self.verified()

    def combination(self) -> tuple[Product, ...]:
        return ()

    def terms(self) -> Iterator[Term]:
        """The pairs (c, σ) of the combination, σ as its n images. A σ may come more than once."""
        self._check_order()
        return multiply_out(self.combination(), self.order)

    def by_cell(self, rows: Sequence[Sequence[Entry]]) -> dict[Cell, Entry]:
        """The entries other than 0 of `matrix`, a target or an obstruction's weights, by cell."""
        if list(map(len, rows)) != list(map(len, self.matrix)):
            raise InvalidInput("these rows do not have the shape of the certificate's `matrix`")
        return {cell: x for cell, x in zip(self.function().cells, chain(*rows)) if x}

    def save(self, path: Path) -> None:
        """Write a JSON file, atomically: `path` holds the old content or all of the new."""
        with replacing(path) as file:
            file.write(dumps(self).encode("ascii") + b"\n")

    @classmethod
    def load(
        cls, path: Path, *, max_bytes: int = limits.RECORD_BYTES, work_factor: int = 1
    ) -> Self:
        """Read a file that `save` wrote. This does not check the claim: `verify` does."""
        texts = texts_in(path, max_bytes)
        found, name = _opened(next(texts), work_factor), printable(str(path))
        if next(texts, None) is not None:
            raise InvalidInput(f"{name} holds more than one certificate: use balindex.load_all")
        if not isinstance(found, cls):
            kind = type(found).__name__
            raise InvalidInput(f"{name} holds a {kind}, not a {cls.__name__}: use {kind}.load")
        return found

    def summary(self) -> str:
        """The statement, or why there is none. A claim that was only loaded is checked first."""
        try:
            return self.statement.sentence()
        except InvalidCertificate as error:
            return f"FALSE ({error.reason}): {error}"
        except InvalidInput as error:
            return f"not checked: {error}"

    def __repr__(self) -> str:
        kind = f"{self.domain.kind} of " if self.domain else ""
        return f"<{type(self).__name__}, {kind}order {self.order}: {self.summary()}>"


class _Checkable(Protocol):
    @property
    def statement(self) -> object: ...


Answer = TypeVar("Answer", bound=_Checkable)


def checked(answer: Answer) -> Answer:
    """The one way in which a solver's answer reaches a caller."""
    with own_answer():
        _ = answer.statement
    return answer


def loads(text: str) -> Document:
    claim = decode(text)
    parts: dict[str, Any] = {f.name: getattr(claim, f.name) for f in fields(claim)}
    for name, convert in (("matrix", Matrix), ("target", Matrix), ("obstruction", with_weights)):
        if parts.get(name):
            parts[name] = convert(parts[name])
    return next(k for k in Document.__subclasses__() if issubclass(k, type(claim)))(**parts)


def _opened(found: Text, work_factor: int) -> Document:
    """Every file opens, whatever its check would cost."""
    document = loads(found.text)
    vars(document)["bound"] = found.size, limits.whole_number(work_factor, "work_factor", 1)
    return document


def documents_in(path: Path, max_bytes: int, work_factor: int) -> Iterator[Document]:
    for found in texts_in(path, max_bytes):
        try:
            yield _opened(found, work_factor)
        except InvalidInput as error:
            raise InvalidInput(f"line {found.line}: {error}") from None
