"""Run every property on many matrices, count the branches reached, and save what fails."""

import json
import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random, SystemRandom

from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from balindex.strategies import SHAPES, all_families, branches

from .properties import PROPERTIES, Lists, Property

BRANCHES = ("small", *SHAPES, "parity", "potentials")


@dataclass(frozen=True)
class Failure:
    """The smallest failing case found. `property(matrix, Random(choices))` fails again."""

    property: str
    matrix: Lists
    choices: int
    error: str


def try_out(
    claim: Property, examples: int, start: int, max_order: int, reached: Counter[str]
) -> Failure | None:
    failures: list[Failure] = []

    @seed(start)
    @settings(
        max_examples=examples,
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
    )
    @given(all_families(max_order), st.integers(0, 2**32))
    def trial(a: Lists, choices: int) -> None:
        reached.update(["matrices", *branches(a)])
        try:
            claim(a, Random(choices))
        except Exception as error:
            failures.append(Failure(claim.__name__, a, choices, repr(error)))
            raise

    try:
        trial()
    except Exception:
        if not failures:
            raise
    return failures[-1] if failures else None


def main(argv: Sequence[str] | None = None, claims: Sequence[Property] = PROPERTIES) -> int:
    parser = ArgumentParser(prog="python -m proofs_checks.campaign", description=__doc__)
    parser.add_argument("--examples", type=int, default=5000, help="for each property")
    parser.add_argument("--max-order", type=int, default=7)
    parser.add_argument("--seed", type=int, default=SystemRandom().getrandbits(32))
    parser.add_argument("--failures", type=Path, default=Path("campaign-failures"))
    arguments = parser.parse_args(argv)
    if arguments.examples < 1 or arguments.max_order < 4:
        parser.error("--examples must be at least 1, and --max-order at least 4")
    print(f"seed {arguments.seed}")
    reached, failed = Counter[str](), 0
    for k, claim in enumerate(claims):
        start = arguments.seed + k
        failure = try_out(claim, arguments.examples, start, arguments.max_order, reached)
        print(f"{'FAILED' if failure else 'held':<8}{claim.__name__}", flush=True)
        if failure:
            failed += 1
            arguments.failures.mkdir(parents=True, exist_ok=True)
            path = arguments.failures / f"{claim.__name__}-{arguments.seed}.json"
            path.write_text(json.dumps(vars(failure)) + "\n")
            print(f"        {failure.error}; saved in {path}")
    for name in ("matrices", *BRANCHES):
        print(f"{reached[name]:>10,} {name}")
    missed = [name for name in BRANCHES if not reached[name]]
    if missed:
        print(f"never reached: {', '.join(missed)}")
    return 1 if failed or missed else 0


if __name__ == "__main__":
    sys.exit(main())
