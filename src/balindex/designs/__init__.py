"""Designs: copies of a graph that together cover every edge of a host, such as K_n, λ times.

A *signed* design may also take copies away, and the paper decides when there is one. A *real*
design has no negative coefficient, and has to be constructed or searched for.
docs/guides/designs.md is the user's guide. This package is internal. Read it in this order:

    pattern     the pattern graph or hypergraph, whose copies are the blocks of a design
    hosts       the host that the copies must cover, as a user gives it; `host_graph` holds it
                `hypergraph_hosts` reads the host of a hypergraph
    question    the pattern, the host and λ together
    problem     what a search is asked, and the base blocks that it returns
    symmetry    a group that the user prescribes for the search
    wilson      Wilson's construction of a real design from a signed one
    search/     the search for a real design, and for a proof that there is none
    recursion/  large designs from small ones, and the spectrum of the real designs
    given/      base blocks that a user gives, and their check
    outcome     the result of a search, as the user sees it
    short       the same search, used to shorten the certificate of a graph's index
"""
