"""The tutorial's notebook runs in a real Jupyter kernel, and shows what the tutorial says."""

import nbformat
from nbclient import NotebookClient

from tests.support import ROOT


def test_the_notebook_runs(tmp_path):
    notebook = nbformat.read(ROOT / "examples/tutorial.ipynb", as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    values = [output.data for output in outputs if "data" in output]
    html = "".join(value.get("text/html", "") for value in values)
    for statement in ("bal = 4, λ = 2", "except 4", "found: a design of 7 copies"):
        assert statement in html
    assert sum("image/png" in value for value in values) == 1
    assert "rejected:" in "".join(output.get("text", "") for output in outputs)
    assert [output for output in outputs if output.get("name") == "stderr"] == []
