"""These tests need what `make coq` builds, and fail without it. `make coq-test` runs them."""

import subprocess
from types import SimpleNamespace

from tests.support import ROOT

PROGRAM = ROOT / "build" / "balindex-proved"
GOLDEN = ROOT / "tests" / "golden"


def run(*command, stdin=b"", **options):
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run(list(map(str, command)), input=data, capture_output=True, **options)
    out, err = done.stdout.decode(), done.stderr.decode()
    return SimpleNamespace(status=done.returncode, out=out, err=err)


def proved(data, *options):
    """With no environment, and so no Python to be found."""
    return run(PROGRAM, *options, "-", stdin=data, env={})


def coqc(text, folder):
    (folder / "exported.v").write_text(text, "utf-8")
    return run("coqc", "-Q", ROOT / "build" / "coq", "Balindex", "exported.v", cwd=folder)
