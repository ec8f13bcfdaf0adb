"""Objects as plain dictionaries, and their copies by the definitions, with none of our code."""

import json
from itertools import combinations, permutations, product
from random import Random

from flint import fmpz_mat, fmpz_mpoly_ctx

from balindex import Hypergraph, Matrices, Tensor

KINDS = ("hypergraph", "tensor", "matrices", "polynomial")
SMALLEST = [(0, 1, 4), (0, 2, 4), (0, 3, 4), (1, 2, 3)]
FANO = [(x, (x + 1) % 7, (x + 3) % 7) for x in range(7)]
IMPRIMITIVE = [e for e in combinations(range(6), 3) if sum(x < 3 for x in e) % 2]
TETRAHEDRON = list(combinations(range(4), 3))


def every_cell(kind, n):
    if kind == "hypergraph":
        return [e for k in range(4) for e in combinations(range(n), k)]
    if kind == "polynomial":
        return [e for e in product(range(4), repeat=n) if sum(e) <= 3]
    return list(product(range(2 if kind == "matrices" else n), range(n), range(n)))


def image(kind, cell, sigma):
    if kind == "polynomial":
        return tuple(cell[sigma.index(x)] for x in range(len(sigma)))
    if kind == "matrices":
        return cell[0], sigma[cell[1]], sigma[cell[2]]
    moved = tuple(sigma[x] for x in cell)
    return tuple(sorted(moved)) if kind == "hypergraph" else moved


def drawn(kind, n, seed):
    random, cells = Random(seed), every_cell(kind, n)
    chosen = random.sample(cells, min(len(cells), random.choice([1, 2, 3, 6, 100])))
    return {cell: random.choice([1, 1, 2, -3]) for cell in chosen}


def wrapped(kind, n, values):
    if kind == "hypergraph":
        return Hypergraph(values, order=n)
    if kind == "polynomial":
        return fmpz_mpoly_ctx.get(("x", n)).from_dict(values)
    layers = range(2 if kind == "matrices" else n)
    array = [[[values.get((m, i, j), 0) for j in range(n)] for i in range(n)] for m in layers]
    return Matrices(array) if kind == "matrices" else Tensor(array)


def copy(kind, n, values, sigma):
    return [values.get(image(kind, cell, sigma), 0) for cell in every_cell(kind, n)]


def total(kind, n, values, terms):
    rows = [[c * x for x in copy(kind, n, values, sigma)] for c, sigma in terms]
    return {cell: x for cell, x in zip(every_cell(kind, n), map(sum, zip(*rows))) if x}


def index_by_definition(kind, n, values, group):
    """The least positive total of a combination that S_n fixes, or None."""
    everything = list(permutations(range(n)))
    cells = every_cell(kind, n)
    first = [cells.index(min(image(kind, cell, s) for s in everything)) for cell in cells]
    copies = (copy(kind, n, values, sigma) for sigma in group)
    rows = fmpz_mat([[x - row[k] for x, k in zip(row, first)] + [1] for row in copies]).hnf()
    *rest, last = [row for row in rows.tolist() if any(row)][-1]
    return None if any(rest) else int(last)


def three_graphs(n):
    """One from each isomorphism class, but for the empty one."""
    triples, maps = list(combinations(range(n), 3)), []
    for g in ((1, 0, *range(2, n)), (*range(1, n), 0)):
        maps.append([0])
        for triple in triples:
            bit = 1 << triples.index(image("hypergraph", triple, g))
            maps[-1] += [mask | bit for mask in maps[-1]]
    seen = bytearray(len(maps[0]))
    for start in range(1, len(seen)):
        if not seen[start]:
            yield [triple for k, triple in enumerate(triples) if start >> k & 1]
            orbit, seen[start] = [start], 1
            for other in (images[mask] for mask in orbit for images in maps):
                if not seen[other]:
                    seen[other] = 1
                    orbit.append(other)


def hif(*pairs, **keys):
    return json.dumps({"incidences": [{"edge": e, "node": v} for e, v in pairs], **keys})
