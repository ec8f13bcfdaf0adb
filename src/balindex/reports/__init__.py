"""Present checked answers to people and to other programs. No verdict of `verify` rests on this.

- `explanation` is `explain`. Its parts come from `forcing` (why each prime power divides the
  index), `score` (the obstruction in words), `terms` (the combination) and `plot` (heat maps).
- `export` writes a certificate as a CSV table, or through `latex`, `coq` or `gap`, and a design
  through `latex_design`, `latex_points` or `gap_design`. Each GAP script ends with a checker of its
  own, check.g or check_design.g. `sizes` bounds the length of an export.
- `coq` and `coq_objects` state a result as a Coq theorem, `coq_terms` writes its evidence, and
  `coq_file` lays out the file. `coq_project` writes a folder in which Coq checks such files.
- `latex_spectrum` writes the theorem of `spectrum --real` with its proof, and `latex_recipe` the
  proof of one design. Their parts come from `latex_graph`, `latex_conditions` (divisibility),
  `latex_rules` (the lemmas), `latex_steps` and `latex_families` (the induction). `latex_signed`
  writes a signed spectrum. `latex_tables` fits a table on the page, and `latex_text` has the rest.
- `design_text` prints a design with the help of `blocks`, and `drawing` draws it.
- `orders` prints the table of `spectrum --up-to`, and `theorem_text` what `spectrum --real` proves.
- `figures` creates and saves the figures of matplotlib.
"""
