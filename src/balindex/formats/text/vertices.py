"""The names in a list of edges, as vertices."""

import re
import unicodedata
from collections.abc import Iterable

from ... import limits
from ...errors import excerpt
from ...objects.vertex_names import is_number
from .options import Options
from .refusals import Doubt, Mismatch, choice

AS_TEXT = choice("takes every name as it is written", names="text")

_WHOLE = re.compile(r"(\+?0*([0-9]+?))(?:\.0*)?")
_STRAY = re.compile(
    r"^[:,;]|[:,;]$|->|<-|=>|[→←↔─]|^[-+&|=~<>\\]+$|^\{.*[':]|^\{\}$"
    r"|\S  +\S| -?[0-9]+ -?[0-9]+$"  # columns that were divided by spaces after all
)


def is_stray(name: str) -> bool:
    """With punctuation that is more likely the syntax of some other format."""
    return not name.isalnum() and (
        _STRAY.search(name) is not None
        or any(name.count(left) != name.count(right) for left, right in ("()", "[]", "{}"))
    )


def numbering(names: list[str], n: int) -> list[str] | None:
    """All of 1..n or else of 0..n-1, if the names are among them."""
    if all(is_number(name) and len(name) < 19 and name == str(int(name)) for name in names):
        first = int("0" not in names)
        if all(int(name) < n + first for name in names):
            return [str(k + first) for k in range(n)]
    return None


def skipped_numbers(names: list[str]) -> list[str]:
    """A note, if these sorted names are numbers with gaps."""
    numbers = names and len(names[-1]) < 19 and all(map(is_number, names))
    if numbers and int(names[-1]) - min(int(names[0]), 1) >= len(names):
        return [f"of the numbers up to {names[-1]}, only those that appear are vertices"]
    return []


class Vertices:
    """Gives each name a position. Two spellings share one only with a note, or by an option."""

    def __init__(self, options: Options) -> None:
        self.position: dict[str, int] = {}
        self.names: list[str] = []
        self.notes: list[str] = []
        self.strays: dict[int, int] = {}  # by position, the line
        self._options = options
        self._by_value: dict[str, int] = {}

    def add(self, spelling: str, line: int) -> int:
        name = value = spelling
        if not (is_number(spelling) and spelling[0] != "0"):
            if not spelling:
                raise Mismatch(line, "a vertex is missing")
            if self._options.names != "text":
                name, value = self._meaning(spelling, line)
        k = self.position[spelling] = self._by_value.setdefault(value, len(self.names))
        if k == len(self.names):
            limits.check_order(k + 1, self._options.max_order)
            self.names.append(name)
        else:
            self._merge(k, spelling, name, line)
        return k

    def _meaning(self, spelling: str, line: int) -> tuple[str, str]:
        """The name to show, and the value by which two spellings may be one vertex."""
        if whole := len(spelling) < 100 and _WHOLE.fullmatch(spelling):
            plain = self._options.names == "numbers" or spelling[0] == "+"
            return whole[2] if plain else whole[1], whole[2]
        name = unicodedata.normalize("NFC", spelling)
        if is_stray(name):
            self.strays[self._by_value.get(name, len(self.names))] = line
        return name, name

    def _merge(self, k: int, spelling: str, name: str, line: int) -> None:
        if self.notes and name == self.names[k]:
            return
        other = next(known for known, place in self.position.items() if place == k)
        both = f"the names {other[:40]!a} and {spelling[:40]!a}"
        if name != self.names[k]:
            numbers = choice("reads them as one number", names="numbers")
            raise Doubt(line, f"{both} may be one vertex or two", AS_TEXT, numbers)
        self.notes.append(f"{both} taken as one vertex, and any others like them")

    def refuse_strays(self, ends: Iterable[tuple[int, int]]) -> None:
        """If every edge has such a name, this is another format. If a few have, it may not be."""
        k, line = next(iter(self.strays.items()))
        problem = f"the name {excerpt(self.names[k])} has a stray bracket, colon, arrow or the like"
        if all(i in self.strays or j in self.strays for i, j in ends):
            raise Mismatch(line, f"{problem}, which is a sign of another format")
        raise Doubt(line, problem, AS_TEXT)
