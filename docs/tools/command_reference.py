"""Make the manual's page on the commands from the parser, which also prints `--help`."""

from argparse import SUPPRESS, Action, ArgumentParser
from collections.abc import Iterator

from balindex.cli.arguments import parsers
from balindex.cli.help_text import COMMANDS

from .markdown import fenced, page_of, prose

_INTRODUCTION = """\
This page lists every command and option of `balindex`. `balindex COMMAND --help` prints the same
text for one command. For the exit statuses and the keys of `--json`, see
[Output and exit statuses](output.md). Each example may use the files that earlier examples made."""


def _spelling(option: Action) -> str:
    """The option as a user types it, such as `-o OUT`, `--output OUT`."""
    choices = "{" + ",".join(map(str, option.choices or ())) + "}"
    value = "" if option.nargs == 0 else f" {option.metavar or choices}"
    return ", ".join(f"`{(flag + value).strip()}`" for flag in option.option_strings or [""])


def _table(options: list[Action]) -> str:
    rows = ["| Argument | Meaning |", "|---|---|"]
    for option in options:
        if option.dest != "help" and option.help != SUPPRESS:
            rows.append(f"| {_spelling(option)} | {prose(option.help or '')} |")
    return "\n".join(rows)


def _groups(command: ArgumentParser) -> Iterator[tuple[str, str, list[Action]]]:
    """The title, description and options of each group. argparse has no public way to list them."""
    for group in command._action_groups:
        yield group.title or "", group.description or "", group._group_actions


def page() -> str:
    """The text of docs/reference/commands.md."""
    contents = ["| Command | What it does |", "|---|---|"]
    sections: list[str] = []
    shared: dict[str, list[str]] = {}  # Groups of options that several commands have.
    for name, command in parsers()[1].items():
        text = COMMANDS[name]
        (_, _, positional), (_, _, own), *others = _groups(command)
        contents.append(f"| [`{name}`](#balindex-{name}) | {text.summary} |")
        sections += [
            f"## balindex {name}",
            fenced("text", f"balindex {name} {text.usage}"),
            prose(text.description),
            fenced("sh", "\n".join(text.examples)),
            _table([*positional, *own]),
        ]
        links = []
        for title, description, options in others:
            blocks = [f"## {title.capitalize()}", description, _table(options)]
            if shared.setdefault(title, blocks) != blocks:
                raise ValueError(f"the {title} of {name} differ from those of another command")
            links.append(f"[{title}](#{title.replace(' ', '-')})")
        if links:
            sections.append(f"This command also takes the {' and the '.join(links)}.")
    sections += [block for blocks in shared.values() for block in blocks if block]
    blocks = ["# Commands", _INTRODUCTION, "\n".join(contents), *sections]
    return page_of("the parser in src/balindex/cli/", blocks)
