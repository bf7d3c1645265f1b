"""`rulebench dismiss`"""

import click

from comparison.cli.common import (
    Session,
    changes_option,
    language_option,
    pass_session,
    wording_option,
)
from comparison.library.sources import Changes
from comparison.messages import Message
from comparison.model.language import Wording
from comparison.workflows.lint import dismiss, lint_sources, restore


@click.command("dismiss")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE [SOURCE]")
@click.option("--rule", required=True, metavar="CHECK", help="The check, as lint names it.")
@click.option("--clause", required=True, metavar="CITATION", help="The clause's citation or id.")
@click.option("--reason", default="", help="Why the finding needs no action.")
@click.option("--by", default="", metavar="NAME", help="Who decided.")
@click.option("--undo", is_flag=True, help="Take the dismissal back.")
@language_option
@wording_option
@changes_option
@pass_session
def command(
    session: Session,
    sources: tuple[str, ...],
    rule: str,
    clause: str,
    reason: str,
    by: str,
    undo: bool,
    wording: Wording | None,
    changes: Changes,
) -> None:
    """Set a lint finding aside, with a reason. Give the sources as you gave them to lint."""
    library = session.library
    report = lint_sources(library, sources, wording, changes)
    if undo:
        path = restore(library, report, rule, clause)
    else:
        path = dismiss(library, report, rule, clause, reason, by)
    session.echo(Message("common.wrote", path=path))
