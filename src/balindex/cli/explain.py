"""`balindex explain` prints, for each matrix of the input, why its index is what it is."""

import sys
from argparse import Namespace

from .. import limits
from ..reports.explanation import explain
from .answers import only_reading, readings, source_of
from .shared_options import options_of
from .terminal import Status, keep_apart, stages


def run(arguments: Namespace) -> int:
    keep_apart(arguments.file, arguments.plot)
    keep_apart(sys.stdout, arguments.plot)
    path, options = source_of(arguments), options_of(arguments, limits.CERTIFIED_ORDER)
    found = [only_reading(path, options)] if arguments.plot else readings(path, options)
    for number, reading in enumerate(found):
        with stages():
            explanation = explain(
                reading,
                short=arguments.short,
                full=arguments.full,
                count_from=arguments.count_from,
                max_order=arguments.max_order,
            )
            if arguments.plot:
                explanation.plot(arguments.plot)
        if number:
            print()
        print(explanation)
    return Status.SUCCESS
