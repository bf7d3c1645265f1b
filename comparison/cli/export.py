"""`rulebench export`"""

from pathlib import Path

import click

from comparison.cli.common import FILE, Session, language_option, pass_session
from comparison.messages import Message
from comparison.workflows.drafting.copies import export_draft


@click.command("export")
@click.argument("draft")
@click.option("-o", "output", type=FILE, required=True, help="A .docx file.")
@click.option("--force", is_flag=True, help="Replace a file whose edits have not been imported.")
@language_option
@pass_session
def command(session: Session, draft: str, output: Path, force: bool) -> None:
    """Write DRAFT, or DRAFT:SECTION, as a Word file to edit and then import."""
    copy = export_draft(session.library, draft, session.language, output, replace_file=force)
    session.echo(Message("common.wrote", path=output))
    session.echo(Message("drafting.bring_back", path=output, draft=copy.draft.key))
