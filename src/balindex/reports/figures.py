"""Create and save matplotlib figures, without pyplot and so without a screen.

Importing this module raises `InvalidInput` if the `plot` extra is not installed.
"""

import os
from io import BytesIO

from ..errors import InvalidInput, extra, printable
from ..system.atomic import replacing

with extra("plot", "drawing"):
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure as Figure


class NotebookFigure(Figure):
    """A figure that a notebook shows as a picture. A plain `Figure` needs pyplot for that."""

    def _repr_png_(self) -> bytes:
        picture = BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def new_figure(width: int, height: int) -> Figure:
    """Return an empty figure of this size in inches."""
    figure = NotebookFigure(figsize=(width, height), layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def picture_kind(path: str | os.PathLike[str]) -> str:
    """Return the picture format that the suffix of `path` names, such as "png", or refuse it."""
    kind = os.path.splitext(path)[1][1:].lower()
    if kind not in FigureCanvasAgg.get_supported_filetypes() or kind == "pgf":
        raise InvalidInput(
            f"{printable(os.fspath(path))} must end in a picture's suffix: .png, .pdf, .svg"
        )
    return kind


def saved(figure: Figure, path: str | os.PathLike[str] | None) -> Figure:
    """Save the figure if there is a `path`, and return the figure."""
    if path is not None:
        kind = picture_kind(path)
        with replacing(path) as file:
            figure.savefig(file, format=kind)
    return figure
