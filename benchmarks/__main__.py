"""Run the benchmarks, and print their results as a Markdown table."""

import os
import platform
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path

from . import (
    cells,
    compiled,
    dense,
    designs,
    entries,
    groups,
    growth,
    hypergraph_designs,
    module,
    proved,
    reading,
    rivals,
    shadows,
    shell,
    sparse,
    spectra,
    theorems,
)
from .measure import Row


def main() -> None:
    modules = [
        rivals,
        dense,
        growth,
        sparse,
        reading,
        shell,
        module,
        groups,
        entries,
        shadows,
        cells,
        compiled,
        designs,
        hypergraph_designs,
        spectra,
        proved,
        theorems,
    ]
    names = [part.__name__.rpartition(".")[2] for part in modules]
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    parser.add_argument("--plot", type=Path, metavar="PICTURE", help="draw the growth here")
    parser.add_argument("--quick", action="store_true", help="tiny sizes: figures mean nothing")
    arguments = parser.parse_args()
    drawn = partial(growth.rows, plot=arguments.plot)
    parts: list[Callable[[bool], Iterator[Row]]]
    parts = [drawn if part is growth else part.rows for part in modules]
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, python-flint {version('python-flint')}\n\n"
        "| Work | Measured |\n|---|---|"
    )
    for name, part in zip(names, parts):
        if name in arguments.only:
            for row in part(arguments.quick):
                print(row, flush=True)


main()
