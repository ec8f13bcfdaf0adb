"""The first half: the blocks sum to `index` copies, and to index·Ā."""

from collections import defaultdict
from collections.abc import Sequence

from flint import fmpz_mat

from .claim import Block, InvalidCertificate, Rows, Table, check_table, moves, transposed

Cells = dict[tuple[int, int], int]
Sum = list[list[int]]


def expand(matrix: Rows, table: Table) -> tuple[int, Cells, Cells]:
    """(w, M, Q) with Σ c·X^σ = wX + MX + XMᵀ + Q. A term that moves m points costs m² steps."""
    shift: Cells = defaultdict(int)
    corner: Cells = defaultdict(int)
    for c, places in zip(table.coefficients, transposed(table.places)):
        moved = moves(table.points, places)
        for x, sx in moved:
            shift[x, sx] += c
            shift[x, x] -= c
            old, new = matrix[x], matrix[sx]
            for y, sy in moved:
                corner[x, y] += c * (new[sy] - new[y] - old[sy] + old[y])
    return sum(table.coefficients), {cell: m for cell, m in shift.items() if m}, corner


def accumulate(total: Sum, matrix: Rows, weight: int, shift: Cells, corner: Cells) -> None:
    """Add (wI + M)X + XMᵀ + Q to `total`."""
    diagonal = {(x, x): weight + shift.get((x, x), 0) for x in range(len(matrix))}
    for (x, z), m in (shift | diagonal).items():
        if m:
            total[x] = [entry + m * other for entry, other in zip(total[x], matrix[z])]
    shifts = [(y, z, m) for (y, z), m in shift.items()]
    for out, row in zip(total, matrix):
        for y, z, m in shifts:
            out[y] += m * row[z]
    for (x, y), entry in corner.items():
        total[x][y] += entry


def scatter(total: Sum, value: Cells, table: Table) -> None:
    """Add Σ c·V^σ to `total`, for a V that vanishes outside the table's points."""
    places = dict(zip(table.points, table.places))
    for (i, j), entry in value.items():
        for c, x, y in zip(table.coefficients, places[i], places[j]):
            total[x][y] += c * entry


def evaluate(matrix: Rows, blocks: Sequence[Block]) -> tuple[int, fmpz_mat]:
    """Σc and Σ c·A^σ over all terms, using (A^g)^τ = A^(g∘τ)."""
    n, copies = len(matrix), 0
    total = [[0] * n for _ in range(n)]
    for b, block in enumerate(blocks):
        check_table(block.gadget, n, f"block {b}, gadget")
        check_table(block.placements, n, f"block {b}, placements")
        weight, shift, corner = expand(matrix, block.gadget)
        copies += weight * sum(block.placements.coefficients)
        value = {cell: entry for cell, entry in corner.items() if entry}
        touched = {x for cell in value for x in cell}
        if not weight and not shift and touched.issubset(block.placements.points):
            scatter(total, value, block.placements)
        else:
            dense = [[0] * n for _ in range(n)]
            accumulate(dense, matrix, weight, shift, value)
            accumulate(total, dense, *expand(dense, block.placements))
    return copies, fmpz_mat(total)


def check_equal(total: fmpz_mat, target: fmpz_mat) -> None:
    if total != target:
        n = total.nrows()
        i, j = next((i, j) for i in range(n) for j in range(n) if total[i, j] != target[i, j])
        message = "entry ({}, {}) of the combination is {}, where the target has {}"
        raise InvalidCertificate("identity", message, i, j, int(total[i, j]), int(target[i, j]))


def check_total(copies: int, index: int) -> None:
    if copies != index:
        message = "the coefficients sum to {}, not to {}"
        raise InvalidCertificate("total", message, copies, index)


def balanced(matrix: Rows, copies: int) -> fmpz_mat:
    """copies·Ā, which must be an integer matrix."""
    n, trace = len(matrix), sum(row[i] for i, row in enumerate(matrix))
    on, on_rest = divmod(copies * trace, n)
    off, off_rest = divmod(copies * (sum(sum(row) for row in matrix) - trace), max(1, n * (n - 1)))
    if on_rest or off_rest:
        message = "{} times the average of this matrix's copies is not an integer matrix"
        raise InvalidCertificate("average", message, copies)
    target = fmpz_mat(n, 1, [off] * n) * fmpz_mat(1, n, [1] * n)
    for i in range(n):
        target[i, i] = on
    return target


def check_combination(matrix: Rows, index: int, blocks: Sequence[Block]) -> None:
    copies, total = evaluate(matrix, blocks)
    check_total(copies, index)
    check_equal(total, balanced(matrix, index))
