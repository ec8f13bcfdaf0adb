"""The third item of an edge: its weight, or networkx's attributes."""

from ...errors import excerpt
from .literals import attributes
from .options import Options
from .refusals import at


class Weights:
    """Reads those of one list, and adds a note to `notes` if attributes go unused."""

    def __init__(self, options: Options, notes: list[str]) -> None:
        self._name, self._notes, self._noted = options.weight, notes, False
        self._known: dict[str, str | None] = {}

    def of(self, text: str, line: int) -> str | None:
        if self._name is None:
            return None
        if not text.startswith("{"):
            if self._name != "weight":
                raise at(line, "--weight names a column, and this list has no header")
            return text
        if text not in self._known:
            found = attributes(text, line)
            if found and self._name not in found and not self._noted:
                self._noted, names = True, ", ".join(map(excerpt, list(found)[:8]))
                self._notes.append(f"edge attributes not used as weights: {names}")
            if len(self._known) > 4096:
                self._known.clear()
            self._known[text] = found.get(self._name)
        return self._known[text]
