"""The trusted checker stays small and alone, and the source stays exact."""

import ast
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import grimp
import pytest

from balindex import checker, decompose
from balindex.certificate.encoding import dumps
from balindex.checker.decode import decode
from balindex.checker.design import DesignClaim
from balindex.checker.design_spectrum import DesignSpectrumClaim
from balindex.checker.group import GroupClaim
from balindex.checker.hypergraph_spectrum import HypergraphSpectrumClaim
from balindex.checker.recipe import RecipeClaim
from balindex.checker.shadows import ShadowIndexClaim
from tests.support import COMMAND, ROOT, TRIANGLE

SOURCE = ROOT / "src" / "balindex"


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." * node.level + (node.module or "")


def test_a_verdict_needs_nothing_of_ours_but_the_checker(tmp_path):
    """A copy of the one folder, under another name, gives the verdicts that the command gives."""
    shutil.copytree(SOURCE / "checker", tmp_path / "alone")
    paths = sorted((ROOT / "tests" / "golden").glob("*.json"))
    script = (
        "import sys; sys.modules['balindex'] = None; from alone.decode import decode\n"
        "for line in sys.stdin: print(decode(line).check().verdict())"
    )
    text = b"".join(path.read_bytes() for path in paths)
    alone = subprocess.check_output([sys.executable, "-c", script], input=text, cwd=tmp_path)
    command = subprocess.check_output([*COMMAND, "verify", "-"], input=text)
    assert alone.splitlines() == command.splitlines()[:-1]
    assert len(alone.splitlines()) == len(paths) > 5


def test_the_checker_names_only_itself_flint_and_the_standard_library():
    allowed = {
        "flint",
        "abc",
        "bisect",
        "collections",
        "collections.abc",
        "dataclasses",
    }
    allowed |= {"functools", "itertools", "json", "math", "re", "typing"}
    paths = list((SOURCE / "checker").glob("*.py"))
    for path in paths:
        assert set(imports(path)) <= allowed | {f".{other.stem}" for other in paths}


def lines_of_code(path):
    """How many lines hold code, and not only a docstring or a comment."""
    text = path.read_text("utf-8")
    lines = {k for k, line in enumerate(text.split("\n"), 1) if line.strip()[:1] not in ("", "#")}
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            lines -= set(range(node.lineno, node.end_lineno + 1))
    return len(lines)


def what_to_read():
    """The table in the checker's docstring, as the modules for each kind of claim."""
    rows = re.findall(r"^    ([a-z ]+): +((?:[a-z0-9_ ]|\n {22})+)$", checker.__doc__, re.M)
    table = {name: set(modules.split()) for name, modules in rows}
    shared = table.pop("every claim")
    return {name: modules | shared for name, modules in table.items()}


@pytest.mark.parametrize(
    ("claim", "most"),
    [
        ("index", 565),
        ("design", 625),
        ("degrees", 555),
        ("inertia", 550),
        ("exhaustion", 725),
        ("recipe", 875),
        ("design spectrum", 1240),
        ("signed spectrum", 775),
        ("shadows", 840),
        ("shadow spectrum", 1050),
        (None, 2910),
    ],
)
def test_the_checker_is_small(claim, most):
    names = what_to_read()[claim] if claim else ["*"]
    paths = [path for name in names for path in SOURCE.glob(f"checker/{name}.py")]
    assert 100 < sum(map(lines_of_code, paths)) <= most


def modules_that_run(text):
    """The kind of claim in a certificate, and the checker's modules that its verdict calls."""
    called = set()
    sys.setprofile(lambda frame, event, _: called.add(Path(frame.f_code.co_filename)))
    try:
        claim = decode(text)
        statement = claim.check()
        statement.verdict(), statement.values()
    finally:
        sys.setprofile(None)
    grouped = isinstance(claim, GroupClaim) and claim.name != "unbalanceable"
    folder = Path(checker.__file__).parent
    names = {path.stem for path in called if path.parent == folder}
    if isinstance(claim, DesignClaim):
        return "listed design", names
    if isinstance(claim, RecipeClaim):
        return "recipe", names
    if isinstance(claim, ShadowIndexClaim):
        return "shadows", names
    if isinstance(claim, HypergraphSpectrumClaim):  # A general index has its own line.
        general = any(isinstance(index, GroupClaim) for index in claim.indices)
        return "shadow spectrum", names - (what_to_read()["group index"] if general else set())
    if isinstance(claim, DesignSpectrumClaim):  # The proofs of its exceptions have their own lines.
        table = what_to_read()
        proofs = [table[proof.argument] for proof in claim.refutations]
        proofs += [table["index"] | {"no_design"} for _ in claim.indices]
        return claim.name, names.difference(*proofs)
    return f"group {claim.name}" if grouped else getattr(claim, "argument", claim.name), names


def test_the_checker_lists_exactly_what_to_read_for_each_claim():
    found = defaultdict(set)
    texts = [path.read_text() for path in (ROOT / "tests" / "golden").glob("*.json")]
    failed_box = decompose(TRIANGLE, [[0, 1], [1, 0]], order=4)  # No golden file has one.
    for text in (*texts, dumps(failed_box)):
        claim, names = modules_that_run(text)
        found[claim] |= names | {"claims"}  # That module may have no function to call.
    assert found == what_to_read()


def test_only_the_checker_makes_statements():
    for path in SOURCE.rglob("*.py"):
        calls = (n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if type(n) is ast.Call)
        made = [call for call in calls if ast.unparse(call.func).endswith("Statement")]
        assert path.parent.name == "checker" or not made, path


def test_no_module_imports_itself_through_others():
    """import-linter holds the folders to their order; this adds each package's own __init__."""
    graph = grimp.build_graph("balindex", cache_dir=None)
    needs = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(needs).static_order())) > 100


def test_the_source_has_no_float_and_no_assert():
    for path in SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            assert not isinstance(node, ast.Assert), path
            assert not isinstance(getattr(node, "value", None), float), path


def test_the_main_job_loads_no_optional_package():
    script = "import sys, balindex; balindex.balance([[1, 2], [3, 4]]); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "flint" in loaded
    assert not loaded & {"numpy", "scipy", "sympy", "networkx", "tqdm", "hypothesis"}
    assert not loaded & {"numba", "ortools"}
