"""The generated files of the manual are up to date, and their generators refuse gaps."""

import doctest

import pytest

import balindex
from docs.tools import markdown, pictures, python_reference
from docs.tools.generate import GENERATED
from tests.support import ROOT


@pytest.mark.parametrize("path", GENERATED)
def test_the_file_is_up_to_date(path):
    assert (ROOT / path).read_text("utf-8") == GENERATED[path](), "run `make docs`, and commit"


@pytest.mark.parametrize(
    ("thing", "docstring", "message"),
    [
        (balindex.balance, "Find it.\n\nArgs:\n    matrix: A matrix.", "describe each argument"),
        (balindex.explain, "", "has no docstring"),
        (balindex.BaseBlock, "A block.", "BaseBlock.images is public, and is not documented"),
    ],
)
def test_a_gap_in_the_docstrings_stops_the_build(monkeypatch, thing, docstring, message):
    monkeypatch.setattr(thing, "__doc__", docstring)
    with pytest.raises(ValueError, match=message):
        python_reference.main_page()


def test_a_public_name_without_a_place_stops_the_build(monkeypatch):
    monkeypatch.setattr(balindex, "__all__", [*balindex.__all__, "novelty"])
    with pytest.raises(ValueError, match="exactly the public names"):
        python_reference.main_page()


def test_the_marking_up_of_plain_text():
    result = doctest.testmod(markdown)
    assert result.failed == 0 < result.attempted


@pytest.mark.parametrize("draw", [pictures.signed_copies, pictures.claws])
def test_the_pictures_can_be_drawn_again(draw, tmp_path):
    draw(tmp_path / "picture.png")
    assert (tmp_path / "picture.png").read_bytes().startswith(b"\x89PNG")
