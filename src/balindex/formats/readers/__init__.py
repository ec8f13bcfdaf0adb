"""One strict reader to a module. `files/readers.py` lists them.

Each has `split(lines, options)`, which cuts a file into records, and `parse(record, options)`,
which accounts for every line and token of a record or refuses it (see `text/refusals.py`).
"""
