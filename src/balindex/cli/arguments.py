"""Defines the arguments of each command, for argparse.

`parsers` builds the whole command line. `shared_options.py` has the options that several commands
take, and `help_text.py` describes the commands. The manual's page on the commands is generated from
the parser, by `make docs`.
"""

from argparse import ArgumentParser, RawDescriptionHelpFormatter

from .. import limits
from .._version import __version__
from . import help_text
from . import shared_options as shared
from .shared_options import integer, positive

_WITH_A_GROUP = f"{limits.CERTIFIED_ORDER}, or {limits.MODULE_ORDER} with a --group other than S_n"
_UNIFORM = "hypergraph, whose edges must all have one size"


def _solve(command: ArgumentParser) -> None:
    add = command.add_argument
    shared.add_input(command, f"{_WITH_A_GROUP}, and {limits.UNCERTIFIED_ORDER} with --uncertified")
    shared.add_json_and_output(command)
    shared.add_short(command)
    alone = "print the index without making or checking a certificate, for very large graphs"
    add("--uncertified", action="store_true", help=alone)
    shared.add_group(command)
    add(
        "--target",
        choices=["complete", "average"],
        default="complete",
        help="with --group, what the copies must add up to: complete (the default) covers all "
        "pairs equally often, and average is a multiple of the average of the group's own copies",
    )
    shared.add_kind(command)


def _verify(command: ArgumentParser) -> None:
    add = command.add_argument
    files = "a file of certificates, a folder of such files, or - for standard input"
    add("files", metavar="CERT", nargs="+", help=files)
    about = "also confirm that the certificate is about the object in this file"
    add("--against", metavar="FILE", help=about)
    target = "also confirm that a certificate from decompose has the target in this file"
    add("--against-target", metavar="FILE", help=target)
    graph = "also confirm that the certificate is about this graph"
    shared.add_graph_and_order(command, graph, str(limits.UNCERTIFIED_ORDER))
    shared.add_host(command, "also confirm that a design, or a proof of none, is about this host")
    shared.add_count_from(
        command, "in the group that was given to solve; needed only with --against"
    )
    add("--json", action="store_true", help="print each verdict as one line of JSON")
    checker = command.add_mutually_exclusive_group().add_argument
    literal = "use a second, simpler checker that tries all n! copies (up to order 8)"
    checker("--literal", action="store_true", help=literal)
    proved = "use the checker that is proved sound in Coq, which `balindex build-proved` builds"
    checker("--proved", action="store_true", help=proved)
    show = "with --proved, also print the matrix or other object that the proved checker read"
    add("--show", action="store_true", help=show)
    shared.add_work_factor(command)
    shared.add_reading(command)
    shared.add_kind(command)


def _explain(command: ArgumentParser) -> None:
    add = command.add_argument
    shared.add_input(command, str(limits.CERTIFIED_ORDER))
    shared.add_short(command)
    add("--full", action="store_true", help="also show the paper's local lattice, and every copy")
    plot = "draw heat maps of the paper's construction in this .png, .pdf or .svg file"
    add("--plot", metavar="PICTURE", help=plot)
    shared.add_count_from(command, "in the output, if the input has no labels")
    shared.add_kind(command, None)


def _export(command: ArgumentParser) -> None:
    add = command.add_argument
    files = "a file with a certificate, or - for standard input; many designs make one appendix"
    add("files", metavar="CERT", nargs="+", help=files)
    add(
        "--to",
        choices=["latex", "table", "gap", "coq"],
        required=True,
        metavar="FORMAT",
        help="latex for a paper, table for a CSV file of the copies, gap for a script that checks "
        "the certificate in GAP, or coq for a theorem that Coq checks",
    )
    place = command.add_mutually_exclusive_group().add_argument
    place("-o", "--output", metavar="OUT", help="write to this file, and not to standard output")
    place(
        "--project",
        metavar="FOLDER",
        help="with --to coq, write a theorem for each CERT to this folder, with the proofs that it "
        "needs and a Makefile, so that `make -C FOLDER` checks it without balindex",
    )
    unchecked = "with --to gap, skip the check by balindex and leave all checking to GAP"
    add("--unchecked", action="store_true", help=unchecked)
    shared.add_max_bytes(add)
    shared.add_work_factor(command)


def _census(command: ArgumentParser) -> None:
    add = command.add_argument
    shared.add_input(command, str(limits.CERTIFIED_ORDER))
    rows = "write the rows to this file, and a checkpoint for --resume to OUT.resume"
    add("-o", "--output", metavar="OUT", help=rows)
    lines = "write each row as a line of JSON; this is the default if OUT ends in .jsonl or .ndjson"
    add("--json", action="store_true", help=lines)
    saved = "save the certificates in this file, one on each line"
    add("--certificates", metavar="FILE", help=saved)
    workers = command.add_mutually_exclusive_group().add_argument
    workers("-j", "--jobs", type=positive, default=1, metavar="N", help="work with N processes")
    cluster = "work on the Dask cluster whose scheduler has this address"
    workers("--scheduler", metavar="ADDRESS", help=cluster)
    again = command.add_mutually_exclusive_group().add_argument
    again("--resume", action="store_true", help="continue the interrupted census that wrote OUT")
    again("--overwrite", action="store_true", help="start again, and replace the output files")
    shared.add_kind(command)


def _structure(command: ArgumentParser) -> None:
    shared.add_input(command, _WITH_A_GROUP)
    shared.add_json_and_output(command)
    shared.add_group(command)
    shared.add_kind(command)


def _decompose(command: ArgumentParser) -> None:
    _structure(command)
    shared.add_optional_file(
        command, "target", "a file with the matrix that the copies must add up to"
    )


def _spectrum(command: ArgumentParser) -> None:
    add = command.add_argument
    shared.add_input(
        command, f"{limits.CERTIFIED_ORDER}, or {limits.DESIGN_ORDER} with --designs or --real"
    )
    wanted = "how many times each pair, or each edge of a hypergraph, is to be covered (default: 1)"
    add("--lambda", dest="multiplicity", type=integer, metavar="N", help=wanted)
    real = "prove at which orders a real design exists, in which no copy is subtracted"
    add("--real", action="store_true", help=real)
    add(
        "-o",
        "--output",
        metavar="CERT",
        help="save the spectrum's certificate in this file; with --real, the file is saved as the "
        "run goes, and a later run with the same file goes on from there",
    )
    add(
        "--known",
        action="extend",
        nargs="+",
        metavar="CERT",
        help="with --real, use the designs, proofs that none exists and spectra in these files",
    )
    table = "also print a table with the least λ of each order up to N"
    add("--up-to", type=positive, metavar="N", help=table)
    fewer = "leave out of the table the orders that have no signed design with this λ"
    add("--admissible", action="store_true", help=fewer)
    add(
        "--designs",
        action="store_true",
        help="search for a real design at each order of the table; without --lambda, each search "
        "uses the least λ of its order",
    )
    add(
        "--save",
        metavar="FOLDER",
        help="save the table's certificates in this folder, as index-N.json, design-N.json and "
        "no-design-N.json",
    )
    form = command.add_mutually_exclusive_group().add_argument
    form("--json", action="store_true", help="print each answer as one line of JSON")
    form("--csv", action="store_true", help="print only the table, as CSV")
    form("--latex", action="store_true", help="print only the table, as LaTeX")
    shared.add_search(
        command, "order of the table (default: 10), or with --real for each graph (default: 60)"
    )
    shared.add_work_factor(command)
    shared.add_kind(command, _UNIFORM)


def _real_designs(command: ArgumentParser, max_order: str) -> None:
    """Add what `design` and `check-design` share."""
    add = command.add_argument
    shared.add_input(command, max_order)
    shared.add_host(command, "the graph to decompose, in place of the complete graph")
    add(
        "--lambda",
        dest="multiplicity",
        type=positive,
        metavar="N",
        help="how many times each edge is to be covered (default: the least λ of a signed design, "
        "or 1 with --host)",
    )
    add("--blocks", action="store_true", help="print every block, and not only the base blocks")
    shared.add_json_and_output(command)
    shared.add_kind(command, _UNIFORM)


def _check_design(command: ArgumentParser) -> None:
    _real_designs(command, str(limits.DESIGN_ORDER))
    blocks = "a text file with the base blocks, or - for standard input"
    shared.add_optional_file(command, "base_blocks", blocks)
    purpose = "develop the blocks under this group, unless the text gives them another"
    shared.add_group(command, purpose=purpose, counted="in the blocks and in the group")
    command.set_defaults(count_from=None)


def _design(command: ArgumentParser) -> None:
    add = command.add_argument
    _real_designs(
        command, f"{limits.DESIGN_ORDER}, or {limits.RECIPE_ORDER} for a recursive construction"
    )
    add("--plot", metavar="PICTURE", help="draw a small design in this .png, .pdf or .svg file")
    purpose = "search only for designs that this group preserves"
    shared.add_group(command, "--symmetry", purpose, "in generators and in printed blocks")
    command.set_defaults(count_from=None)
    wilson = "use Wilson's construction, which needs no search but gives a large λ"
    add("--wilson", action="store_true", help=wilson)
    shared.add_search(command, "graph (default: 60)")
    command.set_defaults(time_limit=60)


def _build_proved(command: ArgumentParser) -> None:
    jobs = "compile N files of proofs at a time (default: 2)"
    command.add_argument("-j", "--jobs", type=positive, default=2, metavar="N", help=jobs)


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
    "check-design": _check_design,
    "build-proved": _build_proved,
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
