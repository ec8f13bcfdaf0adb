"""The library's exceptions, and helpers for the text of messages.

`InvalidInput` and `InvalidCertificate` are defined in the checker, which imports nothing from here.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from .checker.errors import InvalidCertificate as InvalidCertificate
from .checker.errors import InvalidInput as InvalidInput

# The `reason` of an `InvalidCertificate` that is true, but is not about the user's object.
MISMATCH = "mismatch"


class CheckFailed(Exception):
    """One of the `check_…` functions in `balindex.lemmas` has rejected a witness."""


class InternalError(RuntimeError):
    """balindex found an answer that its own checker rejects, and has withheld that answer.

    This is always a bug in balindex. Please report it, with the input.
    """


def require(condition: bool, message: str) -> None:
    """Reject a lemma's witness unless the condition holds."""
    if not condition:
        raise CheckFailed(message)


@contextmanager
def own_answer() -> Iterator[None]:
    """Wraps the check of balindex's own answer, so that a rejection is an `InternalError`."""
    try:
        yield
    except (InvalidCertificate, CheckFailed) as error:
        raise InternalError(f"balindex's own answer failed its check: {error}") from error


@contextmanager
def extra(name: str, purpose: str) -> Iterator[None]:
    """Wraps the import of an optional package, so that a failure names the extra that has it."""
    try:
        yield
    except ImportError as error:
        raise InvalidInput(
            f"{purpose} needs the package {error.name}: install balindex with its '{name}' extra "
            f"(in a checkout: pip install '.[{name}]')"
        ) from error


def printable(text: str) -> str:
    """Users' text with its control characters spelled out, so that it cannot alter a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def excerpt(text: str) -> str:
    """Users' text, made short and printable for a message."""
    return repr(text if len(text) <= 40 else text[:37] + "...")


def counted(count: int, noun: str) -> str:
    """A number with its noun, in the plural if need be.

    >>> counted(1, "edge"), counted(1200, "cell")
    ('1 edge', '1,200 cells')
    """
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"
