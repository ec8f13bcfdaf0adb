"""Gives each point of a user's base blocks its number, and makes the groups act on those numbers.

Plain integers keep their values. Tuples are numbered as `ModularGroup` numbers them: by the
coordinates that do not move, and then by those that do. Named points, such as ∞, are fixed by a
modular group, and come last. If the host names its points, and the blocks use those names, then the
points keep the numbers that they have in the host.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import NamedTuple

from ... import limits
from ...algebra.permutations import Permutation, compose, identity
from ...errors import InvalidInput, counted, excerpt
from ...groups.generators import degree_of, generators_of, given_group
from ...groups.modular import ModularGroup, renumbered
from ...groups.modular_text import Phrases, modular_group, padded
from ...groups.notation import bare, first_point, is_name, with_numbers
from ...objects.numbering import are_one_to_n
from ..pattern import Block
from .written import Family, Point, blocks_in, point_text

Labels = tuple[str, ...] | None


class Starter(NamedTuple):
    """A block as it was written, and its multiples under any list of multipliers."""

    multiples: list[Block]
    times: int
    place: str


class Numbered(NamedTuple):
    """The families on the points 0..n−1, each with its generators. `labels` names the points."""

    n: int
    labels: Labels
    families: list[tuple[tuple[Permutation, ...], list[Starter]]]


@dataclass(frozen=True)
class _Numbering:
    """The number of each point that was written. The first `moving` points are not named ones.

    `moduli` has one entry for each coordinate if the points are tuples, and is otherwise empty.
    """

    numbers: dict[Point, int]
    labels: tuple[str, ...]
    moving: int
    first: int
    moduli: tuple[int, ...] = ()


def _phrases(group: object, n: int | None) -> Phrases | None:
    return modular_group(bare(group), n) if isinstance(group, str) and is_name(group) else None


def _least_order(group: object, phrases: Phrases | None, first: int) -> int:
    """How many points the group shows, if the order has not been given."""
    if phrases:
        return phrases.group.least_order
    if (degree := degree_of(group, first)) is None:
        raise InvalidInput("this group needs the number of points; give --order (order= in Python)")
    return degree


def _counts_from_one(integers: list[int], moving: int | None, has_group: bool) -> bool:
    """Whether the integers plainly count from 1. `moving` is how many points they stand for."""
    if min(integers, default=0) <= 0:
        return False
    if moving is not None:
        return max(integers) == moving
    return not has_group  # Without a group, nothing could cover a point 0.


def _of_integers(
    integers: list[int], moving: int | None, first: int | None, least: int, moduli: set[int]
) -> _Numbering:
    """Number plain integers. `moving` is how many there are, or None; then it is at least `least`.

    If the integers are exactly the residues of the one modulus, any integer stands for its residue.
    """
    high = max(integers, default=-1)
    first = int(_counts_from_one(integers, moving, least > 0)) if first is None else first
    moving = max(high + 1 - first, least) if moving is None else moving
    numbers: dict[Point, int] = {}
    for x in integers:
        wraps = len(moduli) == 1 and (moving in moduli or (x < 0 and moving < 2 * min(moduli)))
        numbers[x] = (x - first) % min(moduli) if wraps else x - first
        if not 0 <= numbers[x] < moving:
            raise InvalidInput(
                f"the point {x} is not among {first} to {moving + first - 1}; see --order and "
                "--count-from (order= and count_from= in Python)"
            )
    return _Numbering(numbers, (), moving, first)


def _of_tuples(tuples: list[tuple[int, ...]], groups: list[ModularGroup], limit: int) -> _Numbering:
    rank = len(tuples[0])
    if any(len(x) != rank for x in tuples) or any(len(g.moduli) > rank for g in groups):
        raise InvalidInput(
            "the points and the group do not all have the same number of coordinates"
        )
    columns = [{g.moduli[i] for g in groups if i < len(g.moduli)} - {0} for i in range(rank)]
    if any(len(column) > 1 for column in columns):
        raise InvalidInput("two of the groups give one coordinate different moduli")
    moduli = tuple(max(column, default=0) for column in columns)

    def resting(x: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(0 if m else c for c, m in zip(x, moduli))

    runs = sorted(set(map(resting, tuples)))
    limits.check_order(len(runs) * prod(filter(None, moduli)), limit)
    every = [x for run in runs for x in product(*(range(m) or [c] for c, m in zip(run, moduli)))]
    position = {x: k for k, x in enumerate(every)}
    numbers: dict[Point, int] = {
        x: position[tuple(c % m if m else c for c, m in zip(x, moduli))] for x in tuples
    }
    return _Numbering(numbers, tuple(map(point_text, every)), len(every), 0, moduli)


def _key(name: str) -> str:
    """What the spellings of one point share, such as "3_1" and "(3, 1)"."""
    return re.sub(r"\A(-?[0-9]+)_([0-9]+)\Z", r"(\1,\2)", name).replace(" ", "")


def _by_name(points: Sequence[Point], labels: Labels) -> dict[Point, int] | None:
    """The host's number for each of the points, if the host has all their names."""
    position = {_key(name): k for k, name in enumerate(labels or ())}
    found = {x: position.get(_key(point_text(x)), -1) for x in points}
    return found if len(position) == len(labels or ()) and min(found.values()) >= 0 else None


def _natural(name: str) -> tuple[str, int, str]:
    """A key that sorts ∞_2 before ∞_10."""
    stem = name.rstrip("0123456789")
    return stem, len(name), name


def _numbering(
    points: list[Point],
    groups: list[tuple[object, Phrases | None]],
    n: int | None,
    first: int | None,
    limit: int,
) -> _Numbering:
    names = sorted((x for x in points if isinstance(x, str)), key=_natural)
    integers = [x for x in points if isinstance(x, int)]
    modular = [phrases.group for _, phrases in groups if phrases]
    if n is not None and len(names) > n:
        raise InvalidInput(f"the blocks name {len(names):,} points, but the order is {n:,}")
    if tuples := [x for x in points if isinstance(x, tuple)]:
        if integers or any(group is not None and not phrases for group, phrases in groups):
            raise InvalidInput(
                "if points are tuples, such as (3, 1) or 3_1, then the other points need names "
                "such as ∞, and the group needs a modulus, as in 'mod (7, -)' or Z5xZ5"
            )
        found = _of_tuples(tuples, modular, limit)
        if n not in (None, found.moving + len(names)):
            count = counted(found.moving + len(names), "point")
            raise InvalidInput(f"the blocks and their group have {count}, but the order is {n:,}")
    else:
        least = 0 if n else max(_least_order(*group, first or 0) for group in groups)
        moduli = {g.run_length for g in modular}
        found = _of_integers(integers, n and n - len(names), first, least, moduli)
        limits.check_order(found.moving + len(names), limit)
        found = replace(found, labels=tuple(str(x + found.first) for x in range(found.moving)))
    numbers = found.numbers | {name: found.moving + k for k, name in enumerate(names)}
    return replace(found, numbers=numbers, labels=(*found.labels, *names))


def _acting(
    group: object, phrases: Phrases | None, points: _Numbering
) -> tuple[tuple[Permutation, ...], list[Permutation]]:
    """The group's generators, and the maps that make the multiples of a block."""
    n = len(points.labels)
    if group is None:
        return (), [identity(n)]
    if phrases is None:
        generators = generators_of(given_group(group, n, points.first), n, points.labels)
        return tuple(g for g in generators if g != identity(n)), [identity(n)]
    own, moving = phrases.group, points.moving
    if points.moduli:
        maps = tuple(padded(move, len(points.moduli)) for move in own.maps)
        own = replace(own, moduli=points.moduli, maps=maps)
    # A stated number of fixed points includes the named ones.
    own = replace(own, fixed=own.fixed and max(0, own.fixed - (n - moving)))

    def extended(g: Permutation) -> Permutation:
        return (*g, *range(moving, n))

    generators = tuple(map(extended, own.generators(moving, points.first)))
    multiples = (extended(own.scaling(u, moving, points.first)) for u in phrases.multipliers)
    return tuple(g for g in generators if g != identity(n)), [identity(n), *multiples]


def _written_blocks(
    family: Family, lengths: set[int], phrases: Phrases | None, host_labels: Labels
) -> Iterator[tuple[tuple[Point, ...], int, str]]:
    """Each block of the family, with how often it is used and where it was written."""
    rank = len(phrases.group.moduli) if phrases else 0
    if host_labels and host_labels[0].startswith("("):  # The host's vertices are tuples.
        rank = host_labels[0].count(",") + 1
    for brackets, times, place in family.items:
        for block in blocks_in(brackets, lengths, rank, place):
            yield block[: min(lengths)], times, place


def _matched_to_host(points: list[Point], labels: Labels, is_modular: bool) -> _Numbering | None:
    """The numbering of the host, if the blocks use its names for all their points.

    Tuples under a modular group are numbered by that group instead, and are matched afterwards.
    """
    if not labels or (is_modular and any(isinstance(x, tuple) for x in points)):
        return None
    if named := _by_name(points, labels):
        return _Numbering(named, labels, len(labels), int(are_one_to_n(labels)))
    if any(isinstance(x, str) for x in points):
        missing = next((x for x in points if not _by_name([x], labels)), "")
        raise InvalidInput(f"the host has no point named {excerpt(point_text(missing))}")
    return None


def _starter(
    block: tuple[Point, ...], times: int, place: str, maps: list[Permutation], points: _Numbering
) -> Starter:
    images = tuple(points.numbers[x] for x in block)
    if len(set(images)) < len(images):
        text = f"({', '.join(map(point_text, block))})"
        raise InvalidInput(f"{place}: the block {excerpt(text)} has one point twice")
    return Starter([compose(g, images) for g in maps], times, place)


def numbered(
    families: list[Family],
    lengths: set[int],
    n: int | None,
    first: int | None,
    host_labels: Labels,
    limit: int,
) -> Numbered:
    """Number the points of the families. A block may have any of the `lengths`.

    `n` is the order and `first` the number of the first point, where those are known.
    """
    if first is None:
        families = [Family(with_numbers(x.group, host_labels), x.items) for x in families]
    groups = [(family.group, _phrases(family.group, n)) for family in families]
    blocks = [
        list(_written_blocks(x, lengths, phrases, host_labels))
        for x, (_, phrases) in zip(families, groups)
    ]
    points = list(dict.fromkeys(x for each in blocks for block, _, _ in each for x in block))
    if not points:
        raise InvalidInput("there is no base block")
    is_modular = any(phrases for _, phrases in groups)
    found = _matched_to_host(points, host_labels, is_modular) if first is None else None
    if found is None:
        texts = [group for group, _ in groups if isinstance(group, str)]
        if first is None and any(first_point(text, n or 0, 0) for text in texts):
            first = 1
        found = _numbering(points, groups, n, first, limit)
    in_host = _by_name(found.labels, host_labels) if found.moduli else None
    places = tuple(in_host.values()) if in_host else identity(len(found.labels))
    result = []
    for (group, phrases), written in zip(groups, blocks):
        generators, maps = _acting(group, phrases, found)
        maps = [compose(places, g) for g in maps]
        result.append(
            (renumbered(generators, places), [_starter(*x, maps, found) for x in written])
        )
    plain_numbers = found.labels == tuple(map(str, range(len(found.labels))))
    return Numbered(len(places), host_labels or (None if plain_numbers else found.labels), result)
