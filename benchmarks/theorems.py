"""The time that Coq takes to check an exported theorem, once the library is compiled."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from balindex import balance, export, module_structure
from balindex.certificate import Document
from balindex.system.coq_sources import build_folder

from .inputs import graph, hypergraph, matrix
from .measure import Row, agree, once, run, shown

_ANSWERS: dict[str, Callable[[], Document]] = {
    "The index of a random graph of order 10": lambda: balance(graph(10)),
    "The index of a random graph of order 100": lambda: balance(graph(100)),
    "The Smith form of that graph": lambda: module_structure(graph(100)),
    "The index of a random hypergraph of triples on 20 points": lambda: balance(hypergraph(20, 3)),
    "The index of a random graph of order 16 under A16": lambda: balance(graph(16), group="A16"),
    "The Smith form of that graph under A16": lambda: module_structure(graph(16), group="A16"),
    "The index of a random matrix of order 200": lambda: balance(matrix(200)),
    "The index of a random 3×3 matrix, with entries of 2,000 digits": (
        lambda: balance(matrix(3, 10**2000))
    ),
}


def _compile(library: Path, file: Path) -> None:
    said = run(["coqc", "-q", "-Q", str(library), "Balindex", str(file)])
    agree(said, "Closed under the global context\n")


def rows(quick: bool) -> Iterator[Row]:
    library = build_folder() / "coq"
    if not any(library.glob("passed-*")):
        yield Row("Exported theorems", "not measured: `make coq` builds their library")
        return
    with TemporaryDirectory() as folder:
        file = Path(folder, "exported.v")
        for name, answer in list(_ANSWERS.items())[: 1 if quick else None]:
            file.write_text(export(answer(), "coq"), "utf-8")
            yield Row(f"Coq: {name}", shown(once(partial(_compile, library, file))))
