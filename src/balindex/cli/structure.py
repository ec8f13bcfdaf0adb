"""balindex structure."""

from argparse import Namespace

from .. import limits
from ..certificate.codec import json_integer
from ..groups.module import module_structure
from ..inputs import Reading
from .answers import Answer, answer_each, group_line, group_of, options_of


def run(arguments: Namespace) -> int:
    options = options_of(arguments, limits.MODULE_ORDER)

    def answer(reading: Reading) -> Answer:
        group = group_of(arguments, len(reading.entries))
        found = module_structure(reading, group=group, max_order=options.max_order)
        factors = list(map(json_integer, found.invariant_factors))
        values = {"rank": found.rank, "invariant_factors": factors, "verified": True}
        return Answer(
            [*group_line(arguments, group), ("checked", found._statement())], values, found
        )

    return answer_each(arguments, options, answer)
