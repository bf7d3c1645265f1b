"""`rulebench redline`"""

import datetime
from pathlib import Path

import click

from comparison import writers
from comparison.cli.common import FILE, Session, language_option, pass_session, wording_option
from comparison.library.templates import Templates
from comparison.messages import Message
from comparison.model.language import Wording
from comparison.storage.writing import write_file
from comparison.workflows.redline import RedlineOptions, compare_sources, redline_document


@click.command("redline")
@click.argument("old")
@click.argument("new")
@click.option("-o", "output", type=FILE, required=True, help="A .docx, .html or .pdf file.")
@click.option("--author", default="rulebench", show_default=True, help="Who made the changes.")
@click.option("--date", type=click.DateTime(), help="When they were made. By default, no date.")
@language_option
@wording_option
@pass_session
def command(
    session: Session,
    old: str,
    new: str,
    output: Path,
    author: str,
    date: datetime.datetime | None,
    wording: Wording | None,
) -> None:
    """Write the tracked changes that turn OLD into NEW."""
    extension = writers.format_of(output, ("docx", "html", "pdf"))
    comparison = compare_sources(session.library, old, new, session.language, wording)
    say = session.workspace.catalog(comparison.language)
    document = redline_document(comparison, say, RedlineOptions(author, date))
    write_file(output, writers.render(document, extension, Templates(session.workspace)))
    session.warn(comparison.notices)
    session.echo(Message("common.wrote", path=output))
