"""Present checked answers to people and to other programs. No verdict of `verify` rests on this.

- `explanation` is `explain`. Its parts come from `forcing` (why each prime power divides the
  index), `score` (the obstruction in words), `terms` (the combination) and `plot` (heat maps).
- `export` writes a certificate as a CSV table, or through `latex`, `latex_design`, `coq` or `gap`.
  The GAP script ends with check.g, a checker of its own. `sizes` bounds the length of an export.
- `blocks` prints the blocks of a design, and `drawing` draws them.
- `orders` prints the table of `spectrum --up-to`.
- `figures` creates and saves the figures of matplotlib.
"""
