"""What the text of the Coq files shows, without Coq."""

import re

from tests.support import COQ_SOURCES, ROOT, coq_theorems


def test_every_statement_of_the_paper_is_under_the_gate():
    stated = re.findall(
        r"^Definition ([A-Z]\w+) : Prop", (COQ_SOURCES / "paper.v").read_text(), re.M
    )
    assert sorted(stated) == sorted(filter(None, coq_theorems().values())) != []


def test_each_file_has_the_name_of_a_python_module():
    files = [
        path
        for name in ("algebra", "lemmas", "formulas")
        for path in (COQ_SOURCES / name).iterdir()
    ]
    modules = [
        ROOT / "src/balindex" / path.relative_to(COQ_SOURCES).with_suffix(".py") for path in files
    ]
    assert [module for module in modules if not module.exists()] == [] != modules
