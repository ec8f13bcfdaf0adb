"""Make the tutorial's notebook from docs/tutorial.md, so that the text is written only once."""

import doctest
import re
from collections.abc import Iterator

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from . import ROOT

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def _code_cells(session: str) -> Iterator[str]:
    """Cut a Python session into cells.

    A notebook shows only the last value of a cell, so each statement with an output ends its cell.
    """
    source = ""
    for example in doctest.DocTestParser().get_examples(session):
        source += example.source
        if example.want:
            yield source.rstrip()
            source = ""
    if source:
        yield source.rstrip()


def _text_cell(text: str) -> str:
    """The text without its pictures, which the code draws, and with links that leave examples/."""
    text = re.sub(r"^!\[.*\n", "", text, flags=re.M)
    return re.sub(r"\]\((?=[\w/-]+\.md)", "](../docs/", text).strip()


def tutorial() -> str:
    """The text of examples/tutorial.ipynb. It has no outputs; running it makes them."""
    page = (ROOT / "docs/tutorial.md").read_text("utf-8")
    cells: list[nbformat.NotebookNode] = []
    for k, part in enumerate(re.split(r"^```pycon\n(.*?)^```\n", page, flags=re.M | re.S)):
        if k % 2:
            cells += map(new_code_cell, _code_cells(part))
        elif text := _text_cell(part):
            cells.append(new_markdown_cell(text))
    for k, cell in enumerate(cells):
        cell.id = f"cell-{k}"  # The default is random, and would change the file at every build.
    return f"{nbformat.writes(new_notebook(cells=cells, metadata={'kernelspec': _KERNEL}))}\n"
