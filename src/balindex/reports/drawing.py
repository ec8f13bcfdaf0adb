"""Draw a small design: on the left all copies on one circle of points, on the right each alone."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .. import limits
from ..api import as_document
from ..certificate import Design
from ..certificate.names import point_names
from ..checker.design import DesignStatement
from ..designs.pattern import PatternGraph
from ..errors import InvalidInput

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HUES = 256  # the colours in matplotlib's "turbo" map


def _check_drawable(n: int, size: int) -> None:
    if n > limits.DRAWN_ORDER or size > limits.DRAWN_COPIES:
        raise InvalidInput(
            f"a picture shows at most {limits.DRAWN_COPIES} copies on {limits.DRAWN_ORDER} points; "
            f"this design has {size if size < 10**30 else 'over 10^30'} on {n}"
        )


def _colours(count: int) -> list[Any]:
    """Return `count` colours that are easy to tell apart."""
    from matplotlib import colormaps

    if count <= 10:
        return [colormaps["tab10"](k) for k in range(count)]
    return [colormaps["turbo"](8 + k * (_HUES - 16) // count) for k in range(count)]


def _circle(axes: Any, names: Sequence[str], size: int) -> list[Any]:
    """Draw the points, clockwise from the top, and return where they are."""
    from matplotlib.path import Path

    corners: Any = Path.unit_regular_polygon(len(names)).vertices
    places = [(-x, y) for x, y in corners[:-1]]
    axes.scatter(*zip(*places), s=size, color="black", zorder=3)
    for name, (x, y) in zip(names, places):
        axes.text(x * 8 / 7, y * 8 / 7, name, ha="center", va="center", fontsize=size)
    axes.set(xlim=(-5 / 4, 5 / 4), ylim=(-5 / 4, 5 / 4), aspect="equal")
    axes.set_axis_off()
    return places


def draw_design(
    design: Design, path: str | os.PathLike[str] | None = None, *, count_from: int = 0
) -> "Figure":
    """Draw a small design with a colour for each copy, and return the matplotlib `Figure`.

    The picture shows all copies together, and then each copy alone. The design is checked first.
    It may have at most 50 points and 100 copies. This function needs the `plot` extra.

    Args:
        design: The `Design`. After `found = find_design(...)`, this is `found.design`.
        path: If given, the picture is saved in this .png, .pdf or .svg file.
        count_from: The number of the first point in the picture, 0 or 1.
    """
    statement = as_document(design).statement
    if not isinstance(statement, DesignStatement):
        raise InvalidInput(f"only a Design can be drawn, not a {type(design).__name__}")
    if design.domain:
        raise InvalidInput("only the design of a graph or digraph can be drawn")
    _check_drawable(statement.order, statement.size)
    from .figures import new_figure, saved

    # isort: split
    from matplotlib.patches import Circle, FancyArrowPatch

    names, _ = point_names(None, statement.order, count_from)
    pattern, blocks = PatternGraph.of(design.square()), list(design.copies())
    across = next(k for k in range(1, len(blocks) + 1) if k * k >= len(blocks))
    figure = new_figure(16, 8)
    halves: Any = figure.subfigures(1, 2)
    left, right = halves
    whole = left.subplots()
    panels = list(right.subplots(-(-len(blocks) // across), across, squeeze=False).flat)
    places, seen = _circle(whole, names, 12), dict[frozenset[int], int]()
    for panel in panels[len(blocks) :]:
        panel.set_axis_off()
    for block, colour, panel in zip(blocks, _colours(len(blocks)), panels):
        _circle(panel, names, max(4, 11 - across))
        for u, v, weight in pattern.arcs:
            x, y = block[pattern.points[u]], block[pattern.points[v]]
            # Edges on one pair bend ever further, to either side in turn. The side is relative
            # to the edge's direction, so it flips for x > y.
            before = seen[frozenset((x, y))] = seen.get(frozenset((x, y)), -1) + 1
            bend = (before + 1) // 2 * (-1) ** before * (-1 if x > y else 1)
            for axes, tenths in ((whole, bend), (panel, 1 if pattern.directed else 0)):
                style: dict[str, Any] = {"color": colour, "linewidth": 1 + min(3, abs(weight))}
                style["linestyle"] = "-" if weight > 0 else ":"
                if x == y:
                    axes.add_patch(Circle(places[x], (1 + before) / 16, fill=False, **style))
                    continue
                arrow = "-|>" if pattern.directed else "-"
                style |= {"arrowstyle": arrow, "connectionstyle": f"arc3,rad={tenths}e-1"}
                axes.add_artist(FancyArrowPatch(places[x], places[y], mutation_scale=12, **style))
    figure.suptitle(f"Order {statement.order}: {statement.sentence()}")
    return saved(figure, path)
