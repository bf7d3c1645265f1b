"""What the commands share: the workspace, the usual options, and ways of printing."""

import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import click

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import Catalog, Message
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.progress import Progress, unwatched

if TYPE_CHECKING:
    from rich.console import Console

_UNWRAPPED_WIDTH = 160


class Session:
    """One run of a command."""

    def __init__(self, root: Path) -> None:
        self.workspace = Workspace(root)
        self.language: Language | None = None
        """As given by `--lang`, if it was."""

    @cached_property
    def library(self) -> Library:
        return Library(self.workspace)

    @cached_property
    def catalog(self) -> Catalog:
        return self.workspace.catalog(self.language or "en")

    def echo(self, message: Message) -> None:
        click.echo(self.catalog.say(message))

    def warn(self, messages: Iterable[Message]) -> None:
        """Prints to standard error, which keeps JSON output clean."""
        for message in messages:
            click.echo(self.catalog("common.warning", message=message), err=True)

    @contextmanager
    def progress(self, label: Message) -> Iterator[Progress]:
        """A progress bar, on a terminal only."""
        if not sys.stderr.isatty():
            yield unwatched
            return
        from rich.console import Console
        from rich.progress import Progress as Bar

        with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            task = bar.add_task(self.catalog.say(label), total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)


def console() -> "Console":
    """A console that prints users' text as it is, never as markup."""
    from rich.console import Console

    class Printer(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # Rich would exit with 1, which means a finding.

    width = None if sys.stdout.isatty() else _UNWRAPPED_WIDTH
    return Printer(markup=False, highlight=False, emoji=False, width=width)


def print_json(value: object) -> None:
    click.echo(json.dumps(value, ensure_ascii=False, indent=2))


def _remember_language(ctx: click.Context, _: click.Parameter, value: Language | None) -> None:
    if session := ctx.find_object(Session):
        session.language = value


def _as_wording(_: click.Context, __: click.Parameter, value: str | None) -> Wording | None:
    return Wording(value) if value else None


pass_session = click.make_pass_decorator(Session)

language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    envvar="RULEBENCH_LANG",
    callback=_remember_language,
    expose_value=False,
    is_eager=True,
    help="The language of the result and of messages.",
)
wording_option = click.option(
    "--wording",
    type=click.Choice([Wording.OFFICIAL.value, Wording.RESTATED.value], case_sensitive=False),
    callback=_as_wording,
    help="Force one wording. By default: official if it is held for every side.",
)
changes_option = click.option(
    "--changes",
    type=click.Choice(["accept", "reject"]),
    default="accept",
    show_default=True,
    help="Read a marked-up Word or PDF file as its new text, or as its old one.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")

FILE = click.Path(path_type=Path)
"""A path that click does not check, so that the error comes from the language files."""
