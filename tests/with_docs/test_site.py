"""The site's settings typeset formulas and index the text, and a faulty page fails the build."""

import re
import subprocess
import sys

import pytest

from tests.support import ROOT

INDEX = "# Manual\n\n## Guides\n\n| Page |\n|---|\n| [A page](page.md) |\n"


def build(folder, pages):
    """Build a small manual with the options that the Makefile uses."""
    for name, text in {"index.md": INDEX, **pages}.items():
        (folder / name).write_text(text, "utf-8")
    (options,) = re.findall(r"-m sphinx (.*) docs build/docs", (ROOT / "Makefile").read_text())
    command = [sys.executable, "-m", "sphinx", *options.split(), folder, folder / "site"]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


def test_a_sound_page_is_typeset_and_can_be_searched(tmp_path):
    done = build(tmp_path, {"page.md": "# A page\n\nKirkman wrote $K_n$ [here](#a-page).\n"})
    assert done.returncode == 0, done.stderr
    assert "<msub><mi>K</mi><mi>n</mi></msub>" in (tmp_path / "site/page.html").read_text("utf-8")
    assert "kirkman" in (tmp_path / "site/searchindex.js").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "other", "cause"),
    [
        ("[gone](gone.md)", {}, "gone.md"),
        ("[gone](index.md#gone)", {}, "gone"),
        ("![gone](gone.png)", {}, "gone.png"),
        (r"$\nonsense$", {}, "nonsense"),
        ("", {"orphan.md": "# In no part\n"}, "orphan"),
    ],
)
def test_a_fault_fails_the_build(tmp_path, text, other, cause):
    done = build(tmp_path, {"page.md": f"# A page\n\n{text}\n", **other})
    assert done.returncode != 0
    assert cause in done.stderr
