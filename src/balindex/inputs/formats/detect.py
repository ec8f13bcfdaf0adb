"""Which parser a file is for, from its first lines."""

import re
from collections import Counter
from itertools import pairwise

from ...errors import InvalidInput
from ...streams.source import Line
from .options import SYNONYMS, Options, at

_GML = re.compile(r"(?:^|\s)graph\s*\[\s*(?:[A-Za-z#\]]|$)")
_DIMACS = re.compile(r"p\s+(?:[a-z]+\s+[0-9]+\s+[0-9]+|edge\s+[0-9]{10,})\s*")
_CODE = re.compile(r"[:;&+]?[?-~][^\s0-9,]*|:|&")
_SAGE_ROW = re.compile(r"\[[^\[\];]*\],?")
_EDGE_SUFFIXES = (".edgelist", ".edges", ".el", ".ncol")
_WIDTH = 4096


def _text_kind(texts: list[str]) -> str:
    from .brackets import opens_bracket

    if re.match(r'(\[\s*)?\{\s*"', " ".join(texts)):
        return "json"
    opening = next((text for text in texts if opens_bracket(text)), None)
    if (
        opening is None
        or _SAGE_ROW.fullmatch(opening)
        or re.fullmatch(r"\[[^\[\];]{4000,}", opening)
    ):
        return "table"
    return "brackets"


def _simple_and_connected(pairs: list[frozenset[str]]) -> bool:
    reached = set(pairs[0])
    for pair in pairs * len(pairs):
        if reached & pair:
            reached |= pair
    return len(set(pairs)) == len(pairs) and all(len(p) == 2 and p <= reached for p in pairs)


def _either(head: list[Line]) -> InvalidInput:
    choice = "say which with --format edgelist or matrix"
    return at(head[0][0], f"these lines may be edges or a matrix; {choice}")


def _is_edge_list(head: list[Line], name: str, options: Options) -> bool:
    """Two or three columns may be edges or a matrix. Only a square is taken as a matrix."""
    from .edge_list import edge_cells, end_columns, title_rows
    from .numerals import looks_numeric

    rows = [edge_cells(text[:_WIDTH]) for _, text in head]
    filled = [row for row in rows if row]
    if not filled or options.labels or any(text.lstrip()[:1] == "[" for _, text in head):
        return False
    if (titles := title_rows(filled)) is not None:
        # A matrix may have points named "source" and "target".
        header, *body = filled[titles:]
        if len(header) > 3 and len(body) == len(header) and looks_numeric(body[0][0]):
            raise _either(head)
        return not body or [row[0] for row in body[:2]] not in (header[:2], header[1:3])
    if filled[0][-1].startswith("{"):
        return True
    width = Counter(map(len, filled)).most_common(1)[0][0]
    if width not in (2, 3):
        return False
    comments = (text.strip("#% ").split() for _, text in head if text[:1] in ("#", "%"))
    if name.lower().removesuffix(".gz").endswith(_EDGE_SUFFIXES):
        return True
    if any(end_columns(words[:2]) for words in comments):
        return True
    if all(len(row) > 1 and not any(map(looks_numeric, row[:2])) for row in filled):
        return all(len(row) == width for row in filled)
    body = filled[not any(map(looks_numeric, filled[0])) :]
    lengths = "".join("x" if row else " " for row in rows).split()
    if len(lengths) > 1 and sum(len(run) == width for run in lengths) * 2 >= len(lengths):
        return False
    if any(not row[0] for row in body) or sum(len(row) != width for row in body) * 4 > len(body):
        return False
    if options.directed is not None and len(body) == width:
        raise _either(head)
    if options.directed is not None or options.repeats or len(body) > width + 1:
        return all(len(row) > 1 for row in body[:1]) and not _titled(filled)
    counting = body[0] in (["0", "1", "2"], ["1", "2", "3"]) and not _continues(body)
    vertices = all(cell.isdecimal() for row in body for cell in row[:2])
    if len(body) != width + 1 or options.header or counting or not vertices:
        return False
    return _simple_and_connected([frozenset(row[:2]) for row in body])


def _continues(rows: list[list[str]]) -> bool:
    """Each edge starts where the one before it ends."""
    return all(row[1:2] == after[:1] for row, after in pairwise(rows))


def _titled(rows: list[list[str]]) -> bool:
    """Rows of numbers under several lines of text: small matrices with titles or headers."""
    from .cells import is_data

    text = [k for k, row in enumerate(rows) if not is_data(row)]
    return len(text) > 1 and len(rows) - len(text) >= 2 * (len(text) - 1)


def detect(head: list[Line], name: str, options: Options) -> str:
    """One of the formats, or for "matrix" one of its layouts: table, brackets or json."""
    stripped = [text.strip()[:_WIDTH] for _, text in head if text.strip()]
    texts = [text for text in stripped if not text.startswith(("#", "%", "//"))]
    if options.format is not None:
        chosen = SYNONYMS.get(options.format, options.format)
        return _text_kind(texts) if chosen == "matrix" else chosen
    if any("%matrixmarket" in text.lower() for text in stripped):
        return "mtx"
    if not texts:
        return "table"
    if texts[0].startswith("<"):
        return "graphml"
    if texts[0].startswith(">>"):
        return "graph6"
    if texts[0].startswith('{"'):
        return "json"
    codes = sum(bool(_CODE.fullmatch(text) and text.strip("[]{}();")) for text in texts)
    if _GML.search("\n".join(texts)):
        return "gml"
    if 2 * codes >= len(texts) + any(text[0].isdigit() or text[:2] == "[[" for text in texts):
        return "graph6"
    statement = next((text for text in texts if text[0] != "c"), "")
    if _DIMACS.fullmatch(statement):
        return "dimacs"
    kind = _text_kind(texts)
    return "edgelist" if kind == "table" and _is_edge_list(head, name, options) else kind
