"""`balindex check-design` checks base blocks that the user wrote, and can save them as a design."""

from argparse import Namespace
from functools import partial

from .. import limits
from ..design_api import check_design
from ..designs.given.faults import FalseDesign, listed
from ..errors import InvalidCertificate, InvalidInput
from ..objects import Subject
from ..objects.conversion import matrix_or_uniform
from ..reports.design_text import design_lines, design_values, pattern_lines, under
from ..system.source import joined, lines_of
from .answers import Answer, answer_each
from .hosts import first_printed, host_lines, host_of, read_given_host
from .shared_options import options_of
from .terminal import Status, keep_apart


def _false(arguments: Namespace, error: InvalidCertificate) -> Answer:
    """The answer for blocks that are no design, with a line for each fault."""
    values: dict[str, object] = {"verified": False, "reason": error.reason, "error": str(error)}
    lines = []
    if isinstance(error, FalseDesign):
        values |= {
            "n": error.rejected.order,
            "too_often": error.too_often,
            "too_seldom": error.too_seldom,
        }
        lines += pattern_lines(
            error.rejected, first_printed(arguments, error.rejected.point_labels)
        )
        for how, faults in (("often", error.too_often), ("seldom", error.too_seldom)):
            lines += under("faults", [f"covered too {how}:", *listed(faults)]) if faults else []
        lines += under("note", error.notes)
    outcome = "FALSE: " + str(error).split("; ")[0]
    return Answer([*lines, ("outcome", outcome)], values, None, Status.FALSE)


def _answer(arguments: Namespace, text: str, host: object, subject: Subject) -> Answer:
    shape = matrix_or_uniform(subject)
    given = read_given_host(arguments, host, shape)
    try:
        design = check_design(
            shape,
            text,
            arguments.multiplicity,
            order=arguments.order,
            host=given,
            group=arguments.group,
            count_from=arguments.count_from,
            max_order=arguments.max_order,
            max_cells=arguments.max_cells,
        )
    except InvalidCertificate as error:
        answer = _false(arguments, error)
        answer.lines[:0] = host_lines(given)
        return answer
    said, first = design.statement, first_printed(arguments, design.point_labels)
    lines = [] if arguments.json else design_lines(design, first, arguments.blocks)
    lines = [*host_lines(given), *lines, ("outcome", f"verified: {said.sentence()}")]
    values = said.values() | (design_values(design, True) if arguments.json else {})
    return Answer(lines, values, design)


def run(arguments: Namespace) -> int:
    if arguments.graph and arguments.base_blocks is None:
        arguments.file, arguments.base_blocks = None, arguments.file
    if arguments.base_blocks is None:
        raise InvalidInput(
            "check-design needs a graph and a file of base blocks, as in "
            "`balindex check-design --graph K3 blocks.txt`"
        )
    if [arguments.file, arguments.base_blocks, arguments.host].count("-") > 1:
        raise InvalidInput("standard input can be read only once")
    for path in (arguments.base_blocks, arguments.host):
        keep_apart(path, arguments.output)
    lines = lines_of(arguments.base_blocks, arguments.max_bytes, arguments.encoding)
    answer = partial(_answer, arguments, joined(lines, arguments.max_bytes), host_of(arguments))
    options = options_of(arguments, limits.DESIGN_ORDER, pad=False)
    return answer_each(arguments, options, answer, one=True)
