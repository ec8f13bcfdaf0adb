"""`balindex export` checks a saved certificate, and writes it as LaTeX, CSV, GAP or Coq."""

import re
import sys
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from ..certificate import Document, documents_in
from ..errors import InvalidInput
from ..reports.export import appendix_of, export_lines
from ..system.atomic import replacing
from .terminal import Status, keep_apart, stages


def _lines(arguments: Namespace) -> Iterator[str]:
    """Check what the files hold, and return the lines of its export."""
    names, bounds = arguments.files, (arguments.max_bytes, arguments.work_factor)
    if arguments.to == "latex":
        documents = [x for name in names for x in documents_in(name, *bounds)]
        if len(documents) > 1:
            return appendix_of(documents)
        document = documents[0]
    elif len(names) > 1:
        raise InvalidInput("only --to latex takes several files; export the others one at a time")
    else:
        document = Document.load(names[0], max_bytes=bounds[0], work_factor=bounds[1])
    return export_lines(document, None if arguments.unchecked else document.statement, arguments.to)


def run(arguments: Namespace) -> int:
    if arguments.unchecked and arguments.to != "gap":
        raise InvalidInput(
            "--unchecked works only with --to gap, because the GAP script does its own checking"
        )
    path = None if arguments.output == "-" else arguments.output
    for name in arguments.files:
        keep_apart(name, path)
    with stages():
        lines = _lines(arguments)
    with replacing(path) if path else nullcontext(sys.stdout.buffer) as file:
        for line in lines:
            file.write(line.encode() + b"\n")
    if arguments.to == "coq" and path and not re.fullmatch(r"[^\W\d][\w']*\.v", Path(path).name):
        warnings.warn(
            "coqc will not accept this file name; use only letters, digits and _, as in my_graph.v",
            stacklevel=1,
        )
    return Status.SUCCESS
