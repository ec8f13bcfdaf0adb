"""The class `Tensor`: an n×n×…×n array, all of whose indices are permuted together."""

from collections.abc import Iterable
from itertools import product
from typing import Any

from .. import limits
from ..checker.kinds import Cell
from ..errors import InvalidInput, counted, printable
from .arrays import is_list
from .cellular import Cellular, Family
from .numbers import exact_integer


def _is_axis(value: Any) -> bool:
    """Whether the value has members that can be indexed, and so is not yet an entry."""
    return is_list(value) or (bool(getattr(value, "shape", ())) and hasattr(value, "__len__"))


def _indexable(array: Any) -> Any:
    """The array in a form in which `array[i]` removes exactly one dimension.

    A NumPy array stays as it is, which keeps the type of each entry. A row of `np.matrix` would
    still be 1×n, so that class is converted.
    """
    if hasattr(array, "dtype"):
        return array.getA() if hasattr(array, "getA") else array
    return array.tolist() if hasattr(array, "tolist") else array


def _place(cell: Cell) -> str:
    return "".join(f"[{i}]" for i in cell)


def _shape(array: Any) -> tuple[int, ...]:
    """The shape of an array. For nested lists, it is taken from the first member at each depth."""
    shape: list[int] = []
    while is_list(array) and not hasattr(array, "shape") and len(shape) <= limits.NESTING:
        shape.append(len(array))
        array = array[0] if len(array) else None
    return (*shape, *map(int, getattr(array, "shape", ())))


class Tensor(Cellular):
    """An n×n×…×n array of integers, all of whose indices are permuted together.

    Args:
        array: Nested lists, or an array of NumPy or SymPy, with any number of equal sides.

    Examples:
        >>> from balindex import Tensor, balance
        >>> balance(Tensor([[[1, 0], [0, 0]], [[0, 0], [0, 0]]])).index
        2
    """

    kind, shape, added = "tensor", "indices", ("point", "points")

    def __init__(self, array: object) -> None:
        if hasattr(array, "iloc") or hasattr(array, "tocoo"):
            raise InvalidInput(f"pass this {type(array).__name__} to Tensor as a NumPy array")
        shape = _shape(array)
        if not shape:
            raise InvalidInput(f"a tensor is an array or nested lists, not {type(array).__name__}")
        if len(shape) > limits.NESTING:
            raise InvalidInput(f"a tensor has at most {limits.NESTING} indices")
        if 0 in shape:
            raise InvalidInput("the tensor is empty")
        if len(set(shape)) > 1:
            raise InvalidInput(
                f"the tensor is {'×'.join(map(str, shape))}, and its sides must be equal; "
                "for several matrices that are permuted together, use Matrices (--kind matrices)"
            )
        n, self.indices = shape[0], len(shape)
        limits.check_held(n**self.indices, "the tensor has")
        level = {Cell(): _indexable(array)}
        for _ in shape:
            for cell, part in level.items():
                if not _is_axis(part) or len(part) != n:
                    raise InvalidInput(f"the tensor is ragged: {_place(cell)} is not a list of {n}")
            level = {(*cell, i): part[i] for cell, part in level.items() for i in range(n)}
        for cell, value in level.items():
            try:
                level[cell] = exact_integer(value)
            except InvalidInput as error:
                raise InvalidInput(printable(f"entry {_place(cell)}: {error}")) from None
        super().__init__(n, level, None)

    def families(self) -> set[Family]:
        return {(self.indices,)}

    def size(self, family: Family) -> int:
        return int(self.order ** family[0])

    def members(self, family: Family) -> Iterable[Cell]:
        return product(range(self.order), repeat=family[0])

    def contents(self) -> str:
        indices = f"{self.indices} {'index' if self.indices == 1 else 'indices'}"
        return f"order {self.order:,}, {indices}, {counted(len(self.entries), 'cell')} not 0"
