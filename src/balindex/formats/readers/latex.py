r"""Matrices in LaTeX: `pmatrix`, `bmatrix` and the like, and `array`.

    $A = \begin{pmatrix} 0 & 1 \\ 1 & 0 \end{pmatrix}$

A file may hold several matrices, but no other mathematics.
"""

import re
from collections.abc import Iterable, Iterator

from ...errors import excerpt
from ...objects.reading import Reading
from ...system.source import Line, bounded
from ..delimited import Row, square
from ..options import Options
from ..records import Record
from ..refusals import at

_BEGIN = r"\\begin\{([pbBvV]?(?:small)?matrix\*?|array)\}"
_END = r"\\end\{(?:[pbBvV]?(?:small)?matrix\*?|array)\}"
# The arguments of `array` that lay out its columns, such as {r|rr}.
_COLUMNS = r"\s*(?:\[[a-z]\])?\s*(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*+\})?"
# What may stand beside a matrix. Anything else, such as a factor, a sign or an exponent, could
# change its value.
_BESIDE = re.compile(
    r"""(?: [\s$,.;] | \\[][(),;!\\] | \\q?quad\b | \\displaystyle\b | &
          | \\(?:left|right|[bB]igg?[lr]?) \s* (?:[][()|.]|\\[{}]) | [][()]
          | \\(?:begin|end)\{(?:equation|align|gather|displaymath)\*?\} | \\label\{[^{}]*\}
          | (?:\\?[A-Za-z]+(?:\{[A-Za-z]+\})?'?(?:_\w|_\{[^{}]*\})?(?:\([^()]*\))?) [\s&]* :?=
        )*+""",
    re.VERBOSE,
)
# Rules, spaces and phantoms, which affect only the look of a row.
_LAYOUT = re.compile(
    r"\\(?:hline|hdashline|[,;!: ])|\\(?:[hv]?phantom|cline)\s*(?:\{[^{}]*\}|-)|[$~]"
)
_FIELD = re.compile(r"(?:\\(?:mathbf|boldsymbol|bm))?\{([^{}]*)\}")
_BREAK = re.compile(r"\\\\(?:\[[-0-9.]+[a-z]{2}\])?|\\cr\b")


def _check_beside(line: int, text: str) -> None:
    """Refuse text between matrices, starting at this line, unless `_BESIDE` allows it."""
    harmless = _BESIDE.match(text)
    if rest := text[harmless.end() if harmless else 0 :]:
        line += text.count("\n", 0, len(text) - len(rest))
        problem = f"{excerpt(rest.splitlines()[0])} stands beside a matrix; keep only the matrix"
        raise at(line, problem)


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each matrix, once it is known that nothing in the file changes any."""
    kept = [(line, text.partition("%")[0]) for line, text in bounded(lines, options.max_bytes)]
    text, line, start = "\n".join(text for _, text in kept), kept[0][0], 0
    found: list[Record] = []
    for begin in re.finditer(_BEGIN, text):
        end = re.compile(_END).search(text, begin.end())
        before = text[start : begin.start()]
        _check_beside(line, before)
        line += before.count("\n")
        if end is None or begin.start() < start:
            raise at(line, "this matrix does not end, or stands inside another")
        if found and not re.search(r"[$,.;=]|\\\]|\\q?quad|\\end|\\\\|\n\s*\n", before):
            raise at(line, "two matrices stand side by side, as a product does")
        found.append(Record(((line, text[begin.start() : end.start()]),)))
        line, start = line + text.count("\n", begin.start(), end.end()), end.end()
    _check_beside(line, text[start:])
    yield from found


def _field(text: str) -> str:
    """An entry without its braces or bold type, and without a space after its sign."""
    text = text.strip()
    inner = _FIELD.fullmatch(text)
    return re.sub(r"\A([-+−])\s+", r"\1", inner[1].strip() if inner else text)


def parse(record: Record, options: Options) -> Reading:
    line, text = record.lines[0]
    columns = _COLUMNS if text.startswith(r"\begin{array}") else r"(?:\[[a-z]\])?"
    rows: list[Row] = []
    for piece in _BREAK.split(re.sub(rf"\A{_BEGIN}{columns}", "", text)):
        if (row := _LAYOUT.sub(" ", piece)).strip():
            above = row.count("\n", 0, len(row) - len(row.lstrip()))
            rows.append((line + above, list(map(_field, row.split("&")))))
        line += piece.count("\n")
    return Reading(square(rows or [(line, [])], options.max_order), "LaTeX matrix")
