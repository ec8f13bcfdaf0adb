"""The signed spectrum of a uniform hypergraph, from Python and from the shell."""

import json
from itertools import combinations
from math import comb
from pathlib import Path

import pytest

from balindex import (
    Hypergraph,
    InvalidInput,
    Spectrum,
    Tensor,
    balance,
    export,
    spectrum,
    uncertified_index,
    verify,
)
from tests.kinds.support import FANO, SMALLEST, TETRAHEDRON
from tests.support import PETERSEN

FACES = "0 1 2\n0 1 3\n0 2 3\n1 2 3\n"
KIND = "--kind", "hypergraph"


@pytest.mark.parametrize(
    ("edges", "multiplicity", "words"),
    [
        (TETRAHEDRON, 1, "n ≡ 2, 4 (mod 6), n ≥ 4"),
        (TETRAHEDRON, 3, "n ≡ 0 (mod 2), n ≥ 4"),
        (TETRAHEDRON, 12, "every n ≥ 4"),
        (TETRAHEDRON, -1, "no order: λ is always positive"),
        (TETRAHEDRON[1:], 1, "n ≡ 0, 1, 2 (mod 9), n ≥ 4"),
        (FANO, 1, "n ≡ 1, 2, 7, 8, 14, 16 (mod 21), n ≥ 7"),
        ({(0, 1, 2): -2, (0, 1, 3): -4}, 1, "no order: λ is always a negative multiple of 2"),
        ({(0, 1, 2): 1, (0, 1, 3): -1}, 1, "no order: λ is always 0"),
        ([(0,), (1,), (2,)], 1, "n ≡ 0 (mod 3), n ≥ 3"),
        ({(0, 1, 2): 1, (0, 1, 3): 10**6 + 2}, 1, "C(n, 3) ≡ 0 (mod 1000003), n ≥ 4"),
    ],
)
def test_known_spectra(edges, multiplicity, words):
    assert str(spectrum(Hypergraph(edges), multiplicity)) == words


@pytest.mark.parametrize("edges", [SMALLEST, FANO, {(0, 1, 2, 3): 2, (0, 1, 2, 4): 6}])
def test_the_least_lambda_of_each_order(edges):
    h = Hypergraph(edges)
    found, k = spectrum(h), len(next(iter(h.entries)))
    assert found.certified == tuple(range(h.order, h.order + k + 2))
    for n in (h.order, found.certified[-1] + 1):
        assert found.least_multiplicity(n) == balance(h, order=n).multiplicity
    for n in range(10**5, 10**5 + 30):
        weight = uncertified_index(h, order=n) * sum(h.entries.values())
        assert found.least_multiplicity(n) * comb(n, k) == weight


def test_a_graph_has_one_spectrum_in_both_forms():
    edges = [(x, y) for x, y in combinations(range(10), 2) if PETERSEN[x][y]]
    for multiplicity in (1, 2, 3):
        assert str(spectrum(Hypergraph(edges), multiplicity)) == str(
            spectrum(PETERSEN, multiplicity)
        )


@pytest.mark.parametrize("names", ["abcde", (1, 2, 3, 4, 5), (4, 2, 0, 1, 3)])
def test_saving_keeps_the_names(names, tmp_path):
    h = Hypergraph([[names[x] for x in edge] for edge in SMALLEST])
    found = spectrum(h, 2)
    found.save(tmp_path / "s")
    loaded = Spectrum.load(tmp_path / "s")
    verify(loaded, against=h)
    assert (loaded, loaded.labels, loaded.exceptions) == (found, balance(h).labels, (5,))
    assert loaded.by_cell(loaded.matrix) == balance(h).by_cell(balance(h).matrix)
    assert "The first orders" in loaded._repr_html_()


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (Hypergraph([(0, 1), (0, 1, 2)]), "not a hypergraph with edges of several sizes"),
        (Hypergraph([], order=3), "not a hypergraph with no edge"),
        (Tensor([[[1]]]), "not a tensor"),
        (Hypergraph(TETRAHEDRON, order=143), "at order 147, would have 518,665 cells"),
    ],
)
def test_what_has_no_spectrum(other, words):
    with pytest.raises(InvalidInput, match=words):
        spectrum(other)


def test_the_command(cli):
    Path("faces.txt").write_text(FACES)
    result = cli("spectrum", "faces.txt", *KIND, "-o", "s.json")
    assert "orders   n ≡ 2, 4 (mod 6), n ≥ 4" in result.out
    assert "first    4, 8, 10, 14, …" in result.out
    verdict = cli("verify", "s.json", "--against", "faces.txt", *KIND)
    assert (verdict.status, "hypergraph of order 4: a signed design" in verdict.out) == (0, True)
    assert cli("verify", "s.json", "--against", "-", *KIND, stdin=FACES[6:]).status == 1


def test_the_table_certifies_only_small_orders(cli):
    options = "--up-to", 16, "--max-cells", 130, "--json", "--save", "rows"
    values = json.loads(cli("spectrum", "-", *KIND, *options, stdin=FACES).out)
    assert (values["kind"], values["certified"]) == ("hypergraph", list(range(4, 11)))
    assert [row["n"] for row in values["table"] if row["in_spectrum"]] == [4, 8, 10, 14, 16]
    assert len(list(Path("rows").iterdir())) == 7


@pytest.mark.parametrize(
    ("command", "kind", "text"),
    [
        ("explain", "hypergraph", FACES),
        ("spectrum --real", "hypergraph", FACES),
        ("spectrum", "polynomial", "x*y"),
        ("spectrum --up-to 9", "tensor", "[[[1]]]"),
        ("solve --uncertified", "polynomial", "x*y"),
        ("design", "polynomial", "x*y"),
    ],
)
def test_a_command_says_which_kind_it_does_not_take(cli, command, kind, text):
    result = cli(*command.split(), "-", "--kind", kind, stdin=text)
    assert (result.status, result.out) == (2, "")
    assert f"not a {kind}; that can be given to the commands" in " ".join(result.err.split())


def test_the_export_states_the_conditions():
    text = " ".join(export(spectrum(Hypergraph(TETRAHEDRON)), "latex").split())
    assert "$g_{0} = 4$, $g_{1} = 3$, $g_{2} = 2$ and $g_{3} = 1$" in text
    assert r"$n \equiv 2$, $4 \pmod{6}$" in text
    assert r"For $n \ge 7$" in text
    heavy = " ".join(
        export(spectrum(Hypergraph({(0, 1, 2): 1, (0, 1, 3): 10**6 + 2})), "latex").split()
    )
    assert r"${n \choose 3} \equiv 0 \pmod{1000003}$" in heavy
