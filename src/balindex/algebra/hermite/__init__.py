"""An exact solver for the lattice that the rows of an integer matrix X span.

It gives the Hermite form of the lattice, tests vectors for membership, solves x·X = target in
integers, and gives a basis of the relations among the rows. `solve.span` uses it for the copies of
a matrix under a group. There X has a few more rows than its rank, and its minors are very long.

FLINT's `fmpz_mat.hnf(True)` gives the same information, as the Hermite form and a unimodular
transform. But that whole transform is costly, and we need only a few solutions. On 157 random
copies of a 12×12 matrix with entries from −9 to 9, which have rank 143, this package finds the form
and one solution about 20 times faster: in 0.1 s of CPU time against 2 s, with python-flint 0.9.0.

    row_lattice   `RowLattice`, the solver. Start here; it uses the other three modules
    minor         finds a largest invertible square submatrix of X, and its determinant
    modular       the Hermite form of a lattice that contains m·ℤⁿ, which solves congruences
    reduction     LLL for the solutions of those congruences, which keeps the coefficients short

docs/mathematics/method.md describes the method under "Other groups".
"""
