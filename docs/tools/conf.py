"""The settings with which Sphinx builds the manual as a site. `make docs` runs it.

The pages are plain Markdown, so that they can be read in the repository too. Two small extensions
below keep Sphinx's own markup out of them: one makes the site's menu from docs/index.md, and one
typesets the formulas.
"""

import re

from docutils import nodes
from math_core import LatexToMathML
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

from balindex import __version__

project = "balindex"
release = __version__
extensions = ["myst_parser", "sphinx_copybutton"]
source_suffix = {".md": "markdown"}
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 4  # A heading gets the same anchor as on GitHub.
highlight_language = "text"
smartquotes = False  # They would turn the two hyphens of an option into a dash.
copybutton_exclude = ".linenos, .gp, .go"  # Copy a command without its prompt and output.

html_theme = "furo"
html_title = f"balindex {release}"
html_math_renderer = "mathml"
html_static_path = ["site.css"]
html_css_files = ["site.css"]
html_show_copyright = False
html_copy_source = False


def _add_menu(app: Sphinx, page: str, source: list[str]) -> None:
    """Give the menu one part for each section of index.md, with the pages in that section's table.

    Sphinx fails on a page that is in no part.
    """
    if page == "index":
        for part, table in re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", source[0], re.M):
            pages = "\n".join(re.findall(r"^\| \[.*?\]\((.*?)\)", table, re.M))
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {part}\n\n{pages}\n```\n"


def _typeset(writer: HTML5Translator, formula: nodes.Element) -> None:
    """Write a formula as MathML, which a browser shows with no script and no network.

    LaTeX that cannot be typeset raises an error, and so fails the build.
    """
    displayed = isinstance(formula, nodes.math_block)
    mathml = LatexToMathML().convert_with_local_state(formula.astext(), displaystyle=displayed)
    writer.body.append(f'<div class="formula">{mathml}</div>' if displayed else mathml)
    raise nodes.SkipNode


def setup(app: Sphinx) -> None:
    app.connect("source-read", _add_menu)
    app.add_html_math_renderer("mathml", (_typeset, None), (_typeset, None))
