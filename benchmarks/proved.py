"""The time of the checker that is proved in Coq, against the Python checker, as whole processes."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from balindex import InvalidInput, balance
from balindex.cli.proved import find_program

from .inputs import DENSE, Lists, graph
from .measure import BALINDEX, Row, agree, in_turns, run, shown, with_peak


def _tournament(n: int) -> Lists:
    """A random tournament, as a skew matrix of ±1.

    Its obstruction has a weight on triangles, which those of the other two inputs lack.
    """
    g = graph(n)
    upper = [[2 * g[i][j] - 1 if i < j else 0 for j in range(n)] for i in range(n)]
    return [[upper[i][j] - upper[j][i] for j in range(n)] for i in range(n)]


def rows(quick: bool) -> Iterator[Row]:
    try:
        program = find_program()
    except InvalidInput:
        yield Row("The proved checker", "not measured: `make coq` builds it")
        return
    (small, large), rounds = ((6, 12), 1) if quick else ((500, 1000), 7)
    with TemporaryDirectory() as folder:
        path = str(Path(folder, "certificate.json"))
        for name, make in (*DENSE.items(), ("tournament", _tournament)):
            balance(make(small)).save(path)
            python, alone, through = in_turns(
                rounds,
                partial(run, [BALINDEX, "verify", path]),
                partial(run, [program, path]),
                partial(run, [BALINDEX, "verify", "--proved", path]),
            )
            certificate = balance(make(large))
            certificate.save(path)
            output, peak = with_peak([program, "--json", path])
            agree(certificate.index, json.loads(output)["index"])
            yield Row(
                f"`balindex-proved`; `verify --proved`; random {name}, n = {small}",
                f"{alone / python:.1f}×; {through / python:.1f}× `verify` ({shown(python)}). "
                f"At n = {large}, {peak} MB",
            )
