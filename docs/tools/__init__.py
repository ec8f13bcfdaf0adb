"""The code that builds the manual. It is not part of the installed package.

Some files of the manual are generated, and are committed so that they can be read in the
repository. `make docs` writes them again, and a test fails if one is out of date.

    generate            lists those files, and writes them
    python_reference    makes the two Python pages from the docstrings
    command_reference   makes the page on commands from the parser
    markdown            marks up the plain text that those two modules take
    notebook            makes examples/tutorial.ipynb from the tutorial
    pictures            draws the pictures of the README and the tutorial
    conf                tells Sphinx how to build the site
"""

from pathlib import Path

ROOT = Path(__file__).parent.parent.parent
