"""All that a verdict rests on: `decode(text).check()` returns what a text proves, or raises.

It searches for nothing, and imports only FLINT and the standard library. To follow the main claim,
read `decode`, `claims`, `index`, `tables`, `combination`, `obstruction` and `statement`.
docs/certificate.md, docs/certificate-groups.md and docs/module.md hold the proofs.
"""

from .errors import InvalidCertificate
from .tables import Product, Table

__all__ = ["InvalidCertificate", "Product", "Table"]
