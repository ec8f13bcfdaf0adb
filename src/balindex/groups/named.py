"""Generators for the permutation groups that have a name, such as A5, M12 or PGL(2,7).

The index of a matrix under a group depends on how the group's points are numbered.
docs/reference/groups.md specifies that numbering for each name.
"""

import re
from collections.abc import Callable, Sequence
from itertools import product
from math import prod

from ..algebra.fields import Field
from ..algebra.permutations import Permutation, from_cycles, identity, symmetric_generators
from ..errors import InvalidInput, excerpt

Generators = tuple[Permutation, ...]
# A vector over a finite field, whose elements are numbered as in `Field`.
Point = tuple[int, ...]

# The accepted names, as the message about an unknown name lists them.
NAMES = (
    "symmetric, alternating, cyclic, dihedral, trivial, affine, projective, mathieu, "
    "S5, A5, C5, D5, M11, M12, AGL(d,q), PGL(d,q), PSL(d,q), 'S3 wr S2', "
    "Z_31, Z5xZ5, 'mod 15' or 1-rotational"
)
_WORDS = {"symmetric": "s", "alternating": "a", "cyclic": "c", "dihedral": "d", "mathieu": "m"}


def _family(letter: str, n: int) -> Generators:
    """The symmetric, alternating, cyclic, dihedral or Mathieu group of degree n, by its initial."""
    rotation = from_cycles(n, range(n))
    if letter == "m":
        if n not in (11, 12):
            raise InvalidInput(f"the Mathieu groups here have degree 11 and 12, not {n}")
        eleven = (from_cycles(n, range(11)), from_cycles(n, (2, 6, 10, 7), (3, 9, 4, 5)))
        swap = ((0, 11), (1, 10), (2, 5), (3, 7), (4, 8), (6, 9))
        return eleven if n == 11 else (*eleven, from_cycles(n, *swap))
    if letter == "a":
        return (from_cycles(n, (0, 1, 2)), from_cycles(n, range(1 - n % 2, n))) if n > 2 else ()
    if letter == "d":
        return rotation, tuple(-x % n for x in range(n))
    return symmetric_generators(n) if letter == "s" else (rotation,)


def _linear_maps(field: Field, d: int, general: bool) -> list[Callable[[Point], Point]]:
    """Generators of GL(d, q) if `general`, and otherwise of SL(d, q), as maps on vectors.

    The transvections between neighbouring coordinates generate SL. Scaling one coordinate by a
    primitive element extends that to GL.
    """

    def shear(i: int, j: int, c: int) -> Callable[[Point], Point]:
        return lambda v: (*v[:i], field.add(v[i], field.multiply(c, v[j])), *v[i + 1 :])

    def order(c: int) -> int:
        k, power = 1, c
        while power != 1:
            k, power = k + 1, field.multiply(power, c)
        return k

    pairs = [pair for i in range(d - 1) for pair in ((i, i + 1), (i + 1, i))]
    maps = [shear(i, j, field.p**k) for i, j in pairs for k in range(field.degree)]
    root = max(range(1, field.q), key=order)
    return [*maps, lambda v: (field.multiply(root, v[0]), *v[1:])] if general else maps


def _classical(name: str, d: int, q: int) -> Generators:
    """The group "agl" on the vectors of GF(q)^d, or "pgl" or "psl" on its projective points.

    A projective point is written with 1 as its first nonzero coordinate. In both cases the points
    are numbered in lexicographic order.
    """
    field = Field(q)
    vectors = list(product(range(q), repeat=d))
    maps = _linear_maps(field, d, name != "psl")
    if name == "agl":
        maps.append(lambda v: (field.add(v[0], 1), *v[1:]))
        points, number = vectors, {v: k for k, v in enumerate(vectors)}
    else:
        points = [v for v in vectors if next(filter(None, v), 0) == 1]
        number = {
            tuple(field.multiply(c, x) for x in v): k
            for k, v in enumerate(points)
            for c in range(1, q)
        }
    return tuple(tuple(number[f(v)] for v in points) for f in maps)


def _wreath(
    inner: Sequence[Permutation], m: int, outer: Sequence[Permutation], r: int
) -> Generators:
    """The wreath product of `inner`, of degree m, with `outer`, of degree r.

    The points form r parts of m consecutive points. `inner` acts within each part, and `outer`
    permutes the parts.
    """
    within = (
        (*range(part * m), *(part * m + x for x in g), *range(part * m + m, m * r))
        for part in range(r)
        for g in inner
    )
    return (*within, *(tuple(g[x // m] * m + x % m for x in range(m * r)) for g in outer))


def _factor(name: str, n: int, alone: bool) -> tuple[int, Callable[[], Generators]]:
    """The degree of a group that is not a wreath product, and a function that makes its generators.

    They are made later, so that a huge degree can be refused first. If the name stands `alone`,
    outside any wreath product, it may leave out its degree, which is then n.
    """
    if alone and name == "trivial":
        return n, lambda: (identity(n),)
    if alone:
        name = {"affine": f"agl(1,{n})", "projective": f"pgl(2,{n - 1})"}.get(name, name)
        name = f"{name}{n}" if name in _WORDS else name
    if family := re.fullmatch(rf"([sacdm]|{'|'.join(_WORDS)})\(?([1-9][0-9]{{0,5}})\)?", name):
        letter, degree = family[1][0], int(family[2])
        return degree, lambda: _family(letter, degree)
    if found := re.fullmatch(r"(agl|pgl|psl)\(([1-9][0-9]?),([0-9]{1,5})\)", name):
        kind, d, q = found[1], int(found[2]), int(found[3])
        if d > 1 or kind == "agl":
            degree = q**d if kind == "agl" else sum(q**k for k in range(d))
            return degree, lambda: _classical(kind, d, q)
    raise InvalidInput(f"unknown group {excerpt(name)}; the names are: {NAMES}")


def is_alternating(generators: Generators, n: int) -> bool:
    """Whether these are the generators that the name A_n gives. Others may generate it as well."""
    return generators == _family("a", n)


def _factors(text: str, n: int) -> list[tuple[int, Callable[[], Generators]]]:
    """The `_factor` of each group in a wreath product, or of the one group that the text names."""
    parts = re.split(r"wreath|wr|≀", re.sub(r"[\s_]", "", text.lower()))
    return [_factor(part, n, len(parts) == 1) for part in parts]


def named_degree(text: str) -> int | None:
    """The degree that a name states, as A5 does. None for a name such as "cyclic"."""
    degrees = {prod(size for size, _ in _factors(text, n)) for n in (3, 4)}
    return degrees.pop() if len(degrees) == 1 else None


def named_group(text: str, n: int) -> Generators:
    """Generators of the group with this name, which must have degree n.

    Case, spaces and underscores are ignored.

    >>> named_group("D_4", 4)
    ((1, 2, 3, 0), (0, 3, 2, 1))
    """
    factors = _factors(text, n)
    degree = prod(size for size, _ in factors)
    if degree != n:
        shown = degree if degree < 10**9 else "too many"
        advice = f" (--order {degree} adds isolated vertices)" if n < degree < 10**9 else ""
        raise InvalidInput(
            f"the group {excerpt(text)} acts on {shown} points, but the input has order {n}; the "
            f"two must be equal{advice}"
        )
    degree, generators = factors[0][0], factors[0][1]()
    for size, make in factors[1:]:
        degree, generators = degree * size, _wreath(generators, degree, make(), size)
    return generators
