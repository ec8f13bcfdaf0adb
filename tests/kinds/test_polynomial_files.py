"""Polynomials as text: what they mean, and those that are refused."""

import pytest
import sympy
from flint import fmpz_mpoly_ctx

from balindex import InvalidInput, balance
from tests.kinds.support import drawn


def terms_of(polynomial):
    found = balance(polynomial)
    return " ".join(found.labels), found.by_cell(found.matrix)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x^2*y - 3", [("x y", {(2, 1): 1, (0, 0): -3})]),
        ("-x**2 + 2y x", [("x y", {(2, 0): -1, (1, 1): 2})]),
        ("(x - y)(x + y) - -1", [("x y", {(2, 0): 1, (0, 2): -1, (0, 0): 1})]),
        ("x₁²·x₂ − 2^3;", [("x1 x2", {(2, 1): 1, (0, 0): -8})]),
        ("x_{10}^{2} + x_{9}", [("x_{9} x_{10}", {(0, 2): 1, (1, 0): 1})]),
        ("x[1]*x[0]^0", [("x[0] x[1]", {(0, 1): 1})]),
        ("f(z, y, x) = x # the last", [("z y x", {(0, 0, 1): 1})]),
        ("g := 2*alpha*beta", [("alpha beta", {(1, 1): 2})]),
        ("x*y+1\\\n2", [("x y", {(1, 1): 1, (0, 0): 12})]),
        ("# n = 3\n2x1 + x3", [("x1 x2 x3", {(1, 0, 0): 2, (0, 0, 1): 1})]),
        ("x1 y2 + x2", [("x1 x2 y2", {(1, 0, 1): 1, (0, 1, 0): 1})]),
        ("$.10^2*$.2", [("$.2 $.10", {(1, 2): 1})]),
        ("x + y - x + 0", [("x y", {(0, 1): 1})]),
        ("x +\n2\n- y\n-z", [("x y", {(1, 0): 1, (0, 0): 2, (0, 1): -1}), ("z", {(1,): -1})]),
        (f"{'9' * 5000}*x^{10**17}", [("x", {(10**17,): 10**5000 - 1})]),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "",
)
def test_polynomials(read_text, text, expected):
    assert list(map(terms_of, read_text(text, kind="polynomial"))) == expected


@pytest.mark.sampled(4)
@pytest.mark.parametrize("seed", range(8))
def test_what_sympy_and_flint_print_and_expand(read_text, seed):
    ring, names = fmpz_mpoly_ctx.get(("x", 3)), sympy.symbols("x:3")
    first, second = (drawn("polynomial", 3, seed + k) for k in (0, 100))
    product = ring.from_dict(first) * ring.from_dict(second) ** 2
    f, g = (sympy.Poly(terms, *names).as_expr() for terms in (first, second))
    for text in (product, f * g**2, sympy.expand(f * g**2)):
        (found,) = read_text(f"f(x0, x1, x2) = {text}", kind="polynomial")
        assert terms_of(found) == terms_of(product)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("__import__('os').mkdir('made')", "expected an integer, a variable or a bracket"),
        ("open('made', 'w')", "looks like a function"),
        ("x/2", "coefficients must be integers"),
        ("1.5*x", "not '1.5'"),
        ("1e3*x", "not '1e3'"),
        ("1 000*x", "not '000'"),
        ("x^-1", "whole number as the exponent"),
        ("x^2^3", r"not '\^'"),
        ("x^y", "whole number as the exponent"),
        ("x +", "not the end"),
        ("(x\n+ y", "line 2: expected a closing bracket"),
        ("x = y = z", "not '='"),
        ("x = x*y + 1", "on both sides"),
        ("xy + yz", "'xy' may be a product.*--names text"),
        ("x*y + xy", "'xy' may be a product"),
        ("2*x1x2 + x3", "'x1x2' may be a product"),
        ("2*xy + 3*yz", "'xy' may be a product"),
        ("x3+2y3", "x3 may be a power"),
        ("x*y + I*x", "I may be a constant"),
        ("x*y % 3", "not '%'"),
        ("f(x) = y", "'y' is not among the variables"),
        ("f(x, x) = x", "distinct variables"),
        ("7", "no variables"),
        ("(x + y + z)^1000", "too large to multiply out"),
        ("9^999999999*x", "too large to multiply out"),
        (f"x^{10**18}", "more than 18 digits"),
        ("(" * 999 + "x" + ")" * 999, "nested more than 32"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text, kind="polynomial")
