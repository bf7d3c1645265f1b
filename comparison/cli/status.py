"""`rulebench status`"""

import textwrap
from collections.abc import Iterable, Iterator

import click

from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.library.drafts import find_draft
from comparison.lint.findings import Severity
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.outcomes.proof.findings import Amendment, Finding
from comparison.workflows.drafting.amendments import Action
from comparison.workflows.drafting.status import DraftStatus, draft_status

_WIDTH = 100
_MOST_CITED = 30
_MOST_FINDINGS = 5

against_option = click.option(
    "--against",
    metavar="VERSION",
    help="The version to compare with. By default, the latest of the other house.",
)


@click.command("status")
@click.argument("name", metavar="DRAFT")
@against_option
@language_option
@json_option
@pass_session
def command(session: Session, name: str, against: str | None, as_json: bool) -> None:
    """Show what DRAFT changes, its faults, and the differences that it closes."""
    status = draft_status(session.library, find_draft(session.library, name), against)
    if as_json:
        print_json(_as_json(status, session.catalog))
    else:
        click.echo("\n".join(_lines(status, session.catalog)))


def titled(finding: Finding, say: Catalog) -> str:
    return f"{say.say(finding.title)} [{finding.id}]"


def effect_json(effect: Amendment | None) -> dict[str, object]:
    """Null, and not empty, where nothing could be compared."""
    return {
        "against": effect and effect.after.right.key,
        "verdict": effect and effect.after.verdict,
        "closes": effect and [finding.id for finding in effect.closes],
        "leaves": effect and [finding.id for finding in effect.leaves],
        "opens": effect and [finding.id for finding in effect.opens],
    }


def _lines(status: DraftStatus, say: Catalog) -> Iterator[str]:
    yield say("drafting.status.title", draft=status.draft.key, base=status.base.key)
    for section in (_changes, _findings, _logic, _differences):
        for place, line in enumerate(section(status, say)):
            indent = "  " if place else ""
            yield from () if place else ("",)
            yield textwrap.fill(
                line,
                _WIDTH,
                initial_indent=indent,
                subsequent_indent="    ",
                break_on_hyphens=False,
            )


def _listed(say: Catalog, title: Message, items: Iterable[object]) -> Iterator[str]:
    named = list(items)
    if len(named) > _MOST_CITED:
        named[_MOST_CITED:] = [Message("logic.others", count=len(named) - _MOST_CITED)]
    if named:
        yield say("drafting.listed", title=title, items=named)


def _changes(status: DraftStatus, say: Catalog) -> Iterator[str]:
    yield say("drafting.status.changed", count=len(status.changed))
    for action in Action:
        clauses = (cited(each.clause.citation) for each in status.changed if each.action is action)
        yield from _listed(say, Message(f"drafting.action.{action}"), clauses)
    for language in dict.fromkeys(each.only_in for each in status.changed if each.only_in):
        title = Message("drafting.status.only_in", language=Message(f"common.language.{language}"))
        clauses = (cited(c.clause.citation) for c in status.changed if c.only_in == language)
        yield from _listed(say, title, clauses)
    awaiting = {each.clause for each in status.proposed}
    clauses = (cited(c.clause.citation) for c in status.changed if c.clause.id in awaiting)
    yield from _listed(say, Message("drafting.status.proposed"), clauses)


def _findings(status: DraftStatus, say: Catalog) -> Iterator[str]:
    findings = sorted(status.lint.findings, key=lambda each: each.severity is not Severity.ERROR)
    errors = sum(each.severity is Severity.ERROR for each in findings)
    counts = {"errors": errors, "warnings": len(findings) - errors}
    yield say("drafting.status.lint", dismissed=len(status.lint.dismissed), **counts)
    for each in findings[:_MOST_FINDINGS]:
        severity = Message(f"lint.severity.{each.severity}")
        values = {"clause": cited(each.clause.citation), "rule": each.rule, "what": each.message}
        yield say("drafting.status.finding", severity=severity, **values)
    if len(findings) > _MOST_FINDINGS:
        yield say("drafting.status.more_findings", draft=status.draft.key)
    yield from map(say.say, status.lint.notices)


def _logic(status: DraftStatus, say: Catalog) -> Iterator[str]:
    yield say("drafting.status.logic_in_doubt" if status.logic else "drafting.status.logic_sound")
    yield from map(say.say, status.logic)


def _differences(status: DraftStatus, say: Catalog) -> Iterator[str]:
    effect = status.differences
    if effect is None:
        yield say("drafting.status.not_compared")
        return
    groups = {"closes": effect.closes, "leaves": effect.leaves, "opens": effect.opens}
    counts = {title: len(findings) for title, findings in groups.items()}
    yield say("drafting.status.differences", other=effect.after.right.key, **counts)
    if status.logic:
        yield say("drafting.status.unproven")
    for title, findings in groups.items():
        ids = (
            say("drafting.status.accepted", id=each.id) if each.accepted else each.id
            for each in findings
        )
        yield from _listed(say, Message(f"drafting.{title}"), ids)
    yield from _listed(say, Message("drafting.status.altered"), sorted(effect.changed))
    gaps = [gap for gap in effect.after.gaps if not gap.accepted]
    yield from _listed(say, Message("drafting.status.gaps"), (gap.id for gap in gaps))
    yield from map(say.say, effect.after.caveats)


def _as_json(status: DraftStatus, say: Catalog) -> dict[str, object]:
    return {
        "draft": status.draft.key,
        "base": status.base.key,
        "changed": [
            {
                "id": each.clause.id,
                "citation": each.clause.citation,
                "action": each.action,
                "languages": list(each.languages),
                "only_in": each.only_in,
            }
            for each in status.changed
        ],
        "awaiting_review": list(dict.fromkeys(each.clause for each in status.proposed)),
        "findings": [
            {
                "rule": each.rule,
                "severity": each.severity,
                "citation": each.clause.citation,
                "message": say.say(each.message),
            }
            for each in status.lint.findings
        ],
        "logic": [say.say(message) for message in status.logic],
        **effect_json(status.differences),
        "caveats": [say.say(each) for each in status.differences.after.caveats]
        if status.differences
        else [],
    }
