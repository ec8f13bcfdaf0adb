"""balindex design."""

from argparse import Namespace
from functools import partial

from .. import limits
from ..algebra.permutations import cycle_notation
from ..api import find_design, wilson_design
from ..checker.statement import json_integer
from ..errors import InvalidInput
from ..inputs import Reading
from .answers import Answer, answer_each, group_of, options_of
from .terminal import Status


def _wilson(reading: Reading) -> Answer:
    design = wilson_design(reading)
    values = {"outcome": "found", **design.statement.values(), "symmetry": False}
    return Answer([("outcome", f"found: {design.statement.sentence()}, checked")], values, design)


def _search(arguments: Namespace, reading: Reading) -> Answer:
    n = len(reading.entries)
    group, first = group_of(arguments, n), arguments.count_from
    found = find_design(
        reading, arguments.multiplicity, symmetry=group, time_limit=arguments.time_limit
    )
    lines = [("outcome", str(found))]
    if group is not None:
        cycles = ", ".join(cycle_notation(g, [str(x + first) for x in range(n)]) for g in group)
        asked = f"asked of the search, and not checked: ⟨{cycles}⟩, on points counted from {first}"
        lines.insert(0, ("symmetry", asked))
    said, undecided = found.statement, {"lambda": json_integer(found.multiplicity), "size": None}
    values = said.values() if said else {**undecided, "verified": False}
    values = {"outcome": found.outcome, **values, "symmetry": bool(found.symmetry)}
    document = found.certificate if found.outcome == "impossible" else found.design
    return Answer(lines, values, document, Status.SUCCESS if said else Status.UNDECIDED)


def run(arguments: Namespace) -> int:
    if arguments.wilson and (arguments.multiplicity or arguments.group):
        raise InvalidInput("--wilson makes its own λ, and takes no --lambda or --symmetry")
    answer = _wilson if arguments.wilson else partial(_search, arguments)
    return answer_each(arguments, options_of(arguments, limits.UNCERTIFIED_ORDER), answer)
