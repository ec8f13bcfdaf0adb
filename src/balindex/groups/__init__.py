"""Turns a permutation group, as a user names it or writes it, into a tuple of generators.

A generator is a tuple of the images of 0..n−1. docs/reference/groups.md lists the accepted forms.
This package is internal. Read it in this order:

    generators   `generators_of`, which takes a group in any form
    notation     groups written as text: cycles, lists of images, and what GAP and Sage print
    named        groups with a name, such as A5, PGL(2,7) or S3 wr S2
    modular      groups such as Z_5 × Z_5 that act by arithmetic, and how to recognise them
    modular_text those groups as papers write them, such as "x ↦ x + 5 (mod 65)"
    printing     a group as text that `notation` can read back
    domains      Sage's permutations, whose points must be matched with the rows of the matrix
"""
