"""Draw the paper's construction as three heat maps, for `Explanation.plot`.

They show A, the locally balanced combination K = Σ C_r·A^(α_r), and the remainder bal(A)·Ā − K.
Colours are computed in integers, so entries may be of any size.
"""

import os
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from ..algebra.integers import decimal
from ..algebra.matrix import Rows
from ..certificate import Certificate
from ..lemmas.alpha import alpha_sum
from .figures import Figure, new_figure, saved

_SHADES = 1000  # entries are scaled to integers from -_SHADES to _SHADES


def _short(value: int) -> str:
    """Write an integer briefly, cutting a long one to three digits and an exponent.

    >>> _short(-12_345_678_901)
    '−1.23e10'
    """
    text = decimal(abs(value))
    text = text if len(text) <= 9 else f"{text[0]}.{text[1:3]}e{len(text) - 1}"
    return f"−{text}" if value < 0 else text


def _panel(figure: Figure, axes: Any, title: str, rows: Rows, names: Sequence[str]) -> None:
    """Draw the heat map of one matrix on `axes`, with its scale of colours."""
    from matplotlib.ticker import MaxNLocator

    n, sizes = len(rows), sorted(abs(entry) for row in rows for entry in row if entry) or [1]
    # The first row and column of K dwarf the rest, so a large map's scale stops at 95% of entries.
    top = sizes[-1] if n <= 12 else sizes[len(sizes) * 19 // 20]
    shades = [[max(-top, min(top, entry)) * _SHADES // top for entry in row] for row in rows]
    image = axes.imshow(shades, cmap="RdBu_r", vmin=-_SHADES, vmax=_SHADES, interpolation="nearest")
    bar = figure.colorbar(image, ax=axes, ticks=[-_SHADES, 0, _SHADES], location="bottom")
    below, above = ("≤ ", "≥ ") if top < sizes[-1] else ("", "")
    bar.set_ticklabels([below + _short(-top), "0", above + _short(top)])
    axes.set_title(title)
    spread = MaxNLocator(8, integer=True).tick_values(0, max(1, n - 1))
    ticks = range(n) if n <= 20 else [int(x) for x in spread if 0 <= x < n]
    words = [names[k][:12] for k in ticks]
    turn = 90 if any(len(word) > 3 for word in words) else 0
    axes.set_xticks(ticks, words, parse_math=False, rotation=turn)
    axes.set_yticks(ticks, words, parse_math=False)
    if n * len(_short(-top)) <= 48 and n <= 12:  # there is room to print the entries
        for i, row in enumerate(rows):
            for j, entry in enumerate(row):
                ink = "white" if 5 * abs(entry) > 3 * top else "black"
                axes.text(j, i, _short(entry), ha="center", va="center", color=ink, fontsize=8)


def heat_maps(
    certificate: Certificate,
    coefficients: Mapping[int, int],
    names: Sequence[str],
    path: str | os.PathLike[str] | None,
) -> Figure:
    """Draw the three maps, and save them if there is a `path`. `coefficients` maps r to C_r."""
    a, index = certificate.matrix, certificate.statement.index
    k = alpha_sum(a, coefficients)
    rest = [[x - y for x, y in zip(*rows)] for rows in zip(certificate.target(), k)]
    figure = new_figure(13, 6)
    titles = ("A", "K, locally balanced", f"Remainder {index}·Ā − K")
    for axes, title, rows in zip(figure.subplots(1, 3), titles, (a, k, rest)):
        _panel(figure, axes, title, rows, names)
    figure.suptitle(textwrap.shorten(certificate.statement.sentence(), 120))
    return saved(figure, path)
