"""The paper's closed forms for the balancing index of special kinds of matrix.

    graphs                  simple graphs, among them K_{a,b} and those with two isolated vertices
    multigraphs             primitive multigraphs
    tournaments             tournaments
    permutation_matrices    permutation matrices, by their cycle type

Each function raises `InvalidInput` on input outside its hypotheses. Some formulas are corrected, as
docs/mathematics/errata.md explains. They are tested against certified values, but give no
certificate themselves. `balindex.lemmas` has the table of all the paper's statements.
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
