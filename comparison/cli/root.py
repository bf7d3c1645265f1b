"""The top of the command line: its options, its list of commands and its handling of errors."""

import gc
import io
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

# The summaries are here so that `--help` need not import every command.
COMMANDS = {
    "build": "Write all the documents of a filing.",
    "list": "List the versions, languages and wordings held.",
    "show": "Print a text, clause by clause.",
    "history": "Follow one clause through a house's versions.",
    "import": "Bring in official wording, a notice or a new rulebook.",
    "align": "Pair the clauses of two texts.",
    "annex": "Write a benchmarking table.",
    "redline": "Write the tracked changes between two texts.",
    "outcomes": "Run events under one or more versions.",
    "verify": "Find every event on which two versions differ.",
    "accept": "Accept a difference or a gap, with a reason.",
    "confirm": "Record that a version's logic follows its words.",
    "draft": "Start a draft from a version.",
    "export": "Write a draft as a Word file to edit and import back.",
    "lint": "Check a text for drafting faults.",
    "dismiss": "Set a lint finding aside, with a reason.",
    "renumber": "Fix a draft's labels and the references to them.",
    "filing": "Start a new filing from a draft.",
}
_MODULES = {"import": "import_", "list": "list_"}
_BAD_INPUT = 2
# Commands build many small values and few cycles, so Python's default of 700 wastes much time.
_OBJECTS_PER_COLLECTION = 100_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"comparison.cli.{_MODULES.get(cmd_name, cmd_name)}")
        command: click.Command = module.command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        from comparison.cli.common import Session
        from comparison.messages import Catalog, InputError

        gc.set_threshold(_OBJECTS_PER_COLLECTION)
        _never_fail_on_encoding()
        session = ctx.obj = Session(ctx.params["workspace"])
        try:
            return super().invoke(ctx)
        except InputError as error:
            # The packaged catalog, since the fault may be in the workspace's own language files.
            catalog = Catalog(session.language or "en")
            click.echo(catalog("common.error", message=error.message), err=True)
            ctx.exit(_BAD_INPUT)


def _never_fail_on_encoding() -> None:
    """A console that lacks a character shows `?`; a pipe or a file always gets UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "-C",
    "workspace",
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    default=".",
    help="Use DIR as the workspace, instead of the current folder.",
)
@click.version_option(package_name="rulebench", prog_name="rulebench")
def main(workspace: Path) -> None:
    """Compare, verify and amend contract-adjustment rules, in French and English.

    A SOURCE is a version (HOUSE@VERSION, or HOUSE for the latest), one of its sections
    (HOUSE@VERSION:SECTION), or the path of a file.
    """
