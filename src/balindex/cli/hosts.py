"""Reads the value of --host, which is a type, the name or code of a graph, or a file."""

import os
from argparse import Namespace

from .. import limits
from ..designs.hosts import GivenHost, part_sizes
from ..designs.question import read_host
from ..errors import InvalidInput, excerpt
from ..formats.files import Typed
from ..objects import Reading, as_matrix
from ..objects.graph_names import is_name
from ..objects.numbering import are_one_to_n
from .answers import only_reading
from .shared_options import options_of


def host_of(arguments: Namespace) -> object:
    """The host in a form that `find_design` takes, or None if none was given.

    A type or a name comes before a file that is called the same. The options for reading input
    apply to a file, except that --order does not pad it.
    """
    text, limit = arguments.host, arguments.max_order or limits.DESIGN_ORDER
    if text and arguments.graph and getattr(arguments, "file", None) and text[0].isdigit():
        raise InvalidInput("a type with spaces needs quotes, as in --host '15^3 9'")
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


def read_given_host(arguments: Namespace, host: object, reading: Reading) -> GivenHost | None:
    """The host for this graph, from what `host_of` returned."""
    limit = arguments.max_order or limits.DESIGN_ORDER
    return None if host is None else read_host(host, reading, arguments.order, None, limit)


def host_lines(given: GivenHost | None) -> list[tuple[str, str]]:
    return [("host", given.description)] if given else []


def first_printed(arguments: Namespace, labels: tuple[str, ...] | None) -> int:
    """The number of the first point in the output: --count-from, or 1 for points named 1 to n."""
    given: int | None = arguments.count_from
    return int(are_one_to_n(labels)) if given is None else given
