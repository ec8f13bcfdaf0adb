"""A permutation group Γ, known by generators and never listed: its members, and its average."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import lcm

from flint import fmpz_mat

from .combination import evaluate
from .errors import need
from .tables import Block, Rows, Table, Tuples, check_matrix, integers, moves


@dataclass(frozen=True)
class Subgroup:
    """Γ = ⟨generators⟩. After the identity and the generators, step (i, j) lists element i∘j."""

    generators: Tuples
    steps: Tuples = ()


@dataclass(frozen=True)
class Symmetric(Subgroup):
    """S_n itself, so that no term needs to be listed. A file of version 2 has it, with no key."""


def symmetric_generators(n: int) -> Tuples:
    """(0 1) and (0 1 … n−1)."""
    points = tuple(range(n))
    return points[1::-1] + points[2:], points[1:] + points[:1]


def stated(generators: Rows, n: int) -> Tuples | None:
    """Γ as a statement names it: None if the usual generators of S_n are among these."""
    given = tuple(map(tuple, generators))
    return None if {tuple(range(n)), *given}.issuperset(symmetric_generators(n)) else given


def elements(matrix: Rows, group: Subgroup) -> list[tuple[int, ...]]:
    """The listed members of Γ, each one a product of generators."""
    check_matrix(matrix)
    points = tuple(range(len(matrix)))
    for k, g in enumerate(group.generators):
        valid = integers(g) and tuple(sorted(g)) == points
        need(valid, "permutation", f"generator {k} is not a permutation")
    found = [points, *map(tuple, group.generators)]
    for k, step in enumerate(group.steps):
        valid = len(step) == 2 and integers(step) and all(0 <= i < len(found) for i in step)
        need(valid, "group", f"step {k} does not name two earlier elements")
        found.append(tuple(found[step[0]][x] for x in found[step[1]]))
    return found


def table_terms(table: Table, n: int) -> Iterator[tuple[int, tuple[int, ...]]]:
    """Each term of a well-formed table, as its coefficient and the n images of its σ."""
    for t, c in enumerate(table.coefficients):
        images = list(range(n))
        for x, image in moves(table.points, [column[t] for column in table.places]):
            images[x] = image
        yield c, tuple(images)


def sum_in_group(matrix: Rows, blocks: Sequence[Block], group: Subgroup) -> tuple[int, fmpz_mat]:
    """Σc and Σ c·A^σ, where every term of every table must be a listed element."""
    known = set(elements(matrix, group))
    result = evaluate(matrix, blocks)
    for b, block in enumerate(blocks):
        for table in (block.gadget, block.placements):
            for t, (_, sigma) in enumerate(table_terms(table, len(matrix))):
                need(
                    sigma in known, "group", f"block {b}, term {t} is not shown to be in the group"
                )
    return result


def mean(matrix: Rows, generators: Rows) -> tuple[list[list[int]], int]:
    """Numerators and denominator of the average copy: in each cell, A's mean on its orbit."""
    n = len(matrix)
    unseen, orbits = {(i, j) for i in range(n) for j in range(n)}, []
    while unseen:
        orbit = [unseen.pop()]
        for i, j in orbit:
            fresh = unseen.intersection((g[i], g[j]) for g in generators)
            unseen -= fresh
            orbit += fresh
        orbits.append(orbit)
    denominator, rows = lcm(*map(len, orbits)), list(map(list, matrix))
    for orbit in orbits:
        value = sum(matrix[i][j] for i, j in orbit) * (denominator // len(orbit))
        for i, j in orbit:
            rows[i][j] = value
    return rows, denominator
