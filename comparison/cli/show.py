"""`rulebench show`"""

import re
import shutil
import sys
import textwrap
from collections.abc import Iterator, Sequence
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
    wording_option,
)
from comparison.library.sources import Changes, load_texts, parse_source
from comparison.messages import Catalog, Message
from comparison.model.clause import Clause
from comparison.model.language import Wording
from comparison.model.text import Text

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_WIDEST_CITATION = 22
_DEEPEST_INDENT = 8


@click.command("show")
@click.argument("source")
@click.option(
    "-o",
    "output",
    type=FILE,
    metavar="FILE",
    help="Save the text as Akoma Ntoso (.xml), a rule file (.md) or plain text (.txt).",
)
@language_option
@wording_option
@changes_option
@json_option
@pass_session
def command(
    session: Session,
    source: str,
    output: Path | None,
    wording: Wording | None,
    changes: Changes,
    as_json: bool,
) -> None:
    """Print a text clause by clause, each with its citation.

    SOURCE is a version, one of its sections, or a file: Word, PDF, HTML, Markdown,
    Akoma Ntoso or plain text.
    """
    library, say = session.library, session.catalog
    sources = [parse_source(library, source)]
    loaded = load_texts(library, sources, session.language, wording, changes)
    text = loaded.texts[0]
    if output:
        from comparison.workflows.export import export_text

        export_text(text, output, say, _standing(text))
    if as_json:
        print_json(_as_json(text, loaded.notices, say))
    elif output:
        for message in (*_standing(text), Message("common.wrote", path=output)):
            session.echo(message)
    else:
        click.echo("\n".join(_printed(text, say)))
    session.warn((*loaded.notices, *text.skipped))


def _standing(text: Text) -> list[Message]:
    """What authority the words have, which is said wherever they go."""
    if text.version is None:
        return []
    status = Message(f"common.status.{text.version.status}")
    wording = Message(f"documents.wording.{text.wording}")
    return [Message("readers.standing", source=text.name, status=status, wording=wording)]


def _printed(text: Text, say: Catalog) -> Iterator[str]:
    """Two columns. Only a terminal gets wrapped lines, so that a pipe has one clause a line."""
    yield from (f"{say.say(message)}\n" for message in _standing(text))
    column = 2 + min(_WIDEST_CITATION, max(len(clause.citation) for clause in text.clauses))
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    for clause in text.clauses:
        margin = " " * (column + 2 * min(max(clause.depth - 1, 0), _DEEPEST_INDENT))
        citation = _CONTROL.sub(" ", f"{clause.citation}  ").ljust(len(margin))
        lines = _wrapped(citation, clause.printed, margin, width)
        yield click.style(lines, bold=True) if clause.titled and width else lines
        for doubt in clause.doubts:
            yield _wrapped(margin, say("common.warning", message=doubt), margin, width)


def _wrapped(lead: str, words: str, margin: str, width: int | None) -> str:
    words = _CONTROL.sub(" ", words)
    if width is None or not words:
        return lead + words
    width = max(width, len(lead) + 20)
    return textwrap.fill(words, width, initial_indent=lead, subsequent_indent=margin)


def _as_json(text: Text, notices: Sequence[Message], say: Catalog) -> dict[str, object]:
    return {
        "source": text.name,
        "language": text.language,
        "wording": text.wording,
        "clauses": [_clause_as_json(clause, say) for clause in text.clauses],
        "skipped": [say.say(message) for message in text.skipped],
        "notices": [say.say(message) for message in notices],
    }


def _clause_as_json(clause: Clause, say: Catalog) -> dict[str, object]:
    return {
        "id": clause.id,
        "citation": clause.citation,
        "label": clause.label,
        "depth": clause.depth,
        "text": clause.text,
        "kind": clause.kind,
        "parent": clause.parent,
        "doubts": [say.say(doubt) for doubt in clause.doubts],
    }
