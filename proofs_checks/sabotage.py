"""Changes that make the checker wrong, each with the contract that must then be refuted."""

import inspect
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from balindex.checker import combination, index, obstruction, tables


class Stale(Exception):
    """The text to change is not in its function exactly once."""


@dataclass(frozen=True)
class Sabotage:
    contract: str
    function: Callable[..., object]
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.contract}, after `{self.old}` to `{self.new}` in {self.function.__name__}"

    def write_copy(self, folder: Path) -> None:
        """Copy the function's whole package into the folder, with this one change."""
        source = inspect.getsource(self.function)
        if source.count(self.old) != 1:
            raise Stale(f"The function has that text {source.count(self.old)} times, not once.")
        package = Path(import_module(self.function.__module__.partition(".")[0]).__path__[0])
        shutil.copytree(package, folder / package.name, ignore=shutil.ignore_patterns("*.pyc"))
        file = folder / Path(inspect.getfile(self.function)).relative_to(package.parent)
        text = file.read_text("utf-8").replace(source, source.replace(self.old, self.new))
        file.write_text(text, "utf-8")


# For each contract: a function, a piece of its text, and what replaces that.
_CHANGES: dict[str, list[tuple[Callable[..., object], str, str]]] = {
    "obstruction.pair_part_depends_on_one_image": [
        (obstruction.pair_values, "any", "all"),
        (obstruction.pair_values, "== 0 and v", "== 0 or v"),
        (obstruction.pair_values, "rest[i] = 0", "rest[i] = rest[0] = 0"),
        (obstruction.pair_values, "v * b", "v * a"),
        (obstruction.pair_values, "pr + qr", "pr - qr"),
        (obstruction.potentials, "- q[2]", "- q[1]"),
    ],
    "obstruction.triangle_part_depends_on_one_image": [
        (obstruction.triangle_values, "n - 3", "n - 2"),
        (obstruction.triangle_values, "2 * w", "4 * w"),
        (obstruction.triangle_values, "(n - 3) * degree", "degree"),
        (obstruction.triangle_values, "if w % modulus", "if 2 * w % modulus"),
        (obstruction.triangle_values, "*through", "*through[:-2]"),
        (obstruction.triangle_values, "r + 1 :", "r + 2 :"),
        (obstruction.triangles_through, "+ k0 - ok", "+ k0"),
    ],
    "obstruction.divisor_is_forced": [
        (obstruction.Weights.fits, "self.order == n", "self.order >= n"),
        (obstruction.forced_divisor, "values[r] - values[0]", "values[r] - values[r // 2 * 2]"),
        (obstruction.forced_divisor, " + triangles[r]", ""),
        (obstruction.forced_divisor, "phi.column * into", "phi.column * out"),
        (obstruction.forced_divisor, "(u + v)", "(u - v)"),
        (obstruction.forced_divisor, "n * others * modulus", "2 * n * others * modulus"),
    ],
    "tables.tables_hold_permutations": [
        (tables.check_table, "min(used) < 0", "min(used) < -1"),
        (tables.check_table, ">= n", "> n"),
        (tables.check_table, "len(set(points))", "len(points)"),
        (tables.check_table, "len(set(term))", "len(term)"),
    ],
    "combination.products_are_multiplied_out": [
        (combination.evaluate, "not any(chain(*outside))", "True"),
        (combination.evaluate, "[value[i] for i in others] + ", ""),
        (combination.evaluate, "for j in others", "for j in ()"),
        (combination.evaluate, "copies +=", "copies ="),
        (combination.evaluate, "check_table(block.placements", "check_table(block.gadget"),
        (combination.add_copies, "+ old[y]", "- old[y]"),
        (combination.scatter, "total[x][y]", "total[y][x]"),
        (tables.moves, "zip(spare_points, spare_places)", "zip(spare_points, spare_places[::-1])"),
    ],
    "combination.balancings_are_recognised": [
        (combination.check_combination, "check_total(copies, index)", "pass"),
        (combination.check_combination, "check_equal(total, balanced(matrix, index))", "pass"),
        (combination.check_combination, "total[0, 1]", "total[0, 0]"),
        (combination.check_total, "copies != index", "copies < index"),
        (combination.balanced, "n * (n - 1)", "n * n"),
        (combination.balanced, "i] = on", "i] = off"),
    ],
    "index.verdict_is_true": [
        (index.check_index, "divisor != index", "index % divisor"),
        (index.check_index, "check_combination(matrix, index, blocks)", "0"),
        (index.check_index, "index, multiplicity,", "multiplicity, index,"),
    ],
}
SABOTAGES = [
    Sabotage(f"proofs_checks.contracts.{contract}", *change)
    for contract, changes in _CHANGES.items()
    for change in changes
]
