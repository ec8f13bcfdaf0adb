"""`balindex build-proved` checks the Coq proofs, and builds the program extracted from them.

The Makefile beside the Coq sources does all the work. It runs in a copy of the sources, because the
folder of an installed package may be read-only, and because make cannot take a path with a space.
"""

import shutil
from argparse import Namespace

from ..errors import InvalidInput, printable
from ..system.coq_sources import build_folder, source_folder
from ..system.output_files import writing
from .proved import NAME, status_of
from .terminal import Status


def run(arguments: Namespace) -> int:
    if not (make := shutil.which("make")):
        raise InvalidInput("the build needs the program make, which is not on the PATH")
    folder = build_folder()
    copy = folder / "sources"
    with writing(copy):
        if copy.exists():
            shutil.rmtree(copy)
        shutil.copytree(source_folder(), copy)
    settings = ["BUILD=..", f"JOBS={arguments.jobs}"]
    if status_of([make, "--no-print-directory", "-C", str(copy), *settings], None):
        raise InvalidInput(f"{NAME} was not built; the lines above say why")
    print(f"The program is {printable(str(folder / NAME))}")
    print(f"The compiled proofs are in {printable(str(folder / 'coq'))}")
    return Status.SUCCESS
