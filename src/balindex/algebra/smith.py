"""The Smith form of a lattice, with the transforms that the checker needs and FLINT omits."""

from flint import fmpz_mat

from .integers import bezout
from .matrix import Rows, from_flint

Lists = list[list[int]]


def smith_frame(basis: Rows) -> tuple[list[int], Lists, Lists]:
    """The invariant factors d of the lattice with this basis, and two lists of rows F and G.

    The rows d_i·F_i are a basis of the lattice, and F·Gᵀ = I. So G_i reads off the coordinate of a
    vector along F_i. Each factor divides the next.

    >>> smith_frame([(2, 0), (0, 3)])[0]
    [1, 6]
    """
    rank, lattice = len(basis), fmpz_mat(basis)
    # Taking Hermite forms of the columns and of the rows in turn ends at a diagonal matrix. Row
    # operations keep the lattice, so only the column operations are recorded.
    form, transform = lattice.transpose().hnf(True)
    column_steps = fmpz_mat(transform.tolist()[:rank])
    square = fmpz_mat(form.tolist()[:rank]).transpose().hnf()
    while not square.is_diagonal():
        form, transform = square.transpose().hnf(True)
        column_steps, square = transform * column_steps, form.transpose().hnf()
    pairs = sorted(zip((int(square[i, i]) for i in range(rank)), from_flint(column_steps)))
    factors, dual = [d for d, _ in pairs], [row for _, row in pairs]
    # Replace any two factors by their gcd and lcm, unless the first divides the second.
    for i in range(rank):
        for j in range(i + 1, rank):
            a, b = factors[i], factors[j]
            if b % a:
                g, s, t = bezout(a, b)
                both = list(zip(dual[i], dual[j]))
                dual[i] = [x + y for x, y in both]
                dual[j] = [(s * a * y - t * b * x) // g for x, y in both]
                factors[i], factors[j] = g, a * b // g
    frame, _ = (lattice * fmpz_mat(dual).transpose()).solve(lattice).numer_denom()
    return factors, from_flint(frame), dual
