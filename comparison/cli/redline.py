"""`rulebench redline`"""

import datetime
from pathlib import Path
from typing import Literal

import click

from comparison import writers
from comparison.cli.common import (
    FILE,
    Session,
    json_option,
    language_option,
    pass_session,
    print_json,
    wording_option,
)
from comparison.documents.change_table import CitedChange
from comparison.messages import Catalog, Message
from comparison.model.language import Wording
from comparison.storage.writing import refuse_to_overwrite, write_files
from comparison.workflows.redlining.comparison import RedlineOptions
from comparison.workflows.redlining.files import REDLINE_FORMATS, RedlineFiles

_DATES = ("%Y-%m-%d", "%Y-%m-%dT%H:%M", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%d %H:%M")


@click.command("redline")
@click.argument("old")
@click.argument("new")
@click.option("-o", "--output", type=FILE, required=True, help="A .docx, .html or .pdf file.")
@click.option("--clean", type=FILE, help="Also write the text with every change accepted.")
@click.option("--table", type=FILE, help="Also write a table of changes; .xlsx is allowed too.")
@click.option("--author", default="rulebench", show_default=True, help="Who made the changes.")
@click.option(
    "--date",
    type=click.DateTime(_DATES),
    metavar="YYYY-MM-DD[THH:MM]",
    help="When they were made. By default, no date.",
)
@click.option("--comments", is_flag=True, help="Give the reason for each change of substance.")
@click.option("--static", is_flag=True, help="Print strike, underline and change bars instead.")
@click.option(
    "--existing",
    type=click.Choice(["accept", "keep"]),
    help="What to do with a Word file's own tracked changes. By default: accept, and warn.",
)
@language_option
@wording_option
@json_option
@pass_session
def command(
    session: Session,
    old: str,
    new: str,
    output: Path,
    clean: Path | None,
    table: Path | None,
    author: str,
    date: datetime.datetime | None,
    comments: bool,
    static: bool,
    existing: Literal["accept", "keep"] | None,
    wording: Wording | None,
    as_json: bool,
) -> None:
    """Write the tracked changes that turn OLD into NEW.

    If OLD is a Word file, they are written into a copy of it, which keeps its formatting.
    """
    extension = writers.format_of(output, REDLINE_FORMATS)
    clean_format = writers.format_of(clean, REDLINE_FORMATS) if clean else ""
    table_format = writers.format_of(table) if table else ""
    refuse_to_overwrite([Path(old), Path(new)], [p for p in (output, clean, table) if p])
    options = RedlineOptions(author, date, static, explain=comments, existing=existing)
    files = RedlineFiles(session.library, old, new, extension, options, session.language, wording)
    contents = {output: files.redline()}
    if clean:
        contents[clean] = files.clean(clean_format)
    if table:
        contents[table] = files.table(table_format)
    say = session.catalog
    changes = [_as_json(change, say) for change in files.changes] if as_json else []
    write_files(contents)
    session.warn(files.notices)
    if as_json:
        warnings = [say.say(notice) for notice in files.notices]
        print_json({"files": list(map(str, contents)), "changes": changes, "warnings": warnings})
        return
    if not files.changed:
        session.echo(Message("redline.same"))
    for path in contents:
        session.echo(Message("common.wrote", path=path))


def _as_json(cited: CitedChange, say: Catalog) -> dict[str, object]:
    change = cited.change
    return {
        "kind": change.kind,
        "place": change.edit.place,
        "old_citation": cited.old_citation or None,
        "new_citation": cited.new_citation or None,
        "old": change.old,
        "new": change.new,
        "reasons": [say.say(reason) for reason in change.reasons],
    }
