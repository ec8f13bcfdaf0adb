"""One rule chooses the engine for the index, for membership and for the structure."""

import pytest

from balindex import (
    Certificate,
    Hypergraph,
    InvalidInput,
    balance,
    decompose,
    export,
    module_structure,
    verify,
)
from balindex.algebra.permutations import symmetric_generators
from balindex.certificate import Symmetric
from balindex.objects import exact
from balindex.objects.placement import written_out
from balindex.solve.engine import choose_engine
from balindex.solve.general import GeneralEngine
from balindex.solve.paper import PaperEngine
from balindex.solve.shadows import ShadowEngine
from balindex.solve.short import shortened
from tests.support import TRIANGLE, combination, lists, random_matrix

LARGE = random_matrix(30)


@pytest.mark.parametrize(
    ("question", "n", "group", "engine"),
    [
        ("index", 1, None, PaperEngine),
        ("index", 24, "symmetric", GeneralEngine),
        ("index", 25, "symmetric", PaperEngine),
        ("membership", 3, None, GeneralEngine),
        ("membership", 4, None, PaperEngine),
        ("membership", 4, "symmetric", PaperEngine),
        ("membership", 4, "alternating", GeneralEngine),
        ("structure", 4, "symmetric", GeneralEngine),
        ("structure", 5, "symmetric", PaperEngine),
    ],
)
def test_the_choice_for_a_matrix(question, n, group, engine):
    assert type(choose_engine(question, exact(random_matrix(n)), None, group, None, 0)) is engine


@pytest.mark.parametrize(
    ("question", "edges", "group", "engine"),
    [
        ("index", [(0, 1)], "symmetric", ShadowEngine),
        ("index", [(0, 1)], "alternating", GeneralEngine),
        ("index", [(0, 1), (0,)], None, GeneralEngine),
        ("structure", [(0, 1)], None, GeneralEngine),
    ],
)
def test_the_choice_for_a_hypergraph(question, edges, group, engine):
    function = written_out(Hypergraph(edges, 30), None, 1000)
    assert type(choose_engine(question, function, None, group, None, 1000)) is engine


@pytest.mark.parametrize(
    "ask", [balance, module_structure, lambda a, **options: decompose(a, a, **options)]
)
def test_the_three_questions_have_the_same_limits(ask):
    assert ask(LARGE, group="symmetric").summary() == ask(LARGE).summary()
    with pytest.raises(InvalidInput, match="order 30 is past the limit of 24"):
        ask(LARGE, group="alternating")


@pytest.mark.parametrize("target", ["complete", "average"])
def test_the_index_under_a_large_named_symmetric_group(target, tmp_path):
    named, plain = balance(LARGE, group="S30", target=target), balance(LARGE)
    assert named.group.generators == symmetric_generators(30)
    assert named.average == (target == "average")
    assert (named.index, named.multiplicity) == (plain.index, plain.multiplicity)
    assert combination(LARGE, named.terms()) == (named.index, lists(named.target()))
    for to in ("gap", "coq", "table"):
        assert export(named, to) == export(plain, to)
    named.save(tmp_path / "c.json")
    assert Certificate.load(tmp_path / "c.json") == plain


def test_shortening_keeps_a_named_symmetric_group():
    a, group = exact(random_matrix(4)), Symmetric.of_degree(4)
    long = PaperEngine(a, None, group).index(average=False)
    short = shortened(long)
    assert verify(short) is None
    assert short.group == group
    assert len(list(short.terms())) < len(list(long.terms()))


def test_a_large_named_symmetric_group_gets_the_same_short_certificate():
    options = {"order": 25, "short": True, "max_order": 25}
    named, plain = balance(TRIANGLE, group="symmetric", **options), balance(TRIANGLE, **options)
    assert list(named.terms()) == list(plain.terms())
    assert named.group.generators == symmetric_generators(25)


def test_from_the_shell(cli):
    result = cli("solve", "--graph", "K3", "--order", 30, "--group", "symmetric")
    assert (result.status, result.out) == (0, cli("solve", "--graph", "K3", "--order", 30).out)
