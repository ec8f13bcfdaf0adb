"""The HTML with which a Jupyter notebook shows a result: a headline, and small tables below it.

A result builds its `_repr_html_` with `card`, or with `preformatted` if it is a text already. All
text is escaped here, so a label from the user's input stays text.
"""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

# The most rows that a table shows, and so the largest order of a matrix that is shown.
ROWS = 12


class Panel(NamedTuple):
    """A table under a title. `length` is the number of `rows`, of which only the first are read."""

    title: str
    headings: Sequence[str]
    rows: Iterable[Sequence[str]]
    length: int


def _escaped(text: str) -> str:
    from html import escape  # Imported here, since the command never needs it.

    return escape(text)


def _row(tag: str, texts: Sequence[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{_escaped(text)}</{tag}>" for text in texts) + "</tr>"


def _panel(panel: Panel, is_open: bool) -> str:
    cut = f" (the first {ROWS} of {panel.length:,})" if panel.length > ROWS else ""
    body = "".join(_row("td", row) for row in islice(panel.rows, ROWS))
    return (
        ('<details open="">' if is_open else "<details>")
        + f"<summary>{_escaped(panel.title + cut)}</summary>"
        + f"<table>{_row('th', panel.headings)}{body}</table></details>"
    )


def preformatted(text: str) -> str:
    """The HTML for a text whose lines and spaces matter."""
    return f"<pre>{_escaped(text)}</pre>"


def card(headline: str, *panels: Panel, note: str = "") -> str:
    """The HTML for one result. The first panel is open, and the others open on a click."""
    # Without these classes a notebook would typeset a label that holds dollar signs.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{_escaped(headline)}</b></p>'
        + (f"<p>{_escaped(note)}</p>" if note else "")
        + "".join(_panel(panel, k == 0) for k, panel in enumerate(panels))
        + "</div>"
    )
