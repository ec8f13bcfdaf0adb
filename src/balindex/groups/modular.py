"""Groups that act by arithmetic modulo some numbers, as the groups of most published designs do.

The group Z_5 × Z_5 acts on its own 25 elements by addition. Given more points, it acts in the same
way on each *run* of 25 consecutive points, and fixes the points that are left at the end. Within a
run, the points are the group's elements in lexicographic order, so (1, 2) is the point 7.

`ModularGroup` makes the generators of such a group, and `recognised` goes the other way.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import prod
from typing import NamedTuple

from ..algebra.fields import Field
from ..algebra.integers import factor
from ..algebra.permutations import Permutation, compose, identity, inverse, is_permutation, order_of
from ..errors import InvalidInput, counted


class Tail(NamedTuple):
    """A piece of a map, x ↦ (x + `shift` mod `modulus`) + `start`, on the points from `start`."""

    start: int
    modulus: int
    shift: int


class AffineMap(NamedTuple):
    """The map that takes each coordinate x to scale·x + shift."""

    scales: tuple[int, ...]
    shifts: tuple[int, ...]


def translations(moduli: Sequence[int]) -> tuple[AffineMap, ...]:
    """For each coordinate whose modulus is not 0, the map that adds 1 to it."""
    ones, axes = (1,) * len(moduli), range(len(moduli))
    return tuple(AffineMap(ones, tuple(int(i == k) for i in axes)) for k in axes if moduli[k])


def is_extension_field(moduli: Sequence[int]) -> bool:
    """Whether Z_m × … × Z_m′ is the additive group of GF(p^k), for a prime p and some k > 1."""
    return len(moduli) > 1 and len(set(moduli)) == 1 and factor(moduli[0]) == [(moduli[0], 1)]


@dataclass(frozen=True)
class ModularGroup:
    """The group that some `maps` generate, together with a `multiplier` unless that is 1.

    A modulus 0 marks a coordinate that does not move, as in "mod (7, −)". Such coordinates say
    which run a point is in. `fixed` is the number of points after the runs, and None means as few
    as possible. The multiplier also permutes the runs in cycles of the length `cycle`. If it is not
    less than the last modulus, it is an element of the field whose additive group this is.

    If `tails` is not None, there is only one run. The first map then also moves each `Tail`.

    >>> ModularGroup.of((3,)).generators(7)
    ((1, 2, 0, 4, 5, 3, 6),)
    """

    moduli: tuple[int, ...]
    maps: tuple[AffineMap, ...]
    fixed: int | None = None
    multiplier: int = 1
    cycle: int = 1
    tails: tuple[Tail, ...] | None = None

    @classmethod
    def of(cls, moduli: tuple[int, ...], fixed: int | None = None) -> "ModularGroup":
        """The group of all translations."""
        return cls(moduli, translations(moduli), fixed)

    @property
    def run_length(self) -> int:
        return prod(filter(None, self.moduli))

    @property
    def least_order(self) -> int:
        """The fewest points on which the group can act."""
        ends = (start + modulus for start, modulus, _ in self.tails or ())
        return max([self.run_length + (self.fixed or 0), *ends])

    def runs(self, n: int) -> int:
        """The number of runs among n points."""
        m, moved = self.run_length, n - (self.fixed or 0)
        if moved < m or (self.fixed is not None and moved % m):
            fixed = f" with {counted(self.fixed, 'fixed point')}" if self.fixed else ""
            size = f"{m:,}" if m < 10**30 else "over 10^30"
            raise InvalidInput(
                f"the group moves its points in orbits of {size}, which does not fit "
                f"{counted(n, 'point')}{fixed}; see --order (order= in Python)"
            )
        return moved // m if self.tails is None else 1

    def on_one_run(self, move: AffineMap, first: int = 0) -> Permutation:
        """The map as a permutation of one run. Its first point has the coordinates `first`."""
        images = [0]
        for m, scale, shift in zip(self.moduli, *move):
            if m:
                line = [(scale * (y + first) + shift - first) % m for y in range(m)]
                images = [x * m + y for x in images for y in line]
            elif (scale, shift) != (1, 0):
                raise InvalidInput("a map moves a coordinate that has no modulus")
        if not is_permutation(images, len(images)):
            raise InvalidInput("a multiplier must have no common factor with the modulus")
        return tuple(images)

    def multiplication(self, u: int, first: int = 0) -> Permutation:
        """The map x ↦ ux on one run."""
        if is_extension_field(self.moduli) and u >= self.moduli[-1]:
            field = Field(self.run_length)
            return tuple(field.multiply(u, x) for x in range(field.q))
        scales = tuple(u if m else 1 for m in self.moduli)
        return self.on_one_run(AffineMap(scales, (0,) * len(scales)), first)

    def on_all_points(self, move: Permutation, n: int, cycle: int = 1) -> Permutation:
        """Apply `move` within each run, and permute the runs in cycles of the length `cycle`."""
        m, count = len(move), self.runs(n)
        if count % cycle:
            raise InvalidInput(
                f"the number of orbits is {count}, so they do not form cycles of {cycle}"
            )
        runs = (run - run % cycle + (run + 1) % cycle for run in range(count))
        return (*(run * m + y for run in runs for y in move), *range(m * count, n))

    def scaling(self, u: int, n: int, first: int) -> Permutation:
        """The map x ↦ ux on all n points."""
        return self.on_all_points(self.multiplication(u, first), n)

    def generators(self, n: int, first: int = 0) -> tuple[Permutation, ...]:
        """The maps and then the multiplier, as permutations of n points."""
        self.runs(n)  # This refuses a huge modulus before a run is written out.
        found = [self.on_all_points(self.on_one_run(move, first), n) for move in self.maps]
        for start, modulus, shift in self.tails or ():
            g, points = found[0], range(start - first, start - first + modulus)
            if points.start < self.run_length or points.stop > n or any(g[x] != x for x in points):
                raise InvalidInput(f"the pieces of a map overlap, or go past the {n:,} points")
            images = ((x + first + shift) % modulus + points.start for x in points)
            found[0] = (*g[: points.start], *images, *g[points.stop :])
        if self.multiplier != 1:
            found.append(self.on_all_points(self.multiplication(self.multiplier), n, self.cycle))
        return tuple(found)

    def name(self) -> str:
        """The name of a group of all translations, which `modular_text.py` can read back.

        >>> replace(ModularGroup.of((7,), fixed=13), multiplier=2).name()
        'Z_7 with 13 fixed points and the multiplier 2'
        """
        name, details = " × ".join(f"Z_{m}" for m in self.moduli), []
        if self.fixed and self.fixed >= self.run_length:
            details.append(counted(self.fixed, "fixed point"))
        if self.multiplier != 1:
            cycling = f" cycling {self.cycle} orbits" if self.cycle > 1 else ""
            details.append(f"the multiplier {self.multiplier}{cycling}")
            name = f"GF({self.run_length})" if self.multiplier >= self.moduli[-1] else name
        return f"{name} with {' and '.join(details)}" if details else name


def renumbered(generators: Sequence[Permutation], places: Permutation) -> tuple[Permutation, ...]:
    """The same group, with each point x called `places[x]`."""
    back = inverse(places)
    return tuple(compose(places, compose(g, back)) for g in generators)


class Recognised(NamedTuple):
    """Some generators are those of `group`, if its point x is called `places[x]`."""

    group: ModularGroup
    places: Permutation

    @property
    def in_place(self) -> bool:
        return self.places == identity(len(self.places))


def _as_translations(generators: Sequence[Permutation], n: int) -> Recognised | None:
    """The generators as the translations of a modular group, if that is what they are."""
    moduli, places = tuple(map(order_of, generators)), dict[int, None]()
    if min(moduli) == 1 or prod(moduli) > n:
        return None
    for x in range(n):
        if x not in places and generators[0][x] != x:
            run = [x]
            for g, m in zip(generators, moduli):
                rows = [run]
                for _ in range(m - 1):
                    rows.append([g[y] for y in rows[-1]])
                run = [y for column in zip(*rows) for y in column]
            if not places.keys().isdisjoint(run) or len(set(run)) < len(run):
                return None
            places |= dict.fromkeys(run)
    group = ModularGroup.of(moduli, n - len(places))
    return Recognised(group, tuple(places | dict.fromkeys(range(n))))


def recognised(generators: Sequence[Permutation], n: int) -> Recognised | None:
    """The modular group with these generators: its translations, and perhaps then a multiplier.

    >>> found = recognised([(2, 3, 4, 5, 0, 1, 6)], 7)
    >>> found.group.name(), found.places
    ('Z_3', (0, 2, 4, 1, 3, 5, 6))
    """
    for count in (len(generators), len(generators) - 1):
        found = _as_translations(generators[:count], n) if 0 < count <= n.bit_length() else None
        if found is None:
            continue
        group, own = found.group, renumbered(generators, inverse(found.places))
        if count < len(generators):
            m = group.run_length
            runs = [own[-1][run * m] // m for run in range(group.runs(n))]
            cycle = runs.index(0) + 1 if 0 in runs else 1
            group = replace(group, multiplier=own[-1][1] % m, cycle=cycle)
        try:
            if group.generators(n) == own and group.multiplier < group.run_length:
                return Recognised(group, found.places)
        except InvalidInput:  # The last generator is no multiplier.
            continue
    return None
