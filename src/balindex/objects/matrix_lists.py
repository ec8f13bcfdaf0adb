"""The class `Matrices`: several matrices on the same points, which are permuted together.

An edge-coloured graph is an example, with one adjacency matrix for each colour.
"""

from collections.abc import Iterable, Sequence
from itertools import product

from .. import limits
from ..checker.kinds import Cell
from ..errors import InvalidInput, counted
from .cellular import Cellular, Family
from .conversion import intake
from .placement import Counting, placement
from .reading import Names, Reading, padded_order
from .vertex_names import in_order, name_key


def _names(readings: Sequence[Reading]) -> Names:
    """The names of all the points, or None unless every matrix names its points distinctly."""
    each = [reading.own_labels or () for reading in readings]
    if any(
        len(set(map(name_key, names))) != reading.order for names, reading in zip(each, readings)
    ):
        return None
    every = tuple({name_key(name): name for names in each for name in names}.values())
    return every if len(every) == len(each[0]) else tuple(in_order(every))


def _each(matrices: object, weight: str | None) -> Iterable[Reading]:
    """Convert each member of the list. A refusal names the member."""
    single = hasattr(matrices, "is_directed") or getattr(matrices, "ndim", 3) == 2
    if single or isinstance(matrices, str | dict | set) or not isinstance(matrices, Iterable):
        raise InvalidInput(f"expected a list of matrices or graphs, not {type(matrices).__name__}")
    for k, matrix in enumerate(matrices):
        try:
            yield intake(matrix, None, weight, limits.UNCERTIFIED_ORDER)
        except InvalidInput as error:
            raise InvalidInput(f"matrix {k}: {error}") from None


class Matrices(Cellular):
    """Several matrices that are permuted together, such as the colours of an edge-coloured graph.

    If every matrix has named points, the points are matched by name. Otherwise they are matched by
    position, with numbered points in their places. The matrices must then have the same order,
    unless `order` pads them.

    Args:
        matrices: The matrices or graphs, each in any form that `balance` accepts.
        order: As for `balance`.
        weight: As for `balance`.

    Examples:
        >>> from balindex import Matrices, balance
        >>> balance(Matrices([[[0, 1], [0, 0]], [[1, 0], [0, 0]]])).index
        2
    """

    kind, shape = "matrices", "matrices"
    points = slice(1, None)

    def __init__(
        self, matrices: Iterable[object], order: int | None = None, *, weight: str | None = "weight"
    ) -> None:
        readings, cells = [], 0
        for reading in _each(matrices, weight):
            readings.append(reading)
            cells += reading.order**2
            limits.check_held(cells, "the matrices have at least")
        if not readings:
            raise InvalidInput("the list of matrices is empty")
        names, orders = _names(readings), {reading.order for reading in readings}
        if len(orders) > 1 and not names and order is None:
            raise InvalidInput(
                f"the matrices have orders from {min(orders)} to {max(orders)}; "
                "--order (order= in Python) pads them"
            )
        n = padded_order(len(names) if names else max(orders), order, limits.UNCERTIFIED_ORDER)
        position = {name_key(name): k for k, name in enumerate(names or ())}
        entries: dict[Cell, int] = {}
        for layer, reading in enumerate(readings):
            places: Sequence[int] = range(reading.order)
            if names:
                places = [position[name_key(x)] for x in reading.labels or ()]
            elif reading.own_labels:
                places = placement(reading.padded(n, n), Counting()).places or places
            for i, row in zip(places, reading.entries.dense()):
                entries |= {(layer, i, j): value for j, value in zip(places, row)}
        super().__init__(n, entries, names)
        self.count, self.in_chosen_order = len(readings), readings[0].directed is None
        self.notes = tuple(dict.fromkeys(note for reading in readings for note in reading.notes))

    def families(self) -> set[Family]:
        return {(layer,) for layer in range(self.count)}

    def size(self, family: Family) -> int:
        return self.order**2

    def members(self, family: Family) -> Iterable[Cell]:
        return product(family, range(self.order), range(self.order))

    def contents(self) -> str:
        cells = counted(len(self.entries), "cell")
        return f"{self.count:,} of order {self.order:,}, {cells} not 0"
