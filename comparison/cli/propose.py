"""`rulebench propose`"""

import textwrap
from collections.abc import Iterator

import click

from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.cli.status import against_option, effect_json, titled
from comparison.library.drafts import find_draft
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.workflows.drafting.proposing import Proposal, propose

_WIDTH = 100


@click.command("propose")
@click.argument("name", metavar="DRAFT")
@click.argument("difference")
@against_option
@click.option("--dry-run", is_flag=True, help="Show the wording, and change nothing.")
@language_option
@json_option
@pass_session
def command(
    session: Session, name: str, difference: str, against: str | None, dry_run: bool, as_json: bool
) -> None:
    """Write into DRAFT the wording and logic that would close a DIFFERENCE.

    DIFFERENCE is an id that `verify` or `status` prints. The result is marked for review.
    """
    draft = find_draft(session.library, name)
    proposal = propose(session.library, draft, difference, against, dry_run=dry_run)
    if as_json:
        print_json(_as_json(proposal, session.catalog, dry_run))
    else:
        click.echo("\n".join(_lines(proposal, session.catalog, dry_run)))


def _lines(proposal: Proposal, say: Catalog, dry_run: bool) -> Iterator[str]:
    yield say("drafting.proposal", title=proposal.difference.title, other=proposal.against.key)
    for language, amended in proposal.amended.items():
        for each in amended:
            yield ""
            yield say(
                "drafting.proposed_clause",
                action=Message(f"drafting.action.{each.action}"),
                clause=cited(each.clause.citation),
                language=Message(f"common.language.{language}"),
            )
            if each.new:
                yield textwrap.indent(
                    textwrap.fill(each.new.printed, _WIDTH - 2, break_on_hyphens=False), "  "
                )
    yield ""
    for title, findings in (("closes", proposal.effect.closes), ("opens", proposal.effect.opens)):
        if findings:
            items = [titled(finding, say) for finding in findings]
            yield say("drafting.listed", title=Message(f"drafting.{title}"), items=items)
    yield from map(say.say, proposal.notes)
    if dry_run:
        yield say("drafting.dry_run")
    else:
        yield from (say("common.wrote", path=path) for path in proposal.files)
        yield say("drafting.review", draft=proposal.draft.key)


def _as_json(proposal: Proposal, say: Catalog, dry_run: bool) -> dict[str, object]:
    return {
        "draft": proposal.draft.key,
        "difference": proposal.difference.id,
        "clauses": [
            {
                "id": each.clause.id,
                "citation": each.clause.citation,
                "language": language,
                "action": each.action,
                "old": each.old and each.old.text,
                "new": each.new and each.new.text,
            }
            for language, amended in proposal.amended.items()
            for each in amended
        ],
        **effect_json(proposal.effect),
        "notes": [say.say(note) for note in proposal.notes],
        "written": [] if dry_run else [path.as_posix() for path in proposal.files],
    }
