"""Find which conditions force each prime power of the index, for `explain`.

The index is the least multiple of the test vector that lies in the local lattice (Theorem 4.5).
Keeping only some coordinates, such as those for the row sums, gives a divisor of the index. A set
of conditions forces p^e if p^e divides that divisor.
"""

from functools import cache
from itertools import combinations

from ..algebra.integers import abridged, factor
from ..algebra.matrix import Matrix, averages
from ..lemmas.local_lattice import LocalLattice, projected_order

# Each condition, with the coordinates of the local lattice that express it.
_CONDITIONS = {
    "the diagonal": (2,),
    "the row sums": (3,),
    "the column sums": (4,),
    "the parity of bad triples": (1,),
    "the potentials modulo Φ": (5, 6),
}
# A line to print whenever a reason uses one of these terms.
GLOSSES = {
    "bad triples": "  (A triple is bad if its net flow is an odd multiple of the flows' gcd.)",
    "Φ": "  (Potentials are numbers for the rows and columns that give the entries\n"
    "  modulo Φ, the lattice that the alternating sums on 4 points span.)",
}


def forcing(a: Matrix, lattice: LocalLattice, index: int) -> list[tuple[int, int, str]]:
    """Return (p, e, reason) for each prime power p^e in the factorisation of the index.

    The reason is that λ must be an integer, if that is enough. Otherwise it names a smallest set of
    conditions that forces p^e.
    """
    names = [name for name, where in _CONDITIONS.items() if where[-1] < len(lattice.test)]
    sets = [chosen for size in range(len(names)) for chosen in combinations(names, size + 1)]

    @cache
    def order(chosen: tuple[str, ...]) -> int:
        """The least total that these conditions allow. Coordinate 0 is the total itself."""
        return projected_order(lattice, [0, *(j for name in chosen for j in _CONDITIONS[name])])

    found, share = [], averages(a)[1]
    for p, e in factor(index):
        if share.denominator % p**e == 0:
            reason = f"λ must be an integer, and λ is {abridged(share)} times the total"
        else:
            chosen = next(chosen for chosen in sets if order(chosen) % p**e == 0)
            reason = f"{' and '.join(chosen)} must balance"
            if len(chosen) > 1:
                reason += " together"
        found.append((p, e, reason.replace("row sums", "degrees") if a.symmetric else reason))
    return found
