"""Contracts that CrossHair confirms for all integer matrices of some small orders.

A *contract* is a function whose docstring ends in `post: _`, which asserts that the function
returns True on every argument. CrossHair runs it on symbolic integers, and asks a solver about each
branch. The contracts call the same functions that balindex itself calls.

    on the checker:      tables combination obstruction index weights
    on the lemmas:       alpha bezout boxes decompositions elimination parity
    on the module M_A:   measurements
    false on purpose:    false false_decisions
    shared by them:      symbolic definitions models

CrossHair cannot decide divisibility by a symbolic number. So the checker's decisions are stated at
fixed moduli, and a congruence modulo Φ or h is stated as an identity that names the boxes or
triangles which make up the difference.

The contracts often pass a list to `all` or `any`. That makes one question for the solver, whereas
`and` and `or` make CrossHair follow two paths.
"""
