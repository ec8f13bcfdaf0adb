"""What the text of the Coq files shows, without Coq."""

import re

from tests.support import COQ_SOURCES, ROOT, coq_theorems


def test_every_statement_of_the_paper_is_under_the_gate():
    files = [*COQ_SOURCES.glob("paper*.v"), *(COQ_SOURCES / "specifications").iterdir()]
    text = "".join(path.read_text() for path in files)
    stated = re.findall(r"^Definition ([A-Z]\w+) : Prop", text, re.M)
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


def test_the_specification_fits_on_a_page_and_stands_alone():
    text = (COQ_SOURCES / "specification.v").read_text("utf-8")
    assert len(text.splitlines()) <= 45
    assert not re.search("Balindex|check|certificate", text)


def test_the_other_specifications_are_short_and_hold_no_proof():
    texts = [path.read_text("utf-8") for path in (COQ_SOURCES / "specifications").iterdir()]
    assert max(len(text.splitlines()) for text in texts) <= 100
    assert not re.search(r"\b(Proof|Lemma \w+ :|soundness)\b", "".join(texts))


def test_the_extraction_has_only_the_directives_that_the_manual_names():
    text = re.sub(r"\(\*.*?\*\)", "", (COQ_SOURCES / "program/extract.v").read_text(), flags=re.S)
    assert re.findall(r"ExtrOcaml\w*", text) == ["ExtrOcamlBasic", "ExtrOcamlZBigInt"]
    assert re.findall(r"Extract\b.*", text) == [
        'Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".'
    ]
