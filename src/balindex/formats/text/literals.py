"""Lists, tuples and dictionaries as Python prints them, taken apart and never evaluated."""

import re

from ...errors import excerpt
from .refusals import Mismatch

_TOKEN = re.compile(r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[][(){},:]""")
_NUMPY = re.compile(r"(?:np|numpy)\.\w+\((.*)\)|np\.(True|False)_")
_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}
_CLOSER = {"(": ")", "[": "]", "{": "}"}


def depth_gained(text: str) -> int:
    return sum(_DEPTH.get(token, 0) for token in _TOKEN.findall(text))


def parts(text: str, mark: str = ",") -> list[str] | None:
    """The text, cut at each mark outside brackets and quotes. None if the brackets do not pair."""
    found, start = [], 0
    waiting: list[str] = []
    for token in _TOKEN.finditer(text):
        if token[0] in _CLOSER:
            waiting.append(_CLOSER[token[0]])
        elif token[0] in _DEPTH:
            if not waiting or waiting.pop() != token[0]:
                return None
        elif token[0] == mark and not waiting:
            found.append(text[start : token.start()].strip())
            start = token.end()
    last = text[start:].strip()
    return None if waiting else [*found, last] if last else found


def items(text: str) -> list[str] | None:
    """What stands between the commas of one bracket. None if the text is no such thing."""
    return parts(text[1:-1]) if text[1:] and _CLOSER.get(text[0]) == text[-1] else None


def plain(text: str) -> str:
    """2 for NumPy's np.int64(2)."""
    wrapped = text.startswith("n") and _NUMPY.fullmatch(text)
    return wrapped[1] or wrapped[2] or "" if wrapped else text


def attributes(text: str, line: int) -> dict[str, str]:
    if text == "{}":
        return {}
    entries = items(text)
    pairs = [parts(entry, ":") or [] for entry in entries or ()]
    if entries is None or any(len(pair) != 2 for pair in pairs):
        raise Mismatch(line, f"{excerpt(text)} is not a dictionary of attributes")
    return {key.strip("'\""): plain(value) for key, value in pairs}
