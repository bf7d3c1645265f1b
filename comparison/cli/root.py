"""The top of the command line: its options, its list of commands and its handling of errors."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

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
    "status": "Show what a draft changes, and to what effect.",
    "propose": "Write wording into a draft that would close a difference.",
    "lint": "Check a text for drafting faults.",
    "dismiss": "Set a lint finding aside, with a reason.",
    "renumber": "Fix a draft's labels and the references to them.",
    "filing": "Start a new filing from a draft.",
    "serve": "Open the workbench, to work in a browser.",
    "completion": "Print a shell's script for completing commands.",
}
_MODULES = {"import": "import_", "list": "list_"}
# These decide what to save from what they have read, so no other run may save in between.
_EXCLUSIVE = {"import", "confirm", "draft", "export", "propose", "dismiss", "renumber", "filing"}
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
        if ctx.resilient_parsing:
            from comparison.cli.completion import offer_names

            offer_names(command)
        return command

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list["CompletionItem"]:
        from click.shell_completion import CompletionItem

        names = [name for name in COMMANDS if name.startswith(incomplete)]
        commands = [CompletionItem(name, help=COMMANDS[name]) for name in names]
        return commands + click.Command.shell_complete(self, ctx, incomplete)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def main(self, args: Any = None, *more: Any, **options: Any) -> Any:
        if args is None:
            _leave_ascii_locale()
            atexit.register(gc.freeze)  # A last search for garbage would only delay the exit.
        return super().main(args, *more, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        _prepare_streams()
        with _failures_reported(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        gc.set_threshold(_OBJECTS_PER_COLLECTION)
        with _failures_reported(ctx):
            from comparison.cli.common import Session
            from comparison.storage.journal import working_in

            ctx.obj = Session(ctx.params["workspace"])
            with working_in(ctx.params["workspace"]):
                return super().invoke(ctx)


@contextmanager
def _failures_reported(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except (click.ClickException, click.exceptions.Exit, SystemExit):
        raise
    except BaseException as error:  # A panic in a library written in Rust is no `Exception`.
        from comparison.cli.failures import report

        ctx.exit(report(error, (ctx.obj and ctx.obj.language) or "en"))


def _leave_ascii_locale() -> None:
    """Starts again in UTF-8, or accents in names and options would be saved as `?`."""
    if sys.getfilesystemencoding() == "ascii" and "utf8" not in sys._xoptions:
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def _prepare_streams() -> None:
    """A console that lacks a character shows `?`; a pipe or a file always gets UTF-8."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # A scheduler may start the command with none.
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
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
@click.pass_context
def main(ctx: click.Context, workspace: Path) -> None:
    """Compare, verify and amend contract-adjustment rules, in French and English.

    A SOURCE is a version (HOUSE@VERSION, or HOUSE for the latest), one of its sections
    (HOUSE@VERSION:SECTION), or the path of a file.
    """
    if ctx.invoked_subcommand in _EXCLUSIVE:
        from comparison.storage.journal import exclusively

        ctx.with_resource(exclusively())
