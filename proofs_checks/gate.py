"""Runs CrossHair on every contract in `contracts/`. This is `make proofs`.

The gate passes only if CrossHair confirms each true contract over all paths, and refutes each
contract that is false on purpose. `crosshair check` itself exits with 0 on "Not confirmed", so the
gate reads its report as well as its status.
"""

import os
import subprocess
import sys
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pkgutil import iter_modules
from typing import Literal

from . import contracts

Verdict = Literal["confirmed", "refuted", "undecided", "timed out"]

# The gate fails if it finds fewer true contracts than this, so it cannot pass by finding none.
LEAST_CONFIRMED = 25
# The time that CrossHair may spend on one contract.
SECONDS = 300


def listed() -> dict[str, Verdict]:
    """The dotted name of every contract, with the verdict that it must get.

    A contract must be refuted if the name of its module begins with "false".
    """
    found: dict[str, Verdict] = {}
    for info in iter_modules(contracts.__path__):
        module = import_module(f"{contracts.__name__}.{info.name}")
        false = info.name.startswith("false")
        for name, value in vars(module).items():
            own = callable(value) and getattr(value, "__module__", None) == module.__name__
            if own and "post:" in (value.__doc__ or ""):
                found[f"{module.__name__}.{name}"] = "refuted" if false else "confirmed"
    return found


def verdict(contract: str, seconds: int) -> tuple[Verdict, str]:
    """CrossHair's verdict on the contract with this dotted name, and the text of its report."""
    limits = [f"--per_condition_timeout={seconds}", f"--per_path_timeout={seconds}"]
    command = [sys.executable, "-m", "crosshair", "check", "--report_all", *limits, contract]
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=2 * seconds + 20)
    except subprocess.TimeoutExpired:
        return "timed out", ""
    lines, report = done.stdout.splitlines(), done.stdout + done.stderr
    if len(lines) == 1 and done.returncode == 0 and lines[0].endswith("Confirmed over all paths."):
        return "confirmed", report
    if len(lines) == 1 and done.returncode == 1 and ": error: false when calling" in lines[0]:
        return "refuted", report
    return "undecided", report


def passes(expected: Mapping[str, Verdict], least: int, seconds: int) -> bool:
    """Print the verdict on each contract, and return whether all are as expected.

    There must also be at least `least` contracts to confirm, and at least one to refute.
    """
    failures = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [(c, wanted, pool.submit(verdict, c, seconds)) for c, wanted in expected.items()]
        for name, wanted, job in jobs:
            found, report = job.result()
            print(f"{found:<10}{name.replace(contracts.__name__ + '.', '')}", flush=True)
            if found != wanted:
                failures += 1
                print(f"  FAILED: it must be {wanted}. {report}")
    true = list(expected.values()).count("confirmed")
    false = len(expected) - true
    print(f"{true} to confirm (at least {least}), {false} to refute: {failures} failed")
    return not failures and least <= true < len(expected)


if __name__ == "__main__":
    sys.exit(0 if passes(listed(), LEAST_CONFIRMED, SECONDS) else 1)
