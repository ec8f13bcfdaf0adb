"""bal over a group, and the ways to name one."""

import json
import pickle
from random import Random

import pytest
from sympy.combinatorics import AlternatingGroup, Permutation, PermutationGroup

from balindex import InvalidInput, NotBalanceable, Unbalanceable, balance, verify
from balindex.groups.generators import generators_of
from balindex.reference import index_by_closure
from tests.support import PAPER_4, PETERSEN, TRIANGLE, bipartite, cycle_matrix, graph, random_matrix


def sympy_group(generators, n):
    return PermutationGroup([Permutation(list(g)) for g in (range(n), *generators)])


@pytest.mark.parametrize(
    ("name", "n", "order", "transitivity"),
    [
        ("symmetric", 5, 120, 5),
        ("alternating", 6, 360, 4),
        ("A7", 7, 2520, 5),
        ("A2", 2, 1, 0),
        ("cyclic", 6, 6, 1),
        ("dihedral", 6, 12, 1),
        ("trivial", 3, 1, 0),
        ("affine", 9, 72, 2),
        ("affine", 8, 56, 2),
        ("projective", 9, 504, 3),
        ("AGL(3,2)", 8, 1344, 3),
        ("AGL(2,4)", 16, 2880, 2),
        ("PSL(2,7)", 8, 168, 2),
        ("PSL(2,9)", 10, 360, 2),
        ("PGL(3,3)", 13, 5616, 2),
        ("M11", 11, 7920, 4),
        ("mathieu", 12, 95040, 5),
        ("S3 wr S2", 6, 72, 1),
        ("C2 ≀ C2 wr S_3", 12, 3072, 1),
    ],
)
def test_named_groups(name, n, order, transitivity):
    group = sympy_group(generators_of(name, n), n)
    assert (group.order(), group.transitivity_degree) == (order, transitivity)


@pytest.mark.parametrize(
    "group",
    [
        "A4",
        "(0 1 2), (1 2 3)",
        "[(0,1,2), (1,2,3)]",
        "[[1,2,0,3], [0,2,3,1]]",
        ["(0 1 2)", "(0 1)(2 3)"],
        [[1, 2, 0, 3], (0, 2, 3, 1)],
        AlternatingGroup(4),
        [Permutation(0, 1, 2), Permutation(1, 2, 3)],
    ],
    ids=str,
)
def test_the_ways_to_give_a_group(group):
    certificate = balance(PAPER_4, group=group)
    assert certificate.index == 12
    assert all(Permutation(list(sigma)).is_even for _, sigma in certificate.terms())


@pytest.mark.parametrize(
    ("group", "words"),
    [
        ("A5", "acts on 5 points"),
        ("monster", "unknown group"),
        ("(1 2 3 4)", "points count from 0"),
        ("(0 1)(1 2)", "not disjoint"),
        ("(0 1", "cannot read"),
        ([[0, 0, 1, 2]], "each of the 4 points once"),
        ([1, 2, 3, 0], "list of generators"),
        (5, "name or generators"),
    ],
)
def test_a_group_that_cannot_be_used(group, words):
    with pytest.raises(InvalidInput, match=words):
        balance(PAPER_4, group=group)


@pytest.mark.slow
def test_the_papers_60_over_a5():
    assert 60 in {balance(random_matrix(5, seed, 2), group="A5").index for seed in range(300)}


@pytest.mark.filterwarnings("ignore:the generator .* the identity")
def test_random_groups_against_the_oracle():
    random, outcomes = Random(0), set()
    for seed in range(150):
        n = random.randint(1, 5)
        a = random_matrix(n, seed, random.choice([1, 9]))
        generators = [random.sample(range(n), n) for _ in range(random.randrange(3))]
        try:
            certificate = balance(a, group=generators)
            verify(certificate, literal=True)
            index = certificate.index
        except NotBalanceable as error:
            index = verify(error.certificate)
        assert index == index_by_closure(a, generators)
        outcomes.add(index is None)
        average = balance(a, group=generators, target="average")
        verify(average, literal=True)
        assert index in (None, average.index)
    assert outcomes == {True, False}


@pytest.mark.parametrize("a", [PAPER_4, PETERSEN, cycle_matrix(3, 3), bipartite(3, 3)])
def test_the_engine_agrees_with_the_paper_on_the_symmetric_group(a):
    assert balance(a, group="symmetric").index == balance(a).index


@pytest.mark.parametrize("name", ["A12", "M12"])
def test_order_twelve(name):
    a = random_matrix(12)
    certificate, group = balance(a, group=name), sympy_group(generators_of(name, 12), 12)
    assert certificate.index % balance(a).index == 0 == group.order() % certificate.index
    assert all(Permutation(list(sigma)) in group for _, sigma in certificate.terms())


def test_the_r_partite_question():
    """Copies of two disjoint triangles cover K_{2,2,2} twice, and cannot cover it once."""
    g = graph(6, [(0, 2), (2, 4), (0, 4), (1, 3), (3, 5), (1, 5)])
    found = balance(g, group="S2 wr S3", target="average")
    verify(found, literal=True)
    assert (found.index, found.multiplicity) == (4, 2)
    assert found.target()[0] == (0, 0, 2, 2, 2, 2)


def test_an_average_with_several_values_has_no_lambda():
    with pytest.raises(InvalidInput, match="no single λ"):
        print(balance(PAPER_4, group="C4", target="average").multiplicity)


def test_a_refusal_crosses_processes():
    with pytest.raises(NotBalanceable, match="cannot be balanced") as caught:
        balance(PAPER_4, group="cyclic")
    assert pickle.loads(pickle.dumps(caught.value)).certificate == caught.value.certificate


def test_the_limit_on_order():
    with pytest.raises(InvalidInput, match="limit of 24"):
        balance(TRIANGLE, order=25, group="alternating")


def test_from_the_shell(cli):
    def solve(*options):
        return cli("solve", "-", "--json", "-o", "c.json", *options, stdin=str(PAPER_4))

    assert json.loads(solve("--group", "(1,2,3), (2,3,4)", "--count-from", 1).out)["index"] == 12
    assert (
        "(0 1 2), (1 2 3) on points counted from 0, the index is 12" in cli("verify", "c.json").out
    )
    assert json.loads(solve("--group", "C4", "--target", "average").out)["index"] == 4
    result = solve("--group", "C4")
    assert (result.status, json.loads(result.out)["index"]) == (2, None)
    verify(Unbalanceable.load("c.json"))
