"""Converts a number of any library into the exact integer that it stands for, or refuses it."""

import re
import sys
from decimal import Decimal
from numbers import Real
from typing import Any

from .. import limits
from ..errors import InvalidInput, excerpt


def _shown(value: object) -> str:
    """The value as a message quotes it."""
    try:
        return excerpt(value) if isinstance(value, str) else excerpt(str(value))[1:-1]
    except ValueError:  # Python refuses to print a very long integer.
        return "a long fraction"


def _binary_float(value: Any, bits: int) -> int:
    """Convert a float with so many bits of precision.

    From 2^bits on, neighbouring integers round to the same float, so such a float is refused.
    """
    if abs(value) < 2**bits:
        if value - int(value):
            raise InvalidInput(f"{_shown(value)} is not an integer")
        return int(value)
    if abs(value) >= 2**bits and "inf" not in _shown(value):
        raise InvalidInput(
            f"{_shown(value)} is a binary float at or above 2^{bits}, which may have been "
            "rounded already; pass it as an integer"
        )
    raise InvalidInput(f"{_shown(value)} is not a finite number")


def precision(dtype: Any) -> int:
    """The bits of precision of a NumPy float. Any type longer than Python's counts as 53 bits."""
    return {2: 11, 4: 24}.get(dtype.itemsize, 53)


def _sympy_precision(value: Any) -> int:
    """The bits of precision of a SymPy `Float`. Only `srepr` makes that number public."""
    found = re.search(r"precision=([0-9]+)", sys.modules["sympy"].srepr(value))
    return int(found[1]) if found else 53


def exact_integer(value: Any) -> int:
    """Convert an integer, a boolean, or a fraction or float whose value is an integer.

    >>> exact_integer(3.0), exact_integer(True)
    (3, 1)
    """
    kind = getattr(getattr(value, "dtype", None), "kind", None)
    if getattr(value, "shape", ()) != () or isinstance(value, str | bytes):
        kind = "other"
    elif kind is not None and hasattr(value, "filled") and value.mask.any():
        raise InvalidInput("a masked entry is not an integer; if it stands for 0, use .filled(0)")
    elif kind in ("m", "M"):
        pass  # The number of a date or a duration depends on its unit, so it is refused.
    elif kind == "b":
        return int(bool(value))
    elif kind == "f":
        return _binary_float(value.item(), precision(value.dtype))
    elif isinstance(value, float):
        return _binary_float(value, 53)
    elif getattr(value, "is_Float", False) and "sympy" in sys.modules:
        return _binary_float(value, _sympy_precision(value))
    elif isinstance(value, Real) and hasattr(value, "prec"):  # Sage
        return _binary_float(value, int(value.prec()))
    elif isinstance(value, Decimal):
        if value.is_finite() and abs(int(value.as_tuple().exponent)) > limits.EXPONENT:
            raise InvalidInput(f"{_shown(value)} has an exponent past {limits.EXPONENT:,}")
        if value.is_finite() and value == value.to_integral_value():
            return int(value)
    elif hasattr(value, "modulus"):
        raise InvalidInput(f"{_shown(value)} is a residue, and not an integer; lift it first")
    elif hasattr(value, "__index__"):
        try:
            return int(value.__index__())
        except TypeError:
            pass
    elif hasattr(value, "denominator") and hasattr(value, "numerator") and value.denominator == 1:
        return int(value.numerator)
    raise InvalidInput(f"{_shown(value)} ({type(value).__name__}) is not an integer")
