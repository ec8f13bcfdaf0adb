"""Fuzzes the decoder and the checkers, under caps on time and memory. This is `make fuzz`.

The first cases are the costliest certificates that the bound on work admits, one from each family
in `costly.py`. The others are honest or costly certificates with parts replaced, lengthened or
repeated. Each case runs in its own process, and must end in a statement or in one of balindex's
errors.
"""

import json
import os
import resource
import sys
import traceback
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from random import Random
from typing import Any

from balindex import (
    Hypergraph,
    InvalidCertificate,
    InvalidInput,
    Matrices,
    NotBalanceable,
    Tensor,
    balance,
    decompose,
    module_structure,
    spectrum,
    wilson_design,
)
from balindex.certificate import Document, loads
from balindex.certificate.encoding import dumps
from balindex.certificate.literal import check_literally
from balindex.certificate.work import check_work
from balindex.checker.decode import decode
from balindex.objects.polynomials import Polynomial

from .costly import FAMILIES, costliest, text_of

# The most characters of a case, and the processor time and the bytes of memory that it may take.
SIZE, SECONDS, MEMORY = 200_000, 30, 2**29
# A short file of base blocks can describe a large design, whose check is costly. For such a file,
# the caps on time and memory are multiplied by this factor.
BASE_BLOCK_FACTOR = 2

_GOLDEN = Path(__file__).parent.parent / "tests" / "golden"

# The outcome for each exit status of `_judge`. Any other status is a failure.
_OUTCOMES = {0: "verified", 10: "false", 11: "refused"}
_JUNK: list[object] = [
    None,
    True,
    -1,
    0,
    1,
    3,
    "",
    "x",
    [],
    [[]],
    [0],
    {},
    2**70,
    {"values": [], "counts": []},
]


def _honest() -> Iterator[Document]:
    """True certificates of every kind of claim, as balindex writes them."""
    a = [[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]]
    yield from (balance(a), balance(a, order=7), balance(a, order=30), balance(a, group="A4"))
    yield from (balance(a, group="C4", target="average"), module_structure(a), wilson_design(a))
    yield from (decompose(a, a), decompose(a, a[::-1], group="D4"))
    yield from (decompose(a, a, group="A4"), decompose(a, a[::-1]), module_structure(a, order=6))
    yield from (decompose(a, [[1]], order=5), decompose([[2]], [[1]], order=4))
    h, f = Hypergraph([(0, 1, 2), (0, 1)], 4), Polynomial([({0: 2, 1: 1}, 1), ({}, 2)], "xyz")
    yield from (
        balance(h),
        balance(f),
        balance(Tensor(a)),
        module_structure(Matrices([a, a[::-1]])),
    )
    yield from (decompose(h, h), decompose(h, Hypergraph([(0, 1)], 4)))
    triples = Hypergraph({(0, 1, 2): 1, (0, 1, 3): 2, (1, 2, 4): 4})
    yield from (balance(triples), balance(triples, order=9), spectrum(Hypergraph([(0,), (1,)])))
    for unbalanced in (a, h):
        try:
            balance(unbalanced, group="C4")
        except NotBalanceable as error:
            yield error.certificate
    # Versions 4 and 5 come from files, since the search for their evidence depends on the clock.
    # The files of version 6 add a 4-graph, and a spectrum with the general engine's evidence.
    yield from (loads(path.read_text()) for path in sorted(_GOLDEN.glob("v[456]-*.json")))


def _changed(value: Any, random: Random) -> Any:
    """The JSON value with one part, at a random depth, replaced or made much longer."""
    scale = int(10 ** random.uniform(0, 4.5))
    if isinstance(value, dict | list) and value and random.randrange(8):
        key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
        if (
            isinstance(value, dict)
            and {"coefficients", "places"} <= value.keys()
            and random.randrange(2)
        ):
            with suppress(TypeError):  # Repeat the terms, so that the columns still fit.
                scale = min(scale, SIZE // len(json.dumps(value)) + 1)
                places = [column * scale for column in value["places"]]
                return value | {"coefficients": value["coefficients"] * scale, "places": places}
        value[key] = _changed(value[key], random)
        return value
    if isinstance(value, list) and random.randrange(8):
        return value * min(scale, SIZE // len(json.dumps(value)) + 1)
    if isinstance(value, int) and random.randrange(4):
        return random.choice(["", "-"]) + "".join(random.choices("123456789", k=scale))
    return json.loads(json.dumps(random.choice(_JUNK)))


def damaged(random: Random) -> Iterator[str]:
    """An endless supply of certificates that have from one to three parts changed."""
    honest, costly = list(map(dumps, _honest())), [text_of(f(1)) for f in FAMILIES.values()]
    while True:
        text = random.choice(random.choice([honest, honest, costly]))
        for _ in range(random.randint(1, 3)):
            value = json.loads(text)
            key = random.choice(list(value)[3:])
            text = json.dumps(value | {key: _changed(value[key], random)}, separators=(",", ":"))
        if len(text) <= SIZE:
            yield text


def _judge(text: str) -> int:
    """Decode and check a text as a user would, and return a key of `_OUTCOMES`."""
    try:
        claim = decode(text)
        check_work(claim, len(text), 1)
        with suppress(InvalidInput, InvalidCertificate):
            check_literally(claim)
        statement = claim.check()
        json.dumps([statement.verdict(), statement.values()])
    except InvalidCertificate:
        return 10
    except InvalidInput:
        return 11
    return 0


def _cap(seconds: int, memory: int) -> None:
    """Limit this process's processor time and, where /proc gives its size, its further memory."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    with suppress(FileNotFoundError):
        pages = int(Path("/proc/self/statm").read_text().split()[0])
        resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + memory,) * 2)


def capped(judge: Callable[[str], int], text: str, seconds: int) -> tuple[str, float, int]:
    """Run `judge(text)` in a child process under the caps.

    Returns the outcome, the seconds of processor time, and the peak resident memory in MB.
    """
    child = os.fork()
    if not child:
        try:
            factor = BASE_BLOCK_FACTOR if '"base_blocks"' in text else 1
            _cap(factor * seconds, factor * MEMORY)
            os._exit(judge(text))
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(1)
    _, status, used = os.wait4(child, 0)
    outcome = _OUTCOMES.get(os.waitstatus_to_exitcode(status), "FAILED")
    megabytes = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) // 10**6
    return outcome, used.ru_utime + used.ru_stime, megabytes


def main() -> int:
    parser = ArgumentParser(prog="python -m proofs_checks.fuzz", description=__doc__)
    parser.add_argument("--cases", type=int, default=20_000, help="how many damaged certificates")
    parser.add_argument("--seed", type=int, default=Random().randrange(10**9))
    parser.add_argument("--failures", type=Path, default=Path("campaign-failures"))
    arguments = parser.parse_args()
    random, counts, slowest, largest = Random(arguments.seed), Counter[str](), 0.0, 0
    costly = (costliest(family, SIZE) for family in FAMILIES.values())
    for number, text in enumerate(chain(costly, islice(damaged(random), arguments.cases))):
        outcome, seconds, megabytes = capped(_judge, text, SECONDS)
        counts[outcome] += 1
        slowest, largest = max(slowest, seconds), max(largest, megabytes)
        if outcome == "FAILED":
            arguments.failures.mkdir(exist_ok=True)
            path = arguments.failures / f"certificate-{arguments.seed}-{number}.json"
            path.write_text(text)
            print(f"FAILED: {path}", flush=True)
    found = ", ".join(f"{count:,} {outcome}" for outcome, count in sorted(counts.items()))
    print(f"seed {arguments.seed}: {found}; at most {slowest:.1f} s and {largest} MB")
    return 1 if counts["FAILED"] else 0


if __name__ == "__main__":
    sys.exit(main())
