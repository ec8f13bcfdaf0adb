"""The Smith form of a lattice with the transforms that a checker needs; FLINT gives none."""

from flint import fmpz_mat

from .integers import bezout
from .matrix import Rows, from_flint

Lists = list[list[int]]


def smith_frame(basis: Rows) -> tuple[list[int], Lists, Lists]:
    """Factors d, rows F and rows G, with F·Gᵀ = I, such that the d_i·F_i span the lattice."""
    rank, lattice = len(basis), fmpz_mat(basis)
    # Hermite forms of columns and of rows, in turn, end at a diagonal. Only columns are tracked.
    form, transform = lattice.transpose().hnf(True)
    reader = fmpz_mat(transform.tolist()[:rank])
    square = fmpz_mat(form.tolist()[:rank]).transpose().hnf()
    while not square.is_diagonal():
        form, transform = square.transpose().hnf(True)
        reader, square = transform * reader, form.transpose().hnf()
    pairs = sorted(zip((int(square[i, i]) for i in range(rank)), from_flint(reader)))
    factors, dual = [d for d, _ in pairs], [row for _, row in pairs]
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
