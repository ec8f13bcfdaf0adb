"""The table of contents in lemmas/__init__.py agrees with the modules and with the manual."""

import pkgutil
import re
from importlib import import_module

from balindex import formulas, lemmas
from tests.support import ROOT

KINDS = "Definition|Theorem|Lemma|Proposition|Corollary|Example|Equation"

# The paper numbers all its statements in one sequence for each section. Equations have their own.
STATEMENTS_IN_SECTION = {1: 1, 2: 6, 3: 7, 4: 14}
STATEMENTS_OF_OUR_OWN = 8  # Six are in module.md, and two in shadows.md.

LEMMAS = [info.name for info in pkgutil.iter_modules(lemmas.__path__)]
FORMULAS = [f"balindex.formulas.{info.name}" for info in pkgutil.iter_modules(formulas.__path__)]

# Each row of the table, as a statement or section and the module or file that has it.
ROWS = re.findall(rf"^    ((?:{KINDS}|Section) [\d.]+)  .*  (\S+)$", lemmas.__doc__, re.M)
NUMBERED = {name: home for name, home in ROWS if not name.startswith("Section")}


def full_name(home):
    return home if home.startswith("balindex.") else f"balindex.lemmas.{home}"


def named_in(text, kinds=KINDS):
    return {name.capitalize() for name in re.findall(rf"(?:{kinds}) \d+(?:\.\d+)?", text, re.I)}


def test_every_statement_is_listed_once_and_in_order():
    expected = [f"{s}.{k + 1}" for s, count in STATEMENTS_IN_SECTION.items() for k in range(count)]
    expected += [str(k + 1) for k in range(STATEMENTS_OF_OUR_OWN)]
    listed = [name.split()[1] for name, _ in ROWS if not name.startswith(("Section", "Equation"))]
    assert listed == expected


def test_the_first_line_of_a_module_names_its_rows_and_no_others():
    modules = [*LEMMAS, *FORMULAS, "balindex.reference"]
    for module in modules:
        first_line = import_module(full_name(module)).__doc__.splitlines()[0]
        rows = {name for name, home in ROWS if home == module}
        assert named_in(first_line, f"{KINDS}|Section") == rows, module
    for name, home in ROWS:
        assert home in modules or (ROOT / home).is_file(), name


def test_the_modules_outside_the_table_are_listed_as_internal():
    internal = set(re.findall(r"^    (\w+)  ", lemmas.__doc__.split("The construction")[1], re.M))
    assert internal == set(LEMMAS) - {home for _, home in ROWS}
    assert internal == {x for x in LEMMAS if not hasattr(import_module(full_name(x)), "__all__")}


def test_the_docs_give_each_statement_the_same_module():
    text = (ROOT / "docs/mathematics/paper.md").read_text(encoding="utf-8")
    documented = {
        (name, module)
        for statement, module in re.findall(r"^\| (.*?) \| `(.*?)` \|", text, re.M)
        for name in named_in(statement)
    }

    def public_module(home):
        if home.startswith("examples/"):
            return "balindex"
        return "formulas" if home in FORMULAS else full_name(home).removeprefix("balindex.")

    assert documented == {(name, public_module(home)) for name, home in NUMBERED.items()}
