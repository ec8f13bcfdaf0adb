"""The errors that readers raise, each of which says how well the text fitted the format.

The choice of a format compares the errors of several readers by their `Fit`. The functions here
make an error of each fit. Every message starts with the number of a line.
"""

import re
from collections.abc import Mapping, Sequence
from enum import Enum, auto
from shlex import quote
from typing import NamedTuple

from ..errors import InvalidInput, excerpt

# Advice for an error about rows of numbers.
BLOCKS_ADVICE = "; if each row is a block of a hypergraph, pass --kind hypergraph"


class Fit(Enum):
    """How well a text that was refused fitted a format."""

    # The text does not have the shape of the format.
    MISMATCH = auto()
    # The text ends too early. That proves nothing if only the start of a file was read.
    UNFINISHED = auto()
    # The text is in the format, but has a fault, such as the entry 1.5.
    FAULTY = auto()
    # The result would go against something that the file says. An option may overrule that.
    CONFLICT = auto()
    # The text fits, but has several meanings, and only an option can say which is meant.
    DOUBT = auto()
    # The file fits no format at all. Only the choice of a format raises this.
    NO_FORMAT = auto()


WRONG_SHAPE = (Fit.MISMATCH, Fit.UNFINISHED)
NEEDS_OPTION = (Fit.CONFLICT, Fit.DOUBT)


class Hint(NamedTuple):
    """Options that would settle a doubt or a conflict, and a phrase for what they would do.

    Before the user sees a hint, the record is parsed again with its options, and the hint is
    dropped if that fails. A reader that vouches for a hint itself sets `retry` to False.
    """

    options: Mapping[str, str | bool | None]
    effect: str
    retry: bool = True

    @property
    def flags(self) -> str:
        """The options as they are typed on the command line."""
        return " ".join(_flag(name, value) for name, value in self.options.items())


def _flag(name: str, value: str | bool | None) -> str:
    if value is None:
        return "--unweighted"
    if isinstance(value, str):
        return f"--{name} {quote(value[:80])}"
    return f"--{name}" if value else f"--no-{name}"


def hint(effect: str, **options: str | bool | None) -> Hint:
    """A hint with its options given as keywords.

    >>> hint("reads edges", directed=False).flags
    '--no-directed'
    """
    return Hint(options, effect)


def _advice(hints: Sequence[Hint]) -> str:
    if [each.flags for each in hints] == ["--header", "--no-header"]:
        return "say which with --header or --no-header"
    return "; ".join(f"{each.flags} {each.effect}" for each in hints)


class Refusal(InvalidInput):
    """An error with its fit, its line and its hints. `line` is 0 if the problem names its own."""

    def __init__(self, fit: Fit, line: int, problem: str, *hints: Hint) -> None:
        message = f"line {line}: {problem}" if line else problem
        super().__init__(f"{message}; {_advice(hints)}" if hints else message)
        self.fit, self.line, self.problem, self.hints = fit, line, problem, hints

    def __reduce__(self) -> tuple[object, ...]:
        """Lets the error cross from a worker process to its parent."""
        return Refusal, (self.fit, self.line, self.problem, *self.hints)


def as_refusal(error: InvalidInput) -> Refusal:
    """The error with a fit. A plain `InvalidInput`, such as a limit raises, counts as a fault."""
    return error if isinstance(error, Refusal) else Refusal(Fit.FAULTY, 0, str(error))


def at(line: int, problem: str) -> Refusal:
    """A fault at this line, in a text that does have the shape of the format."""
    return Refusal(Fit.FAULTY, line, problem)


def mismatch(line: int, problem: str) -> Refusal:
    return Refusal(Fit.MISMATCH, line, problem)


def expected(line: int, what: str, text: str) -> Refusal:
    """A mismatch that quotes the text which stands in the place of `what`."""
    return mismatch(line, f"expected {what}, not {excerpt(text.strip())}")


def unfinished(line: int, problem: str) -> Refusal:
    return Refusal(Fit.UNFINISHED, line, problem)


def conflict(line: int, problem: str, *hints: Hint) -> Refusal:
    return Refusal(Fit.CONFLICT, line, problem, *hints)


def doubt(line: int, problem: str, *hints: Hint) -> Refusal:
    return Refusal(Fit.DOUBT, line, problem, *hints)


def without_line(message: str) -> str:
    """The message without the "line 3: " at its start."""
    return re.sub(r"\Aline [0-9]+: ", "", message)
