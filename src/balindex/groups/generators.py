"""A user's group as a tuple of generators."""

import re
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ..algebra.permutations import Permutation, from_cycles, is_permutation, symmetric_generators
from ..errors import InvalidInput, excerpt
from ..limits import whole_number
from .named import Generators, named_group

_CYCLES = re.compile(r"(?:\([0-9,\s]*\)\s*)+")
_IMAGES = re.compile(r"\[[0-9,\s]*\]")


def _points(text: str, n: int, base: int) -> list[int]:
    words = re.findall(r"[0-9]+", text)
    for word in words:
        if len(word) > 9 or not base <= int(word) < n + base:
            raise InvalidInput(
                f"point {excerpt(word)} of the group is not among {base}..{n + base - 1}: "
                f"points count from {base} here"
            )
    return [int(word) - base for word in words]


def _from_images(images: list[int], n: int) -> Permutation:
    if not is_permutation(images, n):
        raise InvalidInput(f"a generator must list each of the {n} points once; got {images[:30]}")
    return tuple(images)


def _from_text(text: str, n: int, base: int) -> Generators:
    text = text.strip()
    pattern = _CYCLES if "(" in text else _IMAGES
    if not text.startswith(("(", "[")):
        return named_group(text, n)
    if pattern.sub("", text).strip(",; \t\n[]"):
        raise InvalidInput(
            f"cannot read the generators {excerpt(text)}; write '(0 1 2)(3 4), (0 1)' "
            "or '[1,2,0], [1,0,2]'"
        )
    found = []
    for part in pattern.findall(text):
        points = _points(part, n, base)
        if pattern is _IMAGES:
            found.append(_from_images(points, n))
        elif len(set(points)) < len(points):
            raise InvalidInput(
                f"the cycles {excerpt(part)} are not disjoint; put a comma between generators"
            )
        else:
            found.append(from_cycles(n, *(_points(cycle, n, base) for cycle in part.split(")"))))
    return tuple(found)


def _one(item: Any, n: int) -> Generators:
    if isinstance(item, str):
        return _from_text(item, n, 0)
    if hasattr(item, "array_form"):  # SymPy's permutations fix the points past their size
        return (_from_images([*item.array_form, *range(item.size, n)], n),)
    if not isinstance(item, Iterable) or isinstance(item, Mapping | Set):
        raise InvalidInput("group must be a list of generators, each a list of images or cycles")
    return (_from_images([whole_number(x, "an image in a generator") for x in item], n),)


def generators_of(group: Any, n: int, base: int = 0) -> Generators:
    """From a name, cycle notation, image lists or a SymPy group; None is the symmetric group."""
    if group is None:
        return symmetric_generators(n)
    if isinstance(group, str):
        return _from_text(group, n, base)
    items = [group] if hasattr(group, "array_form") else getattr(group, "generators", group)
    if not isinstance(items, Iterable):
        raise InvalidInput(f"group must be a name or generators, not {type(group).__name__}")
    return tuple(g for item in items for g in _one(item, n))
