"""Quicker ways to the index for special input. They change the speed, and never the index.

Nothing here is needed to understand the paper's method, which is `lemmas.construction`.
`solve.paper_index` decides when a shortcut takes its place.

    near_twins       a short certificate that most small graphs have
    sparse_lattice   the local lattice of a sparse or padded matrix, in O(n + m) steps
    array_lattice    the local lattice of a large SciPy array, computed in NumPy
    array_span       picks a few vectors that span millions, for `array_lattice`
"""
