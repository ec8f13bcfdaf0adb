"""A short run of `make fuzz`, and that its caps can fail a case."""

import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="the caps need Linux"),
]


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True)


def test_costly_and_damaged_certificates_stay_under_the_caps(tmp_path):
    options = ["--cases", "150", "--seed", "1", "--failures", str(tmp_path)]
    done = python("-m", "proofs_checks.fuzz", *options)
    assert done.returncode == 0, done.stdout + done.stderr
    assert all(word in done.stdout for word in ("false", "refused", "verified"))


def test_too_much_time_or_memory_and_a_crash_each_fail():
    script = (
        "from proofs_checks.fuzz import MEMORY, capped\n"
        "judges = [lambda _: 0, lambda _: sum(range(10**12)), lambda _: any(bytes(2 * MEMORY))]\n"
        "print(*(capped(judge, '', 1)[0] for judge in [*judges, lambda _: 1 // 0]))"
    )
    assert python("-c", script).stdout.split() == ["verified", "FAILED", "FAILED", "FAILED"]
