"""Turns a group, in any form that the Python interface accepts, into a tuple of generators.

Objects of SymPy and Sage are recognised by their attributes, so neither library is imported.
"""

from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any

from ..algebra.permutations import compose, identity, symmetric_generators
from ..errors import InvalidInput, excerpt
from ..limits import whole_number
from ..objects.warning import warn
from .domains import from_sage
from .named import Generators
from .notation import first_point, from_images, from_text


def _is_sage_permutation(item: object) -> bool:
    return hasattr(item, "cycle_tuples") and hasattr(item, "dict")


def _from_string(text: str, n: int, labels: Sequence[str] | None) -> Generators:
    """Read a group from text. Warn if GAP's points could be mistaken for the vertices' names."""
    generators = from_text(text, n, 0)
    first = first_point(text, n, 0)
    numbers = [str(k + first) for k in range(n)]
    if "Group" in text and labels and list(labels) != numbers and set(labels) == set(numbers):
        warn(
            f"the points of {excerpt(text)} are the vertices in their order, which begins "
            f"{', '.join(labels[:5])}, and not the vertices of those names; sort the vertices"
        )
    return generators


def _from_item(item: Any, n: int, labels: Sequence[str] | None) -> Generators:
    """The generators in one item of `_items`. Only a string can hold more than one."""
    if isinstance(item, str):
        return _from_string(item, n, labels)
    if hasattr(item, "array_form"):  # SymPy's permutations fix the points past their size
        return (from_images([*item.array_form, *range(item.size, n)], n),)
    if _is_sage_permutation(item):
        return (from_sage(item, n, labels),)
    if not isinstance(item, Iterable) or isinstance(item, Mapping | Set):
        raise InvalidInput("group must be a list of generators, each a list of images or cycles")
    return (from_images([whole_number(x, "an image in a generator") for x in item], n),)


def _items(group: Any) -> list[Any]:
    """The group as a list of strings, permutations of SymPy or Sage, and lists of images."""
    if isinstance(group, str) or hasattr(group, "array_form") or _is_sage_permutation(group):
        return [group]
    if hasattr(group, "gens"):  # Sage, whose groups iterate over all their elements
        if not hasattr(group, "domain"):
            raise InvalidInput(f"group must be a permutation group, not {type(group).__name__}")
        return list(group.gens())
    items = getattr(group, "generators", group)
    if not isinstance(items, Iterable):
        raise InvalidInput(f"group must be a name or generators, not {type(group).__name__}")
    return list(items)


def _may_mean_a_cycle(group: object, items: list[Any], generators: Generators, n: int) -> bool:
    """Whether the user wrote the images (0, 1, …, n−1), the identity, and probably meant a cycle.

    The identity is no surprise in a list of all the elements of a group. Nor is it in generators
    that balindex itself returned, which are a tuple of tuples or an object's `generators`.
    """
    if hasattr(group, "generators") or {type(group), *map(type, items)} == {tuple}:
        return False
    written = (tuple(item) for item in items if type(item) in (list, tuple))
    if n < 2 or identity(n) not in written:
        return False
    elements = set(generators)
    return len(elements) == 1 or {compose(g, max(elements)) for g in elements} != elements


def generators_of(group: Any, n: int, labels: Sequence[str] | None = None) -> Generators:
    """Generators of the group, as permutations of 0..n−1.

    `group` is text, a list of generators, or a group or permutation of SymPy or Sage. None means
    the symmetric group. `labels` names the rows of the matrix, if they have names.

    >>> generators_of("cyclic", 3)
    ((1, 2, 0),)
    >>> generators_of(["(0 1)", [0, 2, 1]], 3)
    ((1, 0, 2), (0, 2, 1))
    """
    if group is None:
        return symmetric_generators(n)
    items = _items(group)
    generators = tuple(g for item in items for g in _from_item(item, n, labels))
    if _may_mean_a_cycle(group, items, generators, n):
        points = list(map(str, range(n)))
        warn(
            f"the generator ({', '.join(points)}) is a list of images, and so the identity; "
            f"for the cycle, write the string '({' '.join(points)})'"
        )
    return generators
