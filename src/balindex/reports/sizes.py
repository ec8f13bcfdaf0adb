"""How much text a combination makes once it is multiplied out. A short one can make very much."""

from collections.abc import Iterable, Sequence

from ..checker import Product


def digits_of(numbers: Iterable[int]) -> int:
    """At least the digits of the longest."""
    return 1 + max(map(int.bit_length, numbers), default=0) // 3


def multiplied_out(products: Iterable[Product], names: Sequence[str], images: int) -> int:
    """At least the characters of all terms: coefficient, cycles, and `images` more for each."""
    name, total = max(map(len, names)) + 2, 0
    for product in products:
        g, p = product.gadget.coefficients, product.placements.coefficients
        moved = min(len(names), 2 * (len(product.gadget.points) + len(product.placements.points)))
        term = digits_of(g) + digits_of(p) + moved * name + images
        total += sum(map(bool, g)) * sum(map(bool, p)) * term
    return total


def side_by_side(products: Iterable[Product], images: int) -> int:
    """About the characters of the terms that the tables hold, with no product formed."""
    tables = (table for product in products for table in (product.gadget, product.placements))
    return sum(images + c.bit_length() // 3 for table in tables for c in table.coefficients if c)
