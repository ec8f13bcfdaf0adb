"""Permutation groups, and the span of the copies of a matrix under one. Internal."""
