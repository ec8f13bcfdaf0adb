"""The statements of the paper, and the construction that they add up to.

Each module states one result, or a few that belong together, in its docstring. A function makes a
*witness*, a frozen record of the evidence that the statement holds for your matrix. A `check_…`
function confirms every field of the witness or raises `CheckFailed`. Input outside the hypotheses
raises `InvalidInput`. The names in a module's `__all__` are public, and take any matrix that
`balance` takes. docs/mathematics/paper.md lists them, and says how far each statement is tested or
proved.

Notation
--------

The rows and columns of the n×n integer matrix A are numbered by *points*, which count from 0 here
and from 1 in the paper.

    A^σ       the copy of A under a permutation: (A^σ)[i][j] = A[σ(i)][σ(j)]
    M_A       the integer combinations Σ c_σ·A^σ; the *total* of a combination is Σ c_σ
    Ā         the average of all copies, which has the form aI + bJ
    bal(A)    the least positive total of a *balancing*, a combination of the form aI + bJ
    d⁺, d⁻    the *line sums*: the sums of each row and of each column, off the diagonal
    pair      the pair of A at (i, j) is (A_ij, A_ji)
    box, Φ    see `primitivity`
    t, h      the triangles and their gcd; see `triangles`

A term of a combination is a tuple (c, σ). A long combination is kept as a sum of `Product`s in the
group ring ℤ[S_n], which checker/tables.py describes.

The paper, in its own order
---------------------------

A name that starts with "balindex." lies outside this package.

    Theorem 1.1       the index of a simple graph             balindex.formulas.graphs
    Definition 2.1    the balancing index                     balindex.reference
    Section 2.1       order 2                                 two_by_two
    Section 2.1       diagonal and back-circulant matrices    bound
    Lemma 2.2         the index of the automorphism group     automorphisms
    Proposition 2.3   graphs with two isolated vertices       balindex.formulas.graphs
    Lemma 2.4         the factor 2 at order 3                 three_by_three
    Lemma 2.5         ternary triples                         ternary_triples
    Proposition 2.6   the factor 3 at order 3                 three_by_three
    Section 3.1       the index of primitivity k              primitivity
    Example 3.1       a coboundary graph                      graph_decomposition
    Lemma 3.2         G = F + kH                              graph_decomposition
    Proposition 3.3   necessity, for multigraphs              necessity
    Section 3.4       the group ring elements α_r             alpha
    Theorem 3.4       the index of a multigraph               special_lattices
    Corollary 3.5     which λK_n have a decomposition         completely_symmetric
    Lemma 3.6         a basis of a lattice in the plane       plane_lattices
    Lemma 3.7         a least multiple in the plane           plane_lattices
    Equation 3.9      the index of a primitive multigraph     balindex.formulas.multigraphs
    Section 3.5       K_{a,b} and its complement              balindex.formulas.graphs
    Section 4.1       the primitivity lattice Φ               primitivity
    Lemma 4.1         A = B + F + Z                           matrix_decomposition
    Equation 4.4      the two constants of Z agree modulo Φ   matrix_decomposition
    Section 4.2       the triangles and their gcd h           triangles
    Lemma 4.2         how h and Φ are related                 smallest_triangle
    Equation 4.6      three boxes make two triangles          box_triangle
    Section 4.2       bad triples and the parity vector       parity
    Section 4.3       the local lattice Λ*                    local_lattice
    Proposition 4.3   necessity, for all matrices             necessity
    Lemma 4.4         what α_r does to F and Z                fz_features
    Theorem 4.5       sufficiency: the main theorem           sufficiency
    Example 4.6       a 4×4 matrix of index 3                 examples/paper-4x4.txt
    Example 4.7       a 5×5 matrix of index 1                 examples/paper-5x5.txt
    Corollary 4.8     which μI + λJ lie in M_A                completely_symmetric
    Corollary 4.9     bal(A) divides n(n−1)                   bound
    Proposition 4.10  symmetric matrices                      special_lattices
    Proposition 4.11  skew-symmetric matrices                 special_lattices
    Proposition 4.12  tournaments                             balindex.formulas.tournaments
    Proposition 4.13  permutation matrices                    balindex.formulas.permutation_matrices
    Proposition 4.14  the local lattice at order 3            special_lattices

The two examples that have no module are input files in the repository, for `balindex explain`.

The whole module M_A
--------------------

These statements are not in the paper. docs/mathematics/module.md proves them, and numbers them as
follows.

    Lemma 1           the measurements of a copy              readings
    Lemma 2           what no measurement sees                null_matrices
    Lemma 3           swaps set the differences               swaps
    Theorem 4         the members of M_A                      members
    Lemma 5           the measurements are coordinates        coordinates
    Theorem 6         the Smith form of M_A                   smith_form

Uniform hypergraphs
-------------------

These statements are not in the paper either. docs/mathematics/shadows.md proves them. Their
functions take a hypergraph whose edges all have one size.

    Lemma 7           the pod relation                        pods
    Theorem 8         the index from that of the shadow       shadows

The construction
----------------

`construction.construct` makes the certificate of bal(A) for any matrix. To follow it, read
`primitivity`, `triangles`, `parity`, `local_lattice`, `alpha` and `sufficiency`, in that order.
Quicker ways for special input are in `balindex.shortcuts`. These modules have no public names:

    construction      the lemmas applied in order
    elimination       writes a matrix with zero line sums as boxes and one triangle
    gadgets           combinations of copies whose value is one box or one triangle
    local_data        the local lattices from their definitions, for the checks
    pod_basis         writes a hypergraph whose shadow is 0 as a sum of pods
    witness_types     checks the types and sizes of a witness's fields
"""
