"""Warns about input that is taken one way and may have been meant another way."""

import inspect
import warnings

from ..errors import printable


def warn(message: str) -> None:
    """Issue a warning at the line that called balindex, so that Python shows one for each line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("balindex."):
        frame, level = frame.f_back, level + 1
    warnings.warn(printable(message), stacklevel=level)
