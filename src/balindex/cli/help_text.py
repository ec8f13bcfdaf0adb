"""What `balindex` and `balindex COMMAND --help` say about each command, with examples.

The help for each option stands beside that option, in `arguments.py` or `shared_options.py`.
The manual's page on the commands is generated from all three modules, and the tests run every
example.
"""

from typing import NamedTuple

ABOUT = """\
Add and subtract permuted copies of a graph until every pair of vertices is
covered equally often, say λ times. The balancing index of the graph is the
least positive net number of copies with which this can be done. balindex finds
the index of a graph or an integer matrix, and proves it with a certificate."""

FIRST_EXAMPLE = f"""\
{ABOUT}

For a first example, find the index of a triangle on 7 points, check the
certificate, and then split the complete graph on 7 points into triangles:

  balindex solve --graph K3 --order 7 -o triangle.json
  balindex verify triangle.json
  balindex design --graph K3 --order 7

Run `balindex --help` for all the commands.
"""

STATUSES = """\
exit status:
  0  success
  1  a certificate is false, or is not about the object given with --against;
     or the base blocks given to check-design are no design
  2  the input cannot be used
  3  balindex itself is at fault
  4  a search for a design ended without a checked answer, or a spectrum of
     real designs has undecided orders

Run `balindex COMMAND --help` for the options of a command, with examples."""

_INPUT = "(FILE | --graph GRAPH) [options]"


class Help(NamedTuple):
    """The help for one command. `summary` is its line in the list of all commands."""

    summary: str
    usage: str
    description: str
    examples: tuple[str, ...]


COMMANDS = {
    "solve": Help(
        "find the balancing index of a graph or matrix",
        _INPUT,
        """\
Find the balancing index of each graph or matrix in the input. The output says
what was read, and then gives the index and λ, which is the number of times
that the balanced sum covers each pair. Unless you give --uncertified, every
answer has a certificate, which is checked before the answer is printed. The
command stops at the first matrix that it cannot use.""",
        (
            "balindex solve --graph petersen -o petersen.json",
            "balindex solve --graph K3 --order 7",
            "printf '0 1\\n1 2\\n2 3\\n3 4\\n' | balindex solve -",
        ),
    ),
    "verify": Help(
        "check saved certificates",
        "CERT [CERT ...] [options]",
        """\
Check saved certificates of any kind, and print what each one proves. A
certificate proves a claim about the matrix that it contains. Add --against or
--graph to confirm that this matrix is the one that you have in mind. The
options for reading input apply to the files of --against and --host.""",
        ("balindex verify petersen.json", "balindex verify petersen.json --graph petersen"),
    ),
    "explain": Help(
        "show why the index is what it is",
        _INPUT,
        """\
Find the balancing index, and explain it on one screen. The explanation says
which condition forces each prime factor of the index, why no smaller total is
possible, and which signed copies reach the index.""",
        ("balindex explain --graph K1,3",),
    ),
    "export": Help(
        "write a certificate as LaTeX, CSV, a GAP script or a Coq theorem",
        "CERT [CERT ...] --to FORMAT [options]",
        """\
Check a saved certificate, and write it in another form. With the LaTeX, the
GAP script or the Coq theorem, others can check the result without balindex.
The table lists only the terms of the combination. With --to latex, several
designs and proofs that no design exists are written as one appendix. A
spectrum can be written only as LaTeX, which gives the theorem and its proof.""",
        (
            "balindex export petersen.json --to gap -o petersen.g",
            "balindex export petersen.json --to coq --project proof",
        ),
    ),
    "census": Help(
        "find the index of many graphs, and count how often each index occurs",
        _INPUT,
        """\
Find and check the balancing index of every graph or matrix in the input. The
census writes one row of CSV for each, in the order of the input. At the end it
prints on standard error how often each index occurred. A matrix that cannot be
used gets a row with an error message, and the census goes on.""",
        ("nauty-geng -q 5 | balindex census - -o five.csv --jobs 2",),
    ),
    "decompose": Help(
        "decide whether another graph or matrix is a signed sum of copies",
        "FILE TARGET [options]",
        """\
Decide whether the matrix in TARGET is a sum of permuted copies of the matrix
in FILE, with integer coefficients that may be negative. The certificate holds
the sum, or a proof that there is none. To see the sum, save the certificate
with -o, and run `balindex export --to table` on it. Either file can be
replaced by --graph; the input that you type second is the target. For a real
decomposition, in which no copy is subtracted, use `balindex design --host`.""",
        ("balindex decompose --graph K3 --graph K2,2,2 --order 6",),
    ),
    "structure": Help(
        "find the Smith normal form of the lattice spanned by the copies",
        _INPUT,
        """\
The integer combinations of the permuted copies of a matrix form a lattice.
Find the rank of this lattice, and its invariant factors inside the lattice of
all integer matrices. In the output, 1^35 means 35 factors equal to 1.""",
        ("balindex structure --graph petersen",),
    ),
    "spectrum": Help(
        "find every order n at which a graph has a signed design, or a real one",
        _INPUT,
        """\
Find every order n at which copies of the graph on n points, added and
subtracted, can cover each pair exactly λ times. A real design, in which no
copy is subtracted, can exist only at these orders. With --real, the command
proves for every n that a real design exists or that none does. If the time
runs out, it prints what it has proved and what is still undecided. Without
--real, the command also takes a hypergraph whose edges have one size.""",
        (
            "balindex spectrum --graph petersen",
            "balindex spectrum --graph K3,3 --real -o theorem.json",
            "balindex spectrum --graph K3 --lambda 1 --up-to 15 --designs",
            "echo '[[0,1,2], [0,1,3], [0,2,3]]' | balindex spectrum - --kind hypergraph",
        ),
    ),
    "design": Help(
        "search for a decomposition of a complete graph or another host into copies",
        _INPUT,
        """\
Search for a real design: copies of the graph, on as many points as --order
says, that cover each pair exactly λ times. With --host, the copies must cover
the edges of that graph instead. The outcome is "found" or "impossible", which
have checked certificates, or else "infeasible" (the search reports that no
design exists, but has no certificate) or "unknown" (the time ran out).
The copies of a hypergraph whose edges have k points must cover each set of k
points.""",
        (
            "balindex design --graph K3 --order 13",
            "balindex design --graph C4 --order 9 --blocks -o cycles.json",
            "balindex design --graph K4 --host 3^5",
            "balindex design --graph petersen --order 10 -o none.json",
        ),
    ),
    "check-design": Help(
        "check base blocks that you wrote or copied from a paper",
        "(FILE | --graph GRAPH) BASE_BLOCKS [options]",
        """\
Develop the base blocks in a text file under their group, and check that they
are a design. A block lists the points at which the graph's vertices lie. The
text may use ∞, "mod 15", steps such as "x -> x + 5 (mod 65)", tuples with
"mod (7, -)", multipliers and LaTeX. Short orbits need no mark. Whatever
`balindex design` prints can be read back. If the blocks are no design, the
command lists the differences or pairs that are covered too often or too
seldom.""",
        (
            "echo '(0,1,4) (0,2,8) (0,5,10) mod 15' | balindex check-design --graph K3 -",
            "echo '(0,1,3,7) mod 15' | balindex check-design --graph K4 --host 3^5 -",
        ),
    ),
    "build-proved": Help(
        "build the checker that is proved sound in Coq, for verify --proved",
        "[options]",
        """\
Have Coq check all of balindex's proofs, and then build the program
balindex-proved from the proved checker. `balindex verify --proved` runs that
program. The build takes a few minutes, and is needed once after each
installation. It needs make, Coq, MathComp and OCaml, and says which packages
to install if one is missing.""",
        ("balindex build-proved",),
    ),
}
