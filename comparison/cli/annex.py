"""`rulebench annex`."""

from pathlib import Path

import click

from comparison.cli.common import (
    FILE,
    Session,
    changes_option,
    language_option,
    pass_session,
    wording_option,
)
from comparison.library.sources import Changes
from comparison.messages import Message
from comparison.model.language import Wording


@click.command("annex")
@click.argument("left")
@click.argument("rights", metavar="RIGHT...", nargs=-1, required=True)
@click.option(
    "-o", "--output", type=FILE, required=True, help="A .docx, .pdf, .html or .xlsx file."
)
@language_option
@wording_option
@changes_option
@pass_session
def command(
    session: Session,
    left: str,
    rights: tuple[str, ...],
    output: Path,
    wording: Wording | None,
    changes: Changes,
) -> None:
    """Write a benchmarking table: each clause of LEFT beside its counterpart in each RIGHT.

    A house that sets its rules out in columns, such as options and futures, gets one for each.
    """
    from comparison.workflows.annex import write_annex

    with session.progress(Message("annex.working")) as progress:
        warnings = write_annex(
            session.library, (left, *rights), output, session.language, wording, changes, progress
        )
    session.warn(warnings)
    session.echo(Message("common.wrote", path=output))
