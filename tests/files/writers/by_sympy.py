"""What SymPy's printers make of a matrix."""

from functools import partial
from itertools import product

import sympy

from tests.files.writers.forms import File, Meaning, each_sample
from tests.files.writers.samples import ANY_ENTRIES

DELIMITERS = {"brackets": "[", "parentheses": "(", "bare": ""}


def form(name, suffix, must_read, show):
    def write(sample):
        # The printers are slow, and lines are long enough at this order.
        matrix = [row[:14] for row in sample.matrix[:14]]
        return File(show(sympy.Matrix(matrix)) + "\n", [Meaning(matrix)])

    return each_sample(f"sympy {name}", suffix, must_read, ANY_ENTRIES, write)


def forms():
    yield form("str", ".py", True, str)
    yield form("repr", ".py", True, repr)
    yield form("srepr", ".py", False, sympy.srepr)
    for name, unicode in (("pretty", True), ("pretty ascii", False)):
        yield form(name, ".txt", False, partial(sympy.pretty, use_unicode=unicode, num_columns=80))
    environments = ("matrix", "smallmatrix", "pmatrix", "bmatrix", "array")
    for environment, (name, mark) in product(environments, DELIMITERS.items()):
        must_read = environment == "array" or (environment in ("pmatrix", "bmatrix") and not mark)
        show = partial(sympy.latex, mat_str=environment, mat_delim=mark)
        yield form(f"latex {environment} {name}", ".tex", must_read, show)
    for mode in ("plain", "inline", "equation"):
        yield form(f"latex {mode}", ".tex", False, partial(sympy.latex, mode=mode))
    yield form("mathematica", ".wl", True, sympy.mathematica_code)
    yield form("octave", ".m", True, sympy.octave_code)
    yield form("maple", ".mpl", True, sympy.maple_code)
    yield form("julia", ".jl", True, sympy.julia_code)
    yield form("mathml", ".xml", False, sympy.mathml)
