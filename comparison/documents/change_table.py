"""The table of changes that goes with a redline: clause, old words, new words and kind."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from comparison.changes.summary import Change
from comparison.documents.blocks import (
    Block,
    Cell,
    Document,
    Paragraph,
    Part,
    Role,
    Row,
    Run,
    Table,
    cell,
    plain,
)
from comparison.documents.provenance import cautions, standing, text_name, wording_line
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.model.revision import ADDED, BREAK, REMOVED, Place, Revision
from comparison.model.text import Text

_COLUMNS = {"clause": 14, "old": 34, "new": 34, "kind": 18}


class CitedChange(NamedTuple):
    change: Change
    old_citation: str
    new_citation: str
    """Either is empty where that side has no clause."""


def change_table(
    changes: Sequence[CitedChange], texts: Sequence[Text], notices: Sequence[Message], say: Catalog
) -> Document:
    """`texts` are those compared, the first being old and the last new."""
    title = say("redline.table.title", old=text_name(say, texts[0]), new=text_name(say, texts[-1]))
    blocks: list[Block] = [
        plain(title, Role.TITLE),
        plain(say("redline.table.count", count=len(changes)) if changes else say("redline.same")),
    ]
    if changes:
        header = Row(tuple(cell(say(f"redline.table.{column}")) for column in _COLUMNS))
        rows = tuple(_row(each, say) for each in changes)
        blocks.append(Table(tuple(_COLUMNS.values()), (header,), rows, say("redline.table.name")))
        blocks.append(plain(say("redline.table.legend"), Role.NOTE))
    said = dict.fromkeys(say.say(message) for message in (*notices, *cautions(texts)))
    blocks += (plain(words, Role.NOTE) for words in said)
    part = Part(tuple(blocks), standing(say, texts), wording_line(say, texts), landscape=True)
    return Document(title, say.language, (part,))


def _row(cited_change: CitedChange, say: Catalog) -> Row:
    change = cited_change.change
    kind = plain(say(f"redline.kind.{change.kind}"))
    reasons = (plain(say.say(reason), Role.NOTE) for reason in change.reasons)
    return Row(
        (
            cell(*_whereabouts(cited_change, say)),
            _side(change, ADDED),
            _side(change, REMOVED),
            Cell((kind, *reasons)),
        )
    )


def _whereabouts(cited_change: CitedChange, say: Catalog) -> Iterator[str]:
    change, old, new = cited_change
    yield say.say(cited(new or old))
    if old and new and old != new:
        yield say("redline.table.formerly", citation=cited(old))
    if change.edit.place is not Place.BODY:
        yield say(f"redline.place.{change.edit.place}")


def _side(change: Change, without: frozenset[Revision]) -> Cell:
    lines: list[list[Run]] = [[]]
    for span in change.edit.spans:
        if span.revision not in without:
            first, *others = (Run(w, differs=bool(span.revision)) for w in span.text.split(BREAK))
            lines[-1].append(first)
            lines += ([run] for run in others)
    return Cell(tuple(Paragraph(tuple(runs)) for runs in lines if any(run.text for run in runs)))
