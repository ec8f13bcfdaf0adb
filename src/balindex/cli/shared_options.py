"""The options that several commands share, for argparse.

Each function `add_…` adds one set of options to the parser of a command. `options_of` collects the
options for reading a file from the parsed arguments.
"""

from argparse import (
    SUPPRESS,
    Action,
    ArgumentParser,
    ArgumentTypeError,
    BooleanOptionalAction,
    Namespace,
)
from collections.abc import Callable
from dataclasses import fields

from .. import limits
from ..checker.kinds import KINDS
from ..errors import InvalidInput
from ..formats.catalogue import ALIASES, FORMAT_NAMES
from ..formats.options import NAMES, Options

_EVERY_KIND = "hypergraph, tensor, polynomial, or matrices (several that are permuted together)"


def positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 4000 and int(text) > 0):
        raise ArgumentTypeError(f"expected a positive whole number, not {text[:40]!r}")
    return int(text)


def integer(text: str) -> int:
    digits = text.removeprefix("-")
    if not (digits.isascii() and digits.isdigit() and len(text) < 4000):
        raise ArgumentTypeError(f"expected a whole number, not {text[:40]!r}")
    return int(text)


def add_max_bytes(add: Callable[..., Action]) -> None:
    add(
        "--max-bytes",
        type=positive,
        default=limits.RECORD_BYTES,
        metavar="N",
        help="the most bytes that one matrix or certificate may have (default: 512 MiB)",
    )


def add_work_factor(command: ArgumentParser) -> None:
    command.add_argument(
        "--work-factor",
        type=positive,
        default=1,
        metavar="N",
        help="allow N times the usual work and memory for a check; if a certificate is refused "
        "as too costly for its size, the message names the N that is needed",
    )


def add_optional_file(command: ArgumentParser, name: str, help_: str) -> None:
    """Add a positional argument that may be left out.

    nargs="?" would not do: argparse takes such an argument as left out if an option follows an
    earlier file.
    """
    command.add_argument(name, metavar=name.upper(), help=help_).required = False


class _AppendGraph(Action):
    """Like "append", but also records whether a file was typed first, which `decompose` needs."""

    def __call__(
        self, parser: ArgumentParser, given: Namespace, graph: object, flag: str | None = None
    ) -> None:
        if given.graph is None:
            given.graph, given.file_first = [], getattr(given, "file", None) is not None
        given.graph.append(graph)


def add_input(command: ArgumentParser, max_order: str) -> None:
    """Add FILE and the options for reading it. `max_order` describes the default of --max-order."""
    add_optional_file(command, "file", "a file of graphs or matrices, or - for standard input")
    add_graph_and_order(command, "use this graph in place of FILE", max_order)
    add_reading(command)


def add_graph_and_order(command: ArgumentParser, purpose: str, max_order: str) -> None:
    """Add --graph, whose help starts with `purpose`, and the options on order."""
    add = command.add_argument
    add(
        "--graph",
        action=_AppendGraph,
        metavar="GRAPH",
        help=f"{purpose}; give a name (K5, K3,3, C7, P4, Q3, W5, petersen, cube, 2K3, K3+K2, "
        "K4-e, K15-K7) or a graph6 code; may be repeated",
    )
    add("--order", type=positive, metavar="N", help="add isolated vertices until there are N")
    limit = f"refuse input with more than N vertices (default: {max_order})"
    add("--max-order", type=positive, metavar="N", help=limit)


def add_reading(command: ArgumentParser) -> None:
    """Add the options that settle how a file of matrices or graphs is read."""
    add = command.add_argument_group(
        "options for reading input",
        "Most files need none of these options. When a file could be read in two ways,\n"
        "balindex refuses it and names the options that settle the matter.",
    ).add_argument

    def yes_or_no(flag: str, help_: str) -> None:
        add(flag, action=BooleanOptionalAction, help=help_)

    add(
        "--format",
        choices=[*FORMAT_NAMES, *ALIASES],
        metavar="NAME",
        help=f"the file's format: {', '.join(FORMAT_NAMES)} (default: recognise it)",
    )
    yes_or_no("--directed", "whether a list of pairs holds arcs (default: undirected edges)")
    add(
        "--repeats",
        choices=["add", "merge"],
        help="when a pair or a block is listed twice, add the two or keep only one",
    )
    add(
        "--weight",
        default="weight",
        metavar="NAME",
        help="the edge attribute or the column that holds the weights (default: weight)",
    )
    unweighted = "ignore the weights in an edge list, or in a GML or GraphML file"
    add("--unweighted", dest="weight", action="store_const", const=None, help=unweighted)
    yes_or_no("--header", "whether the first line holds names or counts, and not data")
    yes_or_no("--labels", "whether the first column names or numbers the rows, and is not data")
    add(
        "--names",
        choices=NAMES,
        help="text takes every name as written, so 7 and 07 are two vertices; numbers makes them "
        "one vertex; position pairs a table's rows with its columns in order, whatever their names",
    )
    yes_or_no("--bipartite", "whether each column of an edge list has its own set of vertices")
    yes_or_no(
        "--comments",
        "obey all that comments and titles say about the order and direction, even in passing, "
        "or obey none of it",
    )
    add("--encoding", metavar="NAME", help="the text encoding (default: UTF-8, UTF-16 or UTF-32)")
    add_max_bytes(add)


def add_kind(command: ArgumentParser, kinds: str | None = _EVERY_KIND) -> None:
    """Add the options for objects other than matrices. `kinds` says which the command takes.

    Every command that reads objects parses these options, so that it can refuse a kind in a
    sentence. If it takes none of the kinds, its help leaves the options out.
    """
    if kinds is None:
        command.add_argument("--kind", choices=KINDS, help=SUPPRESS)
        return
    title, cells = "hypergraphs", f"possible edges (default: usually {limits.SHADOW_CELLS})"
    if kinds == _EVERY_KIND:
        title = "other kinds of object"
        cells = (
            f"possible edges, entries or monomials (default: {limits.CELLS}, or "
            f"{limits.SHADOW_CELLS} for the index of most uniform hypergraphs)"
        )
    add = command.add_argument_group(f"options for {title}").add_argument
    add(
        "--kind",
        choices=KINDS,
        metavar="KIND",
        help=f"what the file holds, if not single matrices: {kinds}",
    )
    add(
        "--max-cells",
        type=positive,
        metavar="N",
        help=f"refuse such an object if it has more than N cells, which are its {cells}",
    )


def add_json_and_output(command: ArgumentParser) -> None:
    """Add the options that say where and how answers are written."""
    add = command.add_argument
    add("--json", action="store_true", help="print each answer as one line of JSON")
    saved = "save the certificates in this file, one on each line, once all of them are made"
    add("-o", "--output", metavar="CERT", help=saved)


def add_count_from(command: ArgumentParser, where: str) -> None:
    help_ = f"the number of the first point {where} (default: 0)"
    command.add_argument("--count-from", type=int, choices=[0, 1], default=0, help=help_)


def add_group(
    command: ArgumentParser,
    flag: str = "--group",
    purpose: str = "use only the permutations in this group",
    counted: str = "in the group's generators",
) -> None:
    """Add an option that takes a group. `counted` says where --count-from applies."""
    forms = "a name such as Z_7, Z5xZ5, A5 or 'PSL(2,7)', or generators such as '(0 1 2), (2 3 4)'"
    command.add_argument(flag, dest="group", metavar="GROUP", help=f"{purpose}; give {forms}")
    add_count_from(command, counted)


def add_host(command: ArgumentParser, purpose: str) -> None:
    forms = "a type such as '15^3 9', a name such as K5,5,5 or K15-K7, or a file with a graph"
    command.add_argument("--host", metavar="HOST", help=f"{purpose}; give {forms}")


def add_short(command: ArgumentParser) -> None:
    command.add_argument(
        "--short",
        action="store_true",
        help=f"search for a combination with few copies; the order may be at most "
        f"{limits.SHORT_GRAPH_ORDER} for a graph, and {limits.SHORT_ORDER} for another matrix",
    )


def add_search(command: ArgumentParser, each: str) -> None:
    """Add the options of a search for designs. `each` ends the help for the time limit."""
    add = command.add_argument
    limit = f"the most time to search for each {each}"
    add("--time-limit", type=positive, metavar="SECONDS", help=limit)
    seed = "the seed of the search; another seed usually gives another design (default: 0)"
    add("--seed", type=integer, default=0, metavar="N", help=seed)
    add("-j", "--jobs", type=positive, default=1, metavar="N", help="search with N processes")


def options_of(arguments: Namespace, limit: int, pad: bool = True) -> Options:
    """The options for reading that were given. `limit` is the default of --max-order.

    Unless `pad` is set, --order adds no vertices to what is read.
    """
    given = {f.name: getattr(arguments, f.name, None) for f in fields(Options)}
    given["order"] = given["order"] if pad else None
    if given["max_cells"] and not given["kind"]:
        raise InvalidInput("--max-cells goes with --kind; for a matrix there is --max-order")
    return Options(**given | {"max_order": given["max_order"] or limit})  # type: ignore[arg-type]
