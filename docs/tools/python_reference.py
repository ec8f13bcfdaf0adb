"""Make the manual's two Python pages from the docstrings.

The docstrings are in Google's style, which griffe parses. Which members of a class are public is
read from tests/golden/public-surface.txt. A public name without a docstring stops the build, and
so does a public function of `balindex` itself with an argument that its docstring leaves out.
"""

import inspect
import pkgutil
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from importlib import import_module
from textwrap import dedent, fill
from types import ModuleType
from typing import Any

import griffe

import balindex
from balindex import formulas, lemmas, reference, strategies
from balindex.certificate import Document

from . import ROOT
from .markdown import fenced, page_of, prose

# The headings of the main page, each with the names of `balindex` that stand under it.
_CONTENTS = {
    "The index": "balance explain Explanation uncertified_index run_census CensusRow",
    "Designs": "spectrum Spectrum find_design DesignSearch check_design BaseBlock wilson_design "
    "draw_design",
    "Designs of every order": "design_spectrum DesignSpectrum",
    "Other targets": "decompose module_structure",
    "Checking and exporting": "verify load_all export",
    "Certificates": "Certificate Design NoDesign Membership ModuleStructure Unbalanceable",
    "Input": "read Reading Hypergraph Tensor Matrices",
    "Exceptions": "InvalidInput InvalidCertificate NotBalanceable CheckFailed InternalError",
}
_NAMES = " ".join(_CONTENTS.values()).split()
_SHARED = "Members of every certificate"

_MAIN_INTRODUCTION = """\
This page lists the public functions, classes and exceptions. Import them from the package itself,
as in `from balindex import balance`. In Python, `help(balance)` prints the same text.
[Python objects as input](objects.md) says which objects count as a matrix, and the
[glossary](glossary.md) defines the terms.

A program that uses the names on this page, or those of [the lemmas](lemmas.md), keeps working in
every later release. Everything else is internal, and so is the wording of messages. A later release
may find another combination, obstruction or design for the same input, but never another index.
`balindex.__version__` is the version of the release."""

_LEMMAS_INTRODUCTION = """\
This page lists the modules that mirror the paper of del Valle and Dukes. You need them only to
study or test one of its statements. [The paper in code](../mathematics/paper.md) has a worked
example, and finds the module for a given statement. [Definitions](../mathematics/definitions.md)
has the notation. The formulas on this page are in plain text, as in the source, so that A_ij means
$A_{ij}$ and A^σ means $A^\\sigma$.

Each module of `balindex.lemmas` has a function that makes a *witness*, which is the evidence that
the statement holds for your matrix. A function whose name starts with `check_` confirms the
witness, or raises `CheckFailed`. An argument called `matrix` or `graph` may be anything that
`balance` accepts as a matrix, except that `pods` and `shadows` take a uniform hypergraph. The
examples assume that the module's names have been imported."""


@cache
def _public_members() -> dict[str, list[str]]:
    """The public members of each class, by its full name. A later line extends an earlier one."""
    lines = (ROOT / "tests/golden/public-surface.txt").read_text("utf-8").splitlines()
    return {name: members for name, *members in (x.split() for x in lines if "(" not in x)}


def _sections(thing: object) -> list[Any]:
    if not (text := inspect.getdoc(thing)):
        raise ValueError(f"{thing} is public, and has no docstring")
    return griffe.Docstring(text).parse("google", warnings=False)


def _listed(thing: object, kind: str) -> dict[str, str]:
    """The entries of the docstring's section "parameters" or "attributes"."""
    found = (x for section in _sections(thing) if section.kind == kind for x in section.value)
    return {entry.name: entry.description for entry in found}


def _bullets(entries: Iterable[tuple[str, str]]) -> str:
    items = (f"- `{name}`: {prose(text)}" for name, text in entries)
    return "\n".join(item.replace("\n\n", "\n").replace("\n", "\n  ") for item in items)


def _paragraphs(text: str) -> Iterator[str]:
    """Running text, in which examples and indented formulas become blocks of code."""
    for paragraph in text.split("\n\n"):
        if paragraph.startswith(">>> "):
            yield fenced("pycon", paragraph)
        elif paragraph.startswith("    "):
            yield fenced("text", dedent(paragraph))
        else:
            yield prose(paragraph)


def _description(thing: object) -> Iterator[str]:
    """The docstring as Markdown, without its attributes, which `_members` lists."""
    for section in _sections(thing):
        match section.kind:
            case "text":
                yield from _paragraphs(section.value)
            case "parameters":
                yield from ("Arguments:", _bullets(_listed(thing, "parameters").items()))
            case "raises":
                yield "Raises:"
                yield _bullets((str(x.annotation), x.description) for x in section.value)
            case "returns":
                returned = " ".join(x.description for x in section.value)
                yield f"Returns {returned[0].lower()}{prose(returned[1:])}"
            case "examples":
                yield from (fenced("pycon", text) for _, text in section.value)
            case "attributes":
                pass
            case _:
                raise ValueError(f"the docstring of {thing} has a section of an unknown kind")


def _call(name: str, function: Any) -> str:
    """The function's signature, without `self` and without the type annotations."""
    parameters = inspect.signature(function).parameters.values()
    bare = [x.replace(annotation=x.empty) for x in parameters if x.name != "self"]
    return f"{name}{inspect.Signature(bare)}"


def _signature(name: str, function: Any) -> str:
    lines = fill(_call(name, function), 84, subsequent_indent=" " * (len(name) + 1))
    return fenced("text", lines)


def _members(cls: type, names: Iterable[str]) -> Iterator[str]:
    """A list of the attributes among `names`, and then a paragraph for each method."""
    attributes, methods = _listed(cls, "attributes"), list[str]()
    for name in sorted(set(names) - attributes.keys()):
        member = getattr(cls, name, None)
        if isinstance(member, property | cached_property) and member.__doc__:
            attributes[name] = inspect.cleandoc(member.__doc__)
        elif callable(member):
            methods += [f"**`{_call(name, member)}`**", *_description(member)]
        else:
            raise ValueError(f"{cls.__name__}.{name} is public, and is not documented")
    if attributes:
        yield from ("Attributes:", _bullets(attributes.items()))
    yield from methods


def _shared_members() -> set[str]:
    """The public members that every class of certificate inherits."""
    classes = _CONTENTS["Certificates"].split()
    return set.intersection(*(set(_public_members()[f"balindex.{name}"]) for name in classes))


def _main_entry(name: str) -> Iterator[str]:
    thing = getattr(balindex, name)
    yield f"### {name}"
    if inspect.isfunction(thing) or _listed(thing, "parameters"):
        if list(_listed(thing, "parameters")) != list(inspect.signature(thing).parameters):
            raise ValueError(f"the docstring of {name} must describe each argument, in order")
        yield _signature(name, thing)
    yield from _description(thing)
    if inspect.isclass(thing):
        own = set(_public_members()[f"balindex.{name}"])
        if issubclass(thing, Document):
            yield from _members(thing, own - _shared_members())
            yield f"This class also has the [{_SHARED.lower()}](#members-of-every-certificate)."
        else:
            yield from _members(thing, own)


def _module(module: ModuleType) -> Iterator[str]:
    """The section for a module: its docstring, and then each of its functions and classes."""
    yield f"## {module.__name__}"
    yield from _description(module)
    for name in module.__all__:
        thing = getattr(module, name)
        if inspect.isfunction(thing):
            yield f"**`{_call(name, thing)}`**"
        elif inspect.isclass(thing):
            members = ", ".join(f"`{x}`" for x in _public_members()[f"{module.__name__}.{name}"])
            yield f"**class `{name}`**, with the members {members}"
        else:  # A constant, which the docstring of the function that takes it describes.
            continue
        yield from _description(thing)


def _anchor(name: str) -> str:
    """The anchor of a name's heading. Of two names that differ only in case, the second has -1."""
    alike = [x for x in _NAMES if x.lower() == name.lower()]
    return name.lower() + ("" if name == alike[0] else "-1")


def main_page() -> str:
    """The text of docs/reference/python.md."""
    if {*_NAMES, "__version__"} != set(balindex.__all__):
        raise ValueError("_CONTENTS must list exactly the public names of balindex")
    contents, sections = ["| Topic | Names |", "|---|---|"], list[str]()
    for heading, names in _CONTENTS.items():
        links = ", ".join(f"[`{name}`](#{_anchor(name)})" for name in names.split())
        contents.append(f"| {heading} | {links} |")
        sections.append(f"## {heading}")
        if heading == "Certificates":
            sections += [f"### {_SHARED}", *_description(Document)]
            sections += _members(Document, _shared_members())
        sections += [block for name in names.split() for block in _main_entry(name)]
    contents.append("| Random inputs | [`balindex.strategies`](#balindexstrategies) |")
    blocks = ["# Python", _MAIN_INTRODUCTION, "\n".join(contents), *sections, *_module(strategies)]
    return page_of("the docstrings in src/balindex/", blocks)


def lemmas_page() -> str:
    """The text of docs/reference/lemmas.md."""
    names = sorted(info.name for info in pkgutil.iter_modules(lemmas.__path__))
    modules = [formulas, reference, *(import_module(f"balindex.lemmas.{x}") for x in names)]
    sections = [block for x in modules if hasattr(x, "__all__") for block in _module(x)]
    blocks = ["# Python: lemmas and formulas", _LEMMAS_INTRODUCTION, *sections]
    return page_of("the docstrings in src/balindex/", blocks)
