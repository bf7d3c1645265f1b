"""`rulebench confirm`"""

import getpass

import click

from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.library.drafts import find_draft
from comparison.messages import Message
from comparison.model.citations import cited
from comparison.workflows.rulebooks import confirm_logic


@click.command("confirm")
@click.argument("version")
@click.argument("clauses", nargs=-1, metavar="[CLAUSE]...")
@click.option("--by", metavar="NAME", help="Who confirms. By default, your user name.")
@language_option
@json_option
@pass_session
def command(
    session: Session, version: str, clauses: tuple[str, ...], by: str | None, as_json: bool
) -> None:
    """Record that a version's logic follows its words as they now stand.

    VERSION may be a draft's bare name. Each CLAUSE is a citation or a clause id; with none, every
    stale and unreviewed clause is confirmed.
    """
    library = session.library
    is_draft_name = "@" not in version and not library.holds_house(version)
    held = find_draft(library, version) if is_draft_name else library.version(version)
    done = confirm_logic(library, held, _user_name() if by is None else by, clauses)
    if as_json:
        print_json({"confirmed": done.clauses, "without_effect": done.without_effect})
    elif not done.clauses:
        session.echo(Message("logic.nothing_to_confirm", version=held.key))
    else:
        named = tuple(map(cited, done.clauses))
        session.echo(Message("logic.confirmed", version=held.key, clauses=named, count=len(named)))
        if inert := tuple(map(cited, done.without_effect)):
            session.echo(Message("logic.without_effect", clauses=inert))
        session.echo(Message("common.wrote", path=done.path))


def _user_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return ""
