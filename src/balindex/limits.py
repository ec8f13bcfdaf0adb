"""The limits on the size of an input, and the functions that refuse one that is past them.

docs/reference/limits.md says which limits a user can raise, and how. The bound on the work of
checking a certificate file is in `certificate/work.py`.
"""

from .errors import InvalidInput

# Limits on the order n of the input.
CERTIFIED_ORDER = 2_000
UNCERTIFIED_ORDER = 10_000_000
MODULE_ORDER = 24  # For a matrix in the general engine.
SHORT_ORDER = 10  # For a short certificate of a matrix that is no graph.
SHORT_GRAPH_ORDER = 24
DEFINITION_ORDER = 8  # For the reference solver, which lists all n! copies.
DESIGN_ORDER = 1_000
RECIPE_ORDER = 10_000  # For a design that is built from smaller ones.
WILSON_ORDER = 40

# Limits on the cells of an object other than a matrix.
CELLS = 1_200
SHADOW_CELLS = 500_000  # For the index of a uniform hypergraph, if the shadow theorem applies.
SHADOW_EDGES = 10_000_000  # The edges of one shadow, for an index without a certificate.
SHORT_CELLS = 120  # For a short certificate.
HELD_CELLS = 100_000  # For what `Tensor` and `Matrices` will copy.

# The general engine warns if its lattice has this rank, or if rank times digits reaches this.
SLOW_RANK = 400
SLOW_DIGITS = 2_500
# The shadow theorem warns if 3ᵏ times the cells of a k-uniform hypergraph reaches this.
SLOW_SHADOWS = 10_000_000

# Limits on designs, and on what is printed of them.
DESIGN_EDGES = 10_000_000  # The edges of all blocks together.
DESIGN_COPIES = 200_000  # The distinct copies, for a method that lists them all.
JOBS = 256
SPECTRUM_PERIOD = 100_000  # The period of the admissible orders, for a spectrum of real designs.
LISTED_IMAGES = 10_000_000  # The numbers in a printed list of blocks or permutations.
DRAWN_ORDER = 50
DRAWN_COPIES = 100
TABLE_ORDER = 1_000_000  # The last row of a table of orders.
TABLE_CERTIFIED = 100  # Up to this order, each row of that table gets its own certificate.
TABLE_CELLS = 5_000  # For a hypergraph, only the rows with at most so many cells do.

# Limits on files.
RECORD_BYTES = 512 * 2**20  # The text of one matrix or one certificate.
FILLER = 2**27  # The most white space that is added to a certificate whose check is very costly.
GZIP_FREE_BYTES = 32 * 2**20  # Over any so many bytes, gzip data may grow at most GZIP_RATIO-fold.
GZIP_RATIO = 200
GZIP_DIGITS = 10_000  # In a certificate, so many digits for each comma do not count as growth.
NESTING = 32  # Levels of brackets or tags, and the indices of a tensor.
EXPANSION = 500_000  # The products of terms needed to multiply out a polynomial.
EXPONENT = 10_000  # The exponent of a number such as 1e9999.
EXPONENT_DIGITS = 200_000_000  # The digits that such exponents add to one matrix.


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
    """Refuse an object with too many cells. `what` begins the message, as in "the tensor has"."""
    if count > limit:
        raise InvalidInput(
            f"{what} {_shown(count)} cells, which is past the limit of {limit:,}; raise it with "
            "--max-cells (max_cells= in Python)"
        )


def check_held(count: int, what: str) -> None:
    """Refuse an array that is too large even to copy.

    `Tensor` and `Matrices` copy their input at once, before the caller's `max_cells` is known.
    """
    if count > HELD_CELLS:
        raise InvalidInput(f"{what} {_shown(count)} cells, far more than can be solved")


def whole_number(value: object, name: str, least: int | None = None) -> int:
    """The argument `name` as an `int`. It must be an integer, and at least `least` if given."""
    index = getattr(value, "__index__", None)
    if index is None or isinstance(value, bool):
        raise InvalidInput(f"{name} must be an integer, not {type(value).__name__}")
    number = int(index())
    if least is not None and number < least:
        raise InvalidInput(f"{name} must be at least {least}")
    return number


def cell_limit(max_cells: int | None, usual: int = CELLS) -> int:
    """The limit on cells: the caller's, or else the `usual` one."""
    return usual if max_cells is None else whole_number(max_cells, "max_cells", 1)
