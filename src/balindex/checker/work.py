"""What checking a claim can cost, found before it starts. This can refuse a claim, never accept it.

docs/limits.md states the bounds. A number's *length* is its count of 256-bit limbs, and a *step* is
about one operation of Python on short numbers. Each estimate counts the operations of the check
that it names, as if all numbers of a part were as long as its longest. Shapes are not yet checked.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isqrt

from .claims import (
    Claim,
    DesignClaim,
    IndexClaim,
    MembershipClaim,
    StructureClaim,
    UnbalanceableClaim,
)
from .errors import InvalidInput
from .lattice import InvariantLattice, pivots_of
from .obstruction import Weights
from .statement import digits
from .structure import used_columns
from .subgroup import Subgroup
from .tables import Block, Rows, Table, transposed

LIMB = 256
_FLINT = 64  # the products of limbs that FLINT's matrices do in one step


@dataclass(frozen=True)
class Cost:
    steps: int
    limbs: int  # held in memory


def allowance(size: int) -> Cost:
    """For a certificate of this many characters."""
    return Cost(2**25 + size * isqrt(size), 2**23 + 16 * size)


def length(*rows: Sequence[int]) -> int:
    return 1 + max((max(max(r), -min(r)).bit_length() for r in rows if r), default=0) // LIMB


def times(a: int, b: int) -> int:
    """The steps of a product of numbers of these lengths. A remainder or a gcd takes a·b."""
    return max(a, b) * isqrt(4 * min(a, b) - 3)


def _add_copies(table: Table, n: int) -> int:
    terms, moved = len(table.coefficients), min(2 * len(table.points), n)
    return terms * (moved + 3) ** 2 + n * n + 2 * n * moved * min(terms, n)


def _evaluate(n: int, a: int, blocks: Sequence[Block]) -> Cost:
    steps, additions, total = 0, 0, a
    for block in blocks:
        g, p = length(block.gadget.coefficients), length(block.placements.coefficients)
        placed = _add_copies(block.placements, n)
        steps += _add_copies(block.gadget, n) * times(g, a) + placed * times(p, a + g - 1)
        additions, total = additions + placed, max(total, a + g + p - 2)
    return Cost(steps + (additions + n * n) * total, 3 * n * n * total)


def _forced_divisor(n: int, a: int, phi: Weights) -> Cost:
    m = length([phi.modulus])
    w = length([phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles])
    cell = 4 * times(w, a) + (w + a) * m + a * a
    return Cost(n * n * cell + (w + a + m) ** 2, 8 * n * (w + a + m))


def _in_group(n: int, a: int, group: Subgroup, blocks: Sequence[Block]) -> Sequence[Cost]:
    """`elements`, the look-up of each term, and `mean`, whose denominator has under 8n bits."""
    listed, average = 1 + len(group.generators) + len(group.steps), a + 8 * n // LIMB
    terms = sum(len(b.gadget.coefficients) + len(b.placements.coefficients) for b in blocks)
    steps = (listed + terms) * (n + 32) + n * n * (4 * len(group.generators) + 16 * average)
    return _evaluate(n, a, blocks), Cost(steps, listed * n // 4 + n * n * (8 + 2 * average))


def _product(rows: int, inner: int, columns: int, a: int, b: int) -> Cost:
    """Of FLINT matrices, with entries of these lengths, from and to Python's integers."""
    entries = rows * inner * a + inner * columns * b + rows * columns * (a + b - 1)
    return Cost(4 * entries + rows * inner * columns * times(a, b) // _FLINT, entries)


def _check_constant(n: int, a: int, phi: InvariantLattice, generators: Rows) -> Cost:
    rank, b, w, m = len(phi.basis), length(*phi.basis), length(*phi.function), length([phi.modulus])
    # Back-substitution adds to a coordinate at most the bits of each pivot's column, and one more.
    widths = [max(map(int.bit_length, column)) for column in transposed(phi.basis)]
    bits = sum(widths[j] + 1 for j in pivots_of(phi.basis) if j < len(widths))
    v = max(a, b)
    c = v + bits // LIMB
    solve, product = _product(rank, rank, rank + 1, b, c), _product(rank + 1, rank, n * n, c, b)
    each = solve.steps + rank * (rank + 1) * c * c // _FLINT + product.steps + 4 * n * n * v
    values = (rank + 2) * (n * n * times(w, v + 8 * n // LIMB) + (w + v + m) ** 2)
    return Cost(len(generators) * each + values, solve.limbs + product.limbs)


def _check_structure(n: int, a: int, claim: StructureClaim) -> Cost:
    rank, factor = len(claim.invariant_factors), length(claim.invariant_factors)
    r, d = length(*claim.recipe), length(*claim.dual)
    b = a + r - 1
    basis = _product(rank, len(used_columns(claim.recipe)), n * n, r, a)
    there, back = _product(rank + 1, n * n, rank, b, d), _product(rank + 1, rank, n * n, b + d, b)
    each = there.steps + back.steps + rank * rank * (b + d) * factor + 2 * n * n
    steps = basis.steps + rank * (2 * n * n * b + factor) * factor
    return Cost(
        steps + (len(claim.group.generators) + 1) * each, basis.limbs + there.limbs + back.limbs
    )


def _parts(claim: Claim) -> Sequence[Cost]:
    n, a = len(claim.matrix), length(*claim.matrix)
    match claim:
        case IndexClaim(blocks=blocks, obstruction=Weights() as weights):
            return _evaluate(n, a, blocks), _forced_divisor(n, a, weights)
        case IndexClaim(
            blocks=blocks, obstruction=InvariantLattice() as phi, group=Subgroup() as g
        ):
            return *_in_group(n, a, g, blocks), _check_constant(n, a, phi, g.generators)
        case MembershipClaim(blocks=blocks, obstruction=None, group=g):
            return _in_group(n, a, g, blocks)
        case MembershipClaim(target=target, obstruction=InvariantLattice() as phi, group=g):
            longest = max(a, length(*target))
            return *_in_group(n, a, g, ()), _check_constant(n, longest, phi, g.generators)
        case UnbalanceableClaim(group=g):
            return _in_group(n, a, g, ())
        case StructureClaim(group=g):
            return *_in_group(n, a, g, ()), _check_structure(n, a, claim)
        case DesignClaim(blocks=blocks):
            return (_evaluate(n, a, blocks),)
    raise InvalidInput("no bound on work is known for this kind of claim")


def cost(claim: Claim) -> Cost:
    parts = _parts(claim)
    return Cost(sum(part.steps for part in parts), sum(part.limbs for part in parts))


def check_work(claim: Claim, size: int, factor: int) -> None:
    wanted, allowed = cost(claim), allowance(size)
    needed = max(-(-wanted.steps // allowed.steps), -(-wanted.limbs // allowed.limbs))
    if needed > factor:
        raise InvalidInput(
            f"checking this certificate could take up to {digits(needed)} times the work or memory "
            f"that its {size:,} characters are allowed; if you trust its source, pass "
            f"--work-factor {digits(needed)} (work_factor= in Python)"
        )
