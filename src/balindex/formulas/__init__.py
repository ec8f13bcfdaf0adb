"""Closed forms for bal, each refusing input outside its hypotheses with `InvalidInput`.

They are the paper's, corrected where docs/errata.md says so. They are tested against certified
values, and carry no certificate themselves.
"""

from .graphs import (
    complete_bipartite_index,
    ell,
    lambda_min,
    psi,
    simple_graph_index,
    two_isolates_index,
)
from .multigraphs import primitive_multigraph_index
from .permutation_matrices import cycle_type_index, permutation_matrix_index
from .tournaments import tournament_index

__all__ = [
    "complete_bipartite_index",
    "cycle_type_index",
    "ell",
    "lambda_min",
    "permutation_matrix_index",
    "primitive_multigraph_index",
    "psi",
    "simple_graph_index",
    "tournament_index",
    "two_isolates_index",
]
