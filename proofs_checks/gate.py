"""Pass only if CrossHair confirms every contract over all paths, and refutes every false one.

`crosshair check` itself exits with 0 on "Not confirmed", so its report is read instead.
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

LEAST_CONFIRMED, SECONDS = 25, 300


def listed() -> dict[str, Verdict]:
    """Every contract of the package, with the verdict that it must get."""
    found: dict[str, Verdict] = {}
    for info in iter_modules(contracts.__path__):
        module = import_module(f"{contracts.__name__}.{info.name}")
        for name, value in vars(module).items():
            own = callable(value) and getattr(value, "__module__", None) == module.__name__
            if own and "post:" in (value.__doc__ or ""):
                found[f"{module.__name__}.{name}"] = (
                    "refuted" if info.name == "false" else "confirmed"
                )
    return found


def verdict(contract: str, seconds: int) -> tuple[Verdict, str]:
    """CrossHair's verdict on one function, and its report."""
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
    failures = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = pool.map(lambda contract: verdict(contract, seconds), expected)
        for (contract, wanted), (found, report) in zip(expected.items(), verdicts):
            print(f"{found:<10}{contract.removeprefix(contracts.__name__ + '.')}", flush=True)
            if found != wanted:
                failures += 1
                print(f"  FAILED: it must be {wanted}. {report}")
    true = list(expected.values()).count("confirmed")
    print(
        f"{true} to confirm (at least {least}), {len(expected) - true} to refute: {failures} failed"
    )
    return not failures and least <= true < len(expected)


if __name__ == "__main__":
    sys.exit(0 if passes(listed(), LEAST_CONFIRMED, SECONDS) else 1)
