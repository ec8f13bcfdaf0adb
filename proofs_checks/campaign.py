"""Runs the long random tests. This is `make campaign`.

The campaign tries every property on many matrices. It then compares the two methods for M_A on
every shape of the lattice Φ, the shadow theorem with the general engine, and the Python checker
with the proved one. It saves each failing case in a file. It also counts the branches of the
mathematics that the cases reach, and fails if some branch is never reached.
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

from . import hypergraphs, odd_certificates, odd_claims
from .agreement import FURTHER_OUTCOMES, OUTCOMES, disagreements
from .module_methods import ANSWERS, methods_agree
from .properties import PROPERTIES, Lists, Property

# The branches that `strategies.branches` can report for a matrix.
BRANCHES = ("small", *SHAPES, "parity", "potentials")
# The most points of a random hypergraph. The general engine is slow past this.
_HYPERGRAPH_ORDER = 9


@dataclass(frozen=True)
class Failure:
    """The smallest failing case found. `property(matrix, Random(choices))` fails again."""

    property: str
    matrix: Lists
    choices: int
    error: str


def try_out(
    check: Property,
    examples: int,
    start: int,
    matrices: st.SearchStrategy[Lists],
    reached: Counter[str],
) -> Failure | None:
    """Try a property on `examples` matrices, and return the smallest failure, if there is any.

    `start` is the seed. The branches of each matrix are counted in `reached`.
    """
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
            check(a, Random(choices))
        except Exception as error:
            failures.append(Failure(check.__name__, a, choices, repr(error)))
            raise

    try:
        trial()
    except Exception:
        if not failures:
            raise
    return failures[-1] if failures else None


def _all_reached(names: Sequence[str], reached: Counter[str]) -> bool:
    """Print how often each name was reached, and return whether all of them were."""
    for name in names:
        print(f"{reached[name]:>10,} {name}")
    missed = [name for name in names if not reached[name]]
    if missed:
        print(f"never reached: {', '.join(missed)}")
    return not missed


def _held(name: str, failure: Failure | None, path: Path) -> bool:
    """Print how a property fared, save any failure at `path`, and return whether it held."""
    print(f"{'FAILED' if failure else 'held':<8}{name}", flush=True)
    if failure:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(vars(failure)) + "\n")
        print(f"        {failure.error}; saved in {path}")
    return not failure


def modules_agree(examples: int, max_order: int, start: int, failures: Path) -> bool:
    """Compare the two methods for M_A on `examples` matrices of each shape and each order."""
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


def hypergraphs_agree(count: int, max_order: int, start: int, failures: Path) -> bool:
    """Compare the shadow theorem with the general engine on `count` uniform hypergraphs.

    The smallest one that fails is saved, as the arguments of `Hypergraph`.
    """
    reached, failed = Counter[str](), list[tuple[hypergraphs.Sample, Exception]]()
    for sample in hypergraphs.samples(count, max_order, Random(start)):
        try:
            hypergraphs.shadows_agree(sample, reached)
        except Exception as error:
            failed.append((sample, error))
    print(f"{'FAILED' if failed else 'held':<8}the two engines agree on {count:,} hypergraphs")
    if failed:
        (_, order, edges), reason = min(failed, key=lambda case: len(case[0].edges))
        failures.mkdir(parents=True, exist_ok=True)
        path = failures / f"hypergraph-{start}.json"
        saved = {"edges": list(edges), "weights": list(edges.values()), "order": order}
        path.write_text(json.dumps(saved) + "\n")
        print(f"        {reason!r}; saved in {path}")
    return _all_reached(hypergraphs.BRANCHES, reached) and not failed


def checkers_agree(count: int, start: int, failures: Path) -> bool:
    """Compare the two checkers on `count` texts, if the proved checker has been built.

    Half of the texts come from `odd_certificates.py`, and half from `odd_claims.py`.
    """
    try:
        find_program()
    except InvalidInput:
        print("skipped the comparison with the proved checker, which `make coq` builds")
        return True
    reached, further, half = Counter[str](), Counter[str](), count // 2
    found = [
        *disagreements(odd_certificates.certificates(Random(start)), count - half, reached),
        *disagreements(odd_claims.certificates(Random(start)), half, further),
    ]
    print(f"{'FAILED' if found else 'held':<8}the two checkers agree on {count:,} certificates")
    if found:
        first = min(found, key=lambda case: len(case.text))
        failures.mkdir(parents=True, exist_ok=True)
        path = failures / f"disagreement-{start}.json"
        path.write_text(first.text + "\n", "utf-8")
        print(
            f"        {len(found):,} differ: {first.python} against {first.proved}; saved in {path}"
        )
    covered = _all_reached(OUTCOMES, reached) & _all_reached(FURTHER_OUTCOMES, further)
    return covered and not found


def main(argv: Sequence[str] | None = None, properties: Sequence[Property] = PROPERTIES) -> int:
    parser = ArgumentParser(prog="python -m proofs_checks.campaign", description=__doc__)
    parser.add_argument("--examples", type=int, default=5000, help="for each property")
    parser.add_argument("--certificates", type=int, default=100_000, help="for the two checkers")
    parser.add_argument("--max-order", type=int, default=7)
    parser.add_argument("--modules", type=int, default=30, help="for each shape of Φ and order")
    parser.add_argument("--module-order", type=int, default=12)
    parser.add_argument("--hypergraphs", type=int, default=2000, help="for the shadow theorem")
    parser.add_argument("--seed", type=int, default=SystemRandom().getrandbits(32))
    parser.add_argument("--failures", type=Path, default=Path("campaign-failures"))
    arguments = parser.parse_args(argv)
    if arguments.examples < 1 or min(arguments.max_order, arguments.module_order) < 4:
        parser.error("--examples must be at least 1, and each order at least 4")
    print(f"seed {arguments.seed}")
    reached, failed = Counter[str](), 0
    for k, check in enumerate(properties):
        start, matrices = arguments.seed + k, all_families(arguments.max_order)
        failure = try_out(check, arguments.examples, start, matrices, reached)
        path = arguments.failures / f"{check.__name__}-{arguments.seed}.json"
        failed += not _held(check.__name__, failure, path)
    failed += not _all_reached(("matrices", *BRANCHES), reached)
    if arguments.modules > 0:
        failed += not modules_agree(
            arguments.modules, arguments.module_order, arguments.seed, arguments.failures
        )
    if arguments.hypergraphs > 0:
        failed += not hypergraphs_agree(
            arguments.hypergraphs, _HYPERGRAPH_ORDER, arguments.seed, arguments.failures
        )
    if arguments.certificates > 0:
        failed += not checkers_agree(arguments.certificates, arguments.seed, arguments.failures)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
