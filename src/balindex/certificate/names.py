"""What the points of a matrix are called in output."""

import re
from collections.abc import Sequence

from ..errors import InvalidInput, printable


def _token(label: str) -> str:
    if re.fullmatch(r'[^\s(),"]+', label) and label.isprintable():
        return label
    return '"' + printable(label.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def point_names(labels: Sequence[str] | None, n: int, count_from: int) -> tuple[list[str], str]:
    """A name for each point that is safe inside a cycle, and a sentence that says which kind."""
    if count_from not in (0, 1):
        raise InvalidInput("count_from must be 0 or 1")
    if labels and len(set(labels)) == n:
        return list(map(_token, labels)), "Points carry the input's own labels."
    return [str(k + count_from) for k in range(n)], f"Points count from {count_from}."
