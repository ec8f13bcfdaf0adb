"""What nauty's programs print. Each form takes one call, or one for each order."""

import subprocess
from functools import cache, partial
from itertools import combinations, islice
from random import Random

import networkx as nx

from tests.files.writers.forms import File, Form, Meaning, mirrored, pairs_listed_once, upper
from tests.files.writers.samples import COUNT, UNWEIGHTED, draw, samples
from tests.support import program

# Each way of printing, with the flags that change it.
_SHOWG = {
    "": ("-q", "-t", "-o1", "-l20"),
    "-a": ("-q", "-t"),
    "-A": ("-q", "-t"),
    "-e": ("-q", "-o1", "-l20"),
    "-d": ("-t", "-o1"),
    "-c": ("-o1",),
}
_LISTG = _SHOWG | {
    "-b": ("-q",),
    "-W": ("-L",),
    "-M": (),
    "-H": (),
    "-G": (),
    "-y": ("-o1",),
    "-s": (),
}


def run(name, *flags, text=""):
    command = [program(f"nauty-{name}"), *flags]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def encoded(sample):
    a, n = sample.matrix, len(sample.matrix)
    if sample.directed:
        bits = "".join(str(x) for row in a for x in row) + "0" * (-n * n % 6)
        values = [n, *(int(bits[k : k + 6], 2) for k in range(0, len(bits), 6))]
        return "&" + "".join(chr(63 + value) for value in values) + "\n"
    if a == [[1]]:
        return "&@_\n"  # networkx and nauty differ on the sparse6 of one loop
    graph = nx.empty_graph(n)
    graph.add_edges_from((i, j) for i in range(n) for j in range(i + 1) if a[i][j])
    encode = nx.to_sparse6_bytes if sample.kind == "looped" else nx.to_graph6_bytes
    return encode(graph, header=False).decode()


def from_digraph6(code):
    n, bits = ord(code[1]) - 63, "".join(f"{ord(c) - 63:06b}" for c in code[2:])
    return [list(map(int, bits[i * n : i * n + n])) for i in range(n)]


def groups(name, kinds):
    """The samples of each file: every third has several."""
    for k, first in enumerate(samples(name, kinds)):
        random, n = Random(f"{name} more {k}"), len(first.matrix)
        more = random.randint(1, 3) if k % 3 == 0 else 0
        orders = [random.choice([n, random.randint(1, 7)]) for _ in range(more)]
        yield [first, *(draw(random, first.kind, order) for order in orders)]


def printed(sample, mode, flags):
    """What showg or listg keeps of a graph."""
    a = sample.matrix
    if "-L" in flags:
        points = range(len(a))
        return Meaning([[sum(a[i]) if i == j else -a[i][j] for j in points] for i in points])
    if mode == "-e":
        end = len(a) - 1 if "-o1" in flags else 0
        any_base = not any(a[end]) and not any(row[end] for row in a)
        return pairs_listed_once(a, None, sample.directed, any_base=any_base)
    if "-t" in flags:
        a = upper(a, diagonal=mode not in ("-a", "-A"))
    if ("-t" in flags or not mode) and a == upper(a) != mirrored(a):
        # The upper triangle of a graph is printed as a digraph with only forward arcs is.
        return Meaning(a if sample.directed else mirrored(a), by_direction=(a, mirrored(a)))
    return Meaning(a)


def listings(name, mode, flags):
    # These ways of printing drop loops or arcs and leave no trace, so they get simple graphs.
    simple = mode in ("-b", "-y", "-M", "-H") or "-L" in flags
    files = list(groups(f"{name} {mode} {flags}", ("graph",) if simple else UNWEIGHTED))
    codes = ["".join(map(encoded, group)) for group in files]
    command = partial(run, name, *filter(None, (mode, *flags)))
    if mode == "-G" or "-F" in flags:
        texts = [command(text=text) for text in codes]
    else:
        pages = command("-F", text="".join(codes)).split("\f")
        assert len(pages) == sum(map(len, files))
        pages = iter(pages)
        texts = ["".join(islice(pages, len(group))) for group in files]
    bare = mode == "-e" and "-q" in flags
    for group, text in zip(files, texts):
        if bare and not any(any(map(any, sample.matrix)) for sample in group):
            continue  # `5 0` is also an edge
        tiny = all(len(sample.matrix) < 3 for sample in group)
        if tiny and mode in ("-a", "-A") and "-q" in flags and "-t" in flags:
            continue  # one number, or two, is also a matrix of order 1
        options = [{"directed": group[0].directed}] if mode in ("", "-e") else []
        if "-t" in flags:
            options = [] if group[0].directed else [{"directed": False}]
        meanings = [printed(sample, mode, flags) for sample in group]
        yield File(text, meanings, options, twin="square" if bare else None)


def copies(flags):
    kinds = {"-s": ("graph", "looped"), "-z": UNWEIGHTED}.get(flags[0], ("graph",))
    for group in groups(f"copyg {flags}", kinds):
        text = run("copyg", "-q", *flags, text="".join(map(encoded, group)))
        yield File(text, [Meaning(sample.matrix) for sample in group])


def some_lines(random, text, matrices, count, **details):
    lines = text.splitlines(keepends=True)
    assert len(lines) == len(matrices) > 0
    start = random.randrange(max(1, len(lines) - count + 1))
    part = slice(start, start + count)
    return File("".join(lines[part]), list(map(Meaning, matrices[part])), **details)


def from_triangle(line):
    n, *entries = map(int, line.split())
    entries = iter(entries)
    return mirrored([[next(entries) if j >= i else 0 for j in range(n)] for i in range(n)])


def expansions(name, flag, *settings):
    """Orientations or multigraphs of a sparse graph, known from the program's other output."""
    for k in range(COUNT):
        random = Random(f"{name} {flag} {settings} {k}")
        n = (5, 2, 3, 4, 6, 8)[k % 6]
        graph = nx.gnm_random_graph(n, random.randint(1, 6), seed=random)
        command = partial(run, name, "-q", *settings, text=nx.to_graph6_bytes(graph).decode())
        if name == "directg":
            matrices = list(map(from_digraph6, command().removeprefix(">>digraph6<<").split()))
        else:
            matrices = list(map(from_triangle, command("-A").splitlines()))
        if not matrices:
            continue  # not every graph can be made regular
        text = command(flag)
        as_many_as_columns = len(text.split("\n")[0].split())
        count = random.choice([1, 3, as_many_as_columns])
        yield some_lines(random, text, matrices, count, twin=None if flag == "-T" else "square")


@cache
def all_tournaments(n, *flags):
    return run("gentourng", "-q", *flags, str(n))


def tournaments(*flags):
    for k in range(COUNT):
        random, n = Random(f"gentourng {flags} {k}"), 2 + k % 6
        matrices = list(map(from_digraph6, all_tournaments(n, "-z").split()))
        yield some_lines(
            random,
            all_tournaments(n, *flags),
            matrices,
            2 if n == 3 else random.choice([1, 2, 4, 12]),
            options=[] if flags else [{"format": "tournament"}],
            twin="square" if n == 2 else None,
        )


def forms():
    for name, modes in (("showg", _SHOWG), ("listg", _LISTG)):
        for mode, changes in modes.items():
            subsets = [c for k in range(len(changes) + 1) for c in combinations(changes, k)]
            for flags in subsets + [("-F",), ("-l0",)] * (not mode):
                must_read = mode in ("", "-a", "-A", "-e", "-b", "-W") and "-t" not in flags
                suffix = {"-b": ".dimacs", "-y": ".dot", "-d": ".dre", "-H": ".hcp", "-G": ".g"}
                title = " ".join(filter(None, (name, mode, *flags)))
                files = partial(listings, name, mode, flags)
                yield Form(title, suffix.get(mode, ".txt"), must_read, files)
    for flag, suffix in (("-g", ".g6"), ("-s", ".s6"), ("-z", ".d6"), ("-i", ".s6")):
        for flags in ((flag,), (flag, "-h")):
            yield Form(" ".join(("copyg", *flags)), suffix, flag != "-i", partial(copies, flags))
    for command in (
        "directg -T",
        "directg -T -o",
        "directg -G",
        "multig -T -m3",
        "multig -T -l6",
        "multig -G -m3",
        "multig -A -m3",
    ):
        yield Form(command, ".txt", "-T" in command, partial(expansions, *command.split()))
    yield Form("gentourng", ".txt", True, tournaments)
    yield Form("gentourng -z", ".d6", True, partial(tournaments, "-z"))
