"""A census certifies a stream of matrices in order, in bounded memory, on any number of workers.

- `stream` has `run_census`, the public function, and cuts the input into batches.
- `rows` turns a batch into the CSV or JSON rows that the command writes.
- `workers` runs the batches on an executor, and returns the results in order.
- `tasks` makes sure that a worker runs the same code as the census.
- `executors` starts the executor that `--jobs` or `--scheduler` asks for.
- `outputs` is one file that the command writes.
- `journal` holds those files and the checkpoint from which `--resume` goes on.

docs/reference/census.md describes the command.
"""
