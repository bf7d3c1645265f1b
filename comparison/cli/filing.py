"""`rulebench filing`."""

import click

from comparison.cli.common import Session, language_option, pass_session
from comparison.messages import Message


@click.command("filing")
@click.argument("name")
@click.option("--from", "draft", metavar="VERSION", required=True, help="The draft to be filed.")
@click.option(
    "--against",
    metavar="VERSION",
    help="The benchmark. By default, the latest version of the only other house held.",
)
@click.option("--like", metavar="FILING", help="Take the route and the addresses from this filing.")
@language_option
@pass_session
def command(session: Session, name: str, draft: str, against: str | None, like: str | None) -> None:
    """Start a filing in rule_texts/filings/NAME/, for `rulebench build NAME` to write."""
    from comparison.workflows.filing import start_filing

    folder = start_filing(session.library, name, draft, against, like)
    session.echo(Message("filing.start.done", folder=folder, name=name))
