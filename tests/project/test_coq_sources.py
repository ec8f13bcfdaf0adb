"""What the text of the Coq files shows, without Coq."""

import re

from tests.support import ROOT

SOURCES = ROOT / "proofs_checks" / "coq"


def paper_theorems():
    """Each theorem of theorems.v that is a statement of paper.v, with that statement's name."""
    return dict(
        re.findall(r"^Theorem (\w+) : (\w+)\.$", (SOURCES / "theorems.v").read_text(), re.M)
    )


def test_every_statement_of_the_paper_is_under_the_gate():
    stated = re.findall(r"^Definition ([A-Z]\w+) : Prop", (SOURCES / "paper.v").read_text(), re.M)
    assert sorted(stated) == sorted(paper_theorems().values()) != []


def test_each_file_has_the_name_of_a_python_module():
    files = [
        path for name in ("algebra", "lemmas", "formulas") for path in (SOURCES / name).iterdir()
    ]
    modules = [
        ROOT / "src/balindex" / path.relative_to(SOURCES).with_suffix(".py") for path in files
    ]
    assert [module for module in modules if not module.exists()] == [] != modules
