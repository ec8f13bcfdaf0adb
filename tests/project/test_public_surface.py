"""Programs written against a release keep working, so nothing public changes by accident."""

import inspect
import pkgutil
from dataclasses import fields, is_dataclass
from importlib import import_module

import balindex
from balindex import lemmas
from balindex.cli.arguments import parser
from tests.support import ROOT

# What these classes hold beyond docs/api.md is internal.
INTERNAL = {"blocks", "recipe", "dual", "entries", "source", "directed", "notes", "facts", "padded"}
INTERNAL |= {"bound", "check", "claim", "combination", "statement", "summary", "verified"}


def members(kind):
    names = {*dir(kind), *(f.name for f in fields(kind))} if is_dataclass(kind) else ()
    return sorted(name for name in names if name[0] != "_")


def surface():
    homes = [f"lemmas.{info.name}" for info in pkgutil.iter_modules(lemmas.__path__)]
    others = (
        import_module(f"balindex.{x}") for x in (*homes, "formulas", "reference", "strategies")
    )
    for module in (balindex, *others):
        for name in getattr(module, "__all__", ()):
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            if inspect.isfunction(value):
                signature = inspect.signature(value)
                bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
                yield f"{full}{inspect.Signature(bare)}"
            else:
                hidden = INTERNAL if module is balindex else {"blocks"}
                yield " ".join([full, *(x for x in members(value) if x not in hidden)])
    (commands,) = (action.choices for action in parser()._actions if action.dest == "command")
    for name, command in commands.items():
        flags = (flag for action in command._actions for flag in action.option_strings)
        yield " ".join(["balindex", name, *sorted(flags)])


def test_the_public_surface():
    assert list(surface()) == (ROOT / "tests/golden/public-surface.txt").read_text().splitlines()


def test_the_manual_names_everything_at_the_top_level():
    text = (ROOT / "docs" / "api.md").read_text()
    assert [name for name in balindex.__all__ if f"`{name}" not in text] == ["__version__"]
