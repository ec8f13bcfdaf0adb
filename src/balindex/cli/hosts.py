"""Reads the value of --host, which is a type, the name or code of a graph, or a file."""

import os
from argparse import Namespace
from dataclasses import replace

from .. import limits
from ..designs.hosts import GivenHost, part_sizes
from ..designs.question import Shape, check_pattern, read_host
from ..errors import InvalidInput, excerpt
from ..formats.files import Typed
from ..objects.graph_names import is_name
from ..objects.numbering import are_one_to_n
from .answers import only_reading
from .shared_options import options_of


def host_of(arguments: Namespace, kind: str | None = None) -> object:
    """The host in a form that `find_design` takes, or None if none was given.

    A type or a name comes before a file that is called the same. The options for reading input
    apply to a file, except that --order does not pad it. A file holds the `kind` of object that
    --kind names, and otherwise the one given here.
    """
    text, limit = arguments.host, arguments.max_order or limits.DESIGN_ORDER
    if text and arguments.graph and getattr(arguments, "file", None) and text[0].isdigit():
        raise InvalidInput("a type with spaces needs quotes, as in --host '15^3 9'")
    if text is None or part_sizes(text, limit) or is_name(text):
        return text
    options = options_of(arguments, limit, pad=False)
    options = replace(options, kind=options.kind or kind)
    if text == "-" or os.path.lexists(text):
        return only_reading(text, options)
    if options.kind:
        raise InvalidInput(f"the host {excerpt(text)} is not a file, or a type such as '2^4'")
    try:
        return only_reading(Typed([text]), options)
    except InvalidInput:
        raise InvalidInput(
            f"the host {excerpt(text)} is not a file, a type such as '15^3 9', a name such as "
            "K5,5,5 or K15-K7, or a graph6 code"
        ) from None


def read_given_host(arguments: Namespace, host: object, shape: Shape) -> GivenHost | None:
    """The host for this graph or hypergraph, from what `host_of` returned."""
    if host is None:
        return None
    check_pattern(shape, None)
    limit = arguments.max_order or limits.DESIGN_ORDER
    return read_host(host, shape, arguments.order, None, limit, arguments.max_cells)


def host_lines(given: GivenHost | None) -> list[tuple[str, str]]:
    return [("host", given.description)] if given else []


def first_printed(arguments: Namespace, labels: tuple[str, ...] | None) -> int:
    """The number of the first point in the output: --count-from, or 1 for points named 1 to n."""
    given: int | None = arguments.count_from
    return int(are_one_to_n(labels)) if given is None else given
