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


def orbits(size: int, generators: Iterable[Sequence[int]]) -> list[list[int]]:
    """The orbits on 0..size−1, each sorted, in the order of their least members.

    A certificate may list very many generators, so only one is held at a time. Each generator
    joins some of the orbits of the earlier ones.

    >>> orbits(5, [(1, 0, 2, 3, 4), (0, 4, 2, 3, 1)])
    [[0, 1, 4], [2], [3]]
    """
    names = list(range(size))  # names[x] is a member of the orbit of x, the same for all members.
    for generator in generators:
        # The other orbits into which the generator leads from each orbit. Since the generator is a
        # permutation, these links also lead back, though perhaps by way of further orbits.
        links: dict[int, set[int]] = {}
        for name, image in zip(names, generator):
            if name != names[image]:
                links.setdefault(name, set()).add(names[image])
        joined: dict[int, int] = {}
        for name in links:
            if name not in joined:
                joined |= dict.fromkeys(orbit(name, links.__getitem__), name)
        names = [joined.get(name, name) for name in names]
    members: dict[int, list[int]] = {}
    for x, name in enumerate(names):
        members.setdefault(name, []).append(x)
    return list(members.values())
