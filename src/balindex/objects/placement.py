"""Decides which of the points 0..n−1 each point of an input becomes.

Under S_n that makes no difference, but under another group it does: the triangle on 0, 1, 3 is a
difference set modulo 7, and the triangle on 0, 1, 2 is not. One rule serves files and objects of
every kind: numbered points keep their places. If they cannot, a warning says where they went.
docs/reference/groups.md states the rule for users.
"""

from collections.abc import Sequence
from typing import NamedTuple

from .. import limits
from ..algebra.matrix import Matrix, Rows, freeze
from ..checker.cells import CellFunction
from ..checker.kinds import Cell
from ..errors import InvalidInput, excerpt
from .cellular import Cellular
from .conversion import Subject, any_intake
from .hypergraphs import Hypergraph, edge_size
from .numbering import Numbering, Numbers, numbers_in
from .reading import Names, Reading
from .warning import warn

# Point x of an input becomes the point places[x]. None leaves the points as the input lists them.
Places = Sequence[int] | None


class Counting(NamedTuple):
    """How the user counts the points of a group: from `first`, which is 0 or 1.

    `written` holds the generators if the user wrote out their points, and is empty for a group
    that has a name. `quiet` turns off the warning that numbered points lost their places. A group
    of Sage needs no such warning, since it finds its points by name.
    """

    first: int = 0
    written: Rows = ()
    quiet: bool = False


class Placement(NamedTuple):
    """Where the points of an input go, and the names of all n points afterwards."""

    places: Places
    labels: Names


def legend(labels: Sequence[str], first: int) -> str:
    """Words that give the names of the first few points, which are counted from `first`.

    >>> legend(["a", "b"], 1)
    "the points 1, 2 are named 'a', 'b'"
    """
    shown, more = labels[:8], ", …" if len(labels) > 8 else ""
    points = ", ".join(str(k + first) for k in range(len(shown)))
    return f"the points {points}{more} are named {', '.join(map(excerpt, shown))}{more}"


def movable_numbers(subject: Subject) -> Numbers | None:
    """The numbers of the input's points, unless the input has chosen another order for them.

    The rows of a table, the variables of a ring and `vertices=` are in an order that the user
    chose. The nodes of a graph are merely in the order in which they were added.
    """
    numbers = numbers_in(subject.own_labels or ())
    chosen = subject.directed is None if isinstance(subject, Reading) else subject.in_chosen_order
    return None if numbers and chosen and not numbers.increase else numbers


def numbering_for(
    numbers: Numbers, subject: Subject, counting: Counting | None
) -> Numbering | None:
    """The numbering of the subject's n points that has these numbers, if there is one.

    Numbers that include neither 0 nor n could count from either. They then count as the group's
    points do, except that 1..m and indexed names, such as x1, always count from 1.
    """
    from_zero = isinstance(subject, Cellular) and subject.usual_first == 0
    if counting is not None:
        as_the_group = from_zero or (numbers.have_gaps and not numbers.prefix)
        from_zero = as_the_group and counting.first == 0
    return numbers.numbering(subject.order, 0 if from_zero else 1)


def places_matter(subject: Subject, counting: Counting | None) -> bool:
    """Whether numbered points must go to their places.

    They must under a group. They also must if the input has no list of its points, as when a
    hypergraph is given by its edges alone, or a polynomial by its terms.
    """
    return counting is not None or (
        isinstance(subject, Cellular) and subject.usual_first is not None
    )


def numbered_labels(subject: Subject, numbers: Numbers, numbering: Numbering) -> Names:
    """The labels of a numbering, in which the input's own points keep their spelling."""
    if isinstance(subject, Cellular) and subject.usual_first == numbering.first == 0:
        return None  # A `Hypergraph` on 0..n−1 needs no labels.
    labels = list(numbering)
    for place, name in zip(numbers.places(numbering), subject.own_labels or ()):
        labels[place] = name
    return tuple(labels)


def warn_of_numbering(numbers: Numbers, numbering: Numbering, counting: Counting | None) -> None:
    """Warn if the points in the user's generators may mean others than the numbering gives them."""
    if counting is None or not counting.written:
        return
    if not numbers.increase:
        warn("the group acts on the vertices by their numbers, and not in the order listed")
    if numbering.first == counting.first or numbers.prefix:
        return
    # If the vertices are 1..n, a generator that moves "0" is plainly about the first of them.
    unnamed = 0 if numbering.first else numbering.n - 1
    forced = (numbering.n if numbering.first else 0) in numbers.values
    if not (forced and any(g[unnamed] != unnamed for g in counting.written)):
        warn(
            f"the vertices count from {numbering.first} and the group's points from "
            f"{counting.first}, so the group's point {counting.first} is the vertex "
            f"{numbering.first}; a group counts from 1 with --count-from 1, or as 'Group([…])'"
        )


def warn_if_displaced(labels: Names, counting: Counting | None) -> None:
    """Warn if points that are placed as they were listed have numbers that say otherwise."""
    if counting is None or counting.quiet or not labels:
        return
    numbered = [(k, found) for k, name in enumerate(labels) if (found := numbers_in([name]))]
    if len({found.prefix for _, found in numbered}) > 1:
        numbered = [(k, found) for k, found in numbered if not found.prefix]
    shifts = {found.values[0] - k for k, found in numbered}
    literal = counting.written and not any(found.prefix for _, found in numbered)
    if len(shifts) > 1 or not shifts <= ({counting.first} if literal else {0, 1}):
        warn(
            "the group's points cannot be matched with the vertices by their numbers, so the "
            "vertices are taken in the order listed: " + legend(labels, counting.first)
        )


def placement(subject: Subject, counting: Counting | None) -> Placement:
    """Where the points of an input go. `counting` is None if all permutations are allowed."""
    numbers = movable_numbers(subject) if places_matter(subject, counting) else None
    if numbers and (numbering := numbering_for(numbers, subject, counting)):
        warn_of_numbering(numbers, numbering, counting)
        return Placement(numbers.places(numbering), numbered_labels(subject, numbers, numbering))
    warn_if_displaced(subject.labels, counting)
    return Placement(None, subject.labels)


def placed_matrix(reading: Reading, places: Places) -> Matrix:
    """The matrix with point x put at places[x]. Two points may share a place if one is isolated."""
    a = reading.entries.dense()
    if places is None or list(places) == list(range(len(places))):
        return a
    rows = [[0] * len(a) for _ in a]
    for i, row in zip(places, a):
        for j, value in zip(places, row):
            rows[i][j] += value
    return freeze(rows)


def written_out(subject: Subject, places: Places, max_cells: int) -> Matrix | CellFunction:
    """Every entry of the input, zeros included, as the solvers need it."""
    if isinstance(subject, Reading):
        return placed_matrix(subject, places)
    domain = subject.domain(max_cells)
    return CellFunction(subject.rows(domain, places), domain)


def exact_hypergraph(value: object) -> tuple[dict[Cell, int], int, int]:
    """Convert the argument of a lemma about a k-uniform hypergraph on n points.

    Returns the weight of every set of k points, in lexicographic order, and then n and k.
    """
    found = any_intake(value, None, "weight", None, limits.CERTIFIED_ORDER)
    if not (isinstance(found, Hypergraph) and (k := edge_size(found))):
        raise InvalidInput("this statement needs a hypergraph whose edges all have one size")
    domain = found.domain(limits.SHADOW_CELLS)
    (values,) = found.rows(domain, placement(found, None).places)
    return dict(zip(domain.cells, values)), found.order, k
