"""Turns Sage's permutations into permutations of the rows of a matrix.

A permutation in Sage acts on a *domain* of its own, such as 1..n or the vertices of a graph. We
match the points of the domain with the rows by name if we can, and otherwise by number. Points are
compared as text. `labels` has the name of each row, or is None if the rows have no names.
"""

import re
from collections.abc import Sequence
from typing import Any

from ..algebra.permutations import Permutation, identity
from ..errors import InvalidInput, excerpt
from ..objects.warning import warn


def _numbered(domain: Sequence[str], first: int) -> bool:
    """Whether the points are consecutive numbers from `first`, in any order."""
    return set(domain) == {str(k + first) for k in range(len(domain))}


def _by_name(domain: Sequence[str], labels: Sequence[str]) -> dict[str, int] | None:
    """The row of each point, matched by name; or None if the names do not match.

    They match if every point names a vertex. They also match if every vertex of the input is a
    point. The other points then go to the isolated vertices that were added, named +1, +2, ….
    """
    added = [i for i, name in enumerate(labels) if re.fullmatch(r"\+[0-9]+", name)]
    row = {name: i for i, name in enumerate(labels)}
    others = [point for point in domain if point not in row]
    if others and len(domain) - len(others) < len(row) - len(added):
        return None
    if len(row) < len(labels):
        raise InvalidInput("the group cannot be matched with the vertices: their names repeat")
    if "0" in row and _numbered(domain, 1):
        raise InvalidInput(
            f"the group acts on 1..{len(domain)}, which may be the vertices so named or the first "
            f"{len(domain)}; give it all the vertices, as in PermutationGroup(gens, domain=list(G))"
        )
    return row | dict(zip(others, (i for i in added if labels[i] not in domain)))


def _rows(domain: Sequence[str], n: int, labels: Sequence[str] | None) -> dict[str, int]:
    """The row of each point: by name if possible, and otherwise by its number."""
    if len(domain) > n:
        raise InvalidInput(f"the group acts on {len(domain)} points, and the matrix has order {n}")
    if len(set(domain)) < len(domain):
        raise InvalidInput(
            "the group cannot be matched with the vertices: its points' names repeat"
        )
    if labels and (row := _by_name(domain, labels)):
        return row
    first = 0 if "0" in domain else 1
    if not _numbered(domain, first):
        stray = next(point for point in domain if point not in (labels or ()))
        cause = (
            "is not a vertex" if labels else "is a name, and the matrix has none; pass the graph"
        )
        raise InvalidInput(f"point {excerpt(stray)} of the group {cause}")
    if labels:
        warn(
            f"the group's points {first}..{len(domain) + first - 1} are not the names of the "
            f"vertices, and are taken for them in order: point {first} is the vertex "
            f"{excerpt(labels[0])}; to match by name, give the group the vertices as its domain"
        )
    return {point: int(point) - first for point in domain}


def from_sage(element: Any, n: int, labels: Sequence[str] | None) -> Permutation:
    """The permutation of the n rows given by a Sage group element, or by a Sage `Permutation`."""
    moves, images = element.dict(), list(identity(n))
    if any(point != image for point, image in moves.items()):
        row = _rows(list(map(str, moves)), n, labels)
        for point, image in moves.items():
            images[row[str(point)]] = row[str(image)]
    return tuple(images)
