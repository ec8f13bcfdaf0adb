"""Symbolic contracts, properties and mutants. docs/verification.md says what each one shows."""
