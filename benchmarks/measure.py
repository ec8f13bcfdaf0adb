"""What the benchmarks share: measuring time and memory, and the rows of the table."""

import os
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

# The command that is installed beside this Python.
BALINDEX = str(Path(sys.executable).with_name("balindex"))


@dataclass(frozen=True)
class Row:
    """A row of the table: what was done, and what was measured."""

    work: str
    measured: str

    def __str__(self) -> str:
        return f"| {self.work} | {self.measured} |"


def once(work: Callable[[], object]) -> float:
    """The seconds that one call takes, by the wall clock."""
    start = time.perf_counter()
    result = work()
    elapsed = time.perf_counter() - start
    del result  # freeing the result is not timed
    return elapsed


def in_turns(rounds: int, *works: Callable[[], object]) -> list[float]:
    """The median seconds of each function, over so many calls.

    The functions take turns, so that a slow spell of the machine affects them all alike.
    """
    return [median(times) for times in zip(*([once(w) for w in works] for _ in range(rounds)))]


def shown(seconds: float) -> str:
    """A time as the table shows it, to three significant digits."""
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
    """Run a command, which must succeed, and return its output."""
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
    """Run a command, and return its output and its peak resident memory in MB.

    A child's peak starts at the size of its parent. So a small process, `_WATCHER`, starts it.
    """
    output, _, peak = run([sys.executable, "-c", _WATCHER, *command]).rstrip().rpartition("\n")
    return output, int(peak) * (1 if sys.platform == "darwin" else 1024) // 10**6


def agree(*answers: object) -> None:
    """Stop the benchmarks unless these answers, from different methods, are all equal."""
    if len(set(answers)) != 1:
        raise SystemExit(f"the methods disagree: {answers}")
