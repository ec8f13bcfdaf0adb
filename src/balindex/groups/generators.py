"""Turns a group, in any form that the Python interface accepts, into a tuple of generators.

Objects of SymPy and Sage are recognised by their attributes, so neither library is imported.
"""

import re
from collections.abc import Iterable, Mapping, Sequence, Set, Sized
from dataclasses import dataclass
from typing import Any

from ..algebra.permutations import compose, identity, symmetric_generators
from ..checker.group import has_symmetric_generators
from ..errors import InvalidInput
from ..limits import whole_number
from ..objects.placement import Counting
from ..objects.warning import warn
from .domains import from_sage
from .named import Generators, is_alternating, named_degree
from .notation import bare, first_point, from_images, from_text, is_name


def _is_sage_permutation(item: object) -> bool:
    return hasattr(item, "cycle_tuples") and hasattr(item, "dict")


def _from_item(item: Any, n: int, count_from: int) -> Generators:
    """The generators in one item of `_items`. Only a string can hold more than one."""
    if isinstance(item, str):
        return from_text(item, n, count_from)
    if hasattr(item, "array_form"):  # SymPy's permutations fix the points past their size
        return (from_images([*item.array_form, *range(item.size, n)], n),)
    if not isinstance(item, Iterable) or isinstance(item, Mapping | Set):
        raise InvalidInput(
            "group must be a list of generators, each a list of images or a string of cycles, as "
            "in [[1, 2, 0], '(0 1)']"
        )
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


@dataclass(frozen=True)
class GivenGroup:
    """A group as the user gave it, before the points of the input have been placed.

    The permutations in `of_sage` find their points by name, so they are converted later. `counting`
    is None if the places of the points cannot affect an answer, as under S_n.
    """

    generators: Generators
    of_sage: tuple[Any, ...]
    counting: Counting | None

    def counting_for_one(self, n: int) -> Counting | None:
        """`counting`, for a question about a single object, which has no target.

        Renumbering the points leaves A_n as it is, so it cannot change such an answer. It can
        change whether a target is a member, if the object is renumbered and the target is not.
        """
        return None if is_alternating(self.generators, n) else self.counting


def _counting(
    items: list[Any], of_sage: tuple[Any, ...], generators: Generators, n: int, count_from: int
) -> Counting | None:
    if has_symmetric_generators(generators, n):
        return None
    if of_sage:
        return Counting(0 if "0" in map(str, of_sage[0].dict()) else 1, quiet=True)
    texts = [item for item in items if isinstance(item, str)]
    first = max((first_point(text, n, count_from) for text in texts), default=count_from)
    named = len(texts) == len(items) and all(map(is_name, texts))
    return Counting(first, () if named else generators)


def given_group(group: Any, n: int, count_from: int = 0) -> GivenGroup:
    """Read a group on n points. The points in its text count from `count_from`."""
    if isinstance(group, GivenGroup):
        return group
    items = _items(group)
    others = (item for item in items if not _is_sage_permutation(item))
    generators = tuple(g for item in others for g in _from_item(item, n, count_from))
    if _may_mean_a_cycle(group, items, generators, n):
        points = list(map(str, range(n)))
        warn(
            f"the generator ({', '.join(points)}) is a list of images, and so the identity; "
            f"for the cycle, write the string '({' '.join(points)})'"
        )
    of_sage = tuple(filter(_is_sage_permutation, items))
    return GivenGroup(generators, of_sage, _counting(items, of_sage, generators, n, count_from))


def degree_of(group: Any, count_from: int) -> int | None:
    """The number of points that a group which is not modular shows, or None if it shows none.

    >>> degree_of("(1 2 3), (3 4)", 1), degree_of("A5", 0), degree_of("cyclic", 0)
    (4, 5, None)
    """
    degrees = [0]
    for item in () if group is None else _items(group):
        if not isinstance(item, str):
            is_list = isinstance(item, Sized) and not _is_sage_permutation(item)
            degree = len(item) if is_list else getattr(item, "size", None)
        elif is_name(item):
            degree = 0 if bare(item) == "trivial" else named_degree(bare(item))
        else:
            numbers = map(int, re.findall("[0-9]{1,18}", bare(item)))
            degree = max(numbers, default=0) + 1 - first_point(item, 0, count_from)
        if not isinstance(degree, int):
            return None
        degrees.append(degree)
    return max(degrees)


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
    given = given_group(group, n)
    return (*given.generators, *(from_sage(item, n, labels) for item in given.of_sage))
