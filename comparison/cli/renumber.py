"""`rulebench renumber`"""

import click

from comparison.changes.renumbering import Renumbered
from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.messages import Message
from comparison.model.citations import cited
from comparison.workflows.renumber import Renumbering, renumber_draft


@click.command("renumber")
@click.argument("draft")
@click.option("--flatten", is_flag=True, help="Give an inserted (2.1) a whole number too.")
@click.option("--dry-run", is_flag=True, help="Say what would change, and save nothing.")
@language_option
@json_option
@pass_session
def command(session: Session, draft: str, flatten: bool, dry_run: bool, as_json: bool) -> None:
    """Put a draft's labels in order, and make every reference and range follow its clause."""
    done = renumber_draft(session.library, draft, flatten=flatten, dry_run=dry_run)
    session.warn(done.problems)
    if as_json:
        print_json(_as_json(done))
        return
    for language, renumbered in done.languages.items():
        for change in _changes(renumbered):
            session.echo(Message("renumber.line", language=language, change=change))
    for path in done.files:
        session.echo(Message("renumber.would_write" if dry_run else "common.wrote", path=path))
    if not done.files:
        session.echo(Message("renumber.nothing", draft=done.draft.key))


def _changes(renumbered: Renumbered) -> list[Message]:
    labels = [
        Message("renumber.label", id=new.id, before=old.label, after=cited(new.citation))
        for old, new in renumbered.labels
    ]
    return labels + [
        Message(
            "renumber.reference",
            clause=cited(each.clause.citation),
            before=cited(each.before),
            after=cited(each.after),
        )
        for each in renumbered.references
    ]


def _as_json(done: Renumbering) -> dict[str, object]:
    languages = done.languages.items()
    return {
        "labels": [
            {"language": language, "id": new.id, "before": old.citation, "after": new.citation}
            for language, each in languages
            for old, new in each.labels
        ],
        "references": [
            {
                "language": language,
                "citation": r.clause.citation,
                "before": r.before,
                "after": r.after,
            }
            for language, each in languages
            for r in each.references
        ],
        "stranded": [
            {
                "language": language,
                "citation": s.clause.citation,
                "target": s.target,
                "cause": s.obstacle,
            }
            for language, each in languages
            for s in each.stranded
        ],
        "files": [str(path) for path in done.files],
    }
