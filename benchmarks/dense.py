"""Time, memory and certificate size for large dense matrices, and for huge entries.

Time is given in *reads*. A read is the time that `fmpz_mat` takes to convert the same list of
lists, which is about the cost of looking at each entry once.
"""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from flint import fmpz_mat

from balindex import Certificate, balance, uncertified_index, verify
from balindex.algebra.integers import decimal

from . import inputs
from .measure import Row, in_turns, shown, with_peak


def _reload(path: Path) -> None:
    verify(Certificate.load(path))


def _one_kind(kind: str, n: int, path: Path) -> Iterator[Row]:
    """The rows for one kind of `inputs.DENSE`. The certificate is saved at `path`."""
    a = inputs.DENSE[kind](n)
    read, certified, bare, saving, loading = in_turns(
        7,
        partial(fmpz_mat, a),
        partial(balance, a),
        partial(uncertified_index, a),
        partial(balance(a).save, path),
        partial(_reload, path),
    )
    script = f"import balindex, benchmarks.inputs as i; balindex.balance(i.{kind}({n}))"
    _, peak = with_peak([sys.executable, "-c", script])
    name = f"random {kind}, n = {n}"
    yield Row(
        f"Certified, {name}",
        f"{certified / read:.1f} reads ({shown(certified)}), {peak} MB",
    )
    measured = f"{bare / read:.2f} reads ({shown(bare)})"
    yield Row(f"`uncertified_index`, {name}", measured)
    yield Row(
        f"Saving; loading and verifying; {name}",
        f"{saving / certified:.2f}×; {loading / certified:.2f}× `balance` "
        f"({path.stat().st_size / 10**6:.1f} MB file)",
    )


def _huge_entries() -> Row:
    a = inputs.matrix(30, 10**1000 - 1)
    (seconds,) = in_turns(3, partial(balance, a))
    digits = len(decimal(max(abs(c) for c, _ in balance(a).terms())))
    measured = f"{shown(seconds)}; coefficients of up to {digits:,} digits"
    return Row("Certified, 1,000-digit entries, n = 30", measured)


def rows(quick: bool) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        for kind in inputs.DENSE:
            yield from _one_kind(kind, 40 if quick else 1000, Path(folder, "certificate.json"))
    yield _huge_entries()
