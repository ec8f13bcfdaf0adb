"""balindex decompose."""

from argparse import Namespace

from .. import limits
from ..api import decompose
from ..checker.membership import Failure
from ..errors import InvalidInput, excerpt
from ..formats.records import Typed
from ..objects import Reading, Subject
from .answers import Answer, answer_each, group_of, only_reading, options_of
from .terminal import keep_apart


def _target(arguments: Namespace) -> str | Typed:
    """Files and --graph stand in the order typed, so the target is the one that came second."""
    if arguments.graph and arguments.target is None and not arguments.file_first:
        arguments.file, arguments.target = None, arguments.file
    if arguments.target is not None:
        keep_apart(arguments.target, arguments.output)
        return str(arguments.target)
    graphs = arguments.graph or []
    if len(graphs) + (arguments.file is not None) < 2:
        raise InvalidInput("decompose needs a TARGET: a second file, or a second --graph")
    arguments.graph = graphs[:-1] or None
    return Typed(graphs[-1:])


def _names(failure: Failure, target: Reading, first: int) -> list[tuple[str, str]]:
    """The statement counts the target's points, and its file may call them something else."""
    points = {x: str(x + first) for x in failure.mentioned()}
    labels, own = target.labels, len(target.own_labels or ())
    if not labels or all(labels[x] == number for x, number in points.items()):
        return []
    called = {k: f"named {excerpt(labels[x])}" if x < own else "added" for x, k in points.items()}
    names = ", ".join(f"point {k} is {name}" for k, name in called.items())
    return [("points", f"in the target, {names}")]


def run(arguments: Namespace) -> int:
    options = options_of(arguments, limits.CERTIFIED_ORDER)
    target = only_reading(_target(arguments), options)

    def answer(reading: Subject) -> Answer:
        group = group_of(arguments, reading.order)
        found = decompose(
            reading,
            target,
            group=group,
            max_order=arguments.max_order,
            max_cells=arguments.max_cells,
        )
        said = found.statement
        lines = [
            ("target", target.describe()),
            ("member", "yes" if said.member else "no"),
            ("checked", said.sentence(arguments.count_from)),
        ]
        if said.failure and isinstance(reading, Reading) and isinstance(target, Reading):
            lines += _names(said.failure, target.in_order_of(reading), arguments.count_from)
        return Answer(lines, said.values(), found)

    return answer_each(arguments, options, answer)
