"""Certificates for people and for other programs. Internal."""
