"""What balindex needs from the operating system. Nothing here is mathematical, or public.

- `source` turns a file or standard input into numbered lines of text.
- `output_files` opens and locks the files that a command writes.
- `atomic` replaces a file in one step, so that no reader sees half of it.
- `leftovers` tells the supervising process what to clean up if this one is killed.
- `coq_sources` finds the Coq files of this installation, and the folder in which they are built.
- `processes` is the pool of worker processes behind `--jobs`.
"""
