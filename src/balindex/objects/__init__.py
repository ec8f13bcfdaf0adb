"""Python objects in, exact matrices out; `files` reads files. Internal."""

from .conversion import Subject, any_intake, as_matrix, exact, intake, written_out
from .reading import Reading

__all__ = ["Reading", "Subject", "any_intake", "as_matrix", "exact", "intake", "written_out"]
