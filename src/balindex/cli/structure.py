"""balindex structure."""

from argparse import Namespace

from .. import limits
from ..api import module_structure
from ..inputs import Reading
from .answers import Answer, answer_each, group_of, options_of


def run(arguments: Namespace) -> int:
    options = options_of(arguments, limits.CERTIFIED_ORDER)

    def answer(reading: Reading) -> Answer:
        group = group_of(arguments, len(reading.entries))
        found = module_structure(reading, group=group, max_order=arguments.max_order)
        said = found.statement
        return Answer([("checked", said.sentence(arguments.count_from))], said.values(), found)

    return answer_each(arguments, options, answer)
