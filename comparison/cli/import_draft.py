"""What `rulebench import` does and prints when its target is a draft."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from comparison.cli.common import Session, print_json
from comparison.library.sources import Changes
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.model.version import Version
from comparison.storage.reading import read_bytes
from comparison.workflows.drafting.amendments import Action
from comparison.workflows.drafting.returning import Returned, Taken, take_back


def import_into_draft(
    session: Session,
    paths: Sequence[Path],
    draft: Version,
    *,
    changes: Changes,
    replace: bool,
    as_json: bool,
) -> None:
    files = {str(path): read_bytes(path) for path in paths}
    returned = take_back(session.library, files, draft, changes=changes, replace=replace)
    if as_json:
        print_json(_as_json(returned, session.catalog))
    else:
        click.echo("\n".join(_lines(returned, session.catalog)))


def _lines(returned: Returned, say: Catalog) -> Iterator[str]:
    for taken in returned.taken:
        language = Message(f"common.language.{taken.language}")
        key = "drafting.taken" if taken.amended else "drafting.nothing_taken"
        yield say(key, path=taken.name, draft=returned.draft.key, language=language)
        for action in Action:
            if clauses := [cited(a.clause.citation) for a in taken.amended if a.action is action]:
                named = Message(f"drafting.action.{action}")
                yield "  " + say("drafting.listed", title=named, items=clauses)
        yield from (f"  {say.say(message)}" for message in (*taken.notes, *taken.not_taken))
    yield from (say("common.wrote", path=path) for path in returned.written)
    if returned.backups:
        yield say("drafting.backed_up", path=returned.backups[0].parent)


def _as_json(returned: Returned, say: Catalog) -> dict[str, object]:
    def one(taken: Taken) -> dict[str, object]:
        return {
            "source": taken.name,
            "language": taken.language,
            "changes": [
                {"id": each.clause.id, "citation": each.clause.citation, "action": each.action}
                for each in taken.amended
            ],
            "notes": [say.say(note) for note in taken.notes],
            "not_taken": [say.say(message) for message in taken.not_taken],
        }

    return {
        "draft": returned.draft.key,
        "imported": [one(taken) for taken in returned.taken],
        "written": [path.as_posix() for path in returned.written],
        "backups": [path.as_posix() for path in returned.backups],
    }
