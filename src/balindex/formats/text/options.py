"""The choices that settle an ambiguous file."""

from dataclasses import dataclass

from ... import limits
from ...checker.kinds import KINDS
from ...errors import InvalidInput

FORMATS = (
    "matrix",
    "edgelist",
    "adjlist",
    "graph6",
    "nauty",
    "tournament",
    "mtx",
    "dimacs",
    "gml",
    "graphml",
)
SYNONYMS = {
    **dict.fromkeys(("text", "csv", "tsv", "json"), "matrix"),
    **dict.fromkeys(("sparse6", "digraph6"), "graph6"),
}
NAMES = ("text", "numbers", "position")
_OF_MATRICES = ("format", "directed", "bipartite")
_OF_LISTS = (*_OF_MATRICES, "repeats", "weight", "header", "labels")
_IDLE: dict[str | None, tuple[str, ...]] = {
    "hypergraph": _OF_MATRICES,
    "polynomial": _OF_LISTS,
    "tensor": (*_OF_LISTS, "names"),
}


@dataclass(frozen=True, kw_only=True)
class Options:
    """A checkpoint holds these. One that it lacks counts as None, so a new one defaults to that."""

    format: str | None = None
    directed: bool | None = None
    repeats: str | None = None
    weight: str | None = "weight"
    header: bool | None = None
    labels: bool | None = None
    names: str | None = None
    bipartite: bool | None = None
    comments: bool | None = None
    encoding: str | None = None
    order: int | None = None
    max_order: int = limits.CERTIFIED_ORDER
    max_bytes: int = limits.RECORD_BYTES
    kind: str | None = None
    max_cells: int | None = None

    def __post_init__(self) -> None:
        if self.format not in (None, *FORMATS, *SYNONYMS):
            raise InvalidInput(f"format must be one of: {', '.join([*FORMATS, *SYNONYMS])}")
        if self.repeats not in (None, "add", "merge"):
            raise InvalidInput("repeats must be 'add' or 'merge'")
        if self.names not in (None, *NAMES):
            raise InvalidInput(f"names must be one of: {', '.join(NAMES)}")
        limits.whole_number(self.max_order, "max_order", 1)
        limits.whole_number(self.max_bytes, "max_bytes", 1)
        if self.max_cells is not None:
            limits.whole_number(self.max_cells, "max_cells", 1)
        if self.kind not in (None, *KINDS):
            raise InvalidInput(f"kind must be one of: {', '.join(KINDS)}")
        for name in _IDLE.get(self.kind, ()):
            if getattr(self, name) != getattr(Options, name):
                flag = "unweighted" if name == "weight" and self.weight is None else name
                raise InvalidInput(f"--{flag} has no meaning with --kind {self.kind}")
