"""`balindex structure` prints the rank and the invariant factors of the module of all copies.

That module, M_A, consists of the integer combinations of the permuted copies of the input A.
"""

from argparse import Namespace

from .. import limits
from ..api import module_structure
from ..objects import Subject
from .answers import Answer, answer_each, group_of, point_lines
from .shared_options import options_of


def run(arguments: Namespace) -> int:
    options = options_of(arguments, limits.CERTIFIED_ORDER)

    def answer(subject: Subject) -> Answer:
        group = group_of(arguments, subject.order)
        found = module_structure(
            subject, group=group, max_order=arguments.max_order, max_cells=arguments.max_cells
        )
        said, first = found.statement, arguments.count_from
        lines = [("checked", said.sentence(first)), *point_lines(found, first)]
        return Answer(lines, said.values(), found)

    return answer_each(arguments, options, answer)
