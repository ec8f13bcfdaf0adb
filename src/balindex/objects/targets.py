"""An object and a target of its kind, on the same points and the same cells."""

from ..checker.cells import CellFunction
from ..errors import InvalidInput
from .cellular import Cellular
from .reading import Names, with_added
from .warning import warn


def _names(x: Cellular) -> tuple[str, ...]:
    """A hypergraph with no labels has the vertices 0..n−1. Names that repeat are of no use."""
    names = x.own_labels or (tuple(map(str, range(x.order))) if x.kind == "hypergraph" else ())
    return names if len(set(names)) == len(names) else ()


def _joined(first: Cellular, second: Cellular) -> tuple[str, ...]:
    """The first's names, and then those others that the second has in a cell that is not 0."""
    used, names = {x for cell in second.entries for x in cell[second.points]}, _names(second)
    return tuple(dict.fromkeys((*_names(first), *(names[x] for x in sorted(used)))))


def _common_names(a: Cellular, target: Cellular, grouped: bool) -> Names:
    """None if the points go by position. Each side may have been filled up from 0 or from 1."""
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


def side_by_side(
    a: Cellular, target: Cellular, limit: int, grouped: bool
) -> tuple[CellFunction, tuple[int, ...], Names]:
    """A, the target's values, and the labels. The kinds and the orders are equal."""
    if a.shape and target.families() != a.families():
        raise InvalidInput(f"the target has another number of {a.shape}")
    domain = a.domain(limit, *(target.families() if target.entries else ()))
    names = _common_names(a, target, grouped)
    if names is None:
        return CellFunction((a.row(domain),), domain), target.row(domain), a.labels
    position = {name: k for k, name in enumerate(names)}
    # A name that has no position is in no cell.
    own, other = (x.row(domain, [position.get(name, 0) for name in _names(x)]) for x in (a, target))
    labels = with_added(names, a.order) if a.own_labels or target.own_labels else None
    return CellFunction((own,), domain), other, labels
