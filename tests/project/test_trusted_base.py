"""The trusted checkers stay small and alone, and the source stays exact."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT

SOURCE = ROOT / "src" / "balindex"


def loaded_by(module):
    script = f"import sys, {module}; print(*sys.modules)"
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    return {name for name in output.split() if name.startswith("balindex.")}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." * node.level + (node.module or "")


def test_the_checker_loads_nothing_of_the_solver():
    core = {"balindex._version", "balindex.checker"}
    core |= {f"balindex.checker.{name}" for name in ("claim", "combination", "obstruction")}
    assert loaded_by("balindex.checker") == core
    groups = {"balindex.groups", "balindex.groups.checker"}
    assert loaded_by("balindex.groups.checker") == core | groups


def test_the_checker_names_only_flint_and_the_standard_library():
    allowed = {"flint", "collections", "collections.abc", "dataclasses", "itertools", "math"}
    for path in (SOURCE / "checker").glob("*.py"):
        assert set(imports(path)) <= allowed | {".claim", ".combination", ".obstruction"}
    core = {"..checker", "..checker.tables", "..checker.combination"}
    assert set(imports(SOURCE / "groups" / "checker.py")) <= allowed | core


@pytest.mark.parametrize("pattern", ["checker/*.py", "groups/checker.py"])
def test_a_checker_is_small(pattern):
    lines = [line for path in SOURCE.glob(pattern) for line in path.read_text("utf-8").split("\n")]
    assert 100 < sum(1 for line in lines if line.strip()) <= 300


def test_certificates_do_not_depend_on_the_lemmas():
    assert not [name for name in loaded_by("balindex.certificate.files") if "lemmas" in name]


def test_the_source_has_no_float_and_no_assert():
    for path in SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            assert not isinstance(node, ast.Assert), path
            assert not isinstance(getattr(node, "value", None), float), path


def test_the_main_job_loads_no_optional_package():
    script = "import sys, balindex; balindex.balance([[1, 2], [3, 4]]); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "flint" in loaded
    assert not loaded & {"numpy", "scipy", "sympy", "networkx", "tqdm", "hypothesis", "ortools"}
