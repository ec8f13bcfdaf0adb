"""Reads a permutation group from text.

These all give the same group of degree 3:

    S3                                                  a name, which `named` looks up
    (0 1 2), (0 1)                                      generators in cycle notation
    [1,2,0], [1,0,2]                                    generators as lists of images
    Group([ (1,2,3), (1,2) ])                           as GAP prints a group
    Permutation Group with generators [(1,2,3), (1,2)]  as Sage prints a group
"""

import re

from ..algebra.permutations import Permutation, from_cycles, is_permutation
from ..errors import InvalidInput, excerpt
from .named import Generators, named_group

_CYCLES = re.compile(r"(?:\([0-9,\s]*\)\s*)+")
_IMAGES = re.compile(r"\[[0-9,\s]*\]")
_GAP = re.compile(r"Group\s*\((.*)\)\s*;*", re.S)
_SAGE = re.compile(r"Permutation\s+Group\s+with\s+generators\s*(\[.*\])", re.S)


def _points(text: str, n: int, base: int) -> list[int]:
    """The numbers in the text, which count points from `base`, as points counted from 0."""
    words = re.findall(r"[0-9]+", text)
    for word in words:
        if len(word) > 9 or not base <= int(word) < n + base:
            from_one = "; to count from 1, pass --count-from 1 or write 'Group([…])'"
            advice = from_one if word == str(n) else ""
            raise InvalidInput(
                f"point {excerpt(word)} of the group is not among {base}..{n + base - 1}: points "
                f"count from {base} here{advice}"
            )
    return [int(word) - base for word in words]


def from_images(images: list[int], n: int) -> Permutation:
    """The images as a permutation. Raises `InvalidInput` unless they list 0..n−1 once each."""
    if not is_permutation(images, n):
        raise InvalidInput(
            f"a generator must list each of the {n} points once, as the images of the points in "
            f"order; got {images[:30]} (a cycle is written as text, such as '(0 1 2)')"
        )
    return tuple(images)


def _joined(text: str) -> str:
    """The text with its continued lines joined. GAP may break a line anywhere, with a backslash."""
    return re.sub(r"\\\r?\n", "", text).strip()


def is_name(text: str) -> bool:
    """Whether the text names a group, and so does not write out any of its points."""
    text = _joined(text)
    return not (_GAP.fullmatch(text) or _SAGE.fullmatch(text) or text.startswith(("(", "[")))


def first_point(text: str, n: int, default: int) -> int:
    """The number from which the text counts its points: `default`, unless GAP or Sage printed it.

    GAP counts from 1. Sage counts from 1 too, but from 0 for a graph's group, and does not say
    which. So Sage's text is refused unless it mentions the point 0 or the point n.
    """
    text = _joined(text)
    if _GAP.fullmatch(text):
        return 1
    points = set(re.findall(r"[0-9]+", text))
    if not (_SAGE.fullmatch(text) and points):
        return default
    if points.isdisjoint(("0", str(n))):
        raise InvalidInput(
            f"the group moves neither 0 nor {n}, so its points may count from 0 or from 1; "
            "write only the list '[…]' to count from 0, or 'Group([…])' to count from 1"
        )
    return 0 if "0" in points else 1


def from_text(text: str, n: int, default: int) -> Generators:
    """The generators of degree n that the text gives. `default` is as in `first_point`.

    >>> from_text("(1 2 3), (1 2)", 3, default=1)
    ((1, 2, 0), (1, 0, 2))
    """
    base, text = first_point(text, n, default), _joined(text)
    if is_name(text):
        return named_group(text, n)
    printed = _GAP.fullmatch(text) or _SAGE.fullmatch(text)
    pattern = _CYCLES if "(" in text or printed else _IMAGES
    listing = printed[1] if printed else text
    if pattern.sub("", listing).strip(",; \t\r\n[]"):
        forms = "'(0 1 2)(3 4), (0 1)' or '[1,2,0], [1,0,2]'"
        raise InvalidInput(
            f"cannot read the generators {excerpt(text)}; write "
            + ("cycles of numbers, as in 'Group([ (1,2,3)(4,5), (1,2) ])'" if printed else forms)
        )
    found = []
    for part in pattern.findall(listing):
        points = _points(part, n, base)
        if pattern is _IMAGES:
            found.append(from_images(points, n))
        elif len(set(points)) < len(points):
            raise InvalidInput(
                f"the cycles {excerpt(part)} are not disjoint; put a comma between generators"
            )
        else:
            found.append(from_cycles(n, *(_points(cycle, n, base) for cycle in part.split(")"))))
    return tuple(found)
