"""Decides which names in a file are the same vertex, and notices names with stray punctuation."""

import re
from collections.abc import Iterable
from unicodedata import is_normalized, normalize

from .. import limits
from ..errors import excerpt
from ..objects.vertex_names import name_key
from .options import Options
from .refusals import doubt, hint, mismatch

AS_TEXT = hint("takes every name as it is written", names="text")

_WHOLE = re.compile(r"(\+?0*([0-9]+?))(?:\.0*)?")
_STRAY = re.compile(
    r"^[:,;]|[:,;]$|->|<-|=>|[→←↔─]|^[-+&|=~<>\\]+$|^\{.*[':]|^\{\}$"
    r"|\S  +\S| -?[0-9]+ -?[0-9]+$"  # columns that were divided by spaces after all
)
# The commonest names after those of letters and digits, such as gene_7, GO:0007 and New York. None
# of them is stray, or a whole number such as 7.0.
_TIDY = re.compile(r"(?![0-9]+\.0+$)\w++(?:(?:[-.:/@]++| (?![0-9]+ ))\w++)*+")


def _is_own_value(spelling: str) -> bool:
    """A quick test for names that are not stray and are their own value. It misses a few."""
    if spelling.startswith("0") or not is_normalized("NFC", spelling):
        return False
    return spelling.isalnum() or _TIDY.fullmatch(spelling) is not None


def is_stray(name: str) -> bool:
    """Whether a name has punctuation that is more likely the syntax of some other format.

    >>> [is_stray(name) for name in ("a:", "a->b", "(1", "(1,2)")]
    [True, True, True, False]
    """
    return not (name.isalnum() or _TIDY.fullmatch(name)) and (
        _STRAY.search(name) is not None
        or any(name.count(left) != name.count(right) for left, right in ("()", "[]", "{}"))
    )


class Vertices:
    """Numbers the vertices in the order in which their names first appear.

    `position` maps each spelling to its vertex, and `names` has the name to show for each vertex.
    Spellings such as 7 and 7.0 become one vertex only with a note, or by an option. They share
    a *value*, here 7. Most names are their own value, so `position` finds those by value too.
    """

    def __init__(self, options: Options) -> None:
        self.position: dict[str, int] = {}
        self.names: list[str] = []
        self.notes: list[str] = []
        self.strays: dict[int, int] = {}  # maps the position of each stray name to its line
        self._options = options
        self._by_value: dict[str, int] = {}  # the vertex of each value that `_known` has met

    def add(self, spelling: str, line: int) -> int:
        """Enter a spelling that is not yet in `position`, and return its vertex."""
        if not spelling:
            raise mismatch(line, "a vertex is missing")
        name, k = spelling, None
        if self._options.names != "text" and (
            spelling in self._by_value or not _is_own_value(spelling)
        ):
            name, k = self._known(spelling, line)
        if k is None:
            k = self.position[spelling] = len(self.names)
            limits.check_order(k + 1, self._options.max_order)
            self.names.append(name)
        else:
            self.position[spelling] = k
            self._merge(k, spelling, name, line)
        return k

    def _known(self, spelling: str, line: int) -> tuple[str, int | None]:
        """The name to show, and the vertex if another spelling has the same value."""
        whole = _WHOLE.fullmatch(spelling) if len(spelling) < 100 else None
        value = whole[2] if whole else name_key(spelling)
        k = self._by_value.get(value)
        if k is None and value in self.position and _is_own_value(value):
            k = self.position[value]
        self._by_value[value] = vertex = len(self.names) if k is None else k
        if whole:
            plain = self._options.names == "numbers" or spelling[0] == "+"
            return whole[2] if plain else whole[1], k
        if is_stray(value):
            self.strays[vertex] = line
        return normalize("NFC", spelling) if k is None else self.names[k], k

    def _merge(self, k: int, spelling: str, name: str, line: int) -> None:
        """Note that a new spelling names vertex k, or raise a doubt if it might not."""
        if self.notes and name == self.names[k]:
            return
        other = next(known for known, place in self.position.items() if place == k)
        both = f"the names {other[:40]!a} and {spelling[:40]!a}"
        if name != self.names[k]:
            numbers = hint("reads them as one number", names="numbers")
            raise doubt(line, f"{both} may be one vertex or two", AS_TEXT, numbers)
        self.notes.append(f"{both} taken as one vertex, and any others like them")

    def refuse_strays(self, ends: Iterable[tuple[int, int]]) -> None:
        """Raise a mismatch if every edge has a stray name, and a doubt if only some have."""
        k, line = next(iter(self.strays.items()))
        problem = f"the name {excerpt(self.names[k])} has a stray bracket, colon, arrow or the like"
        if all(i in self.strays or j in self.strays for i, j in ends):
            raise mismatch(line, f"{problem}, which is a sign of another format")
        raise doubt(line, problem, AS_TEXT)
