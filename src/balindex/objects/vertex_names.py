"""The rule for names that all readers share, and the order in which named vertices are listed.

Two spellings are one name if they are the same text to a person: the two Unicode forms of é, or
LaTeX's x_1 and x_{1}. Names that differ only in case, width or surrounding spaces are different
names, but they draw a warning.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from ..errors import excerpt
from .warning import warn

_BRACED_SUBSCRIPT = re.compile(r"_\{(\w+)\}")
# The ways to write an index after a letter, as in x_1, x[1] and x.1.
_INDEX = re.compile(r"(?<=[^\W\d_])[_.\[]([0-9]+)\]?$")
_JOINERS = "\u200c\u200d"  # Persian and Indic words hold these invisible characters.


def is_number(name: str) -> bool:
    """Whether the name consists of the digits 0 to 9."""
    return name.isascii() and name.isdigit()


def are_numbers(names: Sequence[str]) -> bool:
    """Whether every name consists of the digits 0 to 9."""
    return not names or (all(names) and is_number("".join(names)))


def in_order(names: Iterable[str]) -> list[str]:
    """The names sorted by value if all are numbers, and otherwise in the order given.

    >>> in_order(["10", "9"]), in_order(["b", "a"])
    (['9', '10'], ['b', 'a'])
    """
    names = list(names)
    if not are_numbers(names):
        return names
    if max(map(len, names), default=0) < 100:  # `int` is slow on a long number, or refuses it
        return sorted(names, key=int)
    return sorted(names, key=lambda name: (len(bare := name.lstrip("0")), bare))


def name_key(name: str) -> str:
    """The text that all spellings of a name share.

    >>> name_key("x_{1}"), name_key("e\\u0301") == name_key("é")
    ('x_1', True)
    """
    if "{" in name:
        name = _BRACED_SUBSCRIPT.sub(r"_\1", name)
    return name if name.isascii() else unicodedata.normalize("NFC", name)


def with_marks_masked(text: str) -> str:
    """The text with an underscore in the place of each combining mark.

    A mark, such as an accent or a vowel sign of Devanagari, is part of a word. But `\\w` in a
    regular expression does not match it, so patterns for names are applied to this text.
    """
    if text.isascii():
        return text
    marks = (c for c in set(text) if c in _JOINERS or unicodedata.category(c).startswith("M"))
    return text.translate(dict.fromkeys(map(ord, marks), "_"))


def _look(name: str) -> str:
    """The name without its case, its width, its surrounding spaces and the style of its index."""
    name = unicodedata.normalize("NFKC", name_key(name)).strip().casefold()
    indexed = name[-1:] in "0123456789]" and not name.isalnum()
    return _INDEX.sub(r"\1", name) if indexed else name


def _plainly_differ(names: Sequence[str]) -> bool:
    """A quick test that no two names are lookalikes.

    It ignores more differences than `_look` does, so the answer True is reliable.
    """
    text = unicodedata.normalize("NFKC", name_key("\n".join(names))).casefold()
    for mark in "_.[]":
        text = text.replace(mark, "")
    bare = text.split("\n")
    return len(set(map(str.strip, bare))) == len(bare) == len(names)


def warn_of_lookalikes(names: Sequence[str] | None) -> None:
    """Warn of the first two names that differ so little that they may be meant as one."""
    if not isinstance(names, tuple | list) or is_number("".join(names)) or _plainly_differ(names):
        return
    seen: dict[str, str] = {}
    for name in names:
        if (other := seen.setdefault(_look(name), name)) != name:
            shown = ascii if name_key(other) == name_key(name) else excerpt
            warn(
                f"the names {shown(other[:40])} and {shown(name[:40])} differ only in case, width, "
                "spacing or spelling, and are taken as two points"
            )
            return
