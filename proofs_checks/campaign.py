"""Run every property on many matrices, and the two methods for M_A on every shape of Φ.

It then holds the Python checker to the proved one. It counts the branches reached, and saves what
fails.
"""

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

from balindex import InvalidInput
from balindex.cli.proved import find_program
from balindex.strategies import SHAPES, all_families, branches, shaped

from .agreement import OUTCOMES, disagreements
from .module_methods import ANSWERS, methods_agree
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
    claim: Property,
    examples: int,
    start: int,
    matrices: st.SearchStrategy[Lists],
    reached: Counter[str],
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
    @given(matrices, st.integers(0, 2**32))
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


def _all_reached(names: Sequence[str], reached: Counter[str]) -> bool:
    for name in names:
        print(f"{reached[name]:>10,} {name}")
    missed = [name for name in names if not reached[name]]
    if missed:
        print(f"never reached: {', '.join(missed)}")
    return not missed


def _held(name: str, failure: Failure | None, path: Path) -> bool:
    print(f"{'FAILED' if failure else 'held':<8}{name}", flush=True)
    if failure:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(vars(failure)) + "\n")
        print(f"        {failure.error}; saved in {path}")
    return not failure


def modules_agree(examples: int, max_order: int, start: int, failures: Path) -> bool:
    """So many matrices of each shape at each order."""
    reached, held = Counter[str](), True

    def both_methods(a: Lists, random: Random) -> None:
        methods_agree(a, random, reached)

    for shape in SHAPES:
        orders = range(4, max_order + 1)
        tries = (
            try_out(both_methods, examples, start + n, shaped(shape, n, n), reached) for n in orders
        )
        name = f"the two methods for M_A agree to order {max_order}, with Φ {shape}"
        held &= _held(
            name, next(filter(None, tries), None), failures / f"module-{shape}-{start}.json"
        )
    return _all_reached(("matrices", *SHAPES, *ANSWERS), reached) and held


def checkers_agree(count: int, start: int, failures: Path) -> bool:
    try:
        find_program()
    except InvalidInput:
        print("skipped the comparison with the proved checker, which `make coq` builds")
        return True
    reached = Counter[str]()
    found = list(disagreements(count, start, reached))
    print(f"{'FAILED' if found else 'held':<8}the two checkers agree on {count:,} certificates")
    if found:
        first = min(found, key=lambda case: len(case.text))
        failures.mkdir(parents=True, exist_ok=True)
        path = failures / f"disagreement-{start}.json"
        path.write_text(first.text + "\n", "utf-8")
        print(
            f"        {len(found):,} differ: {first.python} against {first.proved}; saved in {path}"
        )
    return _all_reached(OUTCOMES, reached) and not found


def main(argv: Sequence[str] | None = None, claims: Sequence[Property] = PROPERTIES) -> int:
    parser = ArgumentParser(prog="python -m proofs_checks.campaign", description=__doc__)
    parser.add_argument("--examples", type=int, default=5000, help="for each property")
    parser.add_argument("--certificates", type=int, default=100_000, help="for the two checkers")
    parser.add_argument("--max-order", type=int, default=7)
    parser.add_argument("--modules", type=int, default=30, help="for each shape of Φ and order")
    parser.add_argument("--module-order", type=int, default=12)
    parser.add_argument("--seed", type=int, default=SystemRandom().getrandbits(32))
    parser.add_argument("--failures", type=Path, default=Path("campaign-failures"))
    arguments = parser.parse_args(argv)
    if arguments.examples < 1 or min(arguments.max_order, arguments.module_order) < 4:
        parser.error("--examples must be at least 1, and each order at least 4")
    print(f"seed {arguments.seed}")
    reached, failed = Counter[str](), 0
    for k, claim in enumerate(claims):
        start, matrices = arguments.seed + k, all_families(arguments.max_order)
        failure = try_out(claim, arguments.examples, start, matrices, reached)
        path = arguments.failures / f"{claim.__name__}-{arguments.seed}.json"
        failed += not _held(claim.__name__, failure, path)
    failed += not _all_reached(("matrices", *BRANCHES), reached)
    if arguments.modules > 0:
        failed += not modules_agree(
            arguments.modules, arguments.module_order, arguments.seed, arguments.failures
        )
    if arguments.certificates > 0:
        failed += not checkers_agree(arguments.certificates, arguments.seed, arguments.failures)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
