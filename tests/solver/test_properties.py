"""The campaign's properties and strategies, seeded and quick."""

import json
from collections import Counter

import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st

from balindex import InvalidInput, balance, formulas, strategies
from balindex.errors import require
from proofs_checks import campaign
from proofs_checks.properties import PROPERTIES


@pytest.mark.slow
@pytest.mark.parametrize("claim", PROPERTIES)
def test_a_property(claim):
    assert campaign.try_out(claim, 150, 0, strategies.all_families(6), Counter()) is None


@pytest.mark.slow
def test_the_families_reach_every_branch():
    reached = Counter()
    campaign.try_out(lambda a, random: None, 300, 0, strategies.all_families(6), reached)
    assert min(reached[name] for name in campaign.BRANCHES) >= 5


@pytest.mark.slow
@pytest.mark.parametrize("shape", strategies.SHAPES)
@given(data=st.data())
def test_each_shape(shape, data):
    assert shape in strategies.branches(data.draw(strategies.shaped(shape)))


@given(strategies.parity_decides(), strategies.potentials_decide())
def test_the_deciding_families(first, second):
    assert "parity" in strategies.branches(first)
    assert "potentials" in strategies.branches(second)


@given(strategies.tournaments())
def test_tournaments(t):
    assert formulas.tournament_index(t) == balance(t).index


@pytest.mark.slow
@pytest.mark.parametrize(("n", "index"), [(8, 8), (9, 6)])
def test_tournaments_reach_the_rare_indices(n, index):
    repeatable = settings(max_examples=500, derandomize=True, phases=[Phase.generate])
    drawn = strategies.tournaments(n, n)
    t = find(drawn, lambda t: formulas.tournament_index(t) == index, settings=repeatable)
    assert balance(t).index == index


def test_orders_that_make_no_sense():
    for make in (lambda: strategies.shaped("zero", 3), lambda: strategies.shaped("round")):
        with pytest.raises(InvalidInput):
            make()


def test_a_campaign_saves_what_fails(tmp_path, capsys, cli):
    def indices_are_small(a, random):
        require(balance(a).index < 6, "too large")

    arguments = ["--examples", "100", "--seed", "5", "--failures", str(tmp_path / "failures")]
    arguments += ["--certificates", "0", "--modules", "0", "--hypergraphs", "0"]
    assert campaign.main(arguments, [indices_are_small]) == 1
    assert "FAILED  indices_are_small" in capsys.readouterr().out
    (saved,) = (tmp_path / "failures").iterdir()
    assert json.loads(cli("solve", saved, "--json").out)["index"] >= 6
