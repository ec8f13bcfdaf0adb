"""Matrices and helpers that many tests use."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from random import Random

import pytest

from balindex import InvalidCertificate

ROOT = Path(__file__).parent.parent
COQ_SOURCES = ROOT / "proofs_checks" / "coq"
COMMAND = [sys.executable, "-m", "balindex"]

PAPER_4 = [[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]]
PAPER_5 = [[0, 1, 2, 2, 1], [2, 0, 0, 0, 1], [2, 1, 0, 0, 0], [0, 1, 2, 0, 0], [2, 1, 1, 1, 0]]
TRIANGLE = [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
PETERSEN_CODE = "IheA@GUAo"


def graph(n, edges):
    rows = [[0] * n for _ in range(n)]
    for i, j in edges:
        rows[i][j] = rows[j][i] = 1
    return rows


def cycle_matrix(*lengths):
    """The permutation matrix of this cycle type."""
    images = []
    for length in lengths:
        images += [len(images) + (k + 1) % length for k in range(length)]
    return [[int(j == image) for j in range(len(images))] for image in images]


def bipartite(a, b):
    return [[int((i < a) != (j < a)) for j in range(a + b)] for i in range(a + b)]


def complement(g):
    return [[int(i != j) - x for j, x in enumerate(row)] for i, row in enumerate(g)]


PETERSEN = graph(
    10, [e for i in range(5) for e in ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))]
)


def random_matrix(n, seed=0, bound=9):
    random = Random(seed)
    return [[random.randint(-bound, bound) for _ in range(n)] for _ in range(n)]


def lists(rows):
    """A matrix, or a reading's, as lists."""
    return [list(row) for row in (rows.entries.dense() if hasattr(rows, "entries") else rows)]


def changed(rows, i, j, by=1):
    result = lists(rows)
    result[i][j] += by
    return tuple(map(tuple, result))


def edited(text, edits):
    for position, cut, piece in edits:
        position %= len(text) + 1
        text = text[:position] + piece + text[position + cut :]
    return text


def combination(a, terms):
    """Σc and Σ c·A^σ, by the definition and with none of the product's code."""
    terms, points = list(terms), range(len(a))
    total = [[sum(c * a[s[i]][s[j]] for c, s in terms) for j in points] for i in points]
    return sum(c for c, _ in terms), total


@contextmanager
def rejected(reason, message=None):
    with pytest.raises(InvalidCertificate) as caught:
        yield
    assert caught.value.reason == reason
    assert str(caught.value) == message if message else len(str(caught.value)) > 10


def program(name):
    """The path of a program that is not ours; without it the test is skipped, except in CI."""
    path = shutil.which(name)
    if path is None:
        (pytest.fail if os.environ.get("BALINDEX_REQUIRE_PROGRAMS") else pytest.skip)(
            f"{name} is not installed"
        )
    return path


def coq_theorems():
    """Each public theorem, in order, with the named statement that it closes, or ""."""
    files = [*sorted((COQ_SOURCES / "accepted").iterdir()), COQ_SOURCES / "theorems.v"]
    text = "".join(path.read_text() for path in files)
    return dict(re.findall(r"^\s*(?:Theorem|Lemma|Corollary) (\w+)(?: : (\w+)\.$)?", text, re.M))


def compile_latex(body, folder):
    source = rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    (folder / "c.tex").write_text(source, "utf-8")
    command = [program("pdflatex"), "-halt-on-error", "-interaction=nonstopmode", "c.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True)
    assert done.returncode == 0, done.stdout[-800:]
