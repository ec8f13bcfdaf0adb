"""Every public name of the lemmas, found by looking, so that a new check cannot be left out."""

import pkgutil
from importlib import import_module

from balindex import lemmas

PUBLIC = {
    name: getattr(module, name)
    for info in pkgutil.iter_modules(lemmas.__path__)
    for module in [import_module(f"balindex.lemmas.{info.name}")]
    for name in getattr(module, "__all__", ())
}
CHECKS = sorted(name for name in PUBLIC if name.startswith("check_"))
