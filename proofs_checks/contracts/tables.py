"""A contract on what `check_table` accepts, with symbolic points and places."""

from balindex.checker import Table
from balindex.checker.tables import check_table

from .definitions import well_formed
from .models import outcome
from .symbolic import Two


def two_terms(points: Two, places: Two, c: int) -> Table:
    """A table on two points. Its first term is fixed, and its second is given."""
    return Table(points, (1, c), ((0, places[0]), (3, places[1])))


def accepted(table: Table, n: int) -> bool:
    def check() -> bool:
        check_table(table, n, "table")
        return True

    return outcome(check) is not None


def tables_hold_permutations(points: Two, places: Two, c: int) -> bool:
    """`check_table` accepts exactly the well-formed tables: here of two terms, at order 4.

    post: _
    """
    table = two_terms(points, places, c)
    return accepted(table, 4) == well_formed(table, 4)
