"""Pass only if CrossHair confirms every contract over all paths, refutes every false one, and
refutes the named contract after every sabotage of the checker.

`crosshair check` itself exits with 0 on "Not confirmed", so its report is read instead.
"""

import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from tempfile import TemporaryDirectory
from typing import Literal

from . import contracts
from .sabotage import SABOTAGES, Sabotage, Stale

Verdict = Literal["confirmed", "refuted", "undecided", "timed out", "stale"]

LEAST_CONFIRMED, SECONDS = 25, 300


def listed() -> dict[str, Verdict]:
    """Every contract of the package, with the verdict that it must get."""
    found: dict[str, Verdict] = {}
    for info in iter_modules(contracts.__path__):
        module = import_module(f"{contracts.__name__}.{info.name}")
        false = info.name.startswith("false")
        for name, value in vars(module).items():
            own = callable(value) and getattr(value, "__module__", None) == module.__name__
            if own and "post:" in (value.__doc__ or ""):
                found[f"{module.__name__}.{name}"] = "refuted" if false else "confirmed"
    return found


def verdict(contract: str, seconds: int, first: Sequence[str] = ()) -> tuple[Verdict, str]:
    """CrossHair's verdict on one function, and its report. Imports look in `first` first."""
    path = os.pathsep.join(filter(None, [*first, os.environ.get("PYTHONPATH")]))
    limits = [f"--per_condition_timeout={seconds}", f"--per_path_timeout={seconds}"]
    command = [sys.executable, "-m", "crosshair", "check", "--report_all", *limits, contract]
    try:
        done = subprocess.run(
            command,
            capture_output=True,
            text=True,
            timeout=2 * seconds + 20,
            env=os.environ | {"PYTHONPATH": path},
        )
    except subprocess.TimeoutExpired:
        return "timed out", ""
    lines, report = done.stdout.splitlines(), done.stdout + done.stderr
    if len(lines) == 1 and done.returncode == 0 and lines[0].endswith("Confirmed over all paths."):
        return "confirmed", report
    if len(lines) == 1 and done.returncode == 1 and ": error: false when calling" in lines[0]:
        return "refuted", report
    return "undecided", report


def verdict_after(sabotage: Sabotage, seconds: int) -> tuple[Verdict, str]:
    """The verdict on its contract, in a copy of the source with this one change."""
    with TemporaryDirectory() as folder:
        try:
            sabotage.write_copy(Path(folder))
        except Stale as error:
            return "stale", str(error)
        return verdict(sabotage.contract, seconds, [folder])


def passes(
    expected: Mapping[str, Verdict], least: int, seconds: int, sabotages: Sequence[Sabotage] = ()
) -> bool:
    failures = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [(c, wanted, pool.submit(verdict, c, seconds)) for c, wanted in expected.items()]
        jobs += [(str(s), "refuted", pool.submit(verdict_after, s, seconds)) for s in sabotages]
        for name, wanted, job in jobs:
            found, report = job.result()
            print(f"{found:<10}{name.replace(contracts.__name__ + '.', '')}", flush=True)
            if found != wanted:
                failures += 1
                print(f"  FAILED: it must be {wanted}. {report}")
    for sabotage in sabotages:
        if expected.get(sabotage.contract) != "confirmed":
            failures += 1
            print(f"FAILED: a sabotage names {sabotage.contract}, which is not a true contract")
    true = list(expected.values()).count("confirmed")
    print(
        f"{true} to confirm (at least {least}), {len(expected) - true} to refute, "
        f"{len(sabotages)} sabotages to catch: {failures} failed"
    )
    return not failures and least <= true < len(expected)


if __name__ == "__main__":
    sys.exit(0 if passes(listed(), LEAST_CONFIRMED, SECONDS, SABOTAGES) else 1)
