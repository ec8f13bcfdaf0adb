"""Puts an object and a target of the same kind on the same points and the same cells.

`decompose` needs this step, because the two inputs may list their points in different orders, or
have different cells: a hypergraph with triples, say, and a target that also has pairs.
"""

from ..algebra.matrix import Matrix
from ..checker.cells import CellFunction
from ..checker.matrices import Tuples
from ..errors import InvalidInput
from .cellular import Cellular
from .conversion import Subject
from .reading import Names, Reading, with_added
from .warning import warn


def _names(x: Cellular) -> tuple[str, ...]:
    """The names by which points can be matched. There are none if a name repeats.

    A hypergraph with no labels has the vertices 0..n−1.
    """
    names = x.own_labels or (tuple(map(str, range(x.order))) if x.kind == "hypergraph" else ())
    return names if len(set(names)) == len(names) else ()


def _joined(first: Cellular, second: Cellular) -> tuple[str, ...]:
    """The names of the first object, and then any others that the second uses in its entries."""
    used, names = {x for cell in second.entries for x in cell[second.points]}, _names(second)
    return tuple(dict.fromkeys((*_names(first), *(names[x] for x in sorted(used)))))


def _common_names(a: Cellular, target: Cellular, grouped: bool) -> Names:
    """One list of names that serves both objects, or None if points are matched by position.

    Padding may have numbered one object from 0 and the other from 1, so either object's list may
    be the one that has room for the other's points.
    """
    if set(_names(a)).isdisjoint(_names(target)):
        return None
    for names in (_joined(a, target), _joined(target, a)):
        if len(names) <= a.order:
            return names
    problem = f"the {a.kind} and the target share only some names, too many for order {a.order:,}"
    if grouped:
        raise InvalidInput(f"{problem}; under a group, name the points of both alike")
    warn(f"{problem}; their points are matched by position")
    return None


def _on_common_cells(
    a: Cellular, target: Cellular, limit: int, grouped: bool
) -> tuple[CellFunction, Tuples, Names]:
    if a.shape and target.families() != a.families():
        raise InvalidInput(f"the target has another number of {a.shape}")
    domain = a.domain(limit, *(target.families() if target.entries else ()))
    names = _common_names(a, target, grouped)
    if names is None:
        return CellFunction(a.rows(domain), domain), target.rows(domain), a.labels
    position = {name: k for k, name in enumerate(names)}
    # A name that has no position occurs in no entry, so it does not matter where that point goes.
    own, other = (
        x.rows(domain, [position.get(name, 0) for name in _names(x)]) for x in (a, target)
    )
    labels = with_added(names, a.order) if a.own_labels or target.own_labels else None
    return CellFunction(own, domain), other, labels


def side_by_side(
    a: Subject, target: Subject, max_cells: int, grouped: bool
) -> tuple[Matrix | CellFunction, Tuples, Names]:
    """A written out, the target in rows of the same shape, and the labels of their common points.

    `grouped` says that a group was given, so that it matters where each point stands.
    """
    if a.kind == target.kind and a.order != target.order:
        raise InvalidInput(
            f"the {a.kind} has order {a.order} and the target {target.order}; "
            "--order (order= in Python) pads both"
        )
    if isinstance(a, Reading) and isinstance(target, Reading):
        return a.entries.dense(), target.in_order_of(a).entries.dense(), a.labels
    if isinstance(a, Cellular) and isinstance(target, Cellular) and a.kind == target.kind:
        return _on_common_cells(a, target, max_cells, grouped)
    raise InvalidInput(f"the kinds differ: {a.kind} and, for the target, {target.kind}")
