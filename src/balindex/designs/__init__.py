"""Decompositions with no negative coefficient. Internal."""
