"""`balindex export` checks a saved certificate, and writes it as LaTeX, CSV, GAP or Coq."""

import re
import sys
import warnings
from argparse import Namespace
from contextlib import nullcontext
from pathlib import Path

from ..certificate import Document
from ..errors import InvalidInput
from ..reports.export import export_lines
from ..system.atomic import replacing
from .terminal import Status, keep_apart, stages


def run(arguments: Namespace) -> int:
    if arguments.unchecked and arguments.to != "gap":
        raise InvalidInput(
            "--unchecked works only with --to gap, because the GAP script does its own checking"
        )
    path = None if arguments.output == "-" else arguments.output
    keep_apart(arguments.file, path)
    with stages():
        document = Document.load(
            arguments.file, max_bytes=arguments.max_bytes, work_factor=arguments.work_factor
        )
        statement = None if arguments.unchecked else document.verified()
    with replacing(path) if path else nullcontext(sys.stdout.buffer) as file:
        for line in export_lines(document, statement, arguments.to):
            file.write(line.encode() + b"\n")
    if arguments.to == "coq" and path and not re.fullmatch(r"[^\W\d][\w']*\.v", Path(path).name):
        warnings.warn(
            "coqc will not accept this file name; use only letters, digits and _, as in my_graph.v",
            stacklevel=1,
        )
    return Status.SUCCESS
