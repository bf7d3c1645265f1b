"""`rulebench completion`, and the names that the Tab key offers."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path

import click
from click.shell_completion import CompletionItem, get_completion_class

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.model.version import Status

_PROGRAM, _VARIABLE = "rulebench", "_RULEBENCH_COMPLETE"


@click.command("completion")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def command(ctx: click.Context, shell: str) -> None:
    """Print the script with which a shell completes commands, options, versions and drafts.

    \b
    bash, in ~/.bashrc:   eval "$(rulebench completion bash)"
    zsh, in ~/.zshrc:     eval "$(rulebench completion zsh)"
    fish, in config.fish: rulebench completion fish | source
    """
    completion = get_completion_class(shell)
    assert completion, "click knows these three shells"
    click.echo(completion(ctx.find_root().command, {}, _PROGRAM, _VARIABLE).source())
    if shell == "bash":
        # Bash would otherwise take the `@` of a version for the start of a host's name.
        click.echo('shopt -u hostcomplete\nCOMP_WORDBREAKS="${COMP_WORDBREAKS//@/}"')


def _versions(library: Library) -> Iterable[str]:
    return (*(house.key for house in library.houses()), *(v.key for v in library.versions()))


def _drafts(library: Library) -> Iterable[str]:
    return (version.name for version in library.versions() if version.status is Status.DRAFT)


def _filings(library: Library) -> Iterable[str]:
    from comparison.library.filings import filing_names

    return filing_names(library.workspace)


class _Name(click.types.StringParamType):
    """Text, for which the shell offers what the workspace holds, or else the names of files."""

    def __init__(self, names: Callable[[Library], Iterable[str]], *, or_file: bool = False) -> None:
        self._names, self._or_file = names, or_file

    def shell_complete(
        self, ctx: click.Context, param: click.Parameter, incomplete: str
    ) -> list[CompletionItem]:
        library = Library(Workspace(ctx.find_root().params.get("workspace") or Path()))
        try:
            found = [name for name in self._names(library) if name.startswith(incomplete)]
        except (InputError, OSError):
            found = []
        if not found and self._or_file:
            return [CompletionItem(incomplete, type="file")]
        return [CompletionItem(name) for name in found]


# By the word that stands for the value in a command's help.
_TYPES = {
    **dict.fromkeys(("SOURCE", "LEFT", "RIGHT", "OLD", "NEW"), _Name(_versions, or_file=True)),
    **dict.fromkeys(("VERSION", "HOUSE"), _Name(_versions)),
    "DRAFT": _Name(_drafts),
    "FILING": _Name(_filings),
}


def offer_names(command: click.Command) -> None:
    for parameter in command.params:
        word = re.search(r"[A-Z]+", parameter.metavar or str(parameter.name).upper())
        if word and parameter.type is click.STRING:
            parameter.type = _TYPES.get(word[0], parameter.type)
