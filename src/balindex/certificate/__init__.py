"""Certificates as objects and as files. Internal: the classes are exported by `balindex`."""

from .document import Document
from .index import Certificate
from .obstructions import LatticeObstruction, LocalObstruction

__all__ = ["Certificate", "Document", "LatticeObstruction", "LocalObstruction"]
