"""Clocks, memory gauges and the rows of the table."""

import os
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

BALINDEX = str(Path(sys.executable).with_name("balindex"))


@dataclass(frozen=True)
class Row:
    work: str
    measured: str

    def __str__(self) -> str:
        return f"| {self.work} | {self.measured} |"


def once(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    result = work()
    elapsed = time.perf_counter() - start
    del result  # freed off the clock
    return elapsed


def in_turns(rounds: int, *works: Callable[[], object]) -> list[float]:
    """The median seconds of each. They take turns, so a slow spell of the machine hits all."""
    return [median(times) for times in zip(*([once(w) for w in works] for _ in range(rounds)))]


def shown(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"


def python_peak(work: Callable[[], object]) -> int:
    """The most bytes that Python's allocator held during the work."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def run(command: Sequence[str]) -> str:
    # Bytecode is cached, as it is for an installed package.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    done = subprocess.run(command, capture_output=True, text=True, check=True, env=environment)
    return done.stdout


_WATCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def with_peak(command: Sequence[str]) -> tuple[str, int]:
    """A command's output and peak resident MB. A child starts at its parent's size, hence the
    small process in between."""
    output, _, peak = run([sys.executable, "-c", _WATCHER, *command]).rstrip().rpartition("\n")
    return output, int(peak) * (1 if sys.platform == "darwin" else 1024) // 10**6


def agree(*indices: object) -> None:
    if len(set(indices)) != 1:
        raise SystemExit(f"the methods disagree: {indices}")
