"""Write exported theorems to a folder in which `make` checks them, with no need of balindex.

The folder gets each theorem as a file, a Makefile, and in library/ the Coq files that the theorems
load. One folder can collect the theorems of several exports, which then share the library.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from ..errors import InvalidInput, printable
from ..system.atomic import replacing
from ..system.coq_sources import source_files
from ..system.output_files import writing

# A line that loads files of the library, such as "From Balindex.checker Require Import tables.".
_REQUIRE = re.compile(
    r"^From Balindex([\w.]*)\s+Require(?: Import| Export)?\s(.*?)\.\s", re.M | re.S
)


def theorem_name(certificate: str) -> str:
    """A file name that Coq accepts, made from the name of the certificate's file.

    >>> theorem_name("results/K3,3.json.gz"), theorem_name("Möbius.json"), theorem_name("7.json")
    ('K3_3.v', 'Mobius.v', 'theorem_7.v')
    """
    letters = unicodedata.normalize("NFKD", Path(Path(certificate).name.removesuffix(".gz")).stem)
    plain = "".join(x for x in letters if not unicodedata.combining(x))
    stem = re.sub(r"[^A-Za-z0-9_]+", "_", plain)
    return f"{stem}.v" if stem[:1].isalpha() else f"theorem_{stem.strip('_')}".rstrip("_") + ".v"


def _loaded_by(text: str) -> Iterator[str]:
    """The path of each file of the library that this Coq text names in a `Require`."""
    for folder, names in _REQUIRE.findall(text):
        for name in names.split():
            yield f"{folder}.{name}".strip(".").replace(".", "/") + ".v"


def library_for(theorems: Iterable[str], sources: Mapping[str, bytes]) -> set[str]:
    """The paths of the files among `sources` that these texts load, directly or not."""
    needed, waiting = set[str](), list(theorems)
    while waiting:
        new = set(_loaded_by(waiting.pop())) - needed
        needed |= new
        waiting += [sources[path].decode() for path in new]
    return needed


def write_project(folder: Path, theorems: Mapping[str, str]) -> None:
    """Write the theorems, each under its file name, with their library and the Makefiles.

    No file is ever replaced. If one of them exists with other content, nothing is written.
    """
    sources = source_files()
    files = {f"library/{path}": sources[path] for path in library_for(theorems.values(), sources)}
    files |= {
        "library/Makefile": sources["make/library.mk"],
        "Makefile": sources["make/project.mk"],
    }
    files |= {name: text.encode() for name, text in theorems.items()}
    missing = {}
    with writing(folder):
        # The names are listed, since on macOS "makefile" exists whenever our "Makefile" does.
        for rival in folder.glob("*akefile"):
            if rival.name in ("GNUmakefile", "makefile"):
                raise InvalidInput(
                    f"make would read {printable(str(rival))} in place of the Makefile that checks "
                    "the theorems, so nothing was written; choose another folder"
                )
        for name, content in sorted(files.items()):
            if not (path := folder / name).exists():
                missing[path] = content
            elif not path.is_file() or path.read_bytes() != content:
                raise InvalidInput(
                    f"{printable(str(path))} exists and differs from what this export needs, so "
                    "nothing was written; move it away, or choose another folder"
                )
        for path, content in missing.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as file:
                file.write(content)
