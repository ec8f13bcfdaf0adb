"""The mutants of the lemmas' checks that no test can kill."""

# A piece of the mutated line, and why no argument tells it from the original.
EQUIVALENT = {
    "symmetric_matrix(graph, loops=None)": "Only the truth of `loops` is read, and None is false.",
}
