"""The base class of all answers, which can be checked, saved and loaded.

A *document* is an answer as a user holds it. Its attributes are what it asserts, true or not. Its
`statement` is what the checker says that it proves.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any, ClassVar, Protocol, Self, TypeVar

from .. import limits
from ..algebra.group_ring import multiply_out
from ..algebra.matrix import Matrix, freeze
from ..algebra.permutations import Term
from ..checker import InvalidCertificate, Product
from ..checker.cells import CellFunction
from ..checker.claims import Claim
from ..checker.decode import decode
from ..checker.errors import need
from ..checker.hosts import HostClaim
from ..checker.kinds import Cell, Domain
from ..checker.matrices import Tuples
from ..checker.shadows import ShadowIndexClaim
from ..checker.statement import Statement
from ..checker.tables import check_table
from ..display import ROWS, Panel, card
from ..errors import InvalidInput, own_answer, printable
from ..system.atomic import replacing
from ..system.source import Path
from .encoding import dumps
from .files import Text, texts_in
from .filler import with_filler
from .obstructions import with_weights
from .panels import Grid, Labels, matrix_panel
from .work import check_work

Entry = TypeVar("Entry")

# The class of answer for each value of the key "claim". A class enters itself when it is defined.
_ANSWER_CLASSES: dict[str, type["Document"]] = {}


@dataclass(frozen=True, repr=False)
class Document(ABC):
    """A certificate of any kind: a claim about one object, with the evidence for that claim.

    A certificate cannot be changed. To keep one, use `save`, because a pickle opens only in the
    release that made it. The members of a loaded certificate are what its file claims, which may be
    false until `verify` has accepted it. `repr` and a notebook show only what the checker confirms,
    so they check a loaded certificate first, once.

    Attributes:
        matrix: The matrix that the claim is about, as rows of integers. For a hypergraph or another
            object with a `domain`, this is a single row, with one entry for each cell.
        labels: The names of the points, or None if the input had no names.
        domain: None for a matrix. For another object, `domain.kind` says what it is, `domain.order`
            is its number of points, and `domain.cells` lists the cells that the entries of `matrix`
            belong to.
    """

    claim: ClassVar[str]  # The value of the key "claim" in a file.
    # For a document that came from a file: its size there, and the caller's `work_factor`.
    bound: ClassVar[tuple[int, int] | None] = None

    matrix: Tuples
    labels: tuple[str, ...] | None = field(default=None, kw_only=True)
    domain: Domain | None = field(default=None, kw_only=True)

    def __init_subclass__(cls) -> None:
        if hasattr(cls, "claim"):
            _ANSWER_CLASSES.setdefault(cls.claim, cls)

    @abstractmethod
    def as_claim(self) -> Claim:
        """The checker's claim with this evidence. Evidence of mixed kinds is rejected here."""

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> Self:
        """The document with these fields, which are those of a claim about a matrix."""
        return cls(**values)

    @classmethod
    def from_claim(cls, claim: Claim) -> Self:
        """The inverse of `as_claim`."""
        values: dict[str, Any] = dict(vars(claim))
        if "obstruction" in values:
            values["obstruction"] = with_weights(values["obstruction"])
        if values.get("domain") is None:
            values["matrix"] = Matrix(values["matrix"])  # The decoder has seen that it is square.
        return cls.from_fields(values)

    @property
    def order(self) -> int:
        """The number n of points."""
        return len(self.matrix) if self.domain is None else self.domain.order

    def square(self) -> Matrix:
        """The matrix, for evidence or output that applies to no other kind of object."""
        need(self.domain is None, "shape", "this kind of evidence is only for a matrix")
        return self.matrix if isinstance(self.matrix, Matrix) else freeze(self.matrix)

    def function(self) -> CellFunction:
        """The object as a function on cells, whatever its kind."""
        self._check_order()
        return CellFunction(self.matrix, self.domain)

    def verified(self) -> Statement:
        """Run the check. A document from a file must first pass the bound on work for its size."""
        claim = self.as_claim()
        if self.bound:
            check_work(claim, *self.bound)
        return claim.check()

    @cached_property
    def statement(self) -> Statement:
        """What the checker says. The check runs when this is first asked for."""
        return self.verified()

    def _check_order(self) -> None:
        """Refuse to list the points of an object whose order is out of proportion to its file.

        A file spells out every row of a matrix, but it only states the order of another object.
        """
        if self.bound and self.domain:
            check_work(self.as_claim(), *self.bound)

    def combination(self) -> tuple[Product, ...]:
        """The combination of copies, if this kind of answer has one."""
        return ()

    def terms(self) -> Iterator[Term]:
        """Yield the terms of the combination of copies, each as a pair `(c, sigma)`.

        Here `c` is the coefficient, and `sigma` is a permutation, given as the tuple of its n
        images. The copy has the entry `matrix[sigma[i]][sigma[j]]` in row i and column j. The same
        permutation may occur in several terms. A claim without a combination yields nothing.
        """
        self._check_order()
        if self.bound:  # The tables of a file need not even hold permutations.
            for number, product in enumerate(self.combination()):
                check_table(product.gadget, self.order, f"product {number}, gadget")
                check_table(product.placements, self.order, f"product {number}, placements")
        return multiply_out(self.combination(), self.order)

    def by_cell(self, rows: Sequence[Sequence[Entry]]) -> dict[Cell, Entry]:
        """Return a dictionary from cells to entries, leaving out the entries that are 0.

        Args:
            rows: The certificate's `matrix`, its target, or the weights of its obstruction.
        """
        if list(map(len, rows)) != list(map(len, self.matrix)):
            raise InvalidInput("these rows do not have the shape of the certificate's `matrix`")
        cells = self.domain.cells if self.domain else self.function().cells
        return {cell: x for cell, x in zip(cells, chain(*rows)) if x}

    def save(self, path: Path) -> None:
        """Write the certificate to a JSON file, which every later release will be able to read.

        If the writing is interrupted, a file that was at `path` keeps its old content.
        """
        with replacing(path) as file:
            file.write(saved_line(self))

    @classmethod
    def load(
        cls, path: Path, *, max_bytes: int = limits.RECORD_BYTES, work_factor: int = 1
    ) -> Self:
        """Read a file with one certificate of this class, as in `Certificate.load("k33.json")`.

        Loading does not check the claim; `verify` does that. The arguments are those of `load_all`.
        """
        texts = texts_in(path, max_bytes)
        found, name = _opened(next(texts), work_factor), printable(str(path))
        if next(texts, None) is not None:
            raise InvalidInput(
                f"{name} holds more than one certificate; copy the one that you want to a file "
                "of its own, or in Python use balindex.load_all"
            )
        if not isinstance(found, cls):
            kind = type(found).__name__
            raise InvalidInput(f"{name} holds a {kind}, not a {cls.__name__}: use {kind}.load")
        return found

    def summary(self) -> str:
        """The statement in words, or why there is none. This runs the check if it has not run."""
        try:
            return self.statement.sentence()
        except InvalidCertificate as error:
            return f"FALSE ({error.reason}): {error}"
        except InvalidInput as error:
            return f"not checked: {error}"

    def __repr__(self) -> str:
        kind = f"{self.domain.kind} of " if self.domain else ""
        return f"<{type(self).__name__}, {kind}order {self.order}: {self.summary()}>"

    @abstractmethod
    def _panels(self) -> list[Panel]:
        """The tables that a notebook shows of the evidence, once it has been checked."""

    def _small_matrices(
        self, more: Mapping[str, Callable[[], Grid]], labels: Labels = None
    ) -> list[Panel]:
        """Tables of `matrix` and of `more`, if the object is a matrix that is small enough.

        `more` maps a title to a function that makes the matrix, which can be slow for a large one.
        `labels` names the points of those further matrices.
        """
        if self.domain or self.order > ROWS:
            return []
        others = [matrix_panel(title, make(), labels) for title, make in more.items()]
        return [matrix_panel("The matrix", self.matrix, self.labels), *others]

    def _repr_html_(self) -> str:
        try:
            sentence = self.statement.sentence()
        except (InvalidCertificate, InvalidInput):
            return card(self.summary())
        subject = f"{self.domain.kind.capitalize()} of order" if self.domain else "Order"
        headline = f"{subject} {self.order:,}: {sentence}"
        return card(headline, *self._panels(), note="The checker has confirmed this statement.")


def saved_line(document: Document) -> bytes:
    """The line that a file holds for the document, with filler if the bound on work needs that.

    A loaded document may be hostile, so its filler is at most twice the size that it had in its
    file. That limit is lifted if the user vouched for the document with a `work_factor`.
    """
    claim = document.as_claim()
    size, factor = document.bound or (limits.FILLER, 1)
    most = limits.FILLER if factor > 1 else min(2 * size, limits.FILLER)
    return with_filler(dumps(claim), claim, most).encode("ascii") + b"\n"


class _Checkable(Protocol):
    @property
    def statement(self) -> object: ...


Answer = TypeVar("Answer", bound=_Checkable)


def checked(answer: Answer) -> Answer:
    """Return a solver's answer if the checker accepts it, and otherwise raise `InternalError`.

    Every answer passes through this function before it reaches a caller.
    """
    with own_answer():
        _ = answer.statement
    return answer


def loads(text: str) -> Document:
    """The document that the text of one certificate holds, not yet checked."""
    return document_of(decode(text))


def document_of(claim: Claim) -> Document:
    """The document that makes this claim."""
    return _ANSWER_CLASSES[claim.name].from_claim(claim)


def _opened(found: Text, work_factor: int) -> Document:
    """Load a certificate, and note its bound on work, which applies when it is checked.

    A claim about a host only states its order, whereas its document has a matrix of that order. So
    past the usual limit on order, the bound applies at once. It also does for the index of a
    hypergraph by its shadows, since its obstruction computes them when it is first read.
    """
    claim = decode(found.text)
    bound = found.size, limits.whole_number(work_factor, "work_factor", 1)
    large_host = isinstance(claim, HostClaim) and claim.order() > limits.CERTIFIED_ORDER
    if large_host or isinstance(claim, ShadowIndexClaim):
        check_work(claim, *bound)
    document = document_of(claim)
    vars(document)["bound"] = bound
    return document


def documents_in(path: Path, max_bytes: int, work_factor: int) -> Iterator[Document]:
    """Each certificate of a file, not yet checked."""
    for found in texts_in(path, max_bytes):
        try:
            yield _opened(found, work_factor)
        except InvalidInput as error:
            raise InvalidInput(f"line {found.line}: {error}") from None
