"""Confirms that a certificate is about the object that a user has, or names the first difference.

A true certificate about another matrix proves nothing about the user's own. The comparison is of
the kind, the order and every entry. Under S_n the two may list their points in different orders.
Under another group the places of the points are part of the claim, so the user's object is placed
just as `balance` and `decompose` would place it.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..algebra.integers import abridged
from ..algebra.matrix import Rows
from ..certificate import Document, Membership
from ..checker.kinds import Cell
from ..errors import MISMATCH, InvalidCertificate, excerpt
from .cellular import Cellular
from .conversion import Subject
from .numbering import numbers_in
from .placement import Counting, Places, placed_matrix, placement
from .reading import Names
from .targets import matched, used_points
from .vertex_names import name_key


class Given(NamedTuple):
    """An object of the user's, with the words by which a message calls it."""

    subject: Subject
    source: str


class _Difference(NamedTuple):
    """A cell, with its value in the certificate and in the user's object."""

    cell: Cell
    certified: int
    given: int


def _keys(labels: Sequence[str] | None) -> list[str]:
    return list(map(name_key, labels or ()))


def _positions(document: Document) -> dict[str, int]:
    """The certificate's point for the key of each of its labels."""
    return {key: k for k, key in enumerate(_keys(document.labels))}


def _by_name(document: Document, subject: Subject) -> list[int] | str | None:
    """The certificate's point for each of the subject's names.

    If the two share no name, this is None. If they share only some, it is a name that the subject
    uses and the certificate lacks.
    """
    position, names = _positions(document), subject.own_labels or ()
    keys = _keys(names)
    if position.keys().isdisjoint(keys) or len(set(keys)) < len(keys):
        return None
    if not position.keys() >= set(keys):
        for x in used_points(subject):
            if keys[x] not in position:
                return names[x]
    return [position.get(key, 0) for key in keys]


def _is_numbering(names: Sequence[str] | None) -> bool:
    """Whether the names are 0..m or 1..m in order, apart from those that padding added."""
    numbers = numbers_in(name for name in names or () if not name.startswith("+"))
    return bool(numbers and numbers.increase and not numbers.have_gaps)


def _free_matchings(document: Document, given: Given, is_target: bool) -> list[Places]:
    """The ways to match the points where places do not matter: by name, or else by position."""
    subject = given.subject
    named = _by_name(document, subject)
    by_position = [placement(subject, way).places for way in (None, Counting(0, quiet=True))]
    numbers = numbers_in(subject.own_labels or ())
    if numbers and (numbering := numbers.numbering(subject.order, 0)):
        by_position.append(numbers.places(numbering))
    # A certificate has only the object's labels. `decompose` may have matched the target to them
    # by position, so a target gets that chance too.
    if isinstance(named, list):
        return [named, *by_position] if is_target else [named]
    shifted = _is_numbering(document.labels) and _is_numbering(subject.own_labels)  # 0.. and 1..
    if named is None or is_target or shifted:
        return by_position
    problem = f"{given.source} has a point named {excerpt(named)}, and the certificate has none"
    raise InvalidCertificate(MISMATCH, problem)


def _placed_under_group(
    document: Document, a: Subject, target: Subject | None, count_from: int
) -> tuple[Places, Places, Names]:
    """The places of the object's points and of the target's, and the labels that result.

    The group counts from `count_from`, unless the certificate's labels show otherwise.
    """
    ways = []
    for first in (count_from, 1 - count_from):
        counting = Counting(first, quiet=True)
        (own, labels), other = (
            matched(a, target, counting) if target else (placement(a, counting), None)
        )
        if _keys(labels) == _keys(document.labels):
            return own, other, labels
        ways.append((own, other, labels))
    # In `decompose`, the target may have decided whether the numbers count from 0 or from 1.
    # If the user gave no target, the certificate's labels are the only record of that.
    unseen_target = isinstance(document, Membership) and target is None
    named = _by_name(document, a) if unseen_target and _is_numbering(document.labels) else None
    if isinstance(named, list):
        return named, None, document.labels
    return ways[0]


def _compare_names(document: Document, labels: Names, source: str) -> None:
    """Under a group, a name that both have must stand for the same point in both."""
    if _is_numbering(labels) and _is_numbering(document.labels):  # perhaps from 0 and from 1
        return
    position = _positions(document)
    for k, key in enumerate(_keys(labels)):
        if position.get(key, k) != k and not key.startswith("+"):
            problem = (
                f"under a group each point must be in its place, but {excerpt(key)} is the point "
                f"{position[key]} of the certificate and the point {k} of {source}, counted from 0"
            )
            raise InvalidCertificate(MISMATCH, problem)


def _first_difference(
    document: Document, rows: Rows, subject: Subject, places: Places
) -> _Difference | None:
    if isinstance(subject, Cellular):
        certified = document.by_cell(rows)
        given = subject.placed_entries(places)
        cells = (c for c in certified.keys() | given.keys() if certified.get(c) != given.get(c))
        cell = min(cells, default=None)
        if cell is None:
            return None
        return _Difference(cell, certified.get(cell, 0), given.get(cell, 0))
    for i, (row, other) in enumerate(zip(rows, placed_matrix(subject, places))):
        if tuple(row) != other:
            j = next(j for j, (x, y) in enumerate(zip(row, other)) if x != y)
            return _Difference((i, j), row[j], other[j])
    return None


def _cell_words(document: Document, kind: str, cell: Cell) -> str:
    """Words for a cell, with the names of its points if the certificate has any."""
    labels, end = document.labels, "" if document.labels else ", counted from 0,"

    def names(points: Sequence[int]) -> Iterator[str]:
        return (excerpt(labels[x]) if labels else str(x) for x in points)

    if kind == "hypergraph":
        return f"the edge {{{', '.join(names(cell))}}}{end}"
    if kind == "polynomial":
        used = [x for x, exponent in enumerate(cell) if exponent]
        powers = (f"{name}^{abridged(cell[x])}" for x, name in zip(used, names(used)))
        return f"the monomial {'·'.join(powers)}" if used else "the constant term"
    if kind == "matrices":
        return f"the entry ({', '.join(names(cell[1:]))}) of matrix {cell[0]}{end}"
    return f"the entry ({', '.join(names(cell))}){end}"


def _compare_sizes(document: Document, kind: str, given: Given) -> None:
    """Compare the kind, the order, and the number of matrices or of a tensor's indices."""
    subject, source = given
    if subject.kind != kind:
        problem = (
            f"the certificate is of the kind {kind}, but {source} is of the kind {subject.kind}"
        )
        raise InvalidCertificate(MISMATCH, problem)
    if subject.order != document.order:
        problem = (
            f"the certificate has order {document.order:,}, but {source} has order "
            f"{subject.order:,}"
        )
        if subject.order < document.order:
            problem += f"; --order {document.order} (order= in Python) adds isolated points"
        raise InvalidCertificate(MISMATCH, problem)
    if isinstance(subject, Cellular) and subject.shape and document.domain:
        cells = document.domain.cells
        count = len({cell[0] for cell in cells}) if kind == "matrices" else len(cells[0])
        own = len(subject.families()) if kind == "matrices" else min(subject.families())[0]
        if own != count:
            problem = f"the certificate has {count:,} {subject.shape}, and {source} has {own:,}"
            raise InvalidCertificate(MISMATCH, problem)


def compare(
    document: Document, kind: str, count_from: int | None, against: Given, target: Given | None
) -> None:
    """Raise `InvalidCertificate` unless a checked certificate is about this object and target.

    `kind` is the certificate's kind of object. `count_from` is the number from which the
    user counted the group's points, or None if the places of points do not matter.
    """
    parts = [(kind, document.matrix, against)]
    if target and isinstance(document, Membership):
        parts.append(("target", document.target, target))
    for _, _, given in parts:
        _compare_sizes(document, kind, given)
    placed: list[Places] = []
    if count_from is not None:
        own, other, labels = _placed_under_group(
            document, against.subject, target.subject if target else None, count_from
        )
        placed = [own, other]
        if _keys(labels) != _keys(document.labels):
            _compare_names(document, labels, against.source)
    for k, (role, rows, given) in enumerate(parts):
        matchings = [placed[k]] if placed else _free_matchings(document, given, role == "target")
        differences = (_first_difference(document, rows, given.subject, x) for x in matchings)
        if (first := next(differences)) and all(differences):
            problem = (
                f"{_cell_words(document, kind, first.cell)} has the value "
                f"{abridged(first.certified)} in the certificate's {role}, and "
                f"{abridged(first.given)} in {given.source}"
            )
            raise InvalidCertificate(MISMATCH, problem)
