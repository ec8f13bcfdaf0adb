"""Exact matrices, permutations, the group ring and small lattices. Internal."""
