"""The catalogue refers to code and to other formats by name, which no type checker follows."""

import re
import subprocess
import sys

import pytest

from balindex.formats.catalogue import ALIASES, FORMAT_NAMES, FORMATS, SUFFIXES, TYPED_GRAPH
from balindex.formats.foreign import FOREIGN
from balindex.formats.format import load
from balindex.formats.options import Options
from tests.support import ROOT

KEYS = [each.key for each in FORMATS]


def test_keys_suffixes_and_aliases_are_unique():
    assert len(set(KEYS)) == len(KEYS)
    assert len(SUFFIXES) == sum(len(each.suffixes) for each in FORMATS)
    assert len({*ALIASES, *FORMAT_NAMES}) == len(FORMAT_NAMES) + sum(
        len(f.aliases) for f in FORMATS
    )


@pytest.mark.parametrize("format", [*FORMATS, TYPED_GRAPH], ids=lambda format: format.key)
def test_every_name_in_an_entry_exists(format):
    for lazy in filter(None, [format.parse, format.split, *(r.holds for r in format.before)]):
        assert callable(load(lazy))
    others = [format.confused_with, *(key for r in format.before for key in (r.rival, r.unless))]
    assert set(filter(None, others)) <= set(KEYS)
    assert all(hasattr(Options, name) for name in format.options)


def test_no_format_is_both_read_and_refused_by_name():
    refused = [each.name for each in FOREIGN if not SUFFIXES.keys().isdisjoint(each.suffixes)]
    assert refused == [], "delete these from FOREIGN in formats/foreign.py"


def test_every_name_and_suffix_is_documented():
    page = (ROOT / "docs/reference/files.md").read_text("utf-8")
    assert [word for word in (*FORMAT_NAMES, *ALIASES, *SUFFIXES) if f"`{word}`" not in page] == []


def test_a_file_imports_only_its_own_reader():
    code = "import sys, balindex; list(balindex.read('examples/petersen.g6')); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert re.findall(r"balindex\.formats\.readers\.(\w+)", modules) == ["graph6"]
