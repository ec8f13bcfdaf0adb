"""What GAP prints of a matrix, all from one run."""

import subprocess
from functools import cache, partial

from tests.files.writers.forms import File, Form, Meaning
from tests.files.writers.samples import ANY_ENTRIES, samples
from tests.support import program

COMMANDS = {
    "Print": 'Print(m, "\\n");',
    "Print assignment": 'Print("m := ", m, ";\\n");',
    "Display": "Display(m);",
    "PrintArray": "PrintArray(m);",
    "View": 'View(m); Print("\\n");',
    "String": 'Print(String(m), "\\n");',
}


@cache
def transcript():
    jobs = [(name, s.matrix) for name in COMMANDS for s in samples(f"gap {name}", ANY_ENTRIES)]
    script = "".join(f'm := {m};; {COMMANDS[name]} Print("@\\n");\n' for name, m in jobs)
    command = [program("gap"), "-q", "-b", "-A", "-r", "-x", "80"]
    done = subprocess.run(command, input=script, capture_output=True, text=True, check=True)
    texts = done.stdout.split("@\n")[:-1]
    assert (done.stderr, len(texts)) == ("", len(jobs))
    return list(zip(jobs, texts))


def files(name):
    return [File(text, [Meaning(m)]) for (job, m), text in transcript() if job == name]


def forms():
    return [Form(f"gap {name}", ".g", True, partial(files, name)) for name in COMMANDS]
