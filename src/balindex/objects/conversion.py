"""The way in for every value that a user passes: it finds the value's kind and converts it.

The result is a *subject*: a `Reading` for a matrix or a graph, and a `Cellular` for a hypergraph,
a tensor, a polynomial or a list of matrices.
"""

from collections.abc import Iterator, Set
from os import PathLike
from typing import Any

from .. import limits
from ..algebra.matrix import Matrix, SparseMatrix
from ..errors import InvalidInput
from .arrays import EDGES_HINT, check_shape, from_algebra, from_rows, from_scipy, is_list, listed
from .cellular import Cellular
from .frames import from_frame, from_series
from .graphs import graph_reading
from .hypergraphs import Hypergraph, edge_size, foreign_hypergraph
from .polynomials import foreign_polynomial
from .reading import Reading
from .vertex_names import warn_of_lookalikes

Subject = Reading | Cellular


def _other_kind(value: object, weight: str | None) -> Cellular | None:
    """The value as an object other than a matrix, or None if it is no such object."""
    if isinstance(value, list | tuple | Reading):
        return None
    if isinstance(value, Cellular):
        return value
    return foreign_hypergraph(value, weight) or foreign_polynomial(value)


def _advice(value: object) -> str:
    """The end of the message that refuses this value: what to pass instead, if that is known."""
    if hasattr(value, "as_poly"):
        return "; pass Poly(f, x, y, …) with all its variables"
    if hasattr(value, "to_pandas"):
        return "; pass its .to_pandas()"
    if isinstance(value, PathLike):
        return "; for a file, pass next(balindex.read(path))"
    if isinstance(value, str | bytes):
        return (
            "; for a file, pass next(balindex.read(path)); for a name or a graph6 code, pass a "
            "graph such as networkx.petersen_graph() or networkx.from_graph6_bytes(code)"
        )
    if isinstance(value, Iterator):
        return "; if this came from balindex.read, loop over it, or take one matrix with next()"
    if isinstance(value, Set):
        return EDGES_HINT
    if isinstance(value, dict):
        return "; if these are lists of neighbours, pass networkx.Graph(lists)"
    return ""


def _convert(value: Any, weight: str | None, limit: int) -> Reading:
    """The value as a matrix. Each test below recognises one library's type by its methods."""
    if isinstance(value, Reading):
        return value
    if isinstance(value, Matrix | SparseMatrix):
        return Reading(value)
    if isinstance(value, list | tuple):
        series = value and all(hasattr(row, "iloc") and row.ndim == 1 for row in value)
        return Reading((from_series if series else from_rows)(value, limit))
    if graph := graph_reading(value, weight, limit):
        return graph
    if hasattr(value, "tocoo"):
        return Reading(from_scipy(value, limit), "sparse matrix")
    if hasattr(value, "iloc"):
        return from_frame(value, limit)
    if hasattr(value, "nrows") and hasattr(value, "ncols"):
        return Reading(from_algebra(value, limit))
    if hasattr(value, "shape") and hasattr(value, "tolist"):
        check_shape(value.shape, limit, may_list_edges=True)
        return Reading(from_rows(listed(value), limit))
    if hasattr(value, "shape") and isinstance(getattr(value, "data", None), list):  # igraph
        return Reading(from_rows(value.data, limit))
    if is_list(value):
        return Reading(from_rows(value, limit))
    raise InvalidInput(
        f"expected a list of rows, an array, a matrix or a graph, not {type(value).__name__}"
        + _advice(value)
    )


def any_intake(
    value: object, order: int | None, weight: str | None, max_order: int | None, usual: int
) -> Subject:
    """Convert a value of any kind, and pad it with isolated points up to `order`.

    `weight` names the attribute that holds a graph's weights. The limit on order is `max_order`
    if the user gave one, and otherwise `usual` for a matrix and 2,000 for any other kind.
    """
    other = _other_kind(value, weight)
    usual = limits.CERTIFIED_ORDER if other else usual
    limit = usual if max_order is None else limits.whole_number(max_order, "max_order", 1)
    subject = other or _convert(value, weight, limit)
    if subject is not value and subject.kind != "hypergraph":  # `Hypergraph` warns by itself.
        warn_of_lookalikes(subject.own_labels)
    return subject.padded(order, limit)


def _wrong_kind(wanted: str, found: Cellular) -> InvalidInput:
    """The refusal of an object that a command or function does not take, with those that do."""
    commands = "solve, decompose, structure and census"
    functions = "balance, decompose, module_structure and run_census"
    given = "a list of matrices" if found.kind == "matrices" else f"a {found.kind}"
    if size := edge_size(found):
        commands = f"spectrum (without --real), {'design, check-design, ' * (size > 1)}{commands}"
        functions = f"spectrum, {'find_design, check_design, ' * (size > 1)}{functions}"
    elif isinstance(found, Hypergraph):
        given += " with edges of several sizes" if len(found.families()) > 1 else " with no edge"
    return InvalidInput(
        f"expected {wanted}, not {given}; that can be given to the commands {commands}, "
        f"or in Python to {functions}"
    )


def as_matrix(found: Subject) -> Reading:
    """The subject itself if it is a matrix. Any other kind is refused."""
    if isinstance(found, Cellular):
        raise _wrong_kind("a matrix or a graph", found)
    return found


def matrix_or_uniform(found: Subject) -> Reading | Hypergraph:
    """The subject itself if it is a matrix or a uniform hypergraph. Anything else is refused."""
    if isinstance(found, Reading) or (isinstance(found, Hypergraph) and edge_size(found)):
        return found
    raise _wrong_kind("a matrix, a graph, or a hypergraph whose edges have one size", found)


def intake(value: object, order: int | None, weight: str | None, limit: int) -> Reading:
    """Like `any_intake`, for a function that takes only a matrix or a graph."""
    return as_matrix(any_intake(value, order, weight, limit, limit))


def exact(value: object, least: int = 1) -> Matrix:
    """Convert the argument of a lemma into a dense matrix, whose order must be `least` or more."""
    if not isinstance(value, Matrix):
        value = intake(value, None, "weight", limits.CERTIFIED_ORDER).entries.dense()
    if len(value) < least:
        raise InvalidInput(f"this statement needs order at least {least}, not {len(value)}")
    return value
