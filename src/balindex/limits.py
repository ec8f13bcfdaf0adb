"""Every limit on size but the checker's own. docs/limits.md says which can be raised, and how."""

from .errors import InvalidInput

CERTIFIED_ORDER = 2_000
UNCERTIFIED_ORDER = 10_000_000
MODULE_ORDER = 24
CELLS, SHORT_CELLS, HELD_CELLS = 1_200, 120, 100_000
SLOW_RANK, SLOW_DIGITS = 500, 3_000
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
EXPANSION = 500_000
EXPONENT = 10_000
EXPONENT_DIGITS = 200_000_000


def _shown(n: int) -> str:
    return f"{n:,}" if n < 10**30 else "above 10^30"


def check_order(n: int, limit: int) -> None:
    """Refuse an order past the limit, before any work of that size."""
    if n > limit:
        raise InvalidInput(
            f"order {_shown(n)} is past the limit of {limit:,}; raise it with --max-order "
            "(max_order= in Python)"
        )


def check_cells(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InvalidInput(
            f"{what} {_shown(count)} cells, which is past the limit of {limit:,}; raise it with "
            "--max-cells (max_cells= in Python)"
        )


def check_held(count: int, what: str) -> None:
    """An array is copied when it is wrapped, before any limit of the caller's is known."""
    if count > HELD_CELLS:
        raise InvalidInput(f"{what} {_shown(count)} cells, far more than can be solved")


def whole_number(value: object, name: str, least: int | None = None) -> int:
    """An argument that must be an integer, and at least `least`."""
    index = getattr(value, "__index__", None)
    if index is None or isinstance(value, bool):
        raise InvalidInput(f"{name} must be an integer, not {type(value).__name__}")
    number = int(index())
    if least is not None and number < least:
        raise InvalidInput(f"{name} must be at least {least}")
    return number


def cell_limit(max_cells: int | None, short: bool = False) -> int:
    """The limit on cells: the caller's, or else the usual one."""
    if max_cells is not None:
        return whole_number(max_cells, "max_cells", 1)
    return SHORT_CELLS if short else CELLS
