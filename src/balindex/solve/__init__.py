"""Finds the index, the members and the structure of M_A. The checker checks every answer later.

Three *engines* answer the same three questions, and `engine.choose_engine` picks one.

- `paper` is for a matrix under all permutations. It applies the modules of `lemmas/`, and takes
  O(n²) operations. `paper_index` is its part for the index.
- `general` is for any group and any kind of object. It computes the lattice of all copies, in
  `span`, and so is far slower.
- `shadows` is the general engine with a quicker way to the index of a k-uniform hypergraph under
  all permutations. That way takes O(nᵏ) operations, and applies to most such hypergraphs.

`short` rewrites a combination with fewer terms. These modules are internal.
"""
