"""What checking a claim can cost, found before it starts. This can refuse a claim, never accept it.

docs/limits.md states the bound. A *step* is about one operation of Python on short numbers, and the
*length* of a number counts its 64-bit words. Each estimate follows the check that it is named for,
as if all numbers of a part were as long as its longest. Shapes have not been checked yet.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from math import isqrt

from ..checker.claims import (
    Claim,
    DesignClaim,
    IndexClaim,
    MembershipClaim,
    StructureClaim,
    UnbalanceableClaim,
)
from ..checker.errors import InvalidInput
from ..checker.lattice import InvariantLattice, pivots_of
from ..checker.local import SHAPES
from ..checker.local_membership import Separator
from ..checker.local_structure import AT_ONCE, SmallLattices
from ..checker.obstruction import Weights
from ..checker.statement import runs_of
from ..checker.structure import used_columns
from ..checker.subgroup import Subgroup, Symmetric
from ..checker.tables import Product, Table, transposed


@dataclass(frozen=True)
class Cost:
    steps: int
    memory: int = 0  # in bytes

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.steps + other.steps, self.memory + other.memory)


def allowance(size: int) -> Cost:
    """For a certificate of this size: its characters, or fewer if it came compressed."""
    return Cost(2**25 + size * isqrt(size), 2**28 + 512 * size)


def length(*rows: Sequence[int]) -> int:
    return 1 + max(map(int.bit_length, chain([0], *rows))) // 64


def _word_products(a: int, b: int) -> int:
    """To multiply numbers of these lengths. Long ones take Karatsuba's short cut."""
    return max(a, b) * min(a, b, 12 * isqrt(min(a, b)))


def times(a: int, b: int) -> int:
    """The steps of a product, or with b = 1 of a sum."""
    return 1 + _word_products(a, b) // 12


def divided(a: int, b: int) -> int:
    """The steps of a remainder or a gcd."""
    return 1 + a * (b + 2) // 12


def _held(count: int, a: int) -> Cost:
    """Numbers that are made and kept."""
    return Cost(count * times(a, 1), count * (32 + 9 * a))


def _add_copies(table: Table, n: int) -> int:
    terms, moved = len(table.coefficients), min(2 * len(table.points), n)
    return terms * (moved + 3) ** 2 + n * n + 2 * n * moved * min(terms, n)


def _evaluate(n: int, a: int, products: Sequence[Product]) -> Cost:
    steps, additions, total = 0, 0, a
    for product in products:
        g, p = length(product.gadget.coefficients), length(product.placements.coefficients)
        placed = _add_copies(product.placements, n)
        steps += _add_copies(product.gadget, n) * times(g, a) + placed * times(p, a + g - 1)
        additions, total = additions + placed, max(total, a + g + p - 2)
    return Cost(steps + additions * (total // 32)) + _held(4 * n * n, total)


def _forced_divisor(n: int, a: int, phi: Weights) -> Cost:
    m = length([phi.modulus])
    w = length([phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles])
    cell = 4 * times(w, a) + 2 * divided(w + a, m)
    return Cost(n * n * cell + divided(w + a + m, w + a + m)) + _held(8 * n, w + a + m)


def _spread(cells: int) -> int:
    """The length of the denominator in `mean`, an lcm of numbers that sum to N: under 8√N bits."""
    return 1 + isqrt(cells) // 8


def _cells(claim: Claim) -> int:
    return len(claim.domain.cells) if claim.domain else len(claim.matrix) ** 2


def _sources(claim: Claim) -> Cost:
    """Of one permutation. For a matrix, this is counted with the vector that it moves."""
    if claim.domain is None:
        return Cost(0)
    cells, n = claim.domain.cells, claim.point_count()
    parts = sum(map(len, cells)) + 4 * len(cells)
    alike = max(Counter(map(hash, cells)).values(), default=1)  # a search meets all of one hash
    return Cost(4 * n + 2 * parts * times(length(*cells), 1) * alike, 128 * n + 48 * parts)


def _act(claim: Claim, a: int, products: Sequence[Product]) -> Cost:
    steps, additions, total, cells = 0, 0, a, _cells(claim)
    for product in products:
        g, p = length(product.gadget.coefficients), length(product.placements.coefficients)
        for table, each in (
            (product.gadget, times(g, a)),
            (product.placements, times(p, a + g)),
        ):
            steps += len(table.coefficients) * (len(table.points) ** 2 // 2 + cells * each)
            additions += len(table.coefficients) + 1
        total = max(total, a + g + p)
    each = _sources(claim).steps + cells * times(total, 1)
    return Cost(steps + additions * each) + _held(4 * cells, total)


def _in_group(claim: Claim, a: int, group: Subgroup, products: Sequence[Product]) -> Cost:
    """`CellFunction`, `elements`, `sum_in_group`, `mean` and the statement."""
    n, cells, generators = claim.point_count(), _cells(claim), len(group.generators)
    listed = 1 + generators + len(group.steps)
    terms = sum(len(b.gadget.coefficients) + len(b.placements.coefficients) for b in products)
    steps = (listed + terms) * (n + 32) + cells * (4 * generators + 32)
    common = Cost(steps, 8 * listed * (n + 16)) + _held(4 * cells, a + _spread(cells))
    if claim.domain is None:
        return common + _evaluate(n, a, products)
    one = _sources(claim)
    moving = Cost((2 * generators + 12) * one.steps, one.memory)
    return common + moving + _act(claim, a, products)


def _product(rows: int, inner: int, columns: int, a: int, b: int) -> Cost:
    """Of FLINT matrices with entries of these lengths, made from Python's integers and read."""
    entries = _held(rows * inner, a) + _held(inner * columns, b) + _held(rows * columns, a + b - 1)
    steps = 3 * entries.steps + rows * inner * columns * _word_products(a, b) // 64
    return Cost(steps, entries.memory)


def _check_constant(cells: int, a: int, phi: InvariantLattice, group: Subgroup) -> Cost:
    rank, b, w, m = len(phi.basis), length(*phi.basis), length(*phi.function), length([phi.modulus])
    columns, bits, above = dict(enumerate(transposed(phi.basis))), 0, 0
    for row, j in zip(phi.basis, pivots_of(phi.basis)):
        if any(row) and (column := columns.pop(j, None)):  # else it is no echelon form
            # A coordinate outgrows the earlier ones at most as its column does its pivot.
            bits += ((sum(map(abs, column)) - 1) // abs(row[j])).bit_length()
            above += rank - 1 - column.count(0)
    v = max(a, b)
    c = v + bits // 64
    product = _product(rank + 1, rank, cells, c, b)
    solve = (rank + 1) * (rank + 2 * above * times(b, c) + rank * divided(c, b))
    each = solve + product.steps + 4 * cells * times(v, 1)
    value = cells * times(w, v + _spread(cells)) + divided(
        w + v + _spread(cells), m + _spread(cells)
    )
    return Cost(len(group.generators) * each + (rank + 2) * value, product.memory)


def _check_structure(a: int, claim: StructureClaim) -> Cost:
    rank, f = len(claim.invariant_factors), length(claim.invariant_factors)
    r, d = length(*claim.recipe), length(*claim.dual)
    b, cells, used = a + r - 1, _cells(claim), len(used_columns(claim.recipe))
    basis = _product(rank, used, cells, r, a) + Cost(used * _sources(claim).steps)
    once = _product(rank + 1, cells, rank, b, d) + _product(rank + 1, rank, cells, b + d - 1, b)
    each = once.steps + (rank + 1) * rank * divided(b + d, f) + 4 * cells
    divisions = rank * (2 * cells * divided(b, f) + divided(f, f))
    return basis + Cost(divisions + (len(claim.group.generators) + 2) * each, once.memory)


def _readings(n: int, a: int) -> Cost:
    """`Local`, and all that `spanning` gives."""
    return Cost(16 * n * n * times(a, 1), 8 * n * n) + _held(64 * n, a + 1)


def _check_separator(n: int, a: int, phi: Separator) -> Cost:
    m, w = length([phi.modulus]), length(phi.coefficients)
    vector = 16 + 2 * times(m, a) + divided(m + a, m)
    once = 8 * (2 * divided(w, m) + times(w, a)) + divided(w + a, m)
    return _readings(n, a) + Cost((2 * n * n + 4 * n) * vector + once)


def _check_local_structure(n: int, a: int, claim: StructureClaim, lattices: SmallLattices) -> Cost:
    total, v, runs, joining, longest = _readings(n, a), a, 1, 0, 0
    for kind, part in lattices.by_kind().items():
        rank, width, named = len(part.factors), SHAPES[kind].width, len(part.sources) + 3
        f, r, d = length(part.factors), length(*part.recipe), length(*part.dual)
        b, count = v + r, n + 3 if SHAPES[kind].relations else n * n
        frame = _product(rank, named, width, r, v) + _product(rank, width, rank, b, d)
        spans = _product(count, width, rank, v, d) + _product(count, rank, width, v + d, b)
        divisions = rank * (2 * width * divided(b, f) + divided(f, f) + count * divided(v + d, f))
        held = spans.memory * min(count, AT_ONCE) // count
        total += frame + Cost(spans.steps + divisions + 64 * named * times(a, 1), held)
        v = v if SHAPES[kind].relations else max(v, b)  # its basis joins the later lattices
        distinct, longest = len(runs_of(part.factors)), longest + f
        runs, joining = runs * (distinct + 1), joining + distinct * f
    # As JSON, the statement spells out every factor: 20 digits to a word, and a second copy.
    words = sum(length([d]) * count for d, count in runs_of(claim.invariant_factors))
    return total + Cost(runs * divided(joining, longest) + words, 64 * words)


def cost(claim: Claim) -> Cost:
    n, cells, a = len(claim.matrix), _cells(claim), length(*claim.matrix)
    match claim:
        case IndexClaim(obstruction=Weights() as weights):
            return _evaluate(n, a, claim.products) + _forced_divisor(n, a, weights)
        case IndexClaim(obstruction=InvariantLattice() as phi, group=Subgroup() as group):
            return _in_group(claim, a, group, claim.products) + _check_constant(
                cells, a, phi, group
            )
        case MembershipClaim(obstruction=InvariantLattice() as phi):
            a = max(a, length(*claim.target))
            return _in_group(claim, a, claim.group, ()) + _check_constant(
                cells, a, phi, claim.group
            )
        case MembershipClaim(obstruction=Separator() as separator):
            return _check_separator(n, max(a, length(*claim.target)), separator)
        case MembershipClaim(group=Symmetric()):
            return _evaluate(n, a, claim.products)
        case MembershipClaim():
            return _in_group(claim, a, claim.group, claim.products)
        case UnbalanceableClaim():
            return _in_group(claim, a, claim.group, ())
        case StructureClaim(lattices=SmallLattices() as lattices):
            return _check_local_structure(n, a, claim, lattices)
        case StructureClaim():
            return _in_group(claim, a, claim.group, ()) + _check_structure(a, claim)
        case DesignClaim():
            return _evaluate(n, a, claim.products)
    raise InvalidInput("no bound on work is known for this kind of claim")


def check_work(claim: Claim, size: int, factor: int) -> None:
    wanted, allowed = cost(claim), allowance(size)
    needed = max(-(-wanted.steps // allowed.steps), -(-wanted.memory // allowed.memory))
    if needed > factor:
        raise InvalidInput(
            f"checking this certificate could take {needed:,} times the work or memory that its "
            f"size of {size:,} allows; if you trust its source, pass "
            f"--work-factor {needed} (in Python, work_factor= when loading)"
        )
