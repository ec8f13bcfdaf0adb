"""The command `balindex decompose`, which writes a target as a signed sum of copies."""

from argparse import Namespace

from .. import limits
from ..api import decompose
from ..checker.membership import Failure
from ..errors import InvalidInput, excerpt
from ..formats.files import Typed
from ..objects import Reading, Subject
from .answers import Answer, answer_each, group_of, only_reading, point_lines
from .shared_options import options_of
from .terminal import keep_apart

_SIGNED = [
    ("note", "the answer is signed, which means that copies may be subtracted;"),
    ("", "for a real decomposition, use `balindex design --host`"),
]


def _target(arguments: Namespace) -> str | Typed:
    """Return the source of the target, and leave only the other input in `arguments`.

    Files and --graph count in the order in which they were typed, and the target is the second.
    """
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
    """A line of output that gives the target's own names for the points in a failure.

    The statement numbers the points from `first`. If the names are those numbers, no line is
    needed.
    """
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

    def answer(subject: Subject) -> Answer:
        group = group_of(arguments, subject.order)
        found = decompose(
            subject,
            target,
            group=group,
            max_order=arguments.max_order,
            max_cells=arguments.max_cells,
        )
        statement = found.statement
        lines = [
            ("target", target.describe()),
            *(_SIGNED if isinstance(subject, Reading) else ()),
            ("member", "yes" if statement.member else "no"),
            ("checked", statement.sentence(arguments.count_from)),
            *point_lines(found, arguments.count_from),
        ]
        if statement.failure and isinstance(subject, Reading) and isinstance(target, Reading):
            lines += _names(statement.failure, target.in_order_of(subject), arguments.count_from)
        return Answer(lines, statement.values(), found)

    return answer_each(arguments, options, answer)
