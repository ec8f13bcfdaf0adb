"""How the time and memory of `balance`, and the size of its certificate, grow with the order."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from balindex import balance
from balindex.certificate.encoding import dumps

from . import inputs
from .measure import Row, in_turns, python_peak

_QUANTITIES = ("time", "memory", "file size")

# For each kind of input, the result of `_measure`.
Curves = dict[str, list[list[float]]]


def _measure(kind: str, orders: list[int]) -> list[list[float]]:
    """Three lists with an entry for each order: seconds, MB of memory, and MB of certificate."""
    samples = [inputs.DENSE[kind](n) for n in orders]
    return [
        in_turns(7, *(partial(balance, a) for a in samples)),
        [python_peak(partial(balance, a)) / 10**6 for a in samples],
        [len(dumps(balance(a))) / 10**6 for a in samples],
    ]


def _draw(orders: list[int], curves: Curves, path: Path) -> None:
    """Save a log-log plot of each quantity, with a line of slope n² for comparison."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 3.4), layout="constrained")
    for k, title in enumerate(("time (s)", "memory (MB)", "file size (MB)")):
        axes = figure.add_subplot(1, 3, k + 1)
        for kind, values in curves.items():
            axes.loglog(orders, values[k], "o-", label=f"random {kind}")
        first = curves["graph"][k][0] / 2
        axes.loglog(orders, [first * (n / orders[0]) ** 2 for n in orders], "k:", label="slope n²")
        axes.set_xticks(orders, [str(n) for n in orders])
        axes.set_xticks([], minor=True)
        axes.set(title=title, xlabel="order n")
    figure.axes[0].legend()
    figure.savefig(path, dpi=90)


def rows(quick: bool, plot: Path | None = None) -> Iterator[Row]:
    orders = [10, 20] if quick else [100, 200, 400, 700, 1000]
    curves = {kind: _measure(kind, orders) for kind in inputs.DENSE}
    for kind, values in curves.items():
        ratios = [curve[-1] / curve[0] for curve in values]
        yield Row(
            f"Growth from n = {orders[0]} to {orders[-1]}, random {kind}",
            ", ".join(f"{name} {ratio:.0f}×" for name, ratio in zip(_QUANTITIES, ratios)),
        )
    if plot:
        _draw(orders, curves, plot)
