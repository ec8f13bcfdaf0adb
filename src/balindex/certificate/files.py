"""Certificate files: one JSON document, or a collection with one on each line."""

from collections.abc import Iterable, Iterator
from itertools import chain
from os import PathLike

from ..errors import InvalidInput
from ..streams.atomic import replacing
from ..streams.source import Line, joined, lines_of
from .codec import dumps, loads
from .document import Document


def save_all(documents: Iterable[Document], path: str | PathLike[str]) -> None:
    with replacing(path) as file:
        for document in documents:
            file.write(dumps(document).encode("ascii") + b"\n")


def texts_in(path: str | PathLike[str], max_bytes: int) -> Iterator[Line]:
    """Each document's first line number and its text, one at a time."""
    lines = lines_of(path, max_bytes)
    filled = (line for line in lines if line[1].strip())
    first = next(filled, None)
    if first is None:
        raise InvalidInput("not a certificate: the file is empty")
    opening = first[1].strip()
    if opening.startswith("{") and opening.endswith("}"):
        yield from chain([first], filled)
    elif opening.startswith("{"):
        yield first[0], "\n" * (first[0] - 1) + joined(chain([first], lines), max_bytes)
    else:
        raise InvalidInput(f"not a certificate: line {first[0]} does not open a JSON object")


def load_one(path: str | PathLike[str], max_bytes: int) -> Document:
    texts = texts_in(path, max_bytes)
    document = loads(next(texts)[1])
    if next(texts, None) is not None:
        raise InvalidInput(f"{path} holds more than one certificate: use balindex.load_all")
    return document
