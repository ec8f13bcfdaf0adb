"""Draw the pictures of the README and the tutorial: `python -m docs.tools.pictures docs/images`.

Both come from answers of balindex. The bytes of a picture vary with the version of matplotlib, so
`make docs` does not redraw them.
"""

import sys
from collections import Counter
from collections.abc import Iterable
from itertools import combinations
from math import cos, sin, tau
from pathlib import Path

from matplotlib.axes import Axes

from balindex import balance, draw_design, find_design, read
from balindex.reports.figures import new_figure

from . import ROOT

Edge = tuple[int, int]
Places = list[tuple[float, float]]

_PENTAGON: Places = [(sin(tau * k / 5), cos(tau * k / 5) - 0.1) for k in range(5)]
_SQUARE_WITH_TAIL: Places = [(0, 0.2), (0.55, -0.35), (0, -0.9), (-0.55, -0.35), (0, 0.9)]
_BLUE, _RED = "#1f5fbf", "#d42a2a"


def _draw(axes: Axes, title: str, edges: Iterable[Edge], places: Places, colour: str) -> None:
    for edge in edges:
        xs, ys = zip(*(places[point] for point in edge))
        axes.plot(xs, ys, color=colour, linewidth=3)
    for point, (x, y) in enumerate(places):
        circle = {"boxstyle": "circle", "facecolor": "white"}
        axes.text(x, y, str(point), ha="center", va="center", fontsize=13, bbox=circle)
    axes.set(xlim=(-1.2, 1.2), ylim=(-1.2, 1.2), aspect="equal")
    axes.set_title(title, fontsize=16)
    axes.set_axis_off()


def signed_copies(path: Path) -> None:
    """The square with a tail, the signed copies that balance it, and their sum."""
    (graph,) = read(ROOT / "examples/banner.txt")
    certificate = balance(graph, short=True)
    a, pairs = certificate.matrix, list(combinations(range(5), 2))
    terms = sorted(certificate.terms(), reverse=True)
    figure, total = new_figure(14, 3), Counter[Edge]()
    first, *middle, last = figure.subplots(1, len(terms) + 2)
    _draw(first, "the graph", [(i, j) for i, j in pairs if a[i][j]], _SQUARE_WITH_TAIL, "black")
    for k, (axes, (c, sigma)) in enumerate(zip(middle, terms)):
        edges = [(i, j) for i, j in pairs if a[sigma[i]][sigma[j]]]
        total.update(dict.fromkeys(edges, c))
        _draw(axes, "a copy", edges, _PENTAGON, _BLUE if c > 0 else _RED)
        sign = "" if k == 0 else {1: "+", -1: "−"}[c]
        axes.text(-1.3, -0.1, sign, ha="center", va="center", fontsize=28)
    _draw(last, "every pair once", [x for x in pairs if total[x] == 1], _PENTAGON, "black")
    last.text(-1.3, -0.1, "=", ha="center", va="center", fontsize=28)
    first.axvline(1.15, color="lightgrey")
    figure.savefig(path, bbox_inches="tight")


def claws(path: Path) -> None:
    """The tutorial's decomposition of the complete graph on seven points into claws."""
    claw = [[0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 0], [1, 0, 0, 0]]
    if design := find_design(claw, order=7).design:
        draw_design(design).savefig(path, dpi=70)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    signed_copies(folder / "signed-copies.png")
    claws(folder / "claws.png")
