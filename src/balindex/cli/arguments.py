"""Defines every command and option of the command line, for argparse.

`parsers` lists the commands, and the functions above it each add a set of options. `options_of`
collects the options for reading a file from the parsed arguments. `help_text.py` describes the
commands. The manual's page on the commands is generated from the parser, by `make docs`.
"""

from argparse import (
    Action,
    ArgumentParser,
    ArgumentTypeError,
    BooleanOptionalAction,
    Namespace,
    RawDescriptionHelpFormatter,
)
from collections.abc import Callable
from dataclasses import fields

from .. import limits
from .._version import __version__
from ..checker.kinds import KINDS
from ..errors import InvalidInput
from ..formats.catalogue import ALIASES, FORMAT_NAMES
from ..formats.options import NAMES, Options
from . import help_text

_WITH_A_GROUP = f"{limits.CERTIFIED_ORDER}, or {limits.MODULE_ORDER} with a --group other than S_n"


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 4000 and int(text) > 0):
        raise ArgumentTypeError(f"expected a positive whole number, not {text[:40]!r}")
    return int(text)


def _integer(text: str) -> int:
    digits = text.removeprefix("-")
    if not (digits.isascii() and digits.isdigit() and len(text) < 4000):
        raise ArgumentTypeError(f"expected a whole number, not {text[:40]!r}")
    return int(text)


def _max_bytes(add: Callable[..., Action]) -> None:
    add(
        "--max-bytes",
        type=_positive,
        default=limits.RECORD_BYTES,
        metavar="N",
        help="the most bytes that one matrix or certificate may have (default: 512 MiB)",
    )


def _work_factor(command: ArgumentParser) -> None:
    command.add_argument(
        "--work-factor",
        type=_positive,
        default=1,
        metavar="N",
        help="allow N times the usual work and memory for a check; if a certificate is refused "
        "as too costly for its size, the message names the N that is needed",
    )


def _optional(command: ArgumentParser, name: str, help_: str) -> None:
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


def _input(command: ArgumentParser, max_order: str) -> None:
    """Add FILE and the options for reading it. `max_order` describes the default of --max-order."""
    _optional(command, "file", "a file of graphs or matrices, or - for standard input")
    _graph_and_order(command, "FILE", max_order)
    _reading(command)


def _graph_and_order(command: ArgumentParser, replaced: str, max_order: str) -> None:
    """Add --graph, which takes the place of the argument `replaced`, and the options on order."""
    add = command.add_argument
    add(
        "--graph",
        action=_AppendGraph,
        metavar="GRAPH",
        help=f"a graph to use in place of {replaced}: a name (K5, K3,3, C7, P4, Q3, petersen) or a "
        "graph6 code; may be repeated",
    )
    add("--order", type=_positive, metavar="N", help="add isolated vertices until there are N")
    limit = f"refuse input with more than N vertices (default: {max_order})"
    add("--max-order", type=_positive, metavar="N", help=limit)


def _reading(command: ArgumentParser) -> None:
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
    add("--unweighted", dest="weight", action="store_const", const=None, help="ignore all weights")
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
    _max_bytes(add)


def _kind(command: ArgumentParser) -> None:
    """Add the options for objects other than matrices."""
    add = command.add_argument_group("options for other kinds of object").add_argument
    add(
        "--kind",
        choices=KINDS,
        metavar="KIND",
        help="what the file holds, if not single matrices: hypergraph, tensor, polynomial, or "
        "matrices (several that are permuted together)",
    )
    add(
        "--max-cells",
        type=_positive,
        metavar="N",
        help="refuse such an object if it has more than N cells, which are its possible edges, "
        f"entries or monomials (default: {limits.CELLS})",
    )


def _answer(command: ArgumentParser) -> None:
    """Add the options that say where and how answers are written."""
    add = command.add_argument
    add("--json", action="store_true", help="print each answer as one line of JSON")
    saved = "save the certificates in this file, one on each line, once all of them are made"
    add("-o", "--output", metavar="CERT", help=saved)


def _count_from(command: ArgumentParser, where: str) -> None:
    help_ = f"the number of the first point {where} (default: 0)"
    command.add_argument("--count-from", type=int, choices=[0, 1], default=0, help=help_)


def _group(
    command: ArgumentParser,
    flag: str = "--group",
    purpose: str = "use only the permutations in this group",
    counted: str = "in the group's generators",
) -> None:
    """Add an option that takes a group. `counted` says where --count-from applies."""
    forms = "a name such as C7, A5 or 'PSL(2,7)', or generators such as '(0 1 2), (2 3 4)'"
    command.add_argument(flag, dest="group", metavar="GROUP", help=f"{purpose}; give {forms}")
    _count_from(command, counted)


def _short(command: ArgumentParser) -> None:
    command.add_argument(
        "--short",
        action="store_true",
        help=f"search for a combination with few copies; the order may be at most "
        f"{limits.SHORT_GRAPH_ORDER} for a graph, and {limits.SHORT_ORDER} for another matrix",
    )


def _search(command: ArgumentParser, seconds: int, each: str) -> None:
    """Add the options of a search for designs. `each` says what the time limit applies to."""
    add = command.add_argument
    limit = f"stop the search for each {each} after this time (default: {seconds})"
    add("--time-limit", type=_positive, default=seconds, metavar="SECONDS", help=limit)
    seed = "the seed of the search; another seed usually gives another design (default: 0)"
    add("--seed", type=_integer, default=0, metavar="N", help=seed)
    add("-j", "--jobs", type=_positive, default=1, metavar="N", help="search with N processes")


def _solve(command: ArgumentParser) -> None:
    add = command.add_argument
    _input(command, f"{_WITH_A_GROUP}, and {limits.UNCERTIFIED_ORDER} with --uncertified")
    _answer(command)
    _short(command)
    alone = "print the index without making or checking a certificate, for very large graphs"
    add("--uncertified", action="store_true", help=alone)
    _group(command)
    add(
        "--target",
        choices=["complete", "average"],
        default="complete",
        help="with --group, what the copies must add up to: complete (the default) covers all "
        "pairs equally often, and average is a multiple of the average of the group's own copies",
    )
    _kind(command)


def _verify(command: ArgumentParser) -> None:
    add = command.add_argument
    files = "a file of certificates, a folder of such files, or - for standard input"
    add("files", metavar="CERT", nargs="+", help=files)
    about = "also confirm that the certificate is about the object in this file"
    add("--against", metavar="FILE", help=about)
    target = "also confirm that a certificate from decompose has the target in this file"
    add("--against-target", metavar="FILE", help=target)
    _graph_and_order(command, "the file of --against", str(limits.UNCERTIFIED_ORDER))
    _count_from(command, "in the group that was given to solve; needed only with --against")
    add("--json", action="store_true", help="print each verdict as one line of JSON")
    checker = command.add_mutually_exclusive_group().add_argument
    literal = "use a second, simpler checker that tries all n! copies (up to order 8)"
    checker("--literal", action="store_true", help=literal)
    proved = "use the checker that is proved sound in Coq, which `make coq` builds"
    checker("--proved", action="store_true", help=proved)
    _work_factor(command)
    _reading(command)
    _kind(command)


def _explain(command: ArgumentParser) -> None:
    add = command.add_argument
    _input(command, str(limits.CERTIFIED_ORDER))
    _short(command)
    add("--full", action="store_true", help="also show the paper's local lattice, and every copy")
    plot = "draw heat maps of the paper's construction in this .png, .pdf or .svg file"
    add("--plot", metavar="PICTURE", help=plot)
    _count_from(command, "in the output, if the input has no labels")


def _export(command: ArgumentParser) -> None:
    add = command.add_argument
    add("file", metavar="CERT", help="a file with a certificate, or - for standard input")
    add(
        "--to",
        choices=["latex", "table", "gap", "coq"],
        required=True,
        metavar="FORMAT",
        help="latex for a paper, table for a CSV file of the copies, gap for a script that checks "
        "the certificate in GAP, or coq for a theorem that Coq checks",
    )
    add("-o", "--output", metavar="OUT", help="write to this file, and not to standard output")
    unchecked = "with --to gap, skip the check by balindex and leave all checking to GAP"
    add("--unchecked", action="store_true", help=unchecked)
    _max_bytes(add)
    _work_factor(command)


def _census(command: ArgumentParser) -> None:
    add = command.add_argument
    _input(command, str(limits.CERTIFIED_ORDER))
    rows = "write the rows to this file, and a checkpoint for --resume to OUT.resume"
    add("-o", "--output", metavar="OUT", help=rows)
    lines = "write each row as a line of JSON; this is the default if OUT ends in .jsonl or .ndjson"
    add("--json", action="store_true", help=lines)
    saved = "save the certificates in this file, one on each line"
    add("--certificates", metavar="FILE", help=saved)
    workers = command.add_mutually_exclusive_group().add_argument
    workers("-j", "--jobs", type=_positive, default=1, metavar="N", help="work with N processes")
    cluster = "work on the Dask cluster whose scheduler has this address"
    workers("--scheduler", metavar="ADDRESS", help=cluster)
    again = command.add_mutually_exclusive_group().add_argument
    again("--resume", action="store_true", help="continue the interrupted census that wrote OUT")
    again("--overwrite", action="store_true", help="start again, and replace the output files")
    _kind(command)


def _structure(command: ArgumentParser) -> None:
    _input(command, _WITH_A_GROUP)
    _answer(command)
    _group(command)
    _kind(command)


def _decompose(command: ArgumentParser) -> None:
    _structure(command)
    _optional(command, "target", "a file with the matrix that the copies must add up to")


def _spectrum(command: ArgumentParser) -> None:
    add = command.add_argument
    _input(command, f"{limits.CERTIFIED_ORDER}, or {limits.DESIGN_ORDER} with --designs")
    wanted = "how many times each pair is to be covered (default: 1)"
    add("--lambda", dest="multiplicity", type=_integer, metavar="N", help=wanted)
    table = "also print a table with the least λ of each order up to N"
    add("--up-to", type=_positive, metavar="N", help=table)
    add(
        "--designs",
        action="store_true",
        help="search for a real design at each order of the table; without --lambda, each search "
        "uses the least λ of its order",
    )
    saved = "save the table's certificates in this folder, as index-N.json and design-N.json"
    add("--save", metavar="FOLDER", help=saved)
    form = command.add_mutually_exclusive_group().add_argument
    form("--json", action="store_true", help="print each answer as one line of JSON")
    form("--csv", action="store_true", help="print only the table, as CSV")
    form("--latex", action="store_true", help="print only the table, as LaTeX")
    _search(command, 10, "order")
    command.set_defaults(output=None)


def _design(command: ArgumentParser) -> None:
    add = command.add_argument
    _input(command, str(limits.DESIGN_ORDER))
    wanted = "how many times each pair is to be covered (default: the least λ of a signed design)"
    add("--lambda", dest="multiplicity", type=_positive, metavar="N", help=wanted)
    add("--blocks", action="store_true", help="print every block, and not only the base blocks")
    add("--plot", metavar="PICTURE", help="draw a small design in this .png, .pdf or .svg file")
    _answer(command)
    purpose = "search only for designs that this group preserves"
    _group(command, "--symmetry", purpose, "in generators and in printed blocks")
    wilson = "use Wilson's construction, which needs no search but gives a large λ"
    add("--wilson", action="store_true", help=wilson)
    _search(command, 60, "graph")


_OPTIONS = {
    "solve": _solve,
    "verify": _verify,
    "explain": _explain,
    "export": _export,
    "census": _census,
    "decompose": _decompose,
    "structure": _structure,
    "spectrum": _spectrum,
    "design": _design,
}


def parsers() -> tuple[ArgumentParser, dict[str, ArgumentParser]]:
    """The parser for the whole command line, and the parser of each command by its name."""
    top = ArgumentParser(
        prog="balindex",
        description=help_text.ABOUT,
        epilog=help_text.STATUSES,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"balindex {__version__}")
    commands = top.add_subparsers(
        title="commands", dest="command", required=True, metavar="COMMAND"
    )
    for name, text in help_text.COMMANDS.items():
        examples = "".join(f"\n  {example}" for example in text.examples)
        command = commands.add_parser(
            name,
            help=text.summary,
            usage=f"%(prog)s {text.usage}",
            description=f"{text.description}\n\nexamples:{examples}",
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        _OPTIONS[name](command)
    return top, commands.choices


def options_of(arguments: Namespace, limit: int) -> Options:
    """The options for reading that were given. `limit` is the default of --max-order."""
    given = {f.name: getattr(arguments, f.name, None) for f in fields(Options)}
    if given["max_cells"] and not given["kind"]:
        raise InvalidInput("--max-cells goes with --kind; for a matrix there is --max-order")
    return Options(**given | {"max_order": given["max_order"] or limit})  # type: ignore[arg-type]
