"""`balindex census` certifies a stream of matrices, and writes one row for each.

This module joins the parts in `balindex.census`, and prints the progress bar and the summary.
"""

import sys
from argparse import Namespace
from collections import Counter
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, closing, nullcontext
from dataclasses import asdict
from functools import partial
from typing import Any

from .. import limits
from ..census.executors import workers_for
from ..census.journal import Journal, checkpoint_of
from ..census.rows import header, write_batch
from ..census.stream import batches, file_records
from ..errors import InvalidInput
from ..system import leftovers
from .answers import source_of
from .safe_streams import bar_stream
from .shared_options import options_of
from .terminal import Status, complain, keep_apart

_UNFINISHED = "the census is not finished; run the same command with --resume"


def _summary(indices: Counter[int], errors: int) -> str:
    """Return the closing table: how many matrices have each index, and how many were refused."""
    lines = [f"{'index':>8} {'count':>12}"]
    lines += [f"{index:>8} {count:>12,}" for index, count in sorted(indices.items())]
    return "\n".join([*lines, f"{indices.total():,} certified, {errors:,} refused"])


def _check_names(arguments: Namespace) -> None:
    """Refuse `--resume` without `-o`, and any file that would serve twice in this run."""
    if arguments.resume and not arguments.output:
        raise InvalidInput("--resume needs -o, with the file that the first run wrote")
    paths = arguments.output, arguments.certificates, checkpoint_of(arguments.output)
    keep_apart(None if arguments.output else sys.stdout, arguments.file, *paths)
    keep_apart(sys.stderr, *paths)


def _bar(done: int) -> Any:
    """Return a progress bar that counts matrices, starting from `done`."""
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # start no monitor thread, which would make a later fork unsafe
    return tqdm(
        initial=done,
        unit=" matrices",
        leave=False,
        miniters=1,
        file=bar_stream(),
        dynamic_ncols=True,
    )


def _census(arguments: Namespace, stack: ExitStack) -> Journal:
    """Run the census to its end, and return the journal with its counts. `stack` cleans up."""
    options = options_of(arguments, limits.CERTIFIED_ORDER)
    json_lines = arguments.json or (arguments.output or "").endswith((".jsonl", ".ndjson"))
    work = partial(write_batch, options, json_lines, bool(arguments.certificates))
    records = file_records(source_of(arguments), options)
    # Start the workers before locking the outputs, or a forked worker would inherit the locks.
    workers = stack.enter_context(workers_for(arguments.jobs, arguments.scheduler, _say))
    journal = Journal(
        stack,
        arguments.output or None,
        arguments.certificates,
        arguments.file or "-",
        asdict(options) | {"json": json_lines},
        header(json_lines),
    )
    if arguments.resume:
        records = journal.resume(records, work)
    else:
        journal.start(arguments.overwrite)
    # Rows on the same terminal show progress by themselves.
    quiet = not sys.stderr.isatty() or (sys.stdout.isatty() and not arguments.output)
    results = workers.in_order(work, batches(records, journal.records + 1))
    if journal.checkpoint:  # the supervisor prints this advice if it has to kill this process
        leftovers.note(leftovers.MESSAGE, _UNFINISHED)
    try:
        with closing(results), nullcontext() if quiet else _bar(journal.records) as bar:
            for batch, written in results:
                if bar is not None and written.errors:
                    bar.clear()
                for message in written.errors:
                    complain(message)
                journal.append(batch, written)
                if bar is not None:
                    bar.update(len(batch))
        journal.save()
    except BaseException:
        if journal.checkpoint:
            complain(_UNFINISHED)
        raise
    leftovers.withdraw(leftovers.MESSAGE, _UNFINISHED)
    return journal


def _say(message: str) -> None:
    """Print a message without garbling the progress bar."""
    from tqdm import tqdm

    with tqdm.external_write_mode(bar_stream()):
        complain(message)


def run(arguments: Namespace) -> int:
    _check_names(arguments)
    try:
        with ExitStack() as stack:
            journal = _census(arguments, stack)
    except BrokenExecutor as error:
        complain(str(error))
        return Status.FAULT
    print(_summary(journal.indices, journal.errors), file=sys.stderr)
    return Status.UNUSABLE if journal.errors else Status.SUCCESS
