"""The benchmarks run and their methods agree. No time is judged here."""

import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.slow


def test_the_benchmarks_run(tmp_path):
    command = [sys.executable, "-m", "benchmarks", "--quick", "--plot", str(tmp_path / "g.png")]
    table = subprocess.check_output(command, cwd=ROOT, text=True)
    assert table.count("\n| ") >= 20
    assert (tmp_path / "g.png").read_bytes().startswith(b"\x89PNG")
