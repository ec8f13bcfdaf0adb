"""Turns the Python values that users pass into exact integer objects. It reads no files.

`conversion` is the way in. It returns a `Reading` for a matrix or a graph, and a `Cellular` for any
other kind of object. Both carry the names of their points, and notes on what was assumed.

- Matrices and graphs: `reading`, `arrays`, `scipy_arrays`, `frames`, `axes` and `graphs`.
- `graph_names` builds a graph from its usual name, such as K4-e.
- Other kinds: `cellular`, `hypergraphs`, `tensors`, `polynomials` and `matrix_lists`.
- Shared: `numbers`, `vertex_names`, `numbering`, `typeset` and `warning`.
- `placement` decides where each point goes, and `targets` lines up two objects for `decompose`.
- `comparison` compares a certificate with the object that it should be about.

The objects of other libraries are recognised by their methods, so none of those libraries has to
be installed. These modules are internal, and `balindex` exports the public classes.
"""

from .conversion import Subject, any_intake, as_matrix, exact, intake
from .reading import Reading

__all__ = ["Reading", "Subject", "any_intake", "as_matrix", "exact", "intake"]
