"""`Format`, which holds all that the rest of the program knows about one file format.

A `Format` is plain data, and refers to its code by name. So a file can be recognised without
importing any reader, and a record can take its format along to a worker process.
"""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple, NewType

# The name of a function of this package, such as "readers.latex.parse".
Lazy = NewType("Lazy", str)


@cache
def load(name: Lazy) -> Callable[..., Any]:
    """The function of this name. Its module is imported now, if it has not been yet."""
    module, _, function = name.rpartition(".")
    found: Callable[..., Any] = getattr(import_module(f".{module}", __package__), function)
    return found


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.MULTILINE)


class Rule(NamedTuple):
    """A rule of precedence: when a file fits two formats, the one with this rule may win."""

    row: int  # in the table of rules in docs/reference/files.md; lower rows are applied first
    rival: str  # the key of the format that loses
    reason: str  # shown to the user
    holds: Lazy | None = None  # a condition from choice/precedence.py; None is "always"
    unless: str = ""  # the key of a third format that suspends the rule while it is a candidate


# The options that every format of matrices accepts, though it may have no use for some of them.
USUAL_OPTIONS = ("format", "directed", "repeats", "header", "labels", "names")


class Format(NamedTuple):
    """One way to write matrices, or objects of another kind, as text.

    Most formats need only the fields down to `sign`.
    """

    # Unique among the formats. A `Rule` and `confused_with` name a format by its key.
    key: str
    # What --format calls it. Formats that share a name are told apart by their content.
    name: str
    # Completes the sentence "--format NAME reads it as ...".
    title: str
    # parse(record, options) returns a `Reading`, or an object of the format's `kind`. It accounts
    # for every line and token of the record, or raises an error from refusals.py.
    parse: Lazy
    # split(lines, options) cuts a file into records. By default the file is a single record.
    split: Lazy = Lazy("records.whole")
    # A file with one of these suffixes is read as if --format had given the format's name.
    suffixes: tuple[str, ...] = ()
    # A regular expression that sets the format apart. If the start of a file has the marks of some
    # formats, no other format is tried.
    mark: str | None = None
    # A weaker regular expression. A file with no mark is tried in every format whose sign it has.
    # Every file has the sign "".
    sign: str | None = None

    # Further names for --format.
    aliases: tuple[str, ...] = ()
    # The value of --kind that the format serves, or None for matrices.
    kind: str | None = None
    # The options that the format accepts, apart from those such as --order that go with any.
    options: tuple[str, ...] = USUAL_OPTIONS

    # The rules by which this format wins over others that fit the same file.
    before: tuple[Rule, ...] = ()
    # So many files fit the format that its sign only earns it a mention in the refusal. It takes
    # a mark, a suffix or --format to choose it.
    on_request: bool = False
    # The mark is a program's signature, which is as good as --format. See `Record.declared`.
    mark_declares: bool = False
    # The format stays a candidate if only a minority of the file's records are bad.
    allows_bad_records: bool = False
    # The key of a similar format. If both fail on the same line, the refusal gives both causes.
    confused_with: str = ""

    # `parse` obeys the comments itself. Otherwise its result is checked against them afterwards.
    reads_comments: bool = False
    # A record with no comments inherits those of the record before it, as uncertain ones.
    inherits_comments: bool = False
    # A record is a short code for a graph, which a census repeats in its column "code".
    is_code: bool = False
    # The option whose value is the text, if it comes from no file. Errors name it, and no line.
    flag: str = ""

    def recognise(self, text: str, *, by_mark: bool) -> bool:
        """Whether the start of a file has the format's mark, or else whether it has its sign.

        `text` is as in `Sample.text`: lines are stripped, and blank lines are left out.
        """
        pattern = self.mark if by_mark else self.sign
        return pattern is not None and _compiled(pattern).search(text) is not None
