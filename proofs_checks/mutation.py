"""Mutate both trusted checkers with mutmut. Each mutant must be killed, or be known equivalent.

pyproject.toml says what is mutated, and which tests do the killing.
"""

import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

_HALF = (
    "The loop has confirmed that 2w·t(0,j,k) ≡ 0 for every triangle. So w times any sum of "
    "triangles is its own negative, and an even multiple of it is 0, modulo the modulus; and "
    "values are used only modulo the modulus."
)

# A piece of the mutated line, and why no argument tells it from the original.
EQUIVALENT = {
    "at_zero -= sum(through[r + 1 :])": _HALF,
    "at_zero - (n - 3) * degree": _HALF,
    "at_zero + (n + 3) * degree": _HALF,
    "lines + pairs[r] - triangles[r]": _HALF,
    "max(2, n * (n - 1))": "It differs only at n = 1, where the dividend is 0.",
    "others = max(2, n - 1)": (
        "It differs only at n ≤ 2, where u = v = 0, so `others` scales both sides of the fraction."
    ),
    "points[1:] + points[:2]": "It appends an image at position n, which is never read.",
    "[[1] * n for _ in range(n)]": "The orbits cover every cell, so each entry is overwritten.",
}


def _mutmut(*arguments: str) -> str:
    command = [sys.executable, "-m", "mutmut", *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def main() -> int:
    shutil.rmtree(Path("mutants"), ignore_errors=True)  # mutmut would reuse its old verdicts
    print("Running the tests on each mutant; this takes a few minutes.", flush=True)
    _mutmut("run")
    counts, unused = Counter[str](), set(EQUIVALENT)
    for line in _mutmut("results", "--all", "true").splitlines():
        name, _, status = line.strip().partition(": ")
        if status == "survived":
            change = _mutmut("show", name)
            added = "".join(text for text in change.splitlines() if text.startswith("+ "))
            known = [piece for piece in EQUIVALENT if piece in added]
            status, unused = "equivalent" if known else status, unused.difference(known)
            print(f"equivalent: {known[0]}\n  {EQUIVALENT[known[0]]}" if known else change)
        counts[status] += 1
    for piece in unused:
        print(f"listed as equivalent, but no such mutant survives: {piece}")
    print(", ".join(f"{count:,} {status}" for status, count in counts.most_common()))
    return 0 if counts and counts.keys() <= {"killed", "equivalent"} and not unused else 1


if __name__ == "__main__":
    sys.exit(main())
