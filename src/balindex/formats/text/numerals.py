"""Numbers as files write them, read exactly and never through a float."""

import re
from collections.abc import Sequence

from ... import limits
from ...algebra.integers import from_decimal
from ...errors import InvalidInput, excerpt
from .refusals import at

_NUMBER = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]+))?")
_LOOKS_NUMERIC = re.compile(
    r"[-+−(]?[$€£]?\.?[0-9][-+−0-9.,/'’%)eE\u00a0\u202f]*|[-+−]?(nan|inf|infinity)"
    r"|n/?a|null|none|true|false|\.\.\.|#[a-z/0]+[!?]|#n/a",
    re.IGNORECASE,
)
_TRUTH = {"true": 1, "false": 0}
_SMALL = {str(k): k for k in range(-99, 100)}  # twice as fast as `int`


def looks_numeric(cell: str) -> bool:
    """Meant as an entry, good or bad, rather than as a name."""
    return cell.isdigit() or _LOOKS_NUMERIC.fullmatch(cell) is not None


def count(text: str, line: int, what: str) -> int:
    """A size or an index in a header or an edge."""
    if not (text.isascii() and text.isdigit()):
        raise at(line, f"{what} must be a whole number, not {excerpt(text)}")
    if len(text) > 30:
        raise at(line, f"{what} is far too large: {excerpt(text)}")
    return int(text)


class Numerals:
    """Reads the numbers of one matrix, and bounds the digits that their exponents add."""

    def __init__(self) -> None:
        self._spent = 0

    def integer(self, text: str) -> int:
        if len(text) < 19 and text.isascii() and text.isdigit():
            return int(text)
        match = _NUMBER.fullmatch(text.replace("−", "-"))
        if match is None:
            if text.lower() in _TRUTH:
                return _TRUTH[text.lower()]
            if text in ("...", "…"):
                raise InvalidInput("'...' stands for entries that were not printed; print them all")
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
        self._spent += zeros if power else 0
        if self._spent > limits.EXPONENT_DIGITS:
            raise InvalidInput(f"the exponents add more than {limits.EXPONENT_DIGITS:,} digits")
        return from_decimal(sign + digits + "0" * zeros)

    def on_line(self, text: str, line: int) -> int:
        try:
            return _SMALL[text] if text in _SMALL else self.integer(text)
        except InvalidInput as error:
            raise at(line, str(error)) from None

    def row(self, cells: Sequence[str], line: int, row: int) -> tuple[int, ...]:
        try:
            return tuple(map(_SMALL.__getitem__, cells))
        except KeyError:
            plain = "".join(cells)
        if plain.isascii() and "_" not in plain:
            try:
                return tuple(map(int, cells))
            except ValueError:
                pass
        found = []
        for column, cell in enumerate(cells, 1):
            try:
                found.append(self.integer(cell))
            except InvalidInput as error:
                raise InvalidInput(f"line {line} (row {row}, column {column}): {error}") from None
        return tuple(found)
