"""CrossHair contracts on the kernels that the product calls.

A contract is a function whose docstring ends in `post: _`: it claims to return True on every
argument. CrossHair cannot decide divisibility by a symbolic number, so a congruence modulo Φ or h
is stated as an identity that names the boxes or triangles which make up the difference.
"""
