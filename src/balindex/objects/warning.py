"""Warnings about input that is read one way and may have been meant another."""

import inspect
import warnings

from ..errors import printable


def warn(message: str) -> None:
    """Shown at the line that called the library, so that each such line gets its own."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("balindex."):
        frame, level = frame.f_back, level + 1
    warnings.warn(printable(message), stacklevel=level)
