"""Every kind of answer, as an object and as a file. Internal: `balindex` exports the classes."""

from .answers import (
    Certificate,
    Design,
    Membership,
    ModuleStructure,
    NotBalanceable,
    Unbalanceable,
)
from .document import Document, checked, documents_in, loads
from .obstructions import LatticeObstruction, LocalObstruction, ReadingObstruction

__all__ = [
    "Certificate",
    "Design",
    "Document",
    "LatticeObstruction",
    "LocalObstruction",
    "Membership",
    "ModuleStructure",
    "NotBalanceable",
    "ReadingObstruction",
    "Unbalanceable",
    "checked",
    "documents_in",
    "loads",
]
