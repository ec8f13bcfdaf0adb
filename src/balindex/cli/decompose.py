"""balindex decompose."""

from argparse import Namespace

from .. import limits
from ..api import decompose
from ..errors import InvalidInput
from ..inputs import Reading
from ..inputs.files.records import Typed
from .answers import Answer, answer_each, group_of, only_reading, options_of
from .terminal import keep_apart


def _target(arguments: Namespace) -> str | Typed:
    """--graph stands for FILE, so a lone file is the target. With none, the last --graph is."""
    if arguments.graph and arguments.target is None:
        arguments.file, arguments.target = None, arguments.file
    if arguments.target is not None:
        keep_apart(arguments.target, arguments.output)
        return str(arguments.target)
    if len(arguments.graph or ()) < 2:
        raise InvalidInput("decompose needs a TARGET: a second file, or a second --graph")
    return Typed([arguments.graph.pop()])


def run(arguments: Namespace) -> int:
    options = options_of(arguments, limits.MODULE_ORDER)
    target = only_reading(_target(arguments), options)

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
