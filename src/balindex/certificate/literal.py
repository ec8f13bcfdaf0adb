"""A second checker of an index, which follows the definitions to the letter, for small n.

It multiplies every term out as PᵀAP, lists the whole group, and evaluates φ on every copy. It
shares little with the trusted checker: the decoder, the tests that tables and weights are well
formed, the rule that turns a table's term into a permutation, the orbit loop, and the wording of
the statement. `verify --literal` runs it.
"""

from collections.abc import Collection
from fractions import Fraction
from itertools import permutations
from math import factorial

from flint import fmpz_mat

from ..checker.cells import CellFunction, symmetric_generators
from ..checker.claims import Claim
from ..checker.errors import InvalidInput, need
from ..checker.group import table_terms
from ..checker.group_index import GroupIndexClaim, index_statement
from ..checker.index import IndexClaim, IndexStatement, check_positive
from ..checker.lattice import InvariantLattice
from ..checker.matrices import Rows, check_matrix, flat
from ..checker.obstruction import Weights
from ..checker.orbits import orbit
from ..checker.tables import check_table
from .steps import divided, length, times

AnyIndexClaim = IndexClaim | GroupIndexClaim

# The largest order that this checker takes, and the most steps that it may spend.
ORDER, STEPS = 8, 2**28


def numerators(phi: Weights | InvariantLattice) -> list[list[int]]:
    """The matrix N with φ(X) = Σ N_ij·X_ij / modulus."""
    if isinstance(phi, InvariantLattice):
        return [list(row) for row in phi.function]
    n, w = phi.order, phi.triangles
    rows = [[w * ((j > i) - (j < i)) for j in range(n)] for i in range(n)]
    for j in range(n):
        rows[0][j], rows[j][0] = phi.row + w * (n - 2 * j), phi.column - w * (n - 2 * j)
    rows[0][0] = phi.diagonal
    if n >= 3:
        for i, j, sign in ((0, 1, 1), (2, 0, 1), (2, 1, -1)):
            rows[i][j] += sign * phi.forward
            rows[j][i] += sign * phi.backward
    return rows


def _copy(a: fmpz_mat, sigma: tuple[int, ...]) -> fmpz_mat:
    """A^σ, as PᵀAP for the permutation matrix P of σ."""
    p = fmpz_mat(len(sigma), len(sigma))
    for j, image in enumerate(sigma):
        p[image, j] = 1
    return p.transpose() * a * p


def _whole_group(generators: Rows, n: int) -> set[tuple[int, ...]]:
    valid = all(sorted(g) == list(range(n)) for g in generators)
    need(valid, "permutation", "a generator is not a permutation")
    return set(orbit(tuple(range(n)), lambda x: [tuple([x[y] for y in g]) for g in generators]))


def literal_steps(claim: AnyIndexClaim, weights: Rows, generators: Rows) -> int:
    """The cost of this check in the steps of `work.py`: all terms, and twice the n! copies."""
    n, a = len(claim.matrix), length(*claim.matrix)
    w, m = length(*weights), length([claim.obstruction.modulus])
    copy = 256 + n**3 * times(a, 1) // 4
    steps = factorial(n) * (
        2 * copy + n * n * times(w, a) + divided(w + a, w + a + m) + 64 * len(generators)
    )
    for product in claim.products:
        gadget, placements = product.gadget.coefficients, product.placements.coefficients
        c = length(gadget) + length(placements)
        steps += (len(gadget) + 1) * len(placements) * (4 * copy + n * n * times(c, a))
    return steps


def _check_combination(
    claim: AnyIndexClaim, allowed: Collection[tuple[int, ...]], everything: fmpz_mat, copies: int
) -> fmpz_mat:
    """Check and return the sum. The target is `everything`, divided by `copies`."""
    n, a = len(claim.matrix), fmpz_mat(claim.matrix)
    total, count = fmpz_mat(n, n), 0
    for product in claim.products:
        for c, tau in table_terms(product.placements, n):
            for g, gamma in table_terms(product.gadget, n):
                sigma = tuple([gamma[x] for x in tau])
                need(sigma in allowed or not g * c, "group", f"{sigma} is not in the group")
                total, count = total + _copy(a, sigma) * (g * c), count + g * c
    need(count == claim.index, "total", "the coefficients do not sum to the index")
    same = total * copies == everything * claim.index
    need(same, "identity", "the combination is not the index times the average")
    return total


def check_literally(claim: Claim) -> IndexStatement:
    """Return what the certificate of an index proves, or raise `InvalidCertificate`."""
    if not isinstance(claim, AnyIndexClaim):
        raise InvalidInput("the literal checker takes only the certificate of an index")
    if isinstance(claim, GroupIndexClaim) and claim.domain is not None:
        raise InvalidInput("the literal checker is for matrices; for a second check, export to GAP")
    check_matrix(claim.matrix)
    n, obstruction = len(claim.matrix), claim.obstruction
    if n > ORDER:
        raise InvalidInput(f"the literal checker lists all n! copies, so it stops at order {ORDER}")
    check_positive(claim.index)
    for k, product in enumerate(claim.products):
        check_table(product.gadget, n, f"product {k}, gadget")
        check_table(product.placements, n, f"product {k}, placements")
    misfit = isinstance(obstruction, Weights) and not obstruction.fits(n)
    rows = [] if misfit else numerators(obstruction)
    fits = obstruction.modulus >= 1 and list(map(len, rows)) == [n] * n
    need(fits, "obstruction", "the obstruction does not fit the matrix")
    generators, average = symmetric_generators(n), False
    if isinstance(claim, GroupIndexClaim):
        generators, average = claim.group.generators, claim.average
    if literal_steps(claim, rows, generators) > STEPS:
        raise InvalidInput(
            "this certificate has too many terms, or numbers too long, for the literal checker, "
            "which multiplies everything out; check it without --literal"
        )
    a, allowed = fmpz_mat(claim.matrix), _whole_group(generators, n)
    averaged = allowed if average else set(permutations(range(n)))
    everything = sum((_copy(a, sigma) for sigma in averaged), fmpz_mat(n, n))
    total = _check_combination(claim, allowed, everything, len(averaged))
    weights = fmpz_mat([flat(rows)])

    def phi(x: fmpz_mat) -> Fraction:
        return Fraction(int((weights * fmpz_mat(n * n, 1, x.entries()))[0, 0]), obstruction.modulus)

    start = phi(a)
    for sigma in sorted(allowed):
        whole = (phi(_copy(a, sigma)) - start).denominator == 1
        need(whole, "obstruction", f"the obstruction changes under {sigma}")
    forced = (start - phi(everything) / len(averaged)).denominator
    need(forced == claim.index, "minimality", "the obstruction does not force the index")
    values = list(map(int, total.entries()))
    return index_statement(CellFunction(claim.matrix), generators, claim.index, values, average)
