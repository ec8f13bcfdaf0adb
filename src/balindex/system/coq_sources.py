"""Find the Coq sources that come with this installation, and the folder in which they are built.

The repository keeps the sources in proofs_checks/coq/, and a wheel holds them as balindex/coq/.
"""

import os
from hashlib import sha256
from pathlib import Path

from ..errors import InvalidInput

_PACKAGE = Path(__file__).parents[1]


def _checkout() -> Path | None:
    """The repository from which this package runs, or None if it was installed from a wheel."""
    return None if (_PACKAGE / "coq").is_dir() else _PACKAGE.parents[1]


def source_folder() -> Path:
    """The folder that holds specification.v, the proofs, the program and their Makefile."""
    checkout = _checkout()
    folder = checkout / "proofs_checks" / "coq" if checkout else _PACKAGE / "coq"
    if not (folder / "specification.v").is_file():
        raise InvalidInput("this installation of balindex lacks its Coq files; install it again")
    return folder


def source_files() -> dict[str, bytes]:
    """The content of each file in the source folder, by its path within that folder."""
    folder = source_folder()
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def build_folder() -> Path:
    """The folder for the compiled proofs and the proved program.

    In a checkout this is build/, as for `make coq`. Otherwise it is a folder in the user's cache,
    whose name depends on the sources. So after an upgrade, no older program is run by mistake.
    """
    if checkout := _checkout():
        return checkout / "build"
    cache = os.environ.get("XDG_CACHE_HOME", "")
    if not os.path.isabs(cache):
        cache = os.path.expanduser("~/.cache")
    digest = sha256(repr(source_files()).encode()).hexdigest()
    return Path(cache) / "balindex" / f"proved-{digest[:16]}"
