"""Reads the value of --host, which is a type, the name or code of a graph, or a file."""

import os
from argparse import Namespace

from .. import limits
from ..designs.hosts import part_sizes
from ..errors import InvalidInput, excerpt
from ..formats.files import Typed
from ..objects import as_matrix
from ..objects.graph_names import is_name
from .answers import only_reading
from .shared_options import options_of


def host_of(arguments: Namespace) -> object:
    """The host in a form that `find_design` takes, or None if none was given.

    A type or a name comes before a file that is called the same. The options for reading input
    apply to a file, except that --order does not pad it.
    """
    text, limit = arguments.host, arguments.max_order or limits.DESIGN_ORDER
    if text is None or part_sizes(text, limit) or is_name(text):
        return text
    options = options_of(arguments, limit, pad=False)
    if text == "-" or os.path.lexists(text):
        return as_matrix(only_reading(text, options))
    try:
        return as_matrix(only_reading(Typed([text]), options))
    except InvalidInput:
        raise InvalidInput(
            f"the host {excerpt(text)} is not a file, a type such as '15^3 9', a name such as "
            "K5,5,5 or K15-K7, or a graph6 code"
        ) from None


def first_point(arguments: Namespace, labels: tuple[str, ...] | None) -> int:
    """The number of the first point in the output: 1 if the points are named 1 to n."""
    from_one = labels and all(label == str(k) for k, label in enumerate(labels, 1))
    return 1 if from_one else arguments.count_from or 0
