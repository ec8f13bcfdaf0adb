"""Which local conditions force each prime power of the index."""

from functools import cache
from itertools import combinations

from ..algebra.integers import factor
from ..algebra.matrix import Matrix, averages
from ..lemmas.local_lattice import LocalLattice, projected_order

_CONDITIONS = {
    "the diagonal": (2,),
    "the row sums": (3,),
    "the column sums": (4,),
    "the parity of bad triples": (1,),
    "the potentials modulo Φ": (5, 6),
}
GLOSSES = {
    "bad triples": "  (A triple is bad if its net flow is an odd multiple of the gcd of all such.)",
    "Φ": "  (An entry is a sum of two potentials, up to Φ: alternating sums on 4 points.)",
}


def forcing(a: Matrix, lattice: LocalLattice, index: int) -> list[tuple[int, int, str]]:
    """(p, e, reason) for each p^e in the index: a smallest set of conditions that forces it."""
    names = [name for name, where in _CONDITIONS.items() if where[-1] < len(lattice.test)]
    sets = [chosen for size in range(len(names)) for chosen in combinations(names, size + 1)]

    @cache
    def order(chosen: tuple[str, ...]) -> int:
        return projected_order(lattice, [0, *(j for name in chosen for j in _CONDITIONS[name])])

    found = []
    for p, e in factor(index):
        if averages(a)[1].denominator % p**e == 0:
            reason = "λ must be an integer"
        else:
            chosen = next(chosen for chosen in sets if order(chosen) % p**e == 0)
            reason = f"{' and '.join(chosen)} must balance{' together' * (len(chosen) > 1)}"
        found.append((p, e, reason.replace("row sums", "degrees") if a.symmetric else reason))
    return found
