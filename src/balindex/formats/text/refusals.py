"""The ways in which a reader refuses. A plain `InvalidInput` means: my format, with a fault."""

from collections.abc import Mapping
from shlex import quote
from typing import NamedTuple

from ...errors import InvalidInput, excerpt


def at(line: int, problem: str) -> InvalidInput:
    return InvalidInput(f"line {line}: {problem}")


class Mismatch(InvalidInput):
    """The text does not have the shape of the reader's format."""

    def __init__(self, line: int, problem: str) -> None:
        super().__init__(f"line {line}: {problem}")
        self.line = line


class Unfinished(Mismatch):
    """The text ends too early. That says nothing if it is only the start of a file."""


def expected(line: int, what: str, text: str) -> Mismatch:
    return Mismatch(line, f"expected {what}, not {excerpt(text.strip())}")


class Choice(NamedTuple):
    """Options that would settle a doubt, and what they would do."""

    options: Mapping[str, str | bool | None]
    effect: str

    @property
    def flags(self) -> str:
        flags = (
            "--unweighted"
            if value is None
            else f"--{name} {quote(value[:80])}"
            if isinstance(value, str)
            else f"--{'no-' * (not value)}{name}"
            for name, value in self.options.items()
        )
        return " ".join(flags)


def choice(effect: str, **options: str | bool | None) -> Choice:
    return Choice(options, effect)


class Doubt(InvalidInput):
    """The text fits, and only an option can say what it means.

    The choices are tried before the user hears of them, and those that lead nowhere are dropped.
    """

    def __init__(self, line: int, problem: str, *choices: Choice) -> None:
        hints = [f"{each.flags} {each.effect}" for each in choices]
        if [each.flags for each in choices] == ["--header", "--no-header"]:
            hints = ["say which with --header or --no-header"]
        super().__init__("; ".join([f"line {line}: {problem}", *hints]))
        self.line, self.problem, self.choices = line, problem, choices


class Conflict(Doubt):
    """The reading goes against something that the file says. Only an option can overrule that."""
