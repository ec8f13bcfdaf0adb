"""The user's options for reading a file. `balindex solve --help` says what each one settles."""

from dataclasses import dataclass

from .. import limits
from ..checker.kinds import KINDS
from ..errors import InvalidInput
from .catalogue import ALIASES, FORMAT_NAMES, FORMATS

# The values of --names.
NAMES = ("text", "numbers", "position")
# The options that a format accepts only if `Format.options` lists them.
_SELECTIVE = ("format", "directed", "bipartite", "repeats", "weight", "header", "labels", "names")


@dataclass(frozen=True, kw_only=True)
class Options:
    """Options for reading a file. None leaves a question to the file, or to a default.

    Census checkpoints store these fields, and take one that they lack as None. So a new option must
    default to None.
    """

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
        if self.format not in (None, *FORMAT_NAMES, *ALIASES):
            raise InvalidInput(f"format must be one of: {', '.join([*FORMAT_NAMES, *ALIASES])}")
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
        if self.format is not None:
            self._refuse_other_kind(ALIASES.get(self.format, self.format))
        if self.kind and (formats := [each for each in FORMATS if each.kind == self.kind]):
            self._refuse_all_but({name for each in formats for name in each.options})

    def _refuse_other_kind(self, name: str) -> None:
        """Refuse the format of this name unless it serves the kind of object that is wanted."""
        wanted = None if self.kind == "matrices" else self.kind  # Each member is read as a matrix.
        for each in FORMATS:
            if each.name == name and each.kind != wanted:
                goes = f"goes with --kind {each.kind}" if each.kind else "is for matrices"
                raise InvalidInput(f"--format {self.format} {goes}")

    def _refuse_all_but(self, accepted: set[str]) -> None:
        for name in _SELECTIVE:
            if name not in accepted and getattr(self, name) != getattr(Options, name):
                flag = "unweighted" if name == "weight" and self.weight is None else name
                raise InvalidInput(f"--{flag} has no meaning with --kind {self.kind}")
