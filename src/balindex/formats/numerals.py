"""Reads numbers as files write them, exactly and never through a float."""

import re
from collections.abc import Sequence

from .. import limits
from ..algebra.integers import from_decimal
from ..errors import InvalidInput, excerpt
from ..objects.vertex_names import is_number
from .refusals import at

NOT_PRINTED = "'...' stands for entries that were not printed; print them all"

_NUMBER = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]+))?")
# The pattern of `looks_numeric`, in upper or lower case.
NUMERIC = (
    r"[-+−(]?[$€£]?\.?[0-9][-+−0-9.,/'’%)eE\u00a0\u202f]*|[-+−]?(?:nan|inf|infinity)"
    r"|n/?a|null|none|true|false|\.\.\.|#[a-z/0]+[!?]|#n/a"
)
_LOOKS_NUMERIC = re.compile(NUMERIC, re.IGNORECASE)
_TRUTH = {"true": 1, "false": 0}
# Looking a small number up is twice as fast as calling `int`.
_SMALL = {str(k): k for k in range(-99, 100)}
_MOST_REMEMBERED = 2**12


def looks_numeric(field: str) -> bool:
    """Whether a field is meant as an entry, good or bad, rather than as a name.

    >>> [looks_numeric(field) for field in ("-3", "1.5", "NaN", "v1")]
    [True, True, True, False]
    """
    return field.isdigit() or _LOOKS_NUMERIC.fullmatch(field) is not None


def natural(text: str, line: int, what: str) -> int:
    """Read a size or an index, which is written in plain digits. `what` names it in an error."""
    if not (text.isascii() and text.isdigit()):
        raise at(line, f"{what} must be a whole number, not {excerpt(text)}")
    if len(text) > 30:
        raise at(line, f"{what} is far too large: {excerpt(text)}")
    return int(text)


class Numerals:
    """Reads the entries of one matrix, and bounds the digits that their exponents add in all.

    >>> [Numerals().integer(text) for text in ("3.0", "1e+3", "True")]
    [3, 1000, 1]
    """

    def __init__(self) -> None:
        self._added_digits = 0
        self._known: dict[str, int] = {}  # texts that `on_line` has read, and that add no digits

    def integer(self, text: str) -> int:
        if len(text) < 19 and text.isascii() and text.isdigit():
            return int(text)
        match = _NUMBER.fullmatch(text.replace("−", "-"))
        if match is None:
            if text.lower() in _TRUTH:
                return _TRUTH[text.lower()]
            if text in ("...", "…"):
                raise InvalidInput(NOT_PRINTED)
            raise InvalidInput(
                f"{excerpt(text)} is not an integer" if text else "the entry is empty"
            )
        sign, whole, fraction, power = match.groups("")
        if len(power.lstrip("+-0")) > 9 or abs(from_decimal(power or "0")) > limits.EXPONENT:
            raise InvalidInput(f"{excerpt(text)} has an exponent past {limits.EXPONENT:,}")
        digits = (whole + fraction).rstrip("0")
        zeros = from_decimal(power or "0") + len(whole) - len(digits)
        if not digits:
            return 0
        if zeros < 0:
            raise InvalidInput(f"{excerpt(text)} is not an integer")
        self._added_digits += zeros if power else 0
        if self._added_digits > limits.EXPONENT_DIGITS:
            raise InvalidInput(f"the exponents add more than {limits.EXPONENT_DIGITS:,} digits")
        return from_decimal(sign + digits + "0" * zeros)

    def on_line(self, text: str, line: int) -> int:
        """As `integer`, but an error names this line."""
        if (value := self._known.get(text)) is not None:
            return value
        before = self._added_digits
        try:
            value = self.integer(text)
        except InvalidInput as error:
            raise at(line, str(error)) from None
        if len(self._known) < _MOST_REMEMBERED and self._added_digits == before:
            self._known[text] = value
        return value

    def row(self, fields: Sequence[str], line: int, row: int) -> tuple[int, ...]:
        """Read a row of entries. An error names the line, the row and the column."""
        try:
            return tuple(map(_SMALL.__getitem__, fields))
        except KeyError:
            plain = "".join(fields)
        if plain.isascii() and "_" not in plain:
            try:
                return tuple(map(int, fields))
            except ValueError:
                pass
        found = []
        for column, field in enumerate(fields, 1):
            try:
                found.append(self.integer(field))
            except InvalidInput as error:
                raise InvalidInput(f"line {line} (row {row}, column {column}): {error}") from None
        return tuple(found)


def numbers(fields: Sequence[str]) -> list[int]:
    """The fields as numbers if all are plain digits, at most 18 of them, and otherwise []."""
    plain = all(fields) and is_number("".join(fields)) and max(map(len, fields)) < 19
    return list(map(int, fields)) if plain else []


def counts_up(names: Sequence[str]) -> bool:
    """Whether the names are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(list(names) == [str(k + start) for k in range(len(names))] for start in (0, 1))
