"""Times of the `balindex` command as a whole process: start-up, padding, Ctrl-C and a census."""

import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from networkx import from_graph6_bytes

from . import inputs
from .measure import BALINDEX, Row, agree, in_turns, once, run, shown, with_peak

_PETERSEN = str(Path(__file__).parent.parent / "examples" / "petersen.g6")


def _start_up(rounds: int) -> Row:
    ours, bare = in_turns(
        rounds,
        partial(run, [BALINDEX, "solve", _PETERSEN]),
        partial(run, [sys.executable, "-c", "import flint"]),
    )
    measured = f"{ours / bare:.2f}× `import flint` ({shown(ours)} against {shown(bare)})"
    return Row("`balindex solve` on the Petersen graph", measured)


def _padding(order: int, rounds: int) -> Row:
    """Compare a triangle padded to a huge order with one padded to order 100."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "triangle.edges")
        path.write_text("a b\nb c\nc a\n")
        commands = [
            [BALINDEX, "solve", str(path), "--uncertified", "--order", str(n)] for n in (order, 100)
        ]
        large, small = in_turns(rounds, *(partial(run, command) for command in commands))
        peak, least = (with_peak(command)[1] for command in commands)
    return Row(
        f"A triangle with `--order {order} --uncertified`",
        f"{large / small:.2f}× the time at order 100 ({shown(large)} against {shown(small)}); "
        f"{peak} MB against {least} MB",
    )


def _time_to_stop(path: Path, delay: int) -> float:
    """The seconds that the command takes to end, after Ctrl-C `delay` seconds into its work."""
    command = [BALINDEX, "solve", str(path), "--group", "alternating"]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        if process.stderr:
            process.stderr.readline()  # the notice that the long work starts
        time.sleep(delay)
        process.send_signal(signal.SIGINT)
        seconds = once(process.communicate)
    agree(process.returncode, 130)
    return seconds


def _interrupt(delays: range) -> Row:
    with TemporaryDirectory() as folder:
        path = Path(folder, "matrix.txt")
        path.write_text(str(inputs.matrix(20, 10**300)))
        slowest = max(_time_to_stop(path, delay) for delay in delays)
    measured = f"ends after at most {shown(slowest)}, in {len(delays)} runs"
    return Row("Ctrl-C during `solve --group alternating`, n = 20, 300-digit entries", measured)


def _census(n: int, rounds: int) -> Iterator[Row]:
    """Compare a census with networkx merely parsing the same graphs, and one job with two."""
    name, geng = f"Census of all graphs on {n} vertices", shutil.which("nauty-geng")
    if not geng:
        yield Row(name, "not measured: `nauty-geng` is not installed")
        return
    with TemporaryDirectory() as folder:
        path = Path(folder, "graphs.g6")
        path.write_text(run([geng, "-q", str(n)]))
        lines = path.read_bytes().split()
        parsing, one, two = in_turns(
            rounds,
            lambda: sum(len(from_graph6_bytes(line)) for line in lines),
            *(partial(run, [BALINDEX, "census", str(path), "-j", jobs]) for jobs in "12"),
        )
    measured = f"{one / parsing:.1f}× `from_graph6_bytes` ({shown(one)} against {shown(parsing)})"
    yield Row(name, measured)
    yield Row("The same, two jobs", f"{one / two:.2f}× one job")


def rows(quick: bool) -> Iterator[Row]:
    yield from _census(4, 1) if quick else _census(8, 7)
    yield _start_up(1 if quick else 41)
    yield _padding(10_000_000, 1 if quick else 21)
    yield _interrupt(range(1 if quick else 5))
