"""`rulebench accept`"""

import click

from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.cli.verify import reading_option
from comparison.messages import Message
from comparison.workflows.verify import accept


@click.command("accept")
@click.argument("left")
@click.argument("right")
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@click.option("--reason", required=True, help="Why the difference or the gap can stand.")
@click.option("--by", default="", metavar="NAME", help="Who accepts it.")
@reading_option
@language_option
@json_option
@pass_session
def command(
    session: Session,
    left: str,
    right: str,
    ids: tuple[str, ...],
    reason: str,
    by: str,
    readings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Accept differences or gaps that `verify` reports, for as long as they do not change."""
    path = accept(session.library, left, right, ids, reason, by, readings=readings)
    if as_json:
        print_json({"accepted": ids, "path": str(path)})
    else:
        session.echo(Message("verify.recorded", ids=ids, path=path))
