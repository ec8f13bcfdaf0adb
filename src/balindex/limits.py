"""Every limit on size but the checker's own. docs/limits.md says which can be raised, and how."""

from .errors import InvalidInput

CERTIFIED_ORDER = 2_000
UNCERTIFIED_ORDER = 10_000_000
MODULE_ORDER = 24
SHORT_ORDER = 10
SHORT_GRAPH_ORDER = 24
DEFINITION_ORDER = 8
DESIGN_ORDER = 1_000
DESIGN_EDGES = 10_000_000
DESIGN_COPIES = 200_000
WILSON_ORDER = 40
JOBS = 256
LISTED_IMAGES = 10_000_000
DRAWN_ORDER, DRAWN_COPIES = 50, 100
TABLE_ORDER, TABLE_CERTIFIED = 1_000_000, 100

RECORD_BYTES = 512 * 2**20
GZIP_FREE_BYTES = 32 * 2**20
GZIP_RATIO = 200
NESTING = 32
EXPONENT = 10_000
EXPONENT_DIGITS = 200_000_000


def check_order(n: int, limit: int) -> None:
    """Refuse an order past the limit, before any work of that size."""
    if n > limit:
        shown = f"{n:,}" if n < 10**30 else "above 10^30"
        raise InvalidInput(
            f"order {shown} is past the limit of {limit:,}; raise it with --max-order "
            "(max_order= in Python)"
        )


def whole_number(value: object, name: str, least: int | None = None) -> int:
    """An argument that must be an integer, and at least `least`."""
    index = getattr(value, "__index__", None)
    if index is None or isinstance(value, bool):
        raise InvalidInput(f"{name} must be an integer, not {type(value).__name__}")
    number = int(index())
    if least is not None and number < least:
        raise InvalidInput(f"{name} must be at least {least}")
    return number
