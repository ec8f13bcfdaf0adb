"""Estimates what a check will cost, so that a small file cannot start an enormous computation.

This module can refuse a claim but never accept one, so no verdict rests on it.
docs/reference/limits.md states the bound. An estimate may fall but must never rise, or a saved file
could stop verifying.

A certificate is granted an `allowance` for its size in the file, and a `credit` for the entries
of its matrix. `filler.py` makes sure that this is enough for every file that balindex writes.

`steps.py` defines a *step* and the *length* of a number. `host_work.py` estimates the claims about
a host, `recipe_work.py` those of format version 5, and `shadow_work.py` those of version 6.

A function that is named after one in `checker/` estimates that function, as if all numbers of one
part were as long as the longest. Throughout, `n` is the order and `a` is the length of the entries
of A. Other single letters are the lengths of other parts of the evidence. The claim has not been
checked yet, so its parts may have any shape.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import compress
from math import isqrt

from .. import limits
from ..checker.claims import Claim, MatrixClaim
from ..checker.design import DesignClaim
from ..checker.design_spectrum import DesignSpectrumClaim
from ..checker.errors import InvalidInput
from ..checker.group import GroupClaim, Subgroup
from ..checker.group_index import GroupIndexClaim
from ..checker.hosts import HostClaim
from ..checker.hypergraph_spectrum import HypergraphSpectrumClaim
from ..checker.index import IndexClaim
from ..checker.lattice import InvariantLattice, pivots_of
from ..checker.matrices import Rows, transposed
from ..checker.measurements import MEASUREMENTS
from ..checker.membership import (
    GroupMemberClaim,
    GroupNonMemberClaim,
    MemberClaim,
    NonMemberClaim,
    Separator,
)
from ..checker.obstruction import Weights
from ..checker.recipe import RecipeClaim
from ..checker.shadows import ShadowIndexClaim
from ..checker.signed_spectrum import SignedSpectrumClaim
from ..checker.statement import runs_of
from ..checker.structure import AT_ONCE, GroupStructureClaim, StructureClaim, used_columns
from ..checker.tables import Product, Table
from ..checker.unbalanceable import UnbalanceableClaim
from .host_work import host_cost, spelled_points
from .recipe_work import in_turn, recipe_claim_cost, spectrum_cost
from .shadow_work import hypergraph_spectrum_cost, shadow_credit, shadow_index_cost
from .steps import Cost, divided, held, length, times, word_products

# The steps that any certificate may take, however small its file is.
_FREE_STEPS = 2**25
# A spectrum earns those steps again for each of its refutations, up to this many.
_CREDITED_REFUTATIONS = 4
# The claims inside a claim earn, in all, at most the steps of so many of the largest matrices.
_CREDITED_MATRICES = 3


def allowance(size: int) -> Cost:
    """What a certificate may cost. `size` is its characters, or fewer if it came compressed."""
    return Cost(_FREE_STEPS + size * isqrt(size), 2**28 + 512 * size)


def _add_copies(table: Table, n: int) -> int:
    terms, moved = len(table.coefficients), min(2 * len(table.points), n)
    return terms * (moved + 3) ** 2 + n * n + 2 * n * moved * min(terms, n)


def _support(matrix: Rows) -> tuple[set[int], int]:
    """The points whose row or column has an entry other than 0, and the number of such entries."""
    support, entries = set[int](), 0
    for i, row in enumerate(matrix):
        if used := list(compress(range(len(row)), row)):
            support.update([i], used)
            entries += len(used)
    return support, entries


def _place(product: Product, n: int, support: set[int], entries: int) -> int:
    """The steps that `evaluate` takes to apply the placements of a product.

    A has so many `entries` other than 0, in the rows and columns `support`. A gadget on no points
    only scales A. If the placements also name all the support, as in a design, then `evaluate` is
    sure to `scatter` those entries.
    """
    table, general = product.placements, _add_copies(product.placements, n)
    if product.gadget.points or support.difference(table.points):
        return general
    each = entries + 4 * len(table.points) + 8
    return min(general, (len(table.coefficients) + 8) * each + 2 * n * n)


def _evaluate(matrix: Rows, a: int, products: Sequence[Product]) -> Cost:
    n, steps, additions, total = len(matrix), 0, 0, a
    support, entries = _support(matrix)
    for product in products:
        g, p = length(product.gadget.coefficients), length(product.placements.coefficients)
        placed = _place(product, n, support, entries)
        steps += _add_copies(product.gadget, n) * times(g, a) + placed * times(p, a + g - 1)
        additions, total = additions + placed, max(total, a + g + p - 2)
    return Cost(steps + additions * (total // 32)) + held(4 * n * n, total)


def _forced_divisor(n: int, a: int, phi: Weights) -> Cost:
    m = length([phi.modulus])
    w = length([phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles])
    cell = 4 * times(w, a) + 2 * divided(w + a, m)
    return Cost(n * n * cell + divided(w + a + m, w + a + m)) + held(8 * n, w + a + m)


def _denominator_length(cells: int) -> int:
    """The length of the denominator that `CellFunction.mean` returns for N cells.

    It is the lcm of some numbers that add up to N, so it has fewer than 8√N bits.
    """
    return 1 + isqrt(cells) // 8


def _cells(claim: GroupClaim) -> int:
    return len(claim.domain.cells) if claim.domain else len(claim.matrix) ** 2


def _sources(claim: GroupClaim) -> Cost:
    """The cost of moving the cells once. For a matrix, it is counted with the moved vector."""
    if claim.domain is None:
        return Cost(0)
    cells, n = claim.domain.cells, claim.order()
    parts = sum(map(len, cells)) + 4 * len(cells)
    alike = max(Counter(map(hash, cells)).values(), default=1)  # A lookup may meet all these.
    return Cost(4 * n + 2 * parts * times(length(*cells), 1) * alike, 128 * n + 48 * parts)


def _act(claim: GroupClaim, a: int, products: Sequence[Product]) -> Cost:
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
    return Cost(steps + additions * each) + held(4 * cells, total)


def _in_group(claim: GroupClaim, a: int, group: Subgroup, products: Sequence[Product]) -> Cost:
    """What all claims with a group share: the cells, the elements, the sum and the average."""
    n, cells, generators = claim.order(), _cells(claim), len(group.generators)
    listed = 1 + generators + len(group.steps)
    terms = sum(len(b.gadget.coefficients) + len(b.placements.coefficients) for b in products)
    steps = (listed + terms) * (n + 32) + cells * (4 * generators + 32)
    common = Cost(steps, 8 * listed * (n + 16)) + held(4 * cells, a + _denominator_length(cells))
    if claim.domain is None:
        return common + _evaluate(claim.matrix, a, products)
    one = _sources(claim)
    moving = Cost((2 * generators + 12) * one.steps, one.memory)
    return common + moving + _act(claim, a, products)


def _matrix_product(rows: int, inner: int, columns: int, a: int, b: int) -> Cost:
    """The cost of a product of FLINT matrices, with its conversions of Python's integers."""
    entries = held(rows * inner, a) + held(inner * columns, b) + held(rows * columns, a + b - 1)
    steps = 3 * entries.steps + rows * inner * columns * word_products(a, b) // 64
    return Cost(steps, entries.memory)


def _check_constant(cells: int, a: int, phi: InvariantLattice, group: Subgroup) -> Cost:
    rank, b, w, m = len(phi.basis), length(*phi.basis), length(*phi.function), length([phi.modulus])
    columns, bits, above = dict(enumerate(transposed(phi.basis))), 0, 0
    for row, j in zip(phi.basis, pivots_of(phi.basis)):
        if any(row) and (column := columns.pop(j, None)):  # If not, the check rejects it.
            # A coordinate can exceed the earlier ones by the ratio of its column to its pivot.
            bits += ((sum(map(abs, column)) - 1) // abs(row[j])).bit_length()
            above += rank - 1 - column.count(0)
    v = max(a, b)
    c = v + bits // 64
    multiplying = _matrix_product(rank + 1, rank, cells, c, b)
    solve = (rank + 1) * (rank + 2 * above * times(b, c) + rank * divided(c, b))
    each = solve + multiplying.steps + 4 * cells * times(v, 1)
    value = cells * times(w, v + _denominator_length(cells)) + divided(
        w + v + _denominator_length(cells), m + _denominator_length(cells)
    )
    return Cost(len(group.generators) * each + (rank + 2) * value, multiplying.memory)


def _check_group_structure(a: int, claim: GroupStructureClaim) -> Cost:
    rank, f = len(claim.invariant_factors), length(claim.invariant_factors)
    r, d = length(*claim.recipe), length(*claim.dual)
    b, cells, used = a + r - 1, _cells(claim), len(used_columns(claim.recipe))
    basis = _matrix_product(rank, used, cells, r, a) + Cost(used * _sources(claim).steps)
    once = _matrix_product(rank + 1, cells, rank, b, d) + _matrix_product(
        rank + 1, rank, cells, b + d - 1, b
    )
    each = once.steps + (rank + 1) * rank * divided(b + d, f) + 4 * cells
    divisions = rank * (2 * cells * divided(b, f) + divided(f, f))
    return basis + Cost(divisions + (len(claim.group.generators) + 2) * each, once.memory)


def _measurements(n: int, a: int) -> Cost:
    """The cost of a `MeasuredMatrix`, and of all its spanning vectors."""
    return Cost(16 * n * n * times(a, 1), 8 * n * n) + held(64 * n, a + 1)


def _check_non_member(n: int, a: int, phi: Separator) -> Cost:
    m, w = length([phi.modulus]), length(phi.coefficients)
    vector = 16 + 2 * times(m, a) + divided(m + a, m)
    once = 8 * (2 * divided(w, m) + times(w, a)) + divided(w + a, m)
    return _measurements(n, a) + Cost((2 * n * n + 4 * n) * vector + once)


def _check_structure(n: int, a: int, claim: StructureClaim) -> Cost:
    total, v, runs, joining, longest = _measurements(n, a), a, 1, 0, 0
    for kind, part in claim.lattices.by_kind().items():
        rank, width, named = len(part.factors), MEASUREMENTS[kind].width, len(part.sources) + 3
        f, r, d = length(part.factors), length(*part.recipe), length(*part.dual)
        b, count = v + r, n + 3 if MEASUREMENTS[kind].relations else n * n
        smith = _matrix_product(rank, named, width, r, v) + _matrix_product(rank, width, rank, b, d)
        spans = _matrix_product(count, width, rank, v, d) + _matrix_product(
            count, rank, width, v + d, b
        )
        divisions = rank * (2 * width * divided(b, f) + divided(f, f) + count * divided(v + d, f))
        memory = spans.memory * min(count, AT_ONCE) // count
        total += smith + Cost(spans.steps + divisions + 64 * named * times(a, 1), memory)
        v = v if MEASUREMENTS[kind].relations else max(v, b)  # Its basis enters later lattices.
        distinct, longest = len(runs_of(part.factors)), longest + f
        runs, joining = runs * (distinct + 1), joining + distinct * f
    # As JSON, the statement spells out every factor: 20 digits to a word, and a second copy.
    words = sum(length([d]) * count for d, count in claim.factors)
    return total + Cost(runs * divided(joining, longest) + words, 64 * words)


def cost(claim: Claim) -> Cost:
    """An upper estimate of the steps and the memory that `claim.check()` takes."""
    if isinstance(claim, RecipeClaim):
        return recipe_claim_cost(claim)
    if isinstance(claim, HostClaim):
        return host_cost(claim)
    if isinstance(claim, SignedSpectrumClaim | DesignSpectrumClaim):
        return spectrum_cost(claim, in_turn(map(cost, claim.indices)))
    if isinstance(claim, HypergraphSpectrumClaim):
        return hypergraph_spectrum_cost(claim, in_turn(map(cost, claim.indices)))
    if isinstance(claim, ShadowIndexClaim):
        return shadow_index_cost(claim, _forced_divisor)
    rows = claim.matrix if isinstance(claim, MatrixClaim) else ()
    n, a = len(rows), length(*rows)
    match claim:
        case IndexClaim():
            return _evaluate(claim.matrix, a, claim.products) + _forced_divisor(
                n, a, claim.obstruction
            )
        case DesignClaim() | MemberClaim():
            return _evaluate(claim.matrix, a, claim.products)
        case NonMemberClaim():
            return _check_non_member(n, max(a, length(*claim.target)), claim.obstruction)
        case StructureClaim():
            return _check_structure(n, a, claim)
        case GroupIndexClaim():
            constant = _check_constant(_cells(claim), a, claim.obstruction, claim.group)
            return _in_group(claim, a, claim.group, claim.products) + constant
        case UnbalanceableClaim():
            return _in_group(claim, a, claim.group, ())
        case GroupMemberClaim():
            return _in_group(claim, a, claim.group, claim.products)
        case GroupNonMemberClaim():
            a = max(a, length(*claim.target))
            constant = _check_constant(_cells(claim), a, claim.obstruction, claim.group)
            return _in_group(claim, a, claim.group, ()) + constant
        case GroupStructureClaim():
            return _in_group(claim, a, claim.group, ()) + _check_group_structure(a, claim)
    raise InvalidInput("no bound on work is known for this kind of claim")


def _own_credit(n: int) -> Cost:
    """The credit for a matrix of order n."""
    entries = min(n, limits.CERTIFIED_ORDER) ** 2
    return Cost(64 * entries, 128 * entries)


def _nested_credit(claim: Claim) -> Cost:
    """The credit for the smaller claims that a claim holds, which are checked one after another."""
    nested, refutations = list[Claim](), 0
    if isinstance(claim, RecipeClaim | DesignSpectrumClaim):
        nested += claim.recipe.ingredients
    if isinstance(claim, SignedSpectrumClaim | DesignSpectrumClaim):
        nested += claim.indices
    if isinstance(claim, HypergraphSpectrumClaim):
        # A general index has one row. Its further rows, even empty ones, must not earn credit.
        nested += [index for index in claim.indices if isinstance(index, ShadowIndexClaim)]
    if isinstance(claim, DesignSpectrumClaim):
        refutations = min(len(claim.refutations), _CREDITED_REFUTATIONS)
    earned = in_turn(map(credit, nested)) + Cost(refutations * _FREE_STEPS)
    most = _CREDITED_MATRICES * _own_credit(limits.CERTIFIED_ORDER).steps
    return Cost(min(earned.steps, most), earned.memory)


def credit(claim: Claim) -> Cost:
    """What a claim may cost beyond its allowance, for the entries of its matrix.

    Even the simplest check passes over the matrix many times, however well the file was compressed.
    A design that is given by base blocks has no matrix, and earns the same for the points that its
    generators spell out. The credit stops growing at the default limit on order, so a larger matrix
    cannot buy more. A uniform hypergraph earns less, for the graph of its last shadow. A claim
    that holds smaller claims also earns their credit.
    """
    if isinstance(claim, ShadowIndexClaim | HypergraphSpectrumClaim):
        return in_turn([shadow_credit(claim), _nested_credit(claim)])
    n = len(claim.matrix) if isinstance(claim, MatrixClaim) else spelled_points(claim)
    return in_turn([_own_credit(n), _nested_credit(claim)])


def _needed(wanted: Cost, allowed: Cost) -> int:
    """The least factor by which `allowed` must be multiplied to cover `wanted`."""
    return max(-(-wanted.steps // allowed.steps), -(-wanted.memory // allowed.memory))


def least_size(claim: Claim, enough: int) -> int | None:
    """A size at which `check_work` admits the claim, or None if it admits the size `enough`.

    The size is the least one, to within a tenth.
    """
    wanted, earned, size = cost(claim), credit(claim), enough
    while _needed(wanted, allowance(size) + earned) > 1:
        size += size // 10 + 1
    return None if size == enough else size


def check_work(claim: Claim, size: int, factor: int) -> None:
    """Raise `InvalidInput` if the check could cost more than `factor` times what it is granted."""
    needed = _needed(cost(claim), allowance(size) + credit(claim))
    if needed > factor:
        raise InvalidInput(
            f"checking this certificate could take {needed:,} times the work or memory that its "
            f"size of {size:,} allows; if you trust its source, pass "
            f"--work-factor {needed} (in Python, work_factor= when loading)"
        )
