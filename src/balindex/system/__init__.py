"""Bytes in and out: gzip, encodings, limits and atomic writes. Internal."""
