"""`rulebench import`"""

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
from comparison.workflows.drafting.returning import draft_for
from comparison.workflows.importing import Report, import_files
from comparison.workflows.importing.telling import tell_import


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
        click.echo("\n".join(tell_import(report, session.catalog)))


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
