"""balindex census."""

import os
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import asdict
from functools import partial
from typing import BinaryIO

from .. import limits
from ..census.executors import executor_for
from ..census.journal import Journal
from ..census.rows import header, write_batch
from ..census.stream import batches, file_records, in_order
from ..errors import InvalidInput
from ..inputs.formats.options import Options, Record
from ..streams.atomic import writing
from .answers import options_of
from .terminal import Status, complain, keep_apart


class _Piped:
    """Rows to standard output. It stands in for a Journal, and cannot be resumed."""

    def __init__(self, files: list[BinaryIO]) -> None:
        self._files, self.records, self.errors, self.indices = files, 0, 0, Counter[int]()

    def append(self, records: Iterable[Record], data: Iterable[bytes]) -> None:
        for file, part in zip(self._files, data):
            file.write(part)
            file.flush()


def _check_outputs(arguments: Namespace, paths: list[str]) -> None:
    checkpoint = arguments.output and arguments.output + ".resume"
    keep_apart(arguments.file, *paths, checkpoint)
    if arguments.resume and not arguments.output:
        raise InvalidInput("--resume needs -o, with the file that the first run wrote")
    if arguments.resume and os.path.exists(checkpoint):
        return
    for path in paths:
        if path == "-" or (arguments.output and os.path.exists(path) and not os.path.isfile(path)):
            raise InvalidInput(
                f"{path} is not a regular file; without -o, rows go to standard output"
            )
        if os.path.isfile(path) and os.path.getsize(path) and not arguments.overwrite:
            if arguments.resume:
                raise InvalidInput(f"cannot resume: {path} exists, but {checkpoint} does not")
            raise InvalidInput(f"{path} exists: pass --resume to finish it, or --overwrite")


def _open_outputs(
    arguments: Namespace, options: Options, records: Iterator[Record], stack: ExitStack
) -> Journal | _Piped:
    paths, first = (
        list(filter(None, (arguments.output, arguments.certificates))),
        header(arguments.json),
    )
    _check_outputs(arguments, paths)
    if not arguments.output:
        files = [sys.stdout.buffer]
        for path in paths:
            with writing(path):
                files.append(stack.enter_context(open(path, "wb")))  # noqa: SIM115
        files[0].write(first)
        return _Piped(files)
    settings = asdict(options) | {"json": arguments.json, "certificates": len(paths) > 1}
    journal = Journal(paths, arguments.file, settings)
    if arguments.resume and os.path.exists(journal.path):
        journal.resume(stack, first, records)
    else:
        journal.start(stack, first)
    return journal


def _summary(indices: Counter[int], errors: int) -> str:
    lines = [f"{'index':>8} {'count':>12}"]
    lines += [f"{index:>8} {count:>12,}" for index, count in sorted(indices.items())]
    return "\n".join([*lines, f"{indices.total():,} certified, {errors:,} refused"])


def run(arguments: Namespace) -> int:
    from tqdm import tqdm

    options = options_of(arguments, limits.CERTIFIED_ORDER)
    arguments.json |= (arguments.output or "").endswith((".jsonl", ".ndjson"))
    work = partial(write_batch, options, arguments.json, bool(arguments.certificates))
    # Rows on the same terminal show progress by themselves.
    quiet = not sys.stderr.isatty() or (sys.stdout.isatty() and not arguments.output)
    tqdm.monitor_interval = 0  # no thread beside a fork
    with ExitStack() as stack:
        records = file_records(arguments.file, options)
        executor, window = stack.enter_context(executor_for(arguments.jobs, arguments.scheduler))
        sink = _open_outputs(arguments, options, records, stack)
        bar = stack.enter_context(
            tqdm(initial=sink.records, unit=" matrices", disable=quiet, leave=False, miniters=1)
        )
        results = in_order(work, batches(records, sink.records + 1), executor, window, cancel=False)
        try:
            for batch, written in stack.enter_context(closing(results)):
                for message in written.errors:
                    bar.clear()
                    complain(message)
                sink.indices += written.indices
                sink.errors += len(written.errors)
                sink.append((record for _, record in batch), (written.rows, written.certificates))
                bar.update(len(batch))
        except BaseException:
            if isinstance(sink, Journal):
                bar.close()
                complain("the census is not finished; run the same command with --resume")
            raise
        if isinstance(sink, Journal):
            sink.save()
    print(_summary(sink.indices, sink.errors), file=sys.stderr)
    return Status.UNUSABLE if sink.errors else Status.SUCCESS
