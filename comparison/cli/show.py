"""`rulebench show`"""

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
from comparison.library.sources import Changes, load_texts, parse_source
from comparison.messages import Catalog
from comparison.model.clause import Clause
from comparison.model.language import Wording
from comparison.model.text import Text


@click.command("show")
@click.argument("source")
@language_option
@wording_option
@changes_option
@json_option
@pass_session
def command(
    session: Session, source: str, wording: Wording | None, changes: Changes, as_json: bool
) -> None:
    """Print a text clause by clause, each under its citation."""
    library = session.library
    sources = [parse_source(library, source)]
    loaded = load_texts(library, sources, session.language, wording, changes)
    text = loaded.texts[0]
    session.warn(text.skipped)
    if as_json:
        print_json(_as_json(text, session.catalog))
    else:
        click.echo("\n".join(f"{clause.citation}\t{clause.printed}" for clause in text.clauses))


def _as_json(text: Text, say: Catalog) -> dict[str, object]:
    return {
        "source": text.name,
        "language": text.language,
        "wording": text.wording,
        "clauses": [_clause_as_json(clause, say) for clause in text.clauses],
        "skipped": [say.say(message) for message in text.skipped],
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
