"""Designs: copies of a graph on n points that together cover every pair λ times.

A *signed* design may also take copies away, and the paper decides when there is one. A *real*
design has no negative coefficient, and has to be constructed or searched for.
docs/guides/designs.md is the user's guide. This package is internal. Read it in this order:

    pattern     the pattern graph, whose copies are the blocks of a design
    problem     what a search is asked, and the base blocks that it returns
    spectrum    the orders n at which a signed design exists
    counting    simple counts that rule out a real design
    wilson      Wilson's construction of a real design from a signed one
    search/     the search for a real design, by local search and by CP-SAT
    outcome     the result of a search, as the user sees it
    short       the same search, used to shorten the certificate of a graph's index
"""
