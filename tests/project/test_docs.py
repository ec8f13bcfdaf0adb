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
from proofs_checks.gate import listed
from tests.support import ROOT, coq_theorems, program

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    """tests/with_coq runs the page that needs Coq."""
    found = [page for page in PAGES if blocks(page, language) and page.name != "coq.md"]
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


def run_shell_examples(page, folder):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.M)[1:]:
        command, expected = re.fullmatch(r"(.*\n(?:> .*\n)*)((?s:.*))", example).groups()
        for name in re.findall(r"^(gap|nauty-\w+) ", command):
            program(name)
        done = subprocess.run(
            ["bash", "-c", command.replace("\n> ", "\n")],
            cwd=folder,
            env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert done.returncode == 0, command + done.stdout
        assert doctest.OutputChecker().check_output(expected, done.stdout, doctest.ELLIPSIS), (
            command + done.stdout
        )


@pytest.mark.slow
@pages_with("console")
def test_shell_examples(page, tmp_path):
    run_shell_examples(page, tmp_path)


def modules_with_examples():
    for path in sorted((ROOT / "src").rglob("*.py")):
        if ">>> " in path.read_text("utf-8"):
            parts = path.relative_to(ROOT / "src").with_suffix("").parts
            yield ".".join(parts).removesuffix(".__init__")


@pytest.mark.parametrize("name", list(modules_with_examples()))
def test_the_examples_in_the_docstrings(name):
    result = doctest.testmod(import_module(name))
    assert result.failed == 0 < result.attempted


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(
        r"\]\(([\w/.-]+\.(?:md|png))(?:#([\w-]+))?\)", page.read_text()
    ):
        assert (page.parent / target).exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(), re.M)
            words = [re.sub(r"[^\w -]", "", heading.lower()) for heading in headings]
            assert anchor in [heading.replace(" ", "-") for heading in words]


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
