"""Python objects in, exact matrices out; `files` reads files. Internal."""

from .objects import exact, intake
from .reading import Reading

__all__ = ["Reading", "exact", "intake"]
