"""The bound on work for format version 4: it admits compact designs, and refuses hostile files."""

import json
from dataclasses import replace

import pytest

from balindex import Design, InvalidInput, NoDesign, load_all, verify
from balindex.certificate.document import document_of, saved_line
from balindex.certificate.encoding import dumps
from balindex.certificate.host_work import host_cost
from balindex.certificate.work import Cost, check_work, cost, credit, least_size
from balindex.checker.decode import decode
from balindex.checker.degrees import DegreeClaim
from balindex.checker.exhaustion import ExhaustionClaim
from balindex.checker.hosts import Host, HostClaim
from balindex.checker.inertia import InertiaClaim
from tests.checker.host_claims import (
    CYCLIC_TRIPLE,
    EDGE,
    FANO,
    K3,
    PETERSEN,
    complete,
    design,
    pattern,
    rotation,
    zigzag_paths,
)
from tests.support import ROOT


def cyclic(own, n):
    """A false claim with the shape of a cyclic design on K_n, which has the same estimate."""
    orbits = -(-(n - 1) // (2 * len(own.cells)))
    return design(own, Host(n), [rotation(n)], *[(tuple(range(own.order)), n)] * orbits)


@pytest.mark.parametrize(
    "claim",
    [
        cyclic(K3, 301),
        cyclic(K3, 999),
        cyclic(PETERSEN, 3001),
        cyclic(complete(6), 3001),
        zigzag_paths(3001),
        ExhaustionClaim(PETERSEN, Host(16), 1, (), 10**7),
        ExhaustionClaim(CYCLIC_TRIPLE, Host(6), 3, (), 10**7),
        DegreeClaim(CYCLIC_TRIPLE, Host(1000), 1, "out-degree", (1,)),
        InertiaClaim(complete(40), Host(1000), 1, 39, 1),
    ],
    ids=lambda claim: f"{type(claim).__name__} at {claim.order()}",
)
def test_an_honest_claim_needs_no_filler_even_when_gzipped(claim):
    assert least_size(claim, 0) is None


def test_a_longer_search_gets_filler():
    claim = ExhaustionClaim(K3, Host(6), 1, (), 2 * 10**7)
    line = saved_line(document_of(claim))
    assert len(line) > len(dumps(claim)) + 1000
    check_work(decode(line.decode()), len(line), 1)


def test_only_a_generator_of_full_length_earns_credit():
    assert credit(FANO) == Cost(64 * 49, 128 * 49)
    for other in (replace(FANO, host=Host(8)), InertiaClaim(K3, Host(7), 1, 1, 0)):
        assert credit(other) == Cost(0)


def test_an_unknown_claim_has_no_estimate():
    class Other(HostClaim):
        check = from_json = None

    with pytest.raises(InvalidInput, match=r"^no bound on work is known for this kind of claim$"):
        host_cost(Other(K3, Host(3), 1))


def test_negative_numbers_buy_nothing():
    search = ExhaustionClaim(K3, Host(9), 1, (), 0)
    assert cost(replace(search, steps=-(10**9))) == cost(search)
    none, negative = (design(K3, Host(9), [], ((0, 1, 2), x)) for x in (0, -(10**9)))
    assert cost(negative) == cost(none)
    table = DegreeClaim(K3, Host(9, (), ((0, 1),), (99,), 99), 99, "degree", (1,))
    assert cost(replace(table, host=Host(9, (), ((0, 1),), (-99,), -99), multiplicity=-99)) == cost(
        table
    )


ODD_HOST = Host(5, ((0, 1),), ((2, 3), (4,)), (2**3000, -7), 50)
MIXED = pattern([(0, 1, 2), (0, 1)], "hypergraph")


@pytest.mark.parametrize(
    ("claim", "steps", "memory"),
    [
        (design(MIXED, ODD_HOST, [], ((0, 1, 2), 0, 2**64)), 622, 18658),
        (DegreeClaim(K3, replace(ODD_HOST, weights=(3, -7)), 2, "degree", (1,)), 1626, 8672),
        (InertiaClaim(K3, ODD_HOST, 1, 1, 0), 63422, 173828),
        (ExhaustionClaim(K3, ODD_HOST, 1, (), 0), 408, 11660),
        (ExhaustionClaim(K3, Host(4), 1, (), 999), 6381, 31926),
        (ExhaustionClaim(K3, Host(5, loops=9), 1, (), 999), 9081, 69840),
    ],
)
def test_the_estimates_of_shapes_that_no_family_has(claim, steps, memory):
    """Like those in estimates.json, these may fall but must never rise."""
    assert cost(claim) == Cost(steps, memory)


def test_an_estimate_does_no_arithmetic_on_very_long_numbers():
    """A table of scores with two entries is counted as endless once the weights pass 64 words."""
    for bits, endless in ((64 * 64 - 2, False), (64 * 64 - 1, True)):
        heavy = pattern({(0, 1): 2**bits})
        claim = DegreeClaim(heavy, Host(2), 2**bits, "weight", (1,))
        assert (cost(claim).steps > 2**200) == endless
    for heavy in (Host(2, loops=2**4096), Host(2, (), ((0,),), (2**4096,))):
        claim = DegreeClaim(pattern({(0, 1): 2**4000}), heavy, 1, "weight", (1,))
        assert cost(claim).steps > 2**200
    claim = DegreeClaim(pattern({(0, 1): 2**4096}), Host(2), 1, "weight", (1,))
    assert cost(claim).steps > 2**200


def test_the_cells_of_a_high_rank_are_not_counted():
    steps = [cost(design(complete(k, k), Host(k), [])).steps for k in (64, 65)]
    assert steps[0] < 2**200 < steps[1]


def hostile(tmp_path, name, **changes):
    """The path of a golden file with some keys changed. An object keeps its other keys."""
    value = json.loads((ROOT / "tests" / "golden" / f"v4-{name}.json").read_text())
    value |= {key: value[key] | x if type(x) is dict else x for key, x in changes.items()}
    (tmp_path / "c.json").write_text(json.dumps(value))
    return tmp_path / "c.json"


COSTLY = r"checking this certificate could take [\d,]+ times the work or memory that its size of "
LONG = "9" * 5000


@pytest.mark.parametrize("name", ["design", "hypergraph", "degrees", "inertia", "exhaustion"])
@pytest.mark.parametrize("n", [10**5, 2**53 - 1])
def test_a_huge_order_is_refused_when_it_is_loaded(cli, tmp_path, name, n):
    path = hostile(tmp_path, name, host={"order": n}, pattern={"order": n})
    with pytest.raises(InvalidInput, match=COSTLY):
        list(load_all(path))
    result = cli("verify", path)
    assert (result.status, result.out, "--work-factor" in result.err) == (2, "", True)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("design", {"base_blocks": [{"images": [0, 1, 3], "length": 10**12, "times": 1}]}),
        ("design", {"base_blocks": [{"images": [0, 1, 3], "length": LONG, "times": 1}]}),
        ("hypergraph", {"host": {"order": 2000}}),
        ("degrees", {"multiplicity": 10**12}),
        ("degrees", {"multiplicity": LONG}),
        ("inertia", {"host": {"order": 500}, "pattern": {"order": 500}}),
        ("exhaustion", {"steps": 10**12}),
        ("exhaustion", {"steps": LONG}),
    ],
    ids=lambda x: str(x)[:50],
)
def test_a_costly_claim_loads_and_is_not_checked(tmp_path, name, changes):
    (document,) = load_all(hostile(tmp_path, name, **changes))
    assert isinstance(document, Design | NoDesign)
    assert all("not checked: checking" in x for x in (repr(document), document._repr_html_()))
    with pytest.raises(InvalidInput, match=COSTLY):
        verify(document)
    if isinstance(document, Design):
        with pytest.raises(InvalidInput, match=COSTLY):
            next(document.copies())


@pytest.mark.parametrize(
    "claim",
    [
        design(EDGE, Host(3), [(), (9,) * 9], ((), 1)),
        design(EDGE, Host(3), [], ((0, 1), 0, 0)),
        DegreeClaim(K3, Host(3), 1, "", ()),
        InertiaClaim(K3, Host(3), 0, 0, 0),
        ExhaustionClaim(K3, Host(3), 1, ((),), -1),
    ],
    ids=lambda claim: type(claim).__name__,
)
def test_malformed_evidence_is_left_to_the_checker(claim):
    check_work(claim, 1, 1)
    assert ": FALSE (" in repr(document_of(claim))
