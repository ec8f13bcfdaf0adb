"""CrossHair contracts on the functions that the product calls.

A contract is a function whose docstring ends in `post: _`: it claims to return True on every
argument. CrossHair cannot decide divisibility by a symbolic number. So the checker's decisions are
stated at fixed moduli, and a congruence modulo Φ or h is stated as an identity that names the boxes
or triangles which make up the difference.

`all` and `any` of a list make one question for the solver, where `and` and `or` split the path.
"""
