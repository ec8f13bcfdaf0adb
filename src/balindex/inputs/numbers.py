"""The exact integer that a Python object stands for."""

from decimal import Decimal
from typing import Any

from .. import limits
from ..errors import InvalidInput, excerpt


def _shown(value: object) -> str:
    try:
        return excerpt(value) if isinstance(value, str) else excerpt(str(value))[1:-1]
    except ValueError:  # Python refuses to print a very long integer
        return "a long fraction"


def _binary_float(value: Any, bits: int) -> int:
    try:
        whole = int(value) if abs(value) < 2**1024 else None
    except (OverflowError, ValueError, TypeError):
        whole = None
    if whole is None:
        raise InvalidInput(f"{_shown(value)} is not a finite number")
    if value - whole:
        raise InvalidInput(f"{_shown(value)} is not an integer")
    if abs(whole) > 2**bits:
        raise InvalidInput(
            f"{_shown(value)} is a binary float above 2^{bits}, which may have been rounded "
            "already; pass it as an integer"
        )
    return whole


def exact_integer(value: Any) -> int:
    """Integers of any library, booleans, and fractions or floats whose value is an integer."""
    kind = getattr(getattr(value, "dtype", None), "kind", None)
    if getattr(value, "shape", ()) != () or isinstance(value, str | bytes):
        kind = "other"
    elif kind == "b":
        return int(bool(value))
    elif kind == "f":
        whole = _binary_float(value.item(), 53)
        return _binary_float(whole, {2: 11, 4: 24}.get(value.dtype.itemsize, 53))
    elif isinstance(value, float) or getattr(value, "is_Float", False):
        return _binary_float(value, 53)
    elif isinstance(value, Decimal):
        if value.is_finite() and abs(int(value.as_tuple().exponent)) > limits.EXPONENT:
            raise InvalidInput(f"{_shown(value)} has an exponent past {limits.EXPONENT:,}")
        if value.is_finite() and value == value.to_integral_value():
            return int(value)
    elif hasattr(value, "__index__") and not hasattr(value, "modulus"):
        try:
            return int(value.__index__())
        except TypeError:
            pass
    elif hasattr(value, "denominator") and hasattr(value, "numerator") and value.denominator == 1:
        return int(value.numerator)
    raise InvalidInput(f"{_shown(value)} ({type(value).__name__}) is not an integer")
