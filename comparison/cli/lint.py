"""`rulebench lint`"""

from collections import Counter

import click

from comparison.cli.common import (
    Session,
    changes_option,
    json_option,
    language_option,
    pass_session,
    print_json,
    wording_option,
)
from comparison.library.sources import Changes
from comparison.lint.findings import Finding, Severity
from comparison.messages import Catalog, Message
from comparison.model.language import Wording
from comparison.workflows.lint import Report, lint_sources, wordings_of

_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow"}


@click.command("lint")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE [SOURCE]")
@click.option("--dismissed", is_flag=True, help="Also print the dismissed findings, and why.")
@language_option
@wording_option
@changes_option
@json_option
@pass_session
def command(
    session: Session,
    sources: tuple[str, ...],
    dismissed: bool,
    wording: Wording | None,
    changes: Changes,
    as_json: bool,
) -> None:
    """Check a text for drafting faults. Exits with 1 if it finds an error.

    A version is checked in both languages, and one against the other. Two sources are the two
    languages of one text.
    """
    say = session.catalog
    report = lint_sources(session.library, sources, wording, changes)
    session.warn(report.notices)
    if as_json:
        print_json(_as_json(report, say))
    else:
        wordings = [each for text in report.texts for each in wordings_of(session.library, text)]
        _print(report, wordings, say, dismissed)
    if report.has_errors:
        raise click.exceptions.Exit(1)


def _print(report: Report, wordings: list[Wording], say: Catalog, with_dismissed: bool) -> None:
    for finding in report.findings:
        severity = say(f"lint.severity.{finding.severity}")
        click.echo(_lines(finding, click.style(severity, fg=_COLOURS[finding.severity]), say))
    for finding, dismissal in report.dismissed if with_dismissed else ():
        click.echo(_lines(finding, say("lint.severity.dismissed"), say))
        key = "lint.reason_by" if dismissal.by else "lint.reason"
        click.echo(f"    {say(key, reason=dismissal.reason, by=dismissal.by)}")
    counts = Counter(finding.severity for finding in report.findings)
    summary = say(
        "lint.summary",
        sources=tuple(dict.fromkeys(text.name for text in report.texts)),
        wording=tuple(Message(f"common.wording.{each}") for each in dict.fromkeys(wordings)),
        errors=Message("lint.errors", count=counts[Severity.ERROR]),
        warnings=Message("lint.warnings", count=counts[Severity.WARNING]),
        dismissed=Message("lint.dismissed", count=len(report.dismissed)),
    )
    click.echo(summary)


def _lines(finding: Finding, severity: str, say: Catalog) -> str:
    citation = click.style(finding.clause.citation, bold=True)
    languages = ", ".join(sorted(finding.languages))
    return f"{citation}  {severity}  {finding.rule}  [{languages}]\n    {say.say(finding.message)}"


def _as_json(report: Report, say: Catalog) -> dict[str, object]:
    def described(finding: Finding) -> dict[str, object]:
        return {
            "rule": finding.rule,
            "severity": finding.severity,
            "citation": finding.clause.citation,
            "message": say.say(finding.message),
            "id": finding.clause.id,
            "subject": finding.subject,
            "languages": finding.languages,
        }

    return {
        "findings": [described(finding) for finding in report.findings],
        "dismissed": [
            described(finding) | {"reason": say.say(dismissal.reason), "by": dismissal.by or None}
            for finding, dismissal in report.dismissed
        ],
        "notices": [say.say(notice) for notice in report.notices],
    }
