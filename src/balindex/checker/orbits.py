"""The orbit of an item under a group that is given by generators.

This is the only orbit loop in balindex. It stands in the checker because the checker needs it and
may import nothing from outside this folder.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def orbit(
    start: Item,
    images: Callable[[Item], Iterable[Item]],
    key: Callable[[Item], Hashable] | None = None,
) -> Iterator[Item]:
    """Yield each member of the orbit of `start` once, breadth first, beginning with `start`.

    `images(item)` gives the image of the item under each generator. If there is a `key`, items
    with equal keys count as one, and the first of them is yielded. The orbit is computed only as
    far as it is read, so a caller can stop at a limit.

    >>> list(orbit(0, lambda x: [(x + 2) % 6]))
    [0, 2, 4]
    """
    found = [start]
    seen = {start if key is None else key(start)}
    for item in found:
        yield item
        for image in images(item):
            name = image if key is None else key(image)
            if name not in seen:
                seen.add(name)
                found.append(image)


def _partition(size: int, first: Sequence[int], second: Sequence[int]) -> list[list[int]]:
    """The orbits on 0..size−1 of the group that two permutations generate."""

    def images(x: int) -> tuple[int, int]:
        return first[x], second[x]

    parts, covered = list[list[int]](), set[int]()
    for x in range(size):
        if x not in covered:
            parts.append(sorted(orbit(x, images)))
            covered.update(parts[-1])
    return parts


def orbits(size: int, generators: Iterable[Sequence[int]]) -> list[list[int]]:
    """The orbits on 0..size−1, each sorted, in the order of their least members.

    A certificate may list very many generators, so only one is held at a time. The earlier
    generators are replaced by a single permutation whose cycles are their orbits.

    >>> orbits(5, [(1, 0, 2, 3, 4), (0, 4, 2, 3, 1)])
    [[0, 1, 4], [2], [3]]
    """
    parts = [[x] for x in range(size)]
    for generator in generators:
        earlier = {part[k - 1]: x for part in parts for k, x in enumerate(part)}
        parts = _partition(size, [earlier[x] for x in range(size)], generator)
    return parts
