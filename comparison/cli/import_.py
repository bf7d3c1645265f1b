"""`rulebench import`"""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import click

from comparison.cli.common import (
    FILE,
    Session,
    changes_option,
    json_option,
    language_option,
    pass_session,
    print_json,
)
from comparison.cli.import_draft import import_into_draft
from comparison.library.sources import Changes
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.workflows.drafting.returning import draft_for
from comparison.workflows.importing import Report, import_files
from comparison.workflows.importing.report import Imported

_MOST_NAMED = 12


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=FILE)
@click.option("--as", "target", metavar="HOUSE@VERSION", help="A held version, or a new one.")
@click.option(
    "--from",
    "base",
    metavar="VERSION",
    help="The version from which a new one takes its ids and logic. By default, the one before.",
)
@click.option(
    "--replace",
    is_flag=True,
    help="Replace wording that you have edited, or that came from a better copy.",
)
@changes_option
@language_option
@json_option
@pass_session
def command(
    session: Session,
    files: tuple[Path, ...],
    target: str | None,
    base: str | None,
    replace: bool,
    changes: Changes,
    as_json: bool,
) -> None:
    """Bring official wording, a whole notice or a new rulebook into the workspace.

    Without --as, the house, version and language are recognized from the library.
    Into a draft, a file brings back the edits made in it.
    """
    if base is None and (draft := draft_for(session.library, files, target)):
        import_into_draft(session, files, draft, changes=changes, replace=replace, as_json=as_json)
        return
    with session.progress(Message("importing.working")) as progress:
        report = import_files(
            session.library,
            files,
            target=target,
            base=base,
            changes=changes,
            replace=replace,
            progress=progress,
        )
    if as_json:
        print_json(_as_json(report, session.catalog))
    else:
        click.echo("\n".join(_lines(report, session.catalog)))


def _lines(report: Report, say: Catalog) -> Iterator[str]:
    yield from map(say.say, report.notes)
    in_order = sorted(report.imported, key=lambda e: (e.version, e.language, e.action.kept))
    for _, group in groupby(
        in_order, lambda e: (e.version, e.language, e.source, e.origin, e.action)
    ):
        sections = list(group)
        yield _summary(sections, say)
        for finding in (finding for section in sections for finding in section.findings):
            citation = cited(finding.citation)
            line = say(f"importing.finding.{finding.kind}", citation=citation, what=finding.message)
            yield f"  {line}"
    yield from map(say.say, report.not_taken)
    rule_files = (path for path in report.written if path.suffix == ".md")
    yield from (say("common.wrote", path=path) for path in rule_files)


def _summary(sections: list[Imported], say: Catalog) -> str:
    first = sections[0]
    named: object = tuple(cited(section.citation) for section in sections)
    if len(sections) > _MOST_NAMED:
        ends = {"first": cited(first.citation), "last": cited(sections[-1].citation)}
        named = Message("importing.range", **ends)
    return say(
        f"importing.action.{first.action}",
        version=first.version,
        language=Message(f"common.language.{first.language}"),
        sections=named,
        clauses=Message("importing.clauses", count=sum(each.clauses for each in sections)),
        origin=Message(f"importing.origin.{first.origin}"),
        path=first.source,
    )


def _as_json(report: Report, say: Catalog) -> dict[str, object]:
    return {
        "imported": [
            {
                "version": each.version,
                "language": each.language,
                "citation": each.citation,
                "source": each.source,
                "origin": each.origin,
                "action": each.action,
                "clauses": each.clauses,
                "findings": [
                    {"kind": f.kind, "citation": f.citation, "message": say.say(f.message)}
                    for f in each.findings
                ],
            }
            for each in report.imported
        ],
        "notes": [say.say(note) for note in report.notes],
        "not_taken": [say.say(message) for message in report.not_taken],
        "written": [path.as_posix() for path in report.written],
    }
