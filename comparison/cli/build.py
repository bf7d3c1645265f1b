"""`rulebench build`."""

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


@click.command("build")
@click.argument("filing", required=False)
@click.option("--force", is_flag=True, help="Replace files that were edited since the last build.")
@language_option
@wording_option
@json_option
@pass_session
def command(
    session: Session, filing: str | None, force: bool, wording: Wording | None, as_json: bool
) -> None:
    """Write all the documents of a filing into output/FILING/, in French and English.

    FILING names a folder of rule_texts/filings/. --lang sets only the language of messages.
    """
    from comparison.workflows.building.builder import build

    with session.progress(Message("filing.working")) as progress:
        built = build(
            session.library, filing, wording, force=force, parallel=True, progress=progress
        )
    if as_json:
        warnings = [session.catalog.say(warning) for warning in built.warnings]
        print_json({"folder": str(built.folder), "files": built.files, "warnings": warnings})
        return
    session.warn(built.warnings)
    session.echo(Message("filing.built", count=len(built.files), folder=built.folder))
    for name in sorted({name.partition(".")[0] for name in built.files}):
        click.echo("  " + "  ".join(f for f in built.files if f.startswith(f"{name}.")))
