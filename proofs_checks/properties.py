"""Properties that must hold for every matrix. The tests and the campaign try them at random.

A *property* is a function that takes a matrix and a random generator for any further choices. It
raises an exception if it fails.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from random import Random

from balindex import InvalidCertificate, InvalidInput, balance, formulas, uncertified_index, verify
from balindex.algebra.matrix import SparseMatrix
from balindex.algebra.permutations import permute
from balindex.certificate import loads
from balindex.certificate.encoding import dumps
from balindex.errors import require
from balindex.lemmas import special_lattices
from balindex.lemmas.bound import bound_balancing, check_bound
from balindex.lemmas.local_lattice import (
    check_local_index,
    check_local_lattice,
    local_index,
    local_lattice,
)
from balindex.lemmas.necessity import check_local_shadow, local_shadow
from balindex.lemmas.sufficiency import balancing, check_balancing
from balindex.lemmas.three_by_three import three_by_three
from balindex.lemmas.two_by_two import two_by_two
from balindex.reference import index_by_closure

from .corruption import corrupted
from .module_methods import methods_agree

Lists = list[list[int]]
Property = Callable[[Lists, Random], None]

# The literal checker lists all n! copies, so it gets only this many rows and columns.
_LITERAL_ORDER = 5


def _same_index(a: Lists, b: Lists, change: str) -> None:
    require(balance(a).index == balance(b).index, f"the index changes under {change}")


def _relatives(a: Lists, random: Random) -> Iterable[Lists]:
    """The matrix, and matrices made from it that meet the hypotheses of the special cases."""
    n, points = len(a), range(len(a))
    yield a
    yield [row[:3] for row in a[:3]]
    yield [row[:2] for row in a[:2]]
    yield [[a[i][j] + a[j][i] for j in points] for i in points]
    yield [[a[i][j] - a[j][i] for j in points] for i in points]
    yield [[a[min(i, j)][max(i, j)] if i != j else 0 for j in points] for i in points]
    graph = [[a[min(i, j)][max(i, j)] % 2 if i != j else 0 for j in points] for i in points]
    yield [[*row, 0, 0] for row in graph] + [[0] * (n + 2)] * 2
    yield [[int(j == image) for j in points] for image in random.sample(points, n)]


def agrees_with_the_definition(a: Lists, random: Random) -> None:
    require(balance(a).index == index_by_closure(a), "the oracle has another index")


def uncertified_index_agrees(a: Lists, random: Random) -> None:
    sparse, order = SparseMatrix(len(a)), len(a) + random.randrange(4)
    for i, row in enumerate(a):
        for j, entry in enumerate(row):
            if entry:
                sparse.add(i, j, entry)
    indices = {uncertified_index(x, order=order) for x in (a, sparse)}
    require(indices == {balance(a, order=order).index}, "the uncertified index is another")


def relabelling_changes_nothing(a: Lists, random: Random) -> None:
    _same_index(a, permute(a, random.sample(range(len(a)), len(a))), "relabelling")


def transposing_changes_nothing(a: Lists, random: Random) -> None:
    _same_index(a, [list(column) for column in zip(*a)], "transposing")


def scaling_changes_nothing(a: Lists, random: Random) -> None:
    factor = random.choice([-1, 1]) * random.randint(1, 10 ** random.choice([1, 40]))
    _same_index(a, [[factor * entry for entry in row] for row in a], "scaling")


def adding_a_balanced_matrix_changes_nothing(a: Lists, random: Random) -> None:
    x, y = random.randint(-99, 99), random.randint(-(10**20), 10**20)
    shifted = [[e + (x + y if i == j else y) for j, e in enumerate(row)] for i, row in enumerate(a)]
    _same_index(a, shifted, "adding aI + bJ")


def every_lattice_is_necessary_and_sufficient(a: Lists, random: Random) -> None:
    """Each local lattice whose hypotheses hold gives the index, and its witnesses all pass."""
    makers = [local_lattice, *(getattr(special_lattices, x) for x in special_lattices.__all__)]
    for b in _relatives(a, random):
        certificate = balance(b)
        for make in makers:
            try:
                lattice = make(b)
            except InvalidInput:
                continue
            check_local_lattice(b, lattice)
            least = local_index(lattice)
            require(least.order == certificate.index, f"{make.__name__} gives another index")
            check_local_index(lattice, least)
            check_local_shadow(lattice, local_shadow(lattice, certificate.terms()))
            check_balancing(b, balancing(b, lattice))


def closed_forms_agree(a: Lists, random: Random) -> None:
    forms: list[Callable[[Lists], int]] = [
        formulas.simple_graph_index,
        formulas.two_isolates_index,
        formulas.primitive_multigraph_index,
        formulas.tournament_index,
        formulas.permutation_matrix_index,
        lambda b: two_by_two(b).index,
        lambda b: three_by_three(b).index,
    ]
    for b in _relatives(a, random):
        index = balance(b).index
        for k, form in enumerate(forms):
            with suppress(InvalidInput):
                require(form(b) == index, f"closed form {k} gives another index for {b}")


def the_bound_is_reached(a: Lists, random: Random) -> None:
    """The balancing that proves the paper's upper bound on the index passes its check."""
    if len(a) > 1:
        check_bound(a, bound_balancing(a))


def the_module_is_that_of_the_engine(a: Lists, random: Random) -> None:
    methods_agree(a, random)


def saving_loses_nothing(a: Lists, random: Random) -> None:
    certificate = balance(a, order=len(a) + random.randrange(30))
    require(loads(dumps(certificate)) == certificate, "the certificate comes back changed")


def corruption_is_rejected_or_still_true(a: Lists, random: Random) -> None:
    certificate = balance([row[:_LITERAL_ORDER] for row in a[:_LITERAL_ORDER]])
    verify(certificate, literal=True)
    for _ in range(10):
        damaged = corrupted(certificate, random)
        try:
            verify(damaged)
        except InvalidCertificate:
            continue
        verify(damaged, literal=True)


PROPERTIES: tuple[Property, ...] = (
    agrees_with_the_definition,
    uncertified_index_agrees,
    relabelling_changes_nothing,
    transposing_changes_nothing,
    scaling_changes_nothing,
    adding_a_balanced_matrix_changes_nothing,
    every_lattice_is_necessary_and_sufficient,
    closed_forms_agree,
    the_bound_is_reached,
    the_module_is_that_of_the_engine,
    saving_loses_nothing,
    corruption_is_rejected_or_still_true,
)
