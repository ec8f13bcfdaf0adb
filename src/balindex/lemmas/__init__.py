"""The statements of the paper and of docs/module.md, one to a module;
docs/paper.md is the index.

A module's docstring is the statement, with indices from 0. A function makes a frozen witness, and
a `check_…` function confirms it or raises `CheckFailed`. The names in a module's `__all__` are
public, and take any matrix that `balance` takes.
"""
