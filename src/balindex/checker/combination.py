"""The first half: the blocks sum to `index` copies, and to index·Ā."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from flint import fmpz_mat

from .errors import InvalidCertificate
from .tables import Product, Rows, Table, check_table, moves, transposed

Sum = list[list[int]]


def add_copies(total: Sum, matrix: Rows, table: Table) -> None:
    """Add Σ c·X^σ to `total`, as X itself, changed in its moved rows, columns and their crossings.

    Terms that move the same point to the same image share one change of a row and of a column.
    """
    shift: dict[tuple[int, int], int] = defaultdict(int)
    for c, places in zip(table.coefficients, transposed(table.places)):
        moved = moves(table.points, places)
        for x, sx in moved:
            shift[x, sx] += c
            out, old, new = total[x], matrix[x], matrix[sx]
            for y, sy in moved:
                out[y] += c * (new[sy] - new[y] - old[sy] + old[y])
    shifts = [(x, sx, c) for (x, sx), c in shift.items() if c]
    staying = [sum(table.coefficients)] * len(matrix)  # Σc over the terms that fix each row
    for x, sx, c in shifts:
        staying[x] -= c
        total[x] = [t + c * entry for t, entry in zip(total[x], matrix[sx])]
    for out, row, weight in zip(total, matrix, staying):
        if weight:
            out[:] = [t + weight * entry for t, entry in zip(out, row)]
        for y, sy, c in shifts:
            out[y] += c * (row[sy] - row[y])


def scatter(total: Sum, cells: Sequence[tuple[int, int, int]], table: Table) -> None:
    """Add Σ c·V^σ to `total`, where V is zero but for these (row, column, entry) on the points."""
    places = dict(zip(table.points, table.places))
    for i, j, entry in cells:
        for c, x, y in zip(table.coefficients, places[i], places[j]):
            total[x][y] += c * entry


def evaluate(matrix: Rows, products: Sequence[Product]) -> tuple[int, fmpz_mat]:
    """Σc and Σ c·A^σ over all terms, using (A^g)^τ = A^(g∘τ)."""
    n, copies = len(matrix), 0
    total = [[0] * n for _ in matrix]
    for b, product in enumerate(products):
        check_table(product.gadget, n, f"product {b}, gadget")
        check_table(product.placements, n, f"product {b}, placements")
        copies += sum(product.gadget.coefficients) * sum(product.placements.coefficients)
        value, points = [[0] * n for _ in matrix], product.placements.points
        add_copies(value, matrix, product.gadget)
        others = set(range(n)).difference(points)
        outside = [value[i] for i in others] + [[value[i][j] for j in others] for i in points]
        if not any(chain(*outside)):
            cells = [(i, j, value[i][j]) for i in points for j in points if value[i][j]]
            scatter(total, cells, product.placements)
        else:
            add_copies(total, value, product.placements)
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
    off, off_rest = divmod(copies * (sum(chain(*matrix)) - trace), max(1, n * (n - 1)))
    if on_rest or off_rest:
        message = "{} times the average of this matrix's copies is not an integer matrix"
        raise InvalidCertificate("average", message, copies)
    target = fmpz_mat(n, 1, [off] * n) * fmpz_mat(1, n, [1] * n)
    for i in range(n):
        target[i, i] = on
    return target


def check_combination(matrix: Rows, index: int, products: Sequence[Product]) -> int:
    """Returns λ, read off the sum that was checked."""
    copies, total = evaluate(matrix, products)
    check_total(copies, index)
    check_equal(total, balanced(matrix, index))
    return int(total[0, 1]) if len(matrix) > 1 else 0
