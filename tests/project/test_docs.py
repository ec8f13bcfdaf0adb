"""The examples in the README and the docs run, and print what they show."""

import doctest
import os
import pkgutil
import re
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from balindex import lemmas
from balindex.cli import help_text
from proofs_checks.gate import listed
from tests.support import ROOT, coq_theorems, program

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    """tests/with_coq runs the page that needs Coq. The generated pages repeat the docstrings."""
    others = ("coq.md", "python.md", "lemmas.md")
    found = [page for page in PAGES if blocks(page, language) and page.name not in others]
    return pytest.mark.parametrize("page", found, ids=lambda page: str(page.relative_to(ROOT)))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pages_with("pycon")
def test_python_examples(page):
    text = "\n".join(blocks(page, "pycon"))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert result.failed == 0 < result.attempted


def run_in_shell(command, folder):
    """Run the command as a reader would, and return all that it prints. It must succeed."""
    for name in re.findall(r"^(gap|nauty-\w+) ", command):
        program(name)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    assert done.returncode == 0, command + done.stdout
    return done.stdout


def save_scripts(page, folder):
    """Save each block of Python whose first line names a file, as in `# mine.py`."""
    for script in blocks(page, "python"):
        if named := re.match(r"# (\w+\.py)\n", script):
            (folder / named[1]).write_text(script, "utf-8")


def run_shell_examples(page, folder):
    save_scripts(page, folder)
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.M)[1:]:
        command, expected = re.fullmatch(r"(.*\n(?:> .*\n)*)((?s:.*))", example).groups()
        printed = run_in_shell(command.replace("\n> ", "\n"), folder)
        matches = doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS)
        assert matches, command + printed


@pytest.mark.slow
@pages_with("console")
def test_shell_examples(page, tmp_path):
    run_shell_examples(page, tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("right", "wrong", "gate"),
    [
        ("--against examples/petersen.g6", "--against examples/banner.txt", "balindex verify"),
        ("== (3, 1)", "== (7, 1)", "pytest"),
        ("entry == a + b + c", "entry == a + b", "crosshair check"),
        ("post: all", "no contract: all", "test "),
    ],
)
def test_each_gate_of_the_guide_stops_a_script(right, wrong, gate, tmp_path):
    """Put a fault into the guide, and run its commands as one script, as a reader's CI would."""
    page = tmp_path / "ci.md"
    page.write_text((ROOT / "docs/guides/ci.md").read_text("utf-8").replace(right, wrong), "utf-8")
    save_scripts(page, tmp_path)
    # The guide's example for mypy fails on purpose, so the script leaves it out.
    commands = re.findall(r"^\$ ((?!mypy).*)", page.read_text("utf-8"), re.M)
    setup = ["set -eo pipefail", """trap 'echo "stopped at $BASH_COMMAND" >&3' ERR"""]
    (tmp_path / "gates.sh").write_text("\n".join([*setup, *commands]), "utf-8")
    printed = run_in_shell('bash gates.sh 3>&1 >/dev/null 2>&1; echo "status $?"', tmp_path)
    assert re.fullmatch(rf"stopped at {gate}.*\nstatus 1\n", printed)


@pytest.mark.slow
def test_the_examples_in_the_help(tmp_path):
    first = re.findall(r"^  (balindex .*)", help_text.FIRST_EXAMPLE, re.M)
    assert "found: a design of 7 copies" in run_in_shell(" && ".join(first), tmp_path)
    for name, text in help_text.COMMANDS.items():
        for example in text.examples if name != "build-proved" else ():  # .ci/packaging runs it.
            assert f"balindex {name} " in example
            run_in_shell(example, tmp_path)


def test_make_example_runs_the_readmes_example():
    (command,) = re.findall(r"/(balindex solve .*)", (ROOT / "Makefile").read_text("utf-8"))
    assert f"$ {command} " in (ROOT / "README.md").read_text("utf-8")


def modules_with_examples():
    for path in sorted((ROOT / "src").rglob("*.py")):
        if ">>> " in path.read_text("utf-8"):
            parts = path.relative_to(ROOT / "src").with_suffix("").parts
            yield ".".join(parts).removesuffix(".__init__")


@pytest.mark.parametrize("name", list(modules_with_examples()))
def test_the_examples_in_the_docstrings(name):
    result = doctest.testmod(import_module(name))
    assert result.failed == 0 < result.attempted


def anchors(page):
    """The anchors that GitHub gives the headings of a page."""
    text = re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)
    found = []
    for heading in re.findall(r"^#+ (.*)", text, re.M):
        anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        found.append(anchor + "-1" if anchor in found else anchor)
    return found


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    """The links must work in the repository. `make docs` checks those of the site."""
    for target, anchor in re.findall(r"\]\(([\w/.-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.is_file(), target
        assert not anchor or anchor in anchors(linked), f"{target}#{anchor}"


def test_the_pages_that_the_code_cites_exist():
    folders = ("src", "proofs_checks", "benchmarks", "tests")
    files = (path for folder in folders for path in (ROOT / folder).rglob("*"))
    text = "".join(x.read_text("utf-8") for x in files if x.suffix in (".py", ".v", ".ml"))
    cited = set(re.findall(r"docs/[\w/-]+\.md", text))
    assert [name for name in cited if not (ROOT / name).is_file()] == [] != list(cited)


def test_the_table_of_the_paper_is_true_and_complete():
    contracts, mentioned = {name.rpartition(".")[2] for name in listed()}, set()
    named_in_coq = set()
    for line in (ROOT / "docs/mathematics/paper.md").read_text().splitlines():
        if line.startswith("| ") and "`" in line:
            _, (home,), made, checks, theorems, standing = (
                re.findall(r"`(.*?)`", cell) for cell in line.split(" | ")
            )
            module = import_module(home if home == "balindex" else f"balindex.{home}")
            assert {*made, *checks} <= {*module.__all__, "verify"}
            assert set(standing) <= contracts
            mentioned |= {*made, *checks}
            named_in_coq |= set(theorems)
    proved = coq_theorems()
    assert {name for name in proved if proved[name]} <= named_in_coq <= proved.keys()
    homes = [f"lemmas.{info.name}" for info in pkgutil.iter_modules(lemmas.__path__)]
    for home in (*homes, "formulas", "reference"):
        names = getattr(import_module(f"balindex.{home}"), "__all__", ())
        assert {name for name in names if name.islower()} <= mentioned


def test_the_counts_of_contracts():
    text = (ROOT / "docs/mathematics/verification.md").read_text()
    verdicts = list(listed().values())
    assert f"has {verdicts.count('confirmed')} CrossHair contracts" in text
    assert f"refute {verdicts.count('refuted')} contracts" in text
