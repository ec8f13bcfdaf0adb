"""Measurements of speed and memory. `python -m benchmarks` prints them as a table.

Most figures are ratios to something else that is timed in the same run, so that they depend little
on the machine. docs/reference/benchmarks.md has the main results.

`measure` has the clocks and gauges, and `inputs` the seeded random inputs. Every other module
covers one topic, and has a function `rows(quick)` that yields its rows of the table. With `quick`
the sizes are tiny, which only shows that the benchmark runs.
"""
