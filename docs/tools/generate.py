"""Write the generated files of the manual. `make docs` runs this before it builds the site."""

from collections.abc import Callable

from . import ROOT, command_reference, notebook, python_reference

# Each generated file, with the function that makes its text.
GENERATED: dict[str, Callable[[], str]] = {
    "docs/reference/python.md": python_reference.main_page,
    "docs/reference/lemmas.md": python_reference.lemmas_page,
    "docs/reference/commands.md": command_reference.page,
    "examples/tutorial.ipynb": notebook.tutorial,
}

if __name__ == "__main__":
    for path, text in GENERATED.items():
        (ROOT / path).write_text(text(), "utf-8", newline="\n")
