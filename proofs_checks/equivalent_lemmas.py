"""The mutants of the lemmas' checks that no test can kill."""

# A piece of the mutated line, and why no argument tells it from the original.
EQUIVALENT: dict[str, str] = {}
