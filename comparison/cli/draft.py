"""`rulebench draft`"""

import click

from comparison.cli.common import (
    Session,
    json_option,
    language_option,
    pass_session,
    print_json,
    wording_option,
)
from comparison.messages import Message
from comparison.model.language import Wording
from comparison.workflows.drafting.starting import start_draft


@click.command("draft")
@click.argument("name")
@click.option("--from", "source", metavar="VERSION", required=True, help="The version to amend.")
@wording_option
@language_option
@json_option
@pass_session
def command(
    session: Session, name: str, source: str, wording: Wording | None, as_json: bool
) -> None:
    """Copy a version into files that you can edit, known from then on as HOUSE@NAME."""
    started = start_draft(session.library, name, source, wording)
    if as_json:
        print_json(
            {
                "draft": started.key,
                "base": started.base,
                "folder": started.folder.as_posix(),
                "files": [path.as_posix() for path in started.files],
                "notices": [session.catalog.say(notice) for notice in started.notices],
            }
        )
        return
    opening = Message("drafting.started", draft=started.key, base=started.base, path=started.folder)
    for message in (opening, *started.notices, Message("drafting.next", draft=started.key)):
        session.echo(message)
