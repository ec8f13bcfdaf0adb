"""`balindex export` checks a saved certificate, and writes it as LaTeX, CSV, GAP or Coq."""

import re
import shlex
import sys
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from ..certificate import Document, documents_in
from ..checker import InvalidCertificate
from ..errors import InvalidInput, printable
from ..reports.coq_project import theorem_name, write_project
from ..reports.export import appendix_of, export_lines
from ..system.atomic import replacing
from .terminal import Status, complain, keep_apart, stages


def _lines(arguments: Namespace, names: list[str]) -> Iterator[str]:
    """Check what the files hold, and return the lines of its export."""
    bounds = arguments.max_bytes, arguments.work_factor
    if arguments.to == "latex":
        documents = [x for name in names for x in documents_in(name, *bounds)]
        if len(documents) > 1:
            return appendix_of(documents)
        document = documents[0]
    elif len(names) > 1:
        raise InvalidInput(
            "only --to latex and --project take several files; export these one at a time"
        )
    else:
        document = Document.load(names[0], max_bytes=bounds[0], work_factor=bounds[1])
    return export_lines(document, None if arguments.unchecked else document.statement, arguments.to)


def _project(arguments: Namespace) -> None:
    """Check the certificate in each file, and write their theorems to one folder."""
    if arguments.to != "coq":
        raise InvalidInput("--project works only with --to coq")
    if not arguments.project:
        raise InvalidInput("--project needs the name of a folder")
    theorems: dict[str, str] = {}
    for name in arguments.files:
        if (file := theorem_name(name)) in theorems:
            raise InvalidInput(
                f"{printable(name)} and an earlier certificate would both be written as {file}; "
                "rename one of them, using the letters a to z and digits"
            )
        try:
            with stages():
                theorems[file] = "".join(f"{line}\n" for line in _lines(arguments, [name]))
        except (InvalidInput, InvalidCertificate):
            if len(arguments.files) > 1:
                complain(f"nothing was written, because {name} cannot be exported")
            raise
    write_project(Path(arguments.project), theorems)
    folder = printable(shlex.quote(arguments.project))
    print(f"wrote {', '.join(theorems)}; to have Coq check the folder, run: make -C {folder}")


def run(arguments: Namespace) -> int:
    if arguments.unchecked and arguments.to != "gap":
        raise InvalidInput(
            "--unchecked works only with --to gap, because the GAP script does its own checking"
        )
    if arguments.project is not None:
        _project(arguments)
        return Status.SUCCESS
    path = None if arguments.output == "-" else arguments.output
    for name in arguments.files:
        keep_apart(name, path)
    with stages():
        lines = _lines(arguments, arguments.files)
    with replacing(path) if path else nullcontext(sys.stdout.buffer) as file:
        for line in lines:
            file.write(line.encode() + b"\n")
    if arguments.to == "coq" and path and not re.fullmatch(r"[^\W\d][\w']*\.v", Path(path).name):
        warnings.warn(
            "coqc will not accept this file name; use only letters, digits and _, as in my_graph.v",
            stacklevel=1,
        )
    return Status.SUCCESS
