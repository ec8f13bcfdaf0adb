"""The program refuses a costly certificate cleanly, and does not run out of stack."""

import json
from collections import Counter

import pytest

from proofs_checks.agreement import disagreements
from proofs_checks.costly import FAMILIES, text_of
from proofs_checks.costly_hosts import HOST_FAMILIES
from proofs_checks.costly_recipes import RECIPE_FAMILIES

from .support import GOLDEN, PROGRAM, proved, run

GOOD = (GOLDEN / "v3-member.json").read_text()
MANY_POINTS = text_of(FAMILIES["a large order"](600_000) | {"target": [[0]]})


def refusal(value):
    """Why this certificate is not checked. The one after it must still be proved."""
    result = proved(f"{text_of(value)}\n{GOOD}", "--json")
    first, second = map(json.loads, result.out.splitlines())
    assert (result.status, second["verified"]) == (2, True)
    return first["error"]


@pytest.mark.slow
def test_a_small_member_of_each_costly_family_gets_the_verdict_of_python():
    others = {*HOST_FAMILIES, *RECIPE_FAMILIES, "a long period of a hypergraph"}
    names = [name for name in FAMILIES if name not in others]
    values = {name: FAMILIES[name](1) for name in names}
    texts = [(k, text_of(v)) for k, v in values.items() if v["claim"] != "signed spectrum"]
    assert len(texts) > 40 and list(disagreements(texts, len(texts), Counter())) == []


@pytest.mark.parametrize("n", [10**7, 2**53 - 1])
def test_a_stated_order_is_never_counted_out(n):
    assert "more memory" in refusal(FAMILIES["a large order"](n))
    assert "FALSE (shape)" in proved(text_of(FAMILIES["a stated order"](n))).err


@pytest.mark.parametrize("name", ["a long recipe", "a member with a long coefficient"])
def test_the_allowance_of_memory(name):
    assert "more memory" in refusal(FAMILIES[name](8000))


@pytest.mark.slow
def test_the_allowance_of_time():
    """The check would write out 8,000 permutations of 200,000 points, one at a time."""
    table = {"points": [], "coefficients": [1] * 4000, "places": []}
    value = FAMILIES["a large order"](200_000) | {
        "blocks": [{"gadget": table, "placements": table}]
    }
    assert "more time" in refusal(value)


def test_long_lists_do_not_overflow_the_stack():
    assert proved(MANY_POINTS).status == 0
    member = json.loads(GOOD)
    member["group"] = {"generators": [[1, 0]] * 200_000, "steps": [[0, 1]] * 200_000}
    assert proved(json.dumps(member), "--show", "--json").status == 0


def test_a_stack_that_cannot_grow_gives_a_verdict_or_a_refusal():
    result = run("sh", "-c", 'ulimit -s 1024; exec "$0" -', PROGRAM, stdin=MANY_POINTS)
    assert result.status == 0 or (result.status, "out of stack" in result.err) == (2, True)
