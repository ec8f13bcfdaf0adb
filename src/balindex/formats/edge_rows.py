"""Splits the lines of an edge list into their fields.

`edge_fields` defines the fields of a line. `Rows` gives the same fields for a whole text, and
is quick because it finds runs of lines that are so plain that `str.split` divides them correctly.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, repeat

from .delimited import Row, split_fields
from .numerals import NUMERIC
from .records import COMMENT_MARKS, Record

# A word holds no delimiter, quote or bracket, and does not start a comment.
_WORD = r"[0-9A-Za-z\w.+-][0-9A-Za-z\w.+/:@'&=?#%|-]*+"
_WORDS = rf"{_WORD}(?: {_WORD})*+"
_ONE, _SEVERAL = (rf'(?:{name}|"{name}")' for name in (_WORD, _WORDS))
# A line that starts with a Latin, Greek or Cyrillic word is not a row of numbers. So its spaces do
# not divide fields if it has tabs.
_TEXT = rf"(?=[A-Za-zÀ-ӿ])(?!(?i:{NUMERIC})\s)"

# The kinds of plain line: a pattern, the delimiter, and whether a dictionary is the third field.
_PLAIN = (
    (rf" *+{_ONE}(?: ++{_ONE})*+ *+", None, False),
    (rf"{_ONE}(?:\t{_ONE})++[ \t]*+", None, False),
    (rf"{_SEVERAL}(?:, ?{_SEVERAL})++", ",", False),
    (rf"{_WORD}[ \t]{_WORD}[ \t]\{{.*\}}", None, True),
    (rf"{_WORD},{_WORD},\{{[^{{}}\n]*+\}}", ",", True),
    (rf"{_TEXT}{_WORDS}(?:\t{_WORDS})++", "\t", False),
)
_RUN = re.compile("|".join(rf"((?:{pattern}\n)++)" for pattern, _, _ in _PLAIN))
# The most characters in a run. Many passes stop after a few rows, so a run should cost little. A
# run also stays below the length at which the module `csv` gives up on a quoted field.
_LONGEST_RUN = 2**13


def edge_fields(text: str) -> list[str]:
    """As `split_fields`, but a dictionary of attributes after two vertices is a single field.

    >>> edge_fields("a b {'weight': 2}")
    ['a', 'b', "{'weight': 2}"]
    """
    words = text.split()
    if "".join(words).isdigit() and "\t\t" not in text:
        return words
    if words and words[-1][-1] == "}" and not words[0].startswith(COMMENT_MARKS):
        if len(words) > 2 and words[2][0] == "{" and words[0][-1] != ",":
            return [*words[:2], text.split(None, 2)[2].rstrip()]
        ends, brace, rest = text.partition("{")
        if ends[-1:] in tuple(" ,;\t") and len(fields := edge_fields(ends.rstrip(" ,;\t"))) == 2:
            return [*fields, brace + rest.rstrip()]
    return split_fields(text)


def _runs(text: str, line: int) -> Iterator[Iterable[Row]]:
    """The rows of the text in groups: a run of plain lines of one kind, or one other line."""
    start = 0
    while start < len(text):
        if (run := _RUN.match(text, start, start + _LONGEST_RUN)) and run.lastindex:
            _, delimiter, has_dictionary = _PLAIN[run.lastindex - 1]
            bare = run[0] if has_dictionary else run[0].replace('"', "").replace(", ", ",")
            lines, most = bare[:-1].split("\n"), 2 if has_dictionary else -1
            yield enumerate(map(str.split, lines, repeat(delimiter), repeat(most)), line)
            start, line = run.end(), line + len(lines)
        else:
            end = text.find("\n", start) + 1 or len(text)
            if fields := edge_fields(text[start:end]):
                yield ((line, fields),)
            start, line = end, line + 1


class Rows:
    """The number and the fields of each line of a record that has any. A call starts a new pass.

    The record must be in one piece. The first `skipped` rows are left out.

    >>> list(Rows(Record(((1, "a b\\n# a comment\\nb,c,2\\n"),)))())
    [(1, ['a', 'b']), (3, ['b', 'c', '2'])]
    """

    def __init__(self, record: Record, skipped: int = 0) -> None:
        self._text, self._line, self._skipped = record.lines[0][1], record.line, skipped
        # There are at most this many rows, so a question about a larger count needs no pass.
        self._most = self._text.count("\n") + 1 - skipped

    def __call__(self) -> Iterator[Row]:
        return islice(chain.from_iterable(_runs(self._text, self._line)), self._skipped, None)

    def are_more_than(self, count: int) -> bool:
        return count < self._most and next(islice(self(), count, None), None) is not None

    def are_exactly(self, count: int) -> bool:
        if not 0 < count <= self._most:
            return count == 0 and not self.are_more_than(0)
        return len(list(islice(self(), count - 1, count + 1))) == 1
