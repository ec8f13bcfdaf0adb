"""`balindex design` looks for a decomposition of λK_n, or of another host, into copies of a graph.

It also takes a uniform hypergraph. `reports/design_text.py` prints the design.
"""

import sys
from argparse import Namespace
from functools import partial
from textwrap import wrap

from .. import limits
from ..certificate import Design
from ..checker.statement import json_integer
from ..design_api import find_design, wilson_design
from ..designs.hosts import GivenHost
from ..designs.outcome import DesignSearch
from ..designs.question import Shape
from ..errors import InvalidInput
from ..groups.notation import with_numbers
from ..groups.printing import generator_text
from ..objects import Reading, Subject
from ..objects.conversion import matrix_or_uniform
from ..reports.design_text import WIDTH, design_lines, design_values, under
from .answers import Answer, answer_each, group_of
from .hosts import first_printed, host_lines, host_of, read_given_host
from .shared_options import options_of
from .terminal import Status, complain, keep_apart


def searched(
    arguments: Namespace, shape: Shape, symmetry: object = None, host: GivenHost | None = None
) -> DesignSearch:
    """Call `find_design` with the command line's options. `spectrum --designs` uses this too."""
    return find_design(
        shape,
        arguments.multiplicity,
        symmetry=symmetry,
        time_limit=arguments.time_limit,
        seed=arguments.seed,
        jobs=arguments.jobs,
        max_order=arguments.max_order,
        host=host,
        max_cells=arguments.max_cells,
    )


def _draw(design: Design, arguments: Namespace) -> Status:
    """Write the picture for `--plot`. A design that cannot be drawn is still printed and saved."""
    from ..reports.drawing import draw_design

    try:
        draw_design(design, arguments.plot, count_from=arguments.count_from)
    except InvalidInput as error:
        complain(str(error))
        return Status.UNUSABLE
    return Status.SUCCESS


def _found(arguments: Namespace, design: Design, found: DesignSearch | None) -> Answer:
    """The answer when there is a design. `found` is None for Wilson's construction."""
    said = design.statement
    values = {"outcome": "found", **said.values(), "symmetry": bool(found and found.symmetry)}
    values |= design_values(design, found is not None) if arguments.json else {}
    lines = [] if arguments.json else design_lines(design, arguments.count_from, arguments.blocks)
    lines.append(("outcome", f"found: {said.sentence()} (checked)"))
    status = _draw(design, arguments) if arguments.plot else Status.SUCCESS
    return Answer(lines, values, design, status)


def _not_found(arguments: Namespace, found: DesignSearch) -> Answer:
    """The answer when there is no design. Only a checked impossibility counts as success."""
    if arguments.plot:
        complain(f"there is no design to draw, so {arguments.plot} is not written")
    said = found.statement
    undecided = {"n": found.order, "lambda": json_integer(found.multiplicity)}
    values = said.values() if said else {**undecided, "size": None, "verified": False}
    values = {"outcome": found.outcome, **values, "symmetry": bool(found.symmetry)}
    lines = [*under("reason", wrap(found.explanation or "", WIDTH)), ("outcome", found.headline())]
    return Answer(lines, values, found.proof, Status.SUCCESS if said else Status.UNDECIDED)


def _answer(arguments: Namespace, host: object, subject: Subject) -> Answer:
    shape = matrix_or_uniform(subject)
    if arguments.plot and not isinstance(shape, Reading):
        raise InvalidInput("--plot draws only the design of a graph, and not that of a hypergraph")
    given = read_given_host(arguments, host, shape)
    labels = given.graph.host.labels if given else None
    # The next graph of the input starts again from the options as they were typed.
    arguments = Namespace(**vars(arguments) | {"count_from": first_printed(arguments, labels)})
    if arguments.wilson:
        return _found(arguments, wilson_design(shape), None)
    if arguments.group is not None:  # A group on very many points would be slow to read.
        limits.check_order(shape.order, arguments.max_order or limits.DESIGN_ORDER)
    group = with_numbers(arguments.group, labels)
    if group is arguments.group:  # Its points are numbers, which count as --count-from says.
        group = group_of(arguments, given.graph.n if given else shape.order)
    found = searched(arguments, shape, group, given)
    answer = (
        _found(arguments, found.design, found) if found.design else _not_found(arguments, found)
    )
    if found.symmetry:
        first = arguments.count_from
        cycles = ", ".join(generator_text(g, first) for g in found.symmetry)
        answer.lines.insert(0, ("symmetry", f"⟨{cycles}⟩ on points counted from {first}"))
    answer.lines[:0] = host_lines(given)
    return answer


def run(arguments: Namespace) -> int:
    if arguments.wilson and (arguments.multiplicity or arguments.group or arguments.host):
        raise InvalidInput(
            "--wilson cannot be used with --lambda, --symmetry or --host: Wilson's construction "
            "determines λ, uses no group, and covers the complete graph"
        )
    if arguments.file == arguments.host == "-":
        raise InvalidInput("standard input can be read only once")
    keep_apart(arguments.host, arguments.output)
    if arguments.plot:
        from ..reports.figures import picture_kind

        picture_kind(arguments.plot)
        for other in (arguments.file, arguments.host, sys.stdout, arguments.output):
            keep_apart(other, arguments.plot)
    options = options_of(arguments, limits.UNCERTIFIED_ORDER, pad=arguments.host is None)
    answer = partial(_answer, arguments, host_of(arguments))
    return answer_each(arguments, options, answer, one=bool(arguments.plot))
