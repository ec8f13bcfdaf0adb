"""The first half: the blocks sum to `index` copies, and to index·Ā."""

from collections import defaultdict
from collections.abc import Sequence

from flint import fmpz_mat

from .claim import Block, InvalidCertificate, Rows, Table, check_table, moves, transposed

Cells = dict[tuple[int, int], int]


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


def assemble(matrix: Rows, weight: int, shift: Cells, corner: Cells) -> list[list[int]]:
    """The matrix wX + MX + XMᵀ + Q."""
    result = [[weight * entry for entry in row] for row in matrix]
    for (x, z), m in shift.items():
        result[x] = [entry + m * other for entry, other in zip(result[x], matrix[z])]
        for out, row in zip(result, matrix):
            out[x] += m * row[z]
    for (x, y), entry in corner.items():
        result[x][y] += entry
    return result


def scatter(total: list[list[int]], value: Cells, table: Table) -> None:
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
        if (
            not weight
            and not shift
            and set(block.placements.points).issuperset(x for cell in value for x in cell)
        ):
            scatter(total, value, block.placements)
        else:
            dense = assemble(matrix, weight, shift, value)
            dense = assemble(dense, *expand(dense, block.placements))
            for x, row in enumerate(dense):
                total[x] = [entry + other for entry, other in zip(total[x], row)]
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
