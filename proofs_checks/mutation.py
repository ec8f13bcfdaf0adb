"""Runs mutation testing on the checks, with mutmut. This is `make mutants`.

A *mutant* is the source with one small change. Each mutant must fail a test, hang a test, or be
listed as equivalent to the original. The code to mutate is in two *parts*:

- `checker` is the trusted checker, the bound on work and the literal checker. It is tested by
  tests/checker.
- `lemmas` is each lemma's `check_…` function, and the helpers that only those functions use. It is
  tested by tests/lemmas.
"""

import ast
import os
import resource
import shlex
import shutil
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from pathlib import Path

from . import equivalent_checker, equivalent_lemmas

PACKAGE = Path(__file__).parent.parent / "src" / "balindex"
_BESIDE_THE_CHECKER = ("work", "host_work", "recipe_work", "shadow_work", "steps", "literal")
# The files of each part. `only_mutate` in pyproject.toml must cover them.
FILES = {
    "checker": ["checker/**/*.py", *(f"certificate/{name}.py" for name in _BESIDE_THE_CHECKER)],
    "lemmas": ["lemmas/**/*.py"],
}
EQUIVALENT = {"checker": equivalent_checker.EQUIVALENT, "lemmas": equivalent_lemmas.EQUIVALENT}
# The bytes that a process may take. A mutant with an endless orbit would fill all the memory.
MEMORY = 2**32


def _modules(part: str) -> Iterator[tuple[str, ast.Module]]:
    """The name and the syntax tree of each module of a part."""
    for path in sorted(path for pattern in FILES[part] for path in PACKAGE.glob(pattern)):
        name = ".".join(path.relative_to(PACKAGE).with_suffix("").parts)
        yield name.removesuffix(".__init__"), ast.parse(path.read_text(encoding="utf-8"))


def _definitions(part: str) -> dict[str, ast.FunctionDef | ast.ClassDef]:
    """The top-level functions and classes of a part, by their dotted names."""
    return {
        f"{module}.{node.name}": node
        for module, tree in _modules(part)
        for node in tree.body
        if isinstance(node, ast.FunctionDef | ast.ClassDef)
    }


def _uses() -> dict[str, set[str]]:
    """The names that each function in lemmas/ mentions.

    What a module mentions outside its functions is listed under the module's own name.
    """
    uses: dict[str, set[str]] = {}
    for module, tree in _modules("lemmas"):
        imported = {
            alias.asname or alias.name: f"lemmas.{node.module}.{alias.name}"
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and node.level == 1
            for alias in node.names
        }
        for node in tree.body:
            names = {x.id for x in ast.walk(node) if isinstance(x, ast.Name)}
            if isinstance(node, ast.Assign) and "__all__" in names:
                names = set(ast.literal_eval(node.value))
            user = f"{module}.{node.name}" if isinstance(node, ast.FunctionDef) else module
            uses.setdefault(user, set()).update(imported.get(x, f"{module}.{x}") for x in names)
    return uses


def _reached(start: set[str], uses: dict[str, set[str]]) -> set[str]:
    """The names in `start`, and all that they use, directly or not."""
    more = start | {name for user in start for name in uses.get(user, ()) if name in uses}
    return start if more == start else _reached(more, uses)


def targets(part: str) -> list[str]:
    """The functions and classes of a part that are to be mutated.

    Each has a dotted name, such as lemmas.alpha.check_alpha_action.
    """
    if part == "checker":
        return list(_definitions(part))
    uses = _uses()
    checks = {name for name in uses if name.rpartition(".")[2].startswith("check_")}
    serving = _reached(checks, uses)
    others = {user: names for user, names in uses.items() if user not in checks}
    return sorted(serving - _reached(uses.keys() - serving, others))


def chosen(names: Sequence[str], patterns: Sequence[str]) -> list[str]:
    """The names in which some pattern matches a run of whole words between the dots."""
    return [x for x in names if any(fnmatchcase(f".{x}.", f"*.{p}.*") for p in patterns)]


def _glob(name: str, node: ast.AST) -> str:
    """mutmut's names for the mutants of a function, or of the methods of a class."""
    module, _, last = name.rpartition(".")
    own = f"x_{last}" if isinstance(node, ast.FunctionDef) else f"xǁ{last}ǁ*"
    return f"balindex.{module}.{own}__mutmut_*"


def _skipped(definition: ast.AST) -> Iterator[ast.FunctionDef]:
    """The functions in a definition that mutmut leaves alone because of their decorators.

    An abstract method does not count, since it has no code to mutate.
    """
    for node in ast.walk(definition):
        if isinstance(node, ast.FunctionDef):
            decorators = list(map(ast.unparse, node.decorator_list))
            mutated = decorators in ([], ["staticmethod"], ["classmethod"])
            if not mutated and "abstractmethod" not in decorators:
                yield node


def _mutmut(tests: str, *arguments: str) -> str:
    """Run mutmut with these arguments, and return what it prints.

    mutmut has one list of tests for all files, so the environment tells pytest which `tests` to
    collect.
    """
    environment = os.environ | {"PYTEST_ADDOPTS": f"-o testpaths={shlex.quote(tests)}"}
    command = [sys.executable, "-m", "mutmut", *arguments]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, env=environment, check=False)
    if done.returncode:
        sys.exit(f"{done.stdout[-4000:]}\nmutmut failed with the tests in {tests}")
    return done.stdout


def _run(part: str, names: Sequence[str], tests: str, jobs: int) -> Counter[str]:
    """Test the mutants of the named functions and classes, and count how they end.

    Every mutant that is not killed is printed.
    """
    shutil.rmtree("mutants", ignore_errors=True)  # mutmut would reuse its old verdicts.
    nodes, equivalent = _definitions(part), EQUIVALENT[part]
    globs = [_glob(name, nodes[name]) for name in names]
    _mutmut(tests, "run", "--max-children", str(jobs), *globs)
    counts, unused = Counter[str](), set(equivalent)
    for line in _mutmut(tests, "results", "--all", "true").splitlines():
        mutant, _, status = line.strip().partition(": ")
        if not any(fnmatchcase(mutant, glob) for glob in globs):
            continue
        if status != "killed":
            change = _mutmut(tests, "show", mutant)
            added = "".join(text for text in change.splitlines() if text.startswith("+ "))
            known = [piece for piece in equivalent if piece in added and status == "survived"]
            status, unused = "equivalent" if known else status, unused.difference(known)
            print(f"equivalent: {known[0]}\n  {equivalent[known[0]]}" if known else change)
        counts[status] += 1
    for name in names:
        for function in _skipped(nodes[name]):
            print(f"mutmut skips the decorated function at line {function.lineno} of {name}")
            counts["left out"] += 1
    if names == targets(part):
        for piece in sorted(unused):
            print(f"listed as equivalent, but no such mutant survives: {piece}")
            counts["listed in vain"] += 1
    return counts


def main() -> int:
    parser = ArgumentParser(prog="make mutants", description=__doc__)
    examples = "a part, module or function: lemmas, checker.tables, 'check_h_*'. By default, all"
    parser.add_argument("patterns", nargs="*", default=["*"], help=examples)
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many processes")
    parser.add_argument("--tests", nargs="+", help="run only these files of tests, which is faster")
    arguments = parser.parse_args()
    patterns, parts = arguments.patterns, {part: targets(part) for part in EQUIVALENT}
    for pattern in patterns:
        if not any(chosen(names, [pattern]) for names in parts.values()):
            parser.error(f"nothing to mutate matches {pattern!r}")
    with suppress(ValueError, OSError):  # A lower cap may be in force, or the system may have none.
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    summary, passed = [], True
    for part, everything in parts.items():
        if names := everything if part in patterns else chosen(everything, patterns):
            tests = " ".join(arguments.tests or [f"tests/{part}"])
            print(f"Running {tests} on each mutant; this takes minutes.", flush=True)
            start, counts = time.monotonic_ns(), _run(part, names, tests, arguments.jobs)
            ends = ", ".join(f"{count:,} {status}" for status, count in counts.most_common())
            summary.append(f"{part}: {ends}; {(time.monotonic_ns() - start) // 10**9} s")
            passed &= bool(counts) and counts.keys() <= {"killed", "timeout", "equivalent"}
    print(*summary, sep="\n")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
