"""balindex decompose."""

from argparse import Namespace

from .. import limits
from ..api import decompose
from ..inputs import Reading
from .answers import Answer, answer_each, group_of, only_reading, options_of
from .terminal import keep_apart


def run(arguments: Namespace) -> int:
    keep_apart(arguments.target, arguments.output)
    options = options_of(arguments, limits.MODULE_ORDER)
    target = only_reading(arguments.target, options)

    def answer(reading: Reading) -> Answer:
        group = group_of(arguments, len(reading.entries))
        found = decompose(reading, target, group=group, max_order=options.max_order)
        said = found.statement
        lines = [
            ("target", target.describe()),
            ("member", "yes" if said.member else "no"),
            ("checked", said.sentence(arguments.count_from)),
        ]
        return Answer(lines, said.values(), found)

    return answer_each(arguments, options, answer)
