"""balindex design."""

from argparse import Namespace
from functools import partial

from .. import limits
from ..certificate.codec import json_integer
from ..errors import InvalidInput
from ..groups.design_search import find_design
from ..groups.wilson import wilson_design
from ..inputs import Reading
from .answers import Answer, answer_each, group_line, group_of, options_of
from .terminal import Status


def _wilson(reading: Reading) -> Answer:
    design = wilson_design(reading)
    numbers = {"lambda": json_integer(design.multiplicity), "size": json_integer(design.size)}
    values = {"outcome": "found", **numbers, "verified": True, "symmetry": False}
    return Answer([("outcome", f"found: {design._statement()}, checked")], values, design)


def _search(arguments: Namespace, reading: Reading) -> Answer:
    group = group_of(arguments, len(reading.entries))
    found = find_design(
        reading, arguments.multiplicity, symmetry=group, time_limit=arguments.time_limit
    )
    document = found.certificate if found.outcome == "impossible" else found.design
    values = {
        "outcome": found.outcome,
        "lambda": json_integer(found.multiplicity),
        "size": found.design and json_integer(found.design.size),
        "verified": document is not None,
        "symmetry": bool(found.symmetry),
    }
    lines = [*group_line(arguments, group), ("outcome", str(found))]
    return Answer(lines, values, document, Status.SUCCESS if document else Status.UNDECIDED)


def run(arguments: Namespace) -> int:
    if arguments.wilson and (arguments.multiplicity or arguments.group):
        raise InvalidInput("--wilson makes its own λ, and takes no --lambda or --symmetry")
    answer = _wilson if arguments.wilson else partial(_search, arguments)
    return answer_each(arguments, options_of(arguments, limits.UNCERTIFIED_ORDER), answer)
