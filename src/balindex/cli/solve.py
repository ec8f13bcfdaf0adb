"""`balindex solve` finds the balancing index of each matrix of the input, with a certificate."""

from argparse import Namespace
from functools import partial

from .. import limits
from ..algebra.integers import decimal
from ..algebra.matrix import averages
from ..api import balance, uncertified_index
from ..certificate import NotBalanceable
from ..checker.statement import json_integer
from ..errors import InvalidInput
from ..formats.options import Options
from ..objects import Reading, Subject
from ..objects.hypergraphs import mean_weight
from .answers import Answer, answer_each, group_of, point_lines
from .shared_options import options_of
from .terminal import Status, complain


def _uncertified(options: Options, subject: Subject) -> Answer:
    """The answer for `--uncertified`: the index alone."""
    index = uncertified_index(subject, max_order=options.max_order, max_cells=options.max_cells)
    values: dict[str, object]
    if isinstance(subject, Reading):
        multiplicity, values = int(index * averages(subject.entries)[1]), {"index": index}
    else:
        # Unlike the index of a matrix, that of a hypergraph easily passes 2^53.
        multiplicity = int(index * mean_weight(subject))
        values = {"kind": subject.kind, "index": json_integer(index)}
    lines = [
        ("index", f"{decimal(index)} (uncertified)"),
        ("λ", decimal(multiplicity)),
        ("checked", "nothing: --uncertified makes no certificate"),
    ]
    values |= {"lambda": json_integer(multiplicity), "verified": False}
    return Answer(lines, {**values, "uncertified": True}, None)


def _certified(arguments: Namespace, subject: Subject) -> Answer:
    """The answer with a certificate: of the index, or that the group cannot balance the input."""
    group = group_of(arguments, subject.order)
    try:
        found = balance(
            subject,
            group=group,
            target=arguments.target,
            short=arguments.short,
            max_order=arguments.max_order,
            max_cells=arguments.max_cells,
        )
    except NotBalanceable as error:
        this = f"{'these' if subject.kind == 'matrices' else 'this'} {subject.kind}"
        instead = (
            "to get a multiple of the average of the group's copies instead, pass --target average"
        )
        complain(f"the group cannot balance {this}; {instead}")
        why = error.certificate.statement
        lines = [("index", "none"), ("checked", why.sentence(arguments.count_from))]
        lines += point_lines(error.certificate, arguments.count_from)
        values = {**why.values(), "reason": why.sentence()}
        return Answer(lines, values, error.certificate, Status.UNUSABLE)
    lines = found.statement.lines(arguments.count_from) + point_lines(found, arguments.count_from)
    return Answer(lines, found.statement.values(), found)


def run(arguments: Namespace) -> int:
    if arguments.target == "average" and arguments.group is None:
        raise InvalidInput("--target average needs --group")
    if not arguments.uncertified:
        options = options_of(arguments, limits.CERTIFIED_ORDER)
        return answer_each(arguments, options, partial(_certified, arguments))
    if arguments.output or arguments.short or arguments.group is not None:
        raise InvalidInput(
            "--uncertified makes no certificate, so it cannot be used with -o, --short or --group"
        )
    options = options_of(arguments, limits.UNCERTIFIED_ORDER)
    return answer_each(arguments, options, partial(_uncertified, options))
