"""Files as real programs write them, each with what a reader may make of it."""

from tests.files.writers import by_gap, by_nauty, by_networkx, by_numpy, by_pandas, by_sympy

FORMS = [
    form
    for module in (by_nauty, by_networkx, by_pandas, by_numpy, by_sympy, by_gap)
    for form in module.forms()
]
