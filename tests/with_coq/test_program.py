"""balindex-proved, from the bytes of a file to its line and status."""

import gzip
import io
import json
import re
import subprocess

import psutil
import pytest

from balindex import balance
from balindex.certificate.encoding import dumps
from tests.project.test_docs import run_shell_examples
from tests.support import COMMAND, PAPER_4, ROOT, random_matrix

from .support import GOLDEN, PROGRAM, proved, run

GOOD = (GOLDEN / "v1-index.json").read_text().strip()
LINE = "proved, for the certificate's matrix of order 4: bal = 3, λ = 5\n"
FALSE = GOOD.replace('"index":3', '"index":6')
PRETTY = json.dumps(
    json.loads(GOOD) | {"labels": ["é", "𝔞", "", "x"]}, indent=1, ensure_ascii=False
)


COVERED = [*GOLDEN.glob("v[123]-*.json"), GOLDEN / "v6-index.json", GOLDEN / "v6-quadruples.json"]


@pytest.mark.parametrize("path", sorted(COVERED), ids=lambda path: path.stem)
def test_golden_files_get_the_statement_of_verify(cli, path):
    result = run(PROGRAM, path)
    assert (result.status, result.err) == (0, "")
    words = cli("verify", path).out.replace("verified", "proved")
    assert result.out == re.sub(": (no such combination|the group preserves) .*", "", words)
    values = json.loads(cli("verify", path, "--json").out) | {"proved": True}
    wanted = [(key, value) for key, value in values.items() if key not in ("fails", "points")]
    assert list(json.loads(run(PROGRAM, "--json", path).out).items()) == wanted


@pytest.mark.parametrize(
    "path", sorted({*GOLDEN.glob("v[56]-*.json")}.difference(COVERED)), ids=lambda path: path.stem
)
def test_spectra_and_recipes_are_outside_the_proof(cli, path):
    result = run(PROGRAM, path)
    assert (result.status, result.out) == (2, "")
    assert re.search("a spectrum .*is outside the proof", result.err)
    assert cli("verify", "--proved", path).status == 2


@pytest.mark.parametrize("path", sorted(COVERED), ids=lambda path: path.stem)
def test_show_gives_what_the_file_holds(path):
    file, verdict = json.loads(path.read_text()), json.loads(run(PROGRAM, "--json", path).out)
    parts = file.get("domain", {}) | {"values" if "domain" in file else "matrix": file["matrix"]}
    if "target" in file:
        parts["target"] = file["target"]
    if "group" in file:
        parts["generators"] = file["group"]["generators"]
    assert json.loads(run(PROGRAM, "--json", "--show", path).out) == verdict | parts
    lines = run(PROGRAM, path).out.splitlines()
    for name, part in parts.items():
        rows = isinstance(part, list)
        lines += (
            [f"{name}:", *(" ".join(map(str, r)) for r in part)] if rows else [f"{name}: {part}"]
        )
    assert run(PROGRAM, "--show", path).out.splitlines() == lines


def test_show_with_a_design_and_with_refusals():
    path, text = GOLDEN / "v4-design.json", f"{FALSE}\n{{}}\n"
    triangle = [[int(i != j and max(i, j) < 3) for j in range(15)] for i in range(15)]
    assert json.loads(run(PROGRAM, "--json", "--show", path).out)["matrix"] == triangle
    false, unreadable = map(json.loads, proved(text, "--json", "--show").out.splitlines())
    assert (false["matrix"], "matrix" in unreadable) == (json.loads(GOOD)["matrix"], False)
    assert proved(text, "--show").out.startswith(
        "the certificate in line 1 was refused:\nmatrix:\n"
    )


def test_a_false_certificate():
    result = proved(FALSE)
    assert (result.status, result.out) == (1, "")
    assert result.err.startswith("balindex-proved: line 1: FALSE (total): ")


def test_long_integers_and_long_tables():
    for a in (random_matrix(4, bound=10**5000), random_matrix(120)):
        certificate = balance(a)
        assert proved(dumps(certificate)).out.endswith(f": {certificate.summary()}\n")


def test_no_list_of_a_file_is_walked_on_the_stack():
    terms = 10**6
    gadget = {"points": [0], "coefficients": [1] + [0] * terms, "places": [[0] * (terms + 1)]}
    placements = gadget | {"places": [{"values": [0], "counts": [terms + 1]}]}
    value = json.loads(dumps(balance([[7]])))
    value["blocks"] = [{"gadget": gadget, "placements": placements}]
    assert proved(json.dumps(value)).status == 0
    value["blocks"][0]["gadget"] = {
        "points": [0] * terms,
        "coefficients": [1],
        "places": [[0]] * terms,
    }
    assert "FALSE (permutation)" in proved(json.dumps(value)).err


def named_gzip(data):
    out = io.BytesIO()
    with gzip.GzipFile("c.json", "wb", fileobj=out) as file:
        file.write(data)
    return out.getvalue()


FILES = {
    **{name: PRETTY.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32")},
    **{name: PRETTY.encode(name) for name in ("utf-16-le", "utf-16-be", "utf-32-le")},
    **{f"marked {e}": f"\ufeff{PRETTY}".encode(e) for e in ("utf-16-be", "utf-32-be")},
    "Windows": PRETTY.replace("\n", "\r\n").encode() + b"\r\n\x1a",
    "returns": f"\r\r{GOOD}\r \t\r{FALSE}".encode(),
    "marks on each line": f"\ufeff{GOOD}\n\ufeff{GOOD}\n".encode(),
    "gzip": named_gzip(PRETTY.encode("utf-16")),
    "gzip members": b"\0".join(gzip.compress(f"{t}\n".encode()) for t in (GOOD, GOOD, FALSE)),
    "long gzip": gzip.compress(
        "".join(f"{dumps(balance(random_matrix(9, k)))}\n" for k in range(300)).encode()
    ),
    "gzip cut short": gzip.compress(GOOD.encode())[:-12],
    "gzip with a wrong sum": gzip.compress(GOOD.encode())[:-8] + bytes(8),
    "gzip and junk": gzip.compress(GOOD.encode()) + b"junk",
    "half a UTF-16 character": PRETTY.encode("utf-16")[:-1],
    "a lone surrogate": PRETTY.replace("é", "\ud800").encode("utf-16", "surrogatepass"),
    **{
        f"not UTF-8: {bad}": PRETTY.encode().replace("é".encode(), bytes.fromhex(bad))
        for bad in ("e9", "c080", "eda080", "f4908080", "a9a9", "f8908080")
    },
    "a damaged first line": f"{GOOD[:50]}\n{GOOD}\n{GOOD}".encode(),
    "a damaged second line": f"{GOOD}\njunk\n{GOOD}".encode(),
    "false beats unreadable": f"{GOOD}\n{{}}\n{FALSE}".encode(),
    "two on a line": (GOOD + GOOD).encode(),
    "a comment": GOOD.replace(",", ",/**/", 1).encode(),
    "a bare key": GOOD.replace('"index":3', "index:3").encode(),
    "a second matrix": (GOOD[:-1] + ',"matrix":[[1]]}').encode(),
    "an escaped second matrix": (GOOD[:-1] + ',"m\\u0061trix":[[1]]}').encode(),
    "an escaped key": GOOD.replace("matrix", "m\\u0061trix").encode(),
    "average": (GOOD[:-1] + ',"average":true}').encode(),
    "version 2": GOOD.replace('"version":1', '"version":2').encode(),
    "65 blocks": json.dumps(
        json.loads(GOOD) | {"blocks": json.loads(GOOD)["blocks"][:1] * 65}
    ).encode(),
    "deep": b'{"a":' + b"[" * 10**6,
    "empty": b" \n",
    "a graph": b"IheA@GUAo\n",
    "a NUL": f"{{}}\n\0\n{FALSE}".encode(),
    "two marks": f"\ufeff{GOOD}".encode("utf-16"),
    "gzip that grows too fast": gzip.compress(b" " * 2**26 + GOOD.encode(), 6),
}


@pytest.mark.parametrize("name", FILES)
def test_a_file_is_read_as_verify_reads_it(cli, name):
    def seen(result):
        rows = [json.loads(line) for line in result.out.splitlines()]
        judged = [row for row in rows if row["verified"] or "reason" in row]
        return result.status, [(row["line"], row.get("index"), row.get("reason")) for row in judged]

    result = proved(FILES[name], "--json")
    assert seen(result) == seen(cli("verify", "-", "--json", stdin=FILES[name]))
    assert all(line.startswith("balindex-proved: ") for line in result.err.splitlines())


def test_one_object_may_break_its_line_anywhere():
    tokens = re.findall(r'"[^"]*"|-?\d+|.', GOOD)
    for k in range(len(tokens) + 1):
        assert proved("".join([*tokens[:k], "\n", *tokens[k:]])).out == LINE


def test_a_collection_is_counted():
    outside = (GOLDEN / "v5-recipe.json").read_text()
    result = proved(f"{GOOD}\n\n{outside}{FALSE}\n{GOOD}\n")
    assert (result.status, result.out) == (1, 2 * LINE + "2 proved, 1 false, 1 not checked\n")
    assert re.findall(r"line (\d)", result.err) == ["3", "4"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GOOD.replace("[0,0,0,1]", "[0,0,0.0,1]"), "matrix[1][2] is not an integer"),
        (GOOD.replace('"row"', '"rows"'), "obstruction lacks the key 'row'"),
        (GOOD[:-1] + ',"\\u001b[2J":1}', "unknown key '\\027[2J'"),
        ("\n\n{\n\n,}", "line 5"),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    result = proved(text)
    assert (result.status, result.out, cause in result.err) == (2, "", True)


def test_the_limits():
    assert "see --max-bytes" in proved(GOOD, "--max-bytes", 100).err
    assert "see --max-bytes" in proved(PRETTY, "--max-bytes", 100).err
    assert proved(GOOD, "--max-bytes", 10**40).out == LINE
    # True, but its two further blocks each put 15 kB in every one of 32,400 cells.
    value, once = json.loads(dumps(balance([[1] * 180] * 180))), {"points": [], "places": []}
    for sign in ("", "-"):
        gadget = once | {"coefficients": [sign + "9" * 36000]}
        value["blocks"].append({"gadget": gadget, "placements": once | {"coefficients": [1]}})
    refused = proved(f"{json.dumps(value)}\n{GOOD}")
    assert (refused.status, "--work-factor" in refused.err, LINE in refused.out) == (2, True, True)
    assert proved(json.dumps(value), "--work-factor", 20).status == 0


@pytest.mark.parametrize(
    "arguments", [[], ["a", "b"], ["--nothing", "-"], ["--max-bytes", "0", "-"], ["missing"], ["."]]
)
def test_unusable_arguments(arguments):
    result = run(PROGRAM, *arguments)
    assert (result.status, result.out, "Fatal" in result.err) == (2, "", False)


@pytest.mark.parametrize(("text", "closed", "status"), [(GOOD, ">", 2), (FALSE, "2>", 1)])
def test_an_output_that_cannot_be_written(text, closed, status):
    result = run("sh", "-c", f'"$0" - {closed}/dev/full', PROGRAM, stdin=text)
    assert (result.status, "Fatal" in result.err) == (status, False)


def test_verify_proved_passes_everything_on(tmp_path):
    (tmp_path / "-c.json").write_text(GOOD)
    assert run(*COMMAND, "verify", "--proved", "--", "-c.json", cwd=tmp_path).out == LINE
    for text, options in ((GOOD, ["--json"]), (FALSE, []), ("{}", []), (GOOD, ["--max-bytes", 9])):
        assert run(*COMMAND, "verify", "--proved", *options, "-", stdin=text) == proved(
            text, *options
        )


def test_a_file_that_is_a_descriptor():
    script = '"$0" -m balindex verify --proved <(cat "$1")'
    assert run("bash", "-c", script, COMMAND[0], GOLDEN / "v1-index.json").out == LINE


def test_ending_the_command_ends_the_program():
    command, pipe = [*COMMAND, "verify", "--proved", "-"], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0) as process:
        process.stdin.write(f"{GOOD}\n{GOOD}\n".encode())
        assert process.stdout.readline().decode() == LINE
        (program,) = psutil.Process(process.pid).children()
        process.terminate()
        assert (process.wait(), program.is_running()) == (143, False)


def test_a_closed_pipe(tmp_path):
    (tmp_path / "c.json").write_text(f"{dumps(balance(PAPER_4))}\n" * 5000)
    command = [*COMMAND, "verify", "--proved", tmp_path / "c.json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().decode() == LINE
        process.stdout.close()
    assert process.returncode == 141


def test_the_examples_of_the_manual(tmp_path):
    for name in ("build", "examples"):
        (tmp_path / name).symlink_to(ROOT / name)
    run_shell_examples(ROOT / "docs/mathematics/coq.md", tmp_path)


def test_the_benchmark_runs():
    table = run(COMMAND[0], "-m", "benchmarks", "--quick", "--only", "proved", cwd=ROOT).out
    assert table.count("× `verify`") == 3


@pytest.mark.slow
def test_a_large_certificate_may_be_gzipped():
    complete = [[int(i != j) for j in range(2000)] for i in range(2000)]
    assert proved(gzip.compress(dumps(balance(complete)).encode(), 6)).status == 0


@pytest.mark.slow
def test_neither_digits_nor_a_collection_count_as_growth():
    heavy = dumps(balance([[10**9000] * 80] * 80))
    spaced = GOOD[:-1] + " " * 2**24 + "}\n"
    for text in (heavy, spaced * 4):
        assert proved(gzip.compress(text.encode(), 6)).status == 0
