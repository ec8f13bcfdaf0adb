"""The trusted checker: all the code on which a verdict rests.

A *claim* is what a certificate asserts, together with its evidence. A *statement* is what the
checker says once the evidence has passed. `decode.decode(text)` turns the text of a certificate
into a claim, and `claim.check()` returns the statement or raises `InvalidCertificate`. The checker
imports only FLINT and the standard library. It searches for nothing, except in `exhaustion`.

What to read
------------
Every claim goes through these modules:

    every claim:      decode json_text matrices claims statement errors

To trust one kind of verdict, also read the modules on its line. The first of them holds the
claim's fields, decoding, check and sentence.

    index:            index tables combination obstruction
    design:           base_blocks design hosts kinds orbits
    edges:            edges no_design refutations hosts
    degrees:          degrees no_design refutations hosts
    inertia:          inertia no_design refutations hosts
    exhaustion:       exhaustion no_design refutations hosts kinds orbits
    listed design:    design tables combination
    group index:      group_index index group cells kinds orbits lattice tables combination
    unbalanceable:    unbalanceable group cells kinds orbits
    group membership: membership group cells kinds lattice tables combination
    group structure:  structure group cells kinds smith_basis
    membership:       membership measurements obstruction tables combination
    structure:        structure measurements obstruction smith_basis
    recipe:           recipe constructions version_5 nested base_blocks design hosts kinds orbits
    design spectrum:  design_spectrum families divisibility signed_spectrum recipe constructions
                      version_5 nested base_blocks hosts kinds orbits
    signed spectrum:  signed_spectrum divisibility version_5 nested index tables combination
                      obstruction
    shadows:          shadows version_6 group_index index kinds tables combination obstruction
    shadow spectrum:  hypergraph_spectrum signed_spectrum divisibility nested shadows version_6
                      index kinds tables combination obstruction

"Index" is the paper's claim, that bal(A) has a certain value. The lines from "edges" to
"exhaustion" are the arguments that no design exists. The four lines from "group index" on
allow only the permutations of a given group, and they also serve hypergraphs, tensors, polynomials
and lists of matrices. "Membership" and "structure" are about a matrix under all permutations.
"Shadows" is the index of a uniform hypergraph. "Shadow spectrum" is the signed spectrum of one. If
it holds an index with the general evidence, then it rests on the line "group index" too. A test
holds these lists to the modules that actually run.

The verdict that not even a signed design exists is drawn from a checked index or membership, so it
rests on that line and on `no_design`. A design spectrum may hold such an index, or an argument that
no design exists, for each of its exceptions. It then rests on the lines of those proofs too.

The proofs that the checks suffice are in docs/mathematics/: in certificate.md for the index, in
recursion.md for a recipe and a design spectrum, in spectrum.md for a signed spectrum, in shadows.md
for a uniform hypergraph, and in other-certificates.md for the other claims. verification.md lists
the few modules outside this folder that carry the text in and the statement out.
"""

from .errors import InvalidCertificate
from .tables import Product, Table

__all__ = ["InvalidCertificate", "Product", "Table"]
