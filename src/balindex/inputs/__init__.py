"""Python objects in, exact matrices out; `formats` reads files. Internal."""

from .objects import exact, intake
from .reading import Reading

__all__ = ["Reading", "exact", "intake"]
