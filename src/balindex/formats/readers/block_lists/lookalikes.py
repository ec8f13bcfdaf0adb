"""Refuses other layouts that would pass for a list of blocks, since nearly any text does.

    1101000        013 124 235        1-2-4        a 0        ann bob cy checked
    0110100        013 124 236        2-3-5        b 0        bob cy dee checked
    0011010                           3-4-6        a 1        ann cy eve checked

These are an incidence matrix, blocks without spaces, blocks with hyphens, pairs of a point and a
block, and a column of remarks. Each refusal names the layout and says how to rewrite it. It offers
an option only where that option could well give what the user means.
"""

import re
from collections.abc import Sequence
from itertools import groupby

from ....errors import excerpt
from ....objects.vertex_names import in_order, is_number, name_key, with_marks_masked
from ....system.source import Line
from ...blocks import Block, first_lines
from ...numerals import counts_up, numbers
from ...refusals import Hint, at, conflict, hint

# A name with no suspicious punctuation.
_PLAIN = re.compile(r"[-+]?[\w∞]+(?:[-.'’]\w+| [^\W\d]\w*)*'*|[^\W\d]+ [0-9]+")
_SYNTAX = re.compile(r"[][(){}:;,=|\t]|\.\.|^\W*$|[0-9] +[0-9]")
_MISSING = re.compile(r"(?i:na|nan|null|none)")
_NUMBER = re.compile(r"[-+]?[0-9]+(?:\.0*)?")
# The names that are usual beside numbered points: a single letter, or infinity.
_INFINITY = re.compile(r"(?:∞|inf|infty|infinity|oo)_?[0-9]*", re.IGNORECASE)
_LETTER = re.compile(r"[^\W\d_]_*")
_AS_DIGIT = {"false": "0", "0.": "0", "0.0": "0", "true": "1", "1.": "1", "1.0": "1"}

_VERTEX = hint("accepts that name as a vertex", names="text")
_LABELS = hint("skips a first column that names the blocks", labels=True)
_BRACES = "if each line really is a block, put it in braces"


def _labels_hint(blocks: Sequence[Block]) -> list[Hint]:
    """The hint --labels, if the first column could name the blocks or give their sizes."""
    firsts = [block.names[0] for block in blocks if block.names]
    sizes = firsts == [str(len(block.names) - 1) for block in blocks]
    names = counts_up(firsts) if numbers(firsts) else len(set(firsts)) == len(blocks)
    return [_LABELS] if len(blocks) > 1 and (sizes or names) else []


def _are_incidence_rows(rows: Sequence[Sequence[str]], bracketed: bool) -> bool:
    digit = {name: _AS_DIGIT.get(name.lower(), name) for row in rows for name in row}
    used = "".join(digit.values())
    if (used.strip("01") and used.strip(".-+xX*1")) or (bracketed and len(used) > len(digit)):
        return False
    widths = {sum(len(digit[name]) for name in row) for row in rows}
    return len(widths) == 1 and min(widths) > 2


def _refuse_incidence_matrix(blocks: Sequence[Block]) -> None:
    """Refuse rows of 0s and 1s, or of dots and crosses, perhaps after a label."""
    bracketed = blocks[0].bracketed and len(blocks[0].names) > 1
    starts = (0, 1) if len(blocks) > 1 and not bracketed else (0,)
    if any(_are_incidence_rows([block.names[k:] for block in blocks], bracketed) for k in starts):
        raise at(
            blocks[0].line,
            "rows such as these look like an incidence matrix, which is not read; list the points "
            "of each block instead",
        )


def _refuse_joined_points(names: Sequence[str], line: int) -> None:
    """Refuse names such as 1-2-4 or a-b. The parts of real names, such as Jean-Luc, do not move."""
    split = [re.split(r"[-–−/+.|&]", name) for name in names]
    joined = [pieces for pieces in split if len(pieces) > 1 and all(pieces)]
    if not joined or len(joined) < sum(len(name) > 1 for name in names):
        return
    if any(map(_NUMBER.fullmatch, names)):
        return  # 3.0 is how a float is printed, and other names are judged beside the numbers.
    short = all(is_number(x) or len(x) == 1 for pieces in joined for x in pieces)
    later = {x for pieces in joined for x in pieces[1:] if x != pieces[0]}
    if short or any(pieces[0] in later for pieces in joined):
        raise at(
            line,
            f"{excerpt(max(names, key=len))} looks like a block whose points are joined by hyphens "
            "or the like; write a block on each line, with spaces between its points",
        )


def _refuse_lists_in_fields(lines: dict[str, int]) -> None:
    """Refuse a field such as `a b c`, which is a whole block in one column of a table."""
    lists = {name: words for name in lines if len(words := name.split()) > 1}
    later = {word for words in lists.values() for word in words[1:]}
    for name, words in lists.items():
        short = all(is_number(word) or len(word) == 1 for word in words)
        if short or (len(words) > 2 and words[0] in later):
            raise at(
                lines[name],
                f"{excerpt(name)} may be a whole block in one field; keep only that column, or "
                "give each point a field of its own",
            )


def refuse_mixed_delimiters(rows: Sequence[Line], blocks: Sequence[Block]) -> None:
    """Refuse a line that was split at spaces, if the names on other lines hold spaces."""
    if any(" " in name for name in first_lines(blocks)):
        for (line, text), block in zip(rows, blocks):
            if len(block.names) > 1 and not re.search(r"""[,;\t"']""", text):
                raise at(
                    line,
                    "other lines have names with spaces, so this may be one name or several; put "
                    "a comma after each name",
                )


def _refuse_whole_set_on_each_line(blocks: Sequence[Block], count: int) -> None:
    """Refuse lines that each list all `count` points, and in different orders."""
    orders = {tuple(block.names) for block in blocks[:100]}
    if count > 3 and len(orders) > 1 and all(len(set(b.names)) == count for b in blocks):
        raise at(
            blocks[0].line,
            "every line lists all the points, so the blocks may be the columns, or several may "
            f"share a line; write a block on each line; {_BRACES}",
        )


def _refuse_unspaced(blocks: Sequence[Block], names: Sequence[str]) -> None:
    """Refuse names such as 014 or abc, which may be whole blocks written without spaces."""
    if not all(len(x) > 1 and x.isalnum() for x in names):
        return
    sets = all(len(set(x)) == len(x) for x in names)
    compact = all(x.isalpha() or (is_number(x) and len(set(x)) == len(x)) for x in names)
    once = len(names) == sum(len(block.names) for block in blocks)
    increasing = sets and all(list(x) == sorted(x) for x in names)
    # Points of one character are neighbours in the alphabet, and whole blocks use most of them.
    used, width = sorted(set("".join(names))), min(map(len, names))
    run = ord(used[-1]) - ord(used[0]) < len(used) + 1 or (used[0] <= "1" and "9" in used)
    values = numbers(names)
    dense = bool(values) and max(values) - min(values) < 2 * len(values)  # such as 12, 13, 14
    digit_first = all(x[0].isdigit() for x in names) or all(x.isalpha() for x in names)
    regular = sets and digit_first and not dense and (increasing or (run and width > 2))
    if regular or (compact and once):
        problem = (
            f"{excerpt(names[0])} may be a whole block, or a title; write a block on each line, "
            "put spaces between vertices, and put # before a title"
        )
        likely = regular and width > 2
        raise conflict(blocks[0].line, problem, *([] if likely else [_VERTEX]))


def _refuse_single_points(blocks: Sequence[Block]) -> None:
    if all(len(block.names) == 1 for block in blocks):
        problem = (
            f"every block would have one point, such as {excerpt(blocks[0].names[0])}; put spaces "
            f"between the points of a block; {_BRACES}"
        )
        # In `1: 1,2,4`, the points were taken for a weight.
        listed = all("," in (block.weight or "") for block in blocks)
        raise conflict(blocks[0].line, problem, *([_LABELS] if listed else []))


def _style(name: str) -> str:
    """What a name looks like: a number, a letter, a word, or a certain word with an index."""
    if any(map(str.isdigit, name)):
        return re.sub(r"[0-9]+", "0", name)
    return "a letter" if len(name) == 1 else "a word"


def _numbers_the_blocks(column: Sequence[str], other: Sequence[str]) -> bool:
    """Whether a column numbers blocks in turn, beside a column of numbered points."""
    runs = [(name, len(list(run))) for name, run in groupby(column)]
    if len(runs) < 2 or not counts_up([name for name, _ in runs]) or not numbers(other):
        return False
    pairs = set(zip(column, other))
    return any((y, x) in pairs for x, y in pairs) or min(length for _, length in runs) > 1


def _refuse_incidence_pairs(blocks: Sequence[Block], bare: bool) -> None:
    """Refuse two columns that may be one of points and one of blocks, perhaps beside weights.

    Unless the lines are `bare`, only columns with names of different styles are questioned.
    """
    width = len(blocks[0].names)
    if len(blocks) < 3 or width not in (2, 3) or any(len(b.names) != width for b in blocks):
        return
    left, right, *weights = zip(*(block.names for block in blocks))
    if weights and not all(map(_NUMBER.fullmatch, weights[0])):
        return
    fewest = min(len(set(left)), len(set(right)))
    if set(map(_style, set(left))).isdisjoint(map(_style, set(right))):
        doubtful = fewest < len(blocks) and not any(map(_INFINITY.fullmatch, (left[0], right[0])))
    elif not bare or (weights and set(weights[0]) not in ({"1"}, {"1.0"})):
        return
    elif set(left).isdisjoint(right):
        doubtful = 1 < fewest <= len(blocks) // 2
    else:
        # The edges of a graph in sorted order also have a first column that counts up.
        ascending = all(x < y for x, y in zip(numbers(left), numbers(right)))
        doubtful = _numbers_the_blocks(right, left) or (
            not ascending and _numbers_the_blocks(left, right)
        )
    if doubtful:
        raise at(
            blocks[0].line,
            "each line may be an incidence, which pairs a point with a block, and such a table is "
            f"not read; list the points of each block on one line, or write HIF; {_BRACES}",
        )


def _stands_apart(column: Sequence[str], others: Sequence[Sequence[str]], first: bool) -> bool:
    """Whether the first or the last column is unlike the others, whose points change columns."""
    points = {name for row in others for name in row}
    if all(map(numbers, others)) and numbers(column):
        rows = [numbers(row) for row in others]
        # A label, a weight or a closing 0 breaks the order of a row that is otherwise sorted.
        # Weights may also lie far beyond the points.
        extra = numbers(column)
        if not first and len(set(extra)) > 1 and min(extra) > max(map(max, rows)) + len(extra):
            return len({x for row in rows for x in row}) >= max(map(max, rows))
        if first and extra == list(range(extra[0], extra[0] + len(extra))):
            return extra[0] > max(map(max, rows))
        pairs = zip(extra, rows)
        return all(
            row == sorted(row) and (x > row[-1] if first else x < row[0]) for x, row in pairs
        )
    if not points.isdisjoint(column) or all(map(_INFINITY.fullmatch, column)):
        return False
    if len({(k, name) for row in others for k, name in enumerate(row)}) == len(points):
        return False  # Every column has its own points, as in a transversal design.
    values = set(column)
    if set(map(_style, values)).isdisjoint(map(_style, points)):
        return len(values) > 1 or len(column[0]) > 1
    if first or set(map(_style, values)) != {"a word"}:
        return False
    # Among words, remarks are all equal, all different, or few. Sorted rows end in few words too.
    ascending = all(max(row) < x for x, row in zip(column, others))
    return len(values) in (1, len(column)) or (2 * len(values) <= len(column) and not ascending)


def _refuse_extra_column(blocks: Sequence[Block]) -> None:
    """Refuse a first column that may name the blocks, and a last one that may hold remarks."""
    if len(blocks) < 3 or any(len(block.names) < 3 for block in blocks):
        return
    line, rows = blocks[0].line, [block.names for block in blocks]
    firsts, lasts = [row[0] for row in rows], [row[-1] for row in rows]
    ascending = len(set(map(len, rows))) == 1 and all(in_order(row) == row for row in rows)
    if all(row[0] == str(len(row) - 1) for row in rows) and not ascending:
        raise conflict(line, "each line starts with the number of the others", _LABELS)
    rest = [row[1:] for row in rows]
    tagged = len(set(firsts)) == 1 and _LETTER.fullmatch(firsts[0]) and all(map(numbers, rest))
    if tagged or (len(set(firsts)) == len(rows) and _stands_apart(firsts, rest, first=True)):
        problem = f"the first column, with {excerpt(firsts[0])}, may label the blocks; {_BRACES}"
        raise conflict(line, problem, _LABELS)
    if _stands_apart(lasts, [row[:-1] for row in rows], first=False):
        raise at(
            line,
            f"the last column, with {excerpt(lasts[0])}, may hold remarks or weights; delete it, "
            f"or put a colon before each weight; {_BRACES}",
        )


def _refuse_odd_names(blocks: Sequence[Block], lines: dict[str, int]) -> None:
    """Refuse a name that is probably something else. `lines` has the first line of each name."""
    among_numbers = any(map(_NUMBER.fullmatch, lines))
    if [name for name in lines if name.startswith("-")] == ["-1"] and "1" in lines and "2" in lines:
        raise at(
            lines["-1"], "'-1' may end the list or fill a short row, and be no point; delete it"
        )
    for name, line in lines.items():
        text = with_marks_masked(name_key(name))
        if not name or _NUMBER.fullmatch(name):
            continue
        if not _PLAIN.fullmatch(text):
            problem = "has punctuation; write a block on each line, or all as [[0, 1], [0, 2]]"
            plausible = not among_numbers and not _SYNTAX.search(text)
        elif _MISSING.fullmatch(name):
            problem, plausible = "looks like a missing value", not among_numbers
        elif among_numbers and not (_LETTER.fullmatch(text) or _INFINITY.fullmatch(text)):
            problem = "stands among numbers, where a point may only be one letter or ∞"
            # A remark or a label keeps to one column, and a vertex does not.
            plausible = len({b.names.index(name) for b in blocks if name in b.names}) > 1
        else:
            continue
        leads = any(block.names[:1] == [name] for block in blocks)
        ways = _labels_hint(blocks) if leads else []
        raise conflict(line, f"{excerpt(name)} {problem}", *ways, *([_VERTEX] if plausible else []))


def _refuse_repeated_point(blocks: Sequence[Block]) -> None:
    """Refuse a line that repeats its first field, with a hint if that field may be a label."""
    for line, names, _, bracketed in blocks:
        if not bracketed and names and names[0] in names[1:]:
            problem = f"the vertex {excerpt(names[0])} stands twice in one block"
            raise conflict(line, problem, *_labels_hint(blocks))


def refuse_lookalikes(blocks: Sequence[Block], on_lines: bool, counted: bool) -> None:
    """Refuse blocks that are probably something else.

    `on_lines` says that each has its line, and `counted` that counts above vouch for their number.
    """
    lines = first_lines(blocks)
    if not (names := list(lines)):
        return
    _refuse_incidence_matrix(blocks)
    if on_lines:
        _refuse_joined_points(names, blocks[0].line)
        _refuse_unspaced(blocks, names)
        _refuse_lists_in_fields(lines)
    bare = not any(block.bracketed for block in blocks)
    if not counted and (bare or not on_lines):
        _refuse_incidence_pairs(blocks, bare)
    _refuse_odd_names(blocks, lines)
    if bare:
        _refuse_single_points(blocks)
        _refuse_repeated_point(blocks)
        _refuse_whole_set_on_each_line(blocks, len(names))
        _refuse_extra_column(blocks)
