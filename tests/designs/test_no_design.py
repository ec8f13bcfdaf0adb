"""The search finds the proofs that no design exists, and finds none where a design does exist."""

import json
import sys
from itertools import product
from random import Random

import networkx as nx
import pytest

from balindex import Certificate, NoDesign, find_design, load_all, spectrum, verify
from balindex.checker.degrees import least_scores
from balindex.designs.pattern import PatternGraph
from balindex.designs.problem import Solution
from balindex.designs.search.budget import Budget, Exhausted
from balindex.designs.search.scores import refuting_scores
from balindex.objects import intake
from tests.designs.support import CYCLE, named, refutation, total
from tests.support import TRIANGLE, graph


@pytest.fixture(autouse=True)
def no_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python.cp_model", None)


@pytest.mark.parametrize(
    ("name", "n", "argument", "words"),
    [
        ("moser", 11, "degrees", "at least 11"),
        ("moser", 12, "degrees", "at least 24"),
        ("moser", 33, "degrees", "at least 66"),
        ("K6", 16, "inertia", "the host has 16"),
        ("K6", 21, "inertia", "the host has 21"),
        ("petersen", 10, "exhaustion", "exhaustive search"),
        ("K3,3", 10, "inertia", "the host has 9"),
        ("K2,3", 9, "inertia", "the host has 8"),
        ("octahedron", 9, "inertia", "the host has 8"),
        ("K4-e", 5, "degrees", "degree 2"),
    ],
)
def test_the_known_exceptions(tmp_path, name, n, argument, words):
    found = find_design(named(name), 1, order=n)
    assert (found.outcome, found.design, found.proof.argument) == ("impossible", None, argument)
    assert (type(found.certificate), found.certificate.multiplicity) == (Certificate, 1)
    assert words in found.explanation
    assert found.explanation in str(found)
    found.proof.save(tmp_path / "none.json")
    loaded = NoDesign.load(tmp_path / "none.json")
    verify(loaded, against=named(name), order=n)
    assert (loaded, loaded.explanation) == (found.proof, found.explanation)


@pytest.mark.parametrize(
    ("a", "options", "words"),
    [
        (CYCLE, {"order": 6}, "exhaustive search"),
        (TRIANGLE, {"host": "6^2"}, "no copy"),
        (named("C7"), {"host": "14^2"}, "no copy"),
        (named("K4"), {"host": "6^3"}, "no copy"),
        (named("C4"), {"host": nx.cycle_graph(8)}, "no copy"),
        (TRIANGLE, {"host": "K13-K7"}, "eigenvalues"),
        ([[0, 2, 0], [2, 0, 1], [0, 1, 0]], {"order": 100}, "no copy"),
        ([[0, 4, 0], [4, 0, 5], [0, 5, 0]], {"multiplicity": 6, "order": 100}, "not a sum"),
        (named("petersen"), {"symmetry": "Z_3"}, "exhaustive search"),
    ],
)
def test_other_questions(a, options, words):
    found = find_design(a, **{"multiplicity": 1, **options})
    assert (found.outcome, type(found.proof)) == ("impossible", NoDesign)
    assert words in found.explanation


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 2])
def test_the_oberwolfach_problem_with_tables_for_4_and_5(seed):
    assert find_design(named("C4+C5"), 1, seed=seed, time_limit=600).proof.argument == "exhaustion"


def test_a_deadline_ends_an_argument_and_is_not_taken_for_its_failure():
    arguments = refutation(named("petersen"), deadline=1)
    with pytest.raises(Exhausted):
        arguments.by_exhaustion(10**8)
    assert refutation(named("petersen")).by_exhaustion(10) is None


def test_a_host_with_too_few_points():
    assert find_design(named("K5"), host="K4").outcome == "impossible"
    assert find_design(named("2K2"), host=named("P3")).outcome == "impossible"
    assert find_design(graph(9, [(0, 1), (1, 2)]), host="2^2").design.size == 2


def test_no_signed_design():
    found = find_design(TRIANGLE, 1, order=6)
    assert (found.outcome, found.design, found.proof) == ("impossible", None, found.certificate)
    assert found.certificate.multiplicity == 2
    assert "multiple of 2" in found.explanation


def test_the_command_saves_the_proof(cli):
    result = cli("design", "--graph", "K6", "--order", 16, "--json", "-o", "none.json")
    row = json.loads(result.out)
    assert (result.status, row["outcome"], row["claim"]) == (0, "impossible", "no design")
    assert row["explanation"] in cli("verify", "none.json").out
    assert "reason   Count the positive" in cli("design", "--graph", "K6", "--order", 16).out
    table = "spectrum", "--graph", "K4-e", "--lambda", 1, "--up-to", 6, "--designs", "--save", "f"
    assert cli(*table).status == 0
    assert [type(x) for x in load_all("f/no-design-5.json")] == [NoDesign]


@pytest.mark.sampled(4)
@pytest.mark.parametrize("seed", range(120))
def test_no_argument_fires_on_a_sum_of_copies(seed):
    random = Random(seed)
    k, n, directed = random.randint(2, 5), random.randint(5, 7), seed % 3 == 0
    a = [[random.choice([0, 1, 1, 2][: 3 + seed % 2]) for _ in range(k)] for _ in range(k)]
    a = [[a[i][j] if directed or i < j else a[j][i] for j in range(k)] for i in range(k)]
    a = [[x * (i != j or seed % 5 == 0) for j, x in enumerate(row)] for i, row in enumerate(a)]
    a[0][k - 1] = a[k - 1][0] = 1
    host = total(a, [random.sample(range(n), k) for _ in range(random.randint(1, 3))], n)
    arguments = refutation(a, host)
    assert arguments.by_counting() is None
    found = arguments.by_exhaustion(10**8)
    assert isinstance(found, Solution)
    points = PatternGraph.of(intake(a, None, None, 9).entries.dense()).points
    own = [[a[u][v] for v in points] for u in points]
    assert total(own, [block for block, _ in found.base_blocks], n) == host


@pytest.mark.sampled(8)
@pytest.mark.parametrize(
    "number", [k for k in range(3, 53) if all(d for _, d in nx.graph_atlas(k).degree)]
)
def test_no_argument_fires_where_the_local_search_builds_a_design(monkeypatch, number):
    g = nx.graph_atlas(number)
    monkeypatch.setattr(
        "balindex.designs.search.proof_turns.ProofTurns.run_turns", lambda *arguments: None
    )
    for n in spectrum(g).up_to(17):
        arguments = refutation(g, n=n)
        claim = arguments.by_counting() or arguments.by_exhaustion(20_000)
        refuted = claim is not None and not isinstance(claim, Solution)
        assert not (refuted and find_design(g, 1, order=n, time_limit=1).design), n


@pytest.mark.parametrize("degrees", [(1, 3, 4), (2, 3, 5), (3, 4, 5, 7)])
def test_scores_are_found_whenever_small_ones_exist(degrees):
    random, found = Random(0), 0

    def refutes(scores, own, wanted, size):
        least = least_scores(degrees, scores, 12)
        needed = sum(count * least[degree] for degree, count in wanted)
        return needed > size * sum(count * x for (_, count), x in zip(own, scores))

    for _ in range(25):
        own, degree = tuple((d, random.randint(1, 3)) for d in degrees), random.randint(7, 12)
        question = own, ((degree, sum(d * count for d, count in own)),), degree
        if scores := refuting_scores(*question, Budget()):
            found += 1
            assert refutes(scores, *question)
            assert min(scores) >= 0
        else:
            assert not any(
                refutes(x, *question) for x in product(range(-1, 3), repeat=len(degrees))
            )
    assert 0 < found < 25
