"""The search for a real design. Nothing here is trusted: the checker sees every design found.

If a group Γ permutes the blocks of a design, then one *base block* from each orbit determines the
rest. The base blocks need only put the right weight on each orbit of pairs of points, which is a
far smaller problem. A base block has a *full* orbit of |Γ| copies if its stabiliser in Γ is
trivial, and a *short* orbit otherwise. Read the modules in this order:

    run             the entry point, where the local search, the proofs and CP-SAT take turns
    ingredient      the same search in a form that can pause, for the recursion
    budget          work is counted rather than timed, so that a seed repeats a search
    layouts         the groups to try, and what is to be found under each
    abelian         the groups that the search can choose by itself
    arrangements    how such a group can act on the parts of a host
    rotations       cyclic groups that keep a host which is not multipartite
    schedule        how much work each layout gets in each round
    runners         how the attempts of a round are shared among processes
    attempt         one attempt under one layout, which uses the next eight modules
    action          the elements of Γ, and its orbits on pairs
    stabilisers     how a base block with a given stabiliser can move
    short_orbits    the choice of the base blocks with short orbits
    local_search    moving vertices until every orbit of pairs has the right weight
    moves           the inner loop of that search, in Python that Numba can compile
    arrays          the group and the base blocks as flat arrays for that loop
    compiler        when and how Numba compiles the loop
    one_at_a_time   planning where all base blocks go, and then placing them in turn
    exhaustive      the list of all copies of a graph, for small problems
    solver          the model in which CP-SAT chooses among orbits of copies
    proof_turns     when the proofs that no design exists get their turns
    refutation      the three proofs that no design exists, for which `scores` finds evidence
    develop         from base blocks to every block of the design
    automorphisms   the automorphisms of the pattern graph

The local search knows only pairs. For a hypergraph, CP-SAT does the work under every group:

    kramer_mesner   the attempts under one group after another
    candidates      the groups to try
    columns         the orbits of the host's edges and of the copies, as a matrix
    through_edge    the copies that pass through one edge of the host
"""
