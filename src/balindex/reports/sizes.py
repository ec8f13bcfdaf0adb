"""How much text a combination makes once it is multiplied out. A short one can make very much."""

from collections.abc import Iterable, Sequence

from ..checker import Block


def digits_of(numbers: Iterable[int]) -> int:
    """At least the digits of the longest."""
    return 1 + max(map(int.bit_length, numbers), default=0) // 3


def multiplied_out(blocks: Iterable[Block], names: Sequence[str], images: int) -> int:
    """At least the characters of all terms: coefficient, cycles, and `images` more for each."""
    name, total = max(map(len, names)) + 2, 0
    for block in blocks:
        g, p = block.gadget.coefficients, block.placements.coefficients
        moved = min(len(names), 2 * (len(block.gadget.points) + len(block.placements.points)))
        term = digits_of(g) + digits_of(p) + moved * name + images
        total += sum(map(bool, g)) * sum(map(bool, p)) * term
    return total


def side_by_side(blocks: Iterable[Block], images: int) -> int:
    """About the characters of the terms that the tables hold, with no product formed."""
    tables = (table for block in blocks for table in (block.gadget, block.placements))
    return sum(images + c.bit_length() // 3 for table in tables for c in table.coefficients if c)
