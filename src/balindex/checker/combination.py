"""Evaluates a combination Σ c·A^σ of copies of a matrix, and compares it with a target.

This is the first half of the certificate of an index: a combination of total C that equals C·Ā
shows that bal(A) divides C. The copy A^σ has the entry A[σ(i)][σ(j)] at (i, j), and Ā is the
average of all n! copies. No product is multiplied out, so the check of a certificate that balindex
wrote takes O(n²) operations.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from flint import fmpz_mat

from .errors import InvalidCertificate
from .matrices import Rows, transposed
from .tables import BATCH, Product, Table, check_table, moves

Sum = list[list[int]]


def add_copies(total: Sum, matrix: Rows, table: Table) -> None:
    """Add Σ c·X^σ to `total`, where X is `matrix` and the table holds the terms c·σ.

    X^σ differs from X only in the rows and columns that σ moves. So X^σ is X, plus a change in
    each moved row, a change in each moved column, and a correction where the two cross. Terms that
    move the same point to the same image share their changes of a row and of a column.
    """
    shift: dict[tuple[int, int], int] = defaultdict(int)  # Σc over the terms with σ(x) = sx.
    for c, places in zip(table.coefficients, transposed(table.places)):
        moved = moves(table.points, places)
        for x, sx in moved:
            shift[x, sx] += c
            out, old, new = total[x], matrix[x], matrix[sx]
            for y, sy in moved:  # The corrections.
                out[y] += c * (new[sy] - new[y] - old[sy] + old[y])
    shifts = [(x, sx, c) for (x, sx), c in shift.items() if c]
    staying = [sum(table.coefficients)] * len(matrix)  # Σc over the terms that fix each row.
    for x, sx, c in shifts:
        staying[x] -= c
        total[x] = [t + c * entry for t, entry in zip(total[x], matrix[sx])]
    for out, row, weight in zip(total, matrix, staying):
        if weight:
            out[:] = [t + weight * entry for t, entry in zip(out, row)]
        for y, sy, c in shifts:
            out[y] += c * (row[sy] - row[y])


def scatter(total: Sum, cells: Sequence[tuple[int, int, int]], table: Table) -> None:
    """Add Σ c·V^σ to `total`, for a matrix V that is zero outside the table's points.

    `cells` lists the entries of V as (row, column, entry). Each goes to the places of its points.
    A point is *steady* in a batch of terms if they all give it the same place. An entry between
    steady points is added only once for the batch, times the batch's Σc.
    """
    for start in range(0, len(table.coefficients), BATCH):
        coefficients = table.coefficients[start : start + BATCH]
        places = {p: column[start : start + BATCH] for p, column in zip(table.points, table.places)}
        steady, weight = {p for p in places if len(set(places[p])) == 1}, sum(coefficients)
        for i, j, entry in cells:
            if i in steady and j in steady:
                total[places[i][0]][places[j][0]] += weight * entry
            else:
                for c, x, y in zip(coefficients, places[i], places[j]):
                    total[x][y] += c * entry


def evaluate(matrix: Rows, products: Sequence[Product]) -> tuple[int, fmpz_mat]:
    """Return Σc and Σ c·A^σ over all terms, having checked that every σ is a permutation.

    Since A^(g∘τ) = (A^g)^τ, the gadget is applied to A once, and the placements to that value.
    """
    n, copies = len(matrix), 0
    total = [[0] * n for _ in matrix]
    for k, product in enumerate(products):
        check_table(product.gadget, n, f"product {k}, gadget")
        check_table(product.placements, n, f"product {k}, placements")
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
    """Check that the two matrices are equal, and name the first entry in which they are not."""
    if total != target:
        n = total.nrows()
        i, j = next((i, j) for i in range(n) for j in range(n) if total[i, j] != target[i, j])
        message = "entry ({}, {}) of the combination is {}, where the target has {}"
        raise InvalidCertificate("identity", message, i, j, int(total[i, j]), int(target[i, j]))


def check_total(copies: int, index: int) -> None:
    if copies != index:
        raise InvalidCertificate("total", "the coefficients sum to {}, not to {}", copies, index)


def balanced(matrix: Rows, copies: int) -> fmpz_mat:
    """Return copies·Ā, having checked that it is an integer matrix."""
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


def check_combination(matrix: Rows, index: int, products: Sequence[Product]) -> int:
    """Check that the combination has total `index` and equals index·Ā.

    Returns λ, the entry of that sum off the diagonal, or 0 if n = 1.
    """
    copies, total = evaluate(matrix, products)
    check_total(copies, index)
    check_equal(total, balanced(matrix, index))
    return int(total[0, 1]) if len(matrix) > 1 else 0
