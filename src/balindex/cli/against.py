"""Pairs the certificates that `balindex verify` checks with the objects of --against.

A file that holds one object serves every certificate. A file that holds several is paired with the
certificates in order, as `solve -o` and `census --certificates` write them.
"""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice

from ..certificate.document import document_of
from ..checker.claims import Claim
from ..checker.statement import Statement
from ..errors import MISMATCH, InvalidCertificate, InvalidInput, counted
from ..formats.files import Typed, records
from ..formats.options import Options
from ..formats.parsing import parse
from ..objects import Subject
from ..objects.comparison import Given
from ..verification import confirm, confirm_host, has_own_host
from .hosts import host_of
from .terminal import complain


class _Objects:
    """The objects of one file, or of --graph, of the same kind as the first certificate."""

    def __init__(self, source: str | Typed, options: Options, kind: str) -> None:
        self.name = "--graph" if isinstance(source, Typed) else source
        if source == "-":
            self.name = "standard input"
        if not options.kind and kind != "matrix":
            options = replace(options, kind=kind)
        self._only: Subject | InvalidInput | None = None  # what serves for every certificate
        self._objects, self._taken = self._read(source, options), 0

    def _read(self, source: str | Typed, options: Options) -> Iterator[Subject]:
        """Yield the objects. Among several, one that cannot be read has no certificate."""
        try:
            found = records(source, options)
            first = list(islice(found, 2))
            if len(first) == 1:
                self._only = parse(first[0], options)
                return
            for record in chain(first, found):
                try:
                    yield parse(record, options)
                except InvalidInput as error:
                    complain(
                        f"{self.name}: skipping an unreadable object, as a census does: {error}"
                    )
        except InvalidInput as error:
            named = self.name in str(error)
            self._only = error if named else InvalidInput(f"{self.name}: {error}")

    def _after(self, k: int) -> Subject | None:
        """The object that follows the first k, if there is one. k must not decrease."""
        found = next(islice(self._objects, k - self._taken, None), None)
        self._taken = k + 1
        return found

    def number(self, k: int) -> Subject:
        """The object for the k-th certificate, counted from 1."""
        found = self._after(k - 1) or self._only
        if isinstance(found, InvalidInput):
            raise found
        if found is None:
            problem = f"this is certificate {k:,}, and {self.name} holds fewer objects"
            raise InvalidCertificate(MISMATCH, problem)
        return found

    def has_more_than(self, k: int) -> bool:
        return self._after(k) is not None


class Against:
    """The comparisons that --against, --graph, --against-target and --host ask for."""

    def __init__(self, arguments: Namespace, options: Options) -> None:
        self._options = options
        self._first: int = arguments.count_from
        self._file: str | None = arguments.against
        self._target_file: str | None = arguments.against_target
        self._graphs: list[str] = arguments.graph or []
        self._sources: list[_Objects] = []  # of the objects, and then perhaps of the targets
        self._count, self._has_host = 0, arguments.host is not None
        self._host = cache(partial(host_of, arguments))  # A file is read as the certificate's kind.
        if self._target_file is not None and self._file is None and not self._graphs:
            raise InvalidInput("--against-target needs --against FILE or --graph")
        if self._graphs and None not in (self._file, self._target_file):
            raise InvalidInput(
                "--graph has nothing to stand for, since --against and --against-target both "
                "name files; leave out one of the three options"
            )

    def _open(self, kind: str, has_target: bool) -> list[_Objects]:
        """As in `decompose`, the last --graph is the target if something else is the object."""
        graphs = self._graphs
        target: str | Typed | None = self._target_file
        if graphs and target is None and (self._file is not None or (has_target and graphs[1:])):
            kept = 0 if self._file is not None else len(graphs) - 1
            graphs, target = graphs[:kept], Typed(graphs[kept:])
        source = Typed(graphs) if self._file is None else self._file
        return [
            _Objects(each, self._options, kind) for each in (source, target) if each is not None
        ]

    def advance(self) -> None:
        """Move on to the next certificate. Even one that cannot be read uses up its object."""
        self._count += 1

    def confirm(self, claim: Claim, statement: Statement) -> tuple[str, dict[str, object]]:
        """Compare a checked claim with its objects. Return the words and values to add."""
        has_target, document = statement.claim == "membership", document_of(claim)
        if self._file is not None or self._graphs:
            self._sources = self._sources or self._open(statement.kind, has_target)
        if given := [Given(x.number(self._count), x.name) for x in self._sources]:
            target = given[1] if given[1:] else None
            confirm(document, statement, given[0], target, self._first, self._has_host)
        words, values = "", dict[str, object]()
        roles = ("against", statement.kind), ("against_target", "target")
        for (key, role), (subject, name) in zip(roles, given):
            words += f"\n  same {role} as {name}, read as {subject.describe()}"
            values[key] = {"file": name, "read": subject.describe()}
        if has_target and len(given) == 1:
            words += "\n  target not compared; --against-target FILE does that"
        if self._has_host:
            host = self._host("hypergraph" if statement.kind == "hypergraph" else None)
            values["against_host"] = {"read": (read := confirm_host(document, host, None))}
            words += f"\n  same host as --host, read as {read}"
        elif has_own_host(document):
            words += "\n  host not compared; --host does that"
        return words, values

    def left_over(self) -> str | None:
        """Words for the mismatch if a file has objects that no certificate was about."""
        for each in self._sources:
            if each.has_more_than(self._count):
                certificates = counted(self._count, "certificate")
                return f"{each.name} holds more objects than the {certificates}"
        return None
