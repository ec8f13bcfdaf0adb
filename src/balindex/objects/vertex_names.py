"""The order in which named vertices become the points 0, 1, 2, … of a matrix."""

from collections.abc import Iterable


def is_number(name: str) -> bool:
    """Whether the name consists of the digits 0 to 9."""
    return name.isascii() and name.isdigit()


def in_order(names: Iterable[str]) -> list[str]:
    """The names sorted by value if all are numbers, and otherwise in the order given.

    >>> in_order(["10", "9"]), in_order(["b", "a"])
    (['9', '10'], ['b', 'a'])
    """
    names = list(names)
    if all(map(is_number, names)):
        names.sort(key=lambda name: (len(bare := name.lstrip("0")), bare))
    return names
