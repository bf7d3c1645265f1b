"""A Word file as clauses."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from comparison.model.labels import leading_label, parse_label
from comparison.model.language import Language
from comparison.model.message import Message
from comparison.model.text import Text
from comparison.readers import prose
from comparison.readers.structure.building import build_text
from comparison.readers.structure.entries import Line
from comparison.word.bookmarks import bookmarked_id
from comparison.word.package import Package
from comparison.word.reading.content import Omission, Omitted, Span, WordParagraph
from comparison.word.reading.paragraphs import read_content


def read_word(
    data: bytes,
    *,
    name: str,
    language: Language | None = None,
    changes: Literal["accept", "reject"] = "accept",
) -> Text:
    """The clauses as Word shows them. Whatever is not taken in is listed in `skipped`."""
    content = read_content(Package(data, name), reject=changes == "reject")
    lines = [line for each in _with_label_cells(content.paragraphs) for line in _lines(each)]
    return build_text(lines, name=name, language=language, skipped=listed(content.omissions, name))


def listed(omissions: Sequence[Omission], name: str) -> Iterator[Message]:
    """One message for each omission; a table of contents is one, however long."""
    contents = [each for each in omissions if each.kind is Omitted.CONTENTS][:1]
    others = Counter(each for each in omissions if each.kind is not Omitted.CONTENTS)
    for omission in (*contents, *others):
        what = Message(f"word.omitted.{omission.kind}")
        if omission.words and omission.kind is not Omitted.CONTENTS:
            what = Message("word.quoted", what=what, words=prose.excerpt(omission.words))
        if others[omission] > 1:
            what = Message("word.repeated", what=what, times=others[omission])
        key = "word.not_read_at" if omission.paragraph else "word.not_read"
        yield Message(key, path=name, paragraph=omission.paragraph, what=what)


def _with_label_cells(paragraphs: Sequence[WordParagraph]) -> Iterator[WordParagraph]:
    """Rulebooks are often laid out in a table, with each label in the cell before its words."""
    waiting: WordParagraph | None = None
    for paragraph, after in pairwise([*paragraphs, None]):
        assert paragraph
        if waiting:
            paragraph = replace(
                paragraph,
                number=waiting.number,
                label=waiting.label,
                spans=(Span(f"{waiting.text.strip()} "), *paragraph.spans),
                bookmarks=(*waiting.bookmarks, *paragraph.bookmarks),
            )
        waiting = paragraph if after and _labels_next_cell(paragraph, after) else None
        if not waiting:
            yield paragraph


def _labels_next_cell(paragraph: WordParagraph, after: WordParagraph) -> bool:
    here, there = paragraph.cell, after.cell
    if not (here and there) or (here.table, here.row) != (there.table, there.row):
        return False
    if here.column == there.column or after.label or paragraph.notes:
        return False
    words = paragraph.text.strip()
    return bool(parse_label(words)) if words else paragraph.label is not None


def _lines(paragraph: WordParagraph) -> Iterator[Line]:
    first, *others = _pieces(paragraph.text)
    label = paragraph.label
    printed = label.text if label else ""
    if leading_label(printed) and not parse_label(printed.strip()):
        # One automatic number may print two labels, as `409 (1)` does.
        first, printed = f"{printed} {first}", ""
    struck = " ".join(span.text.strip() for span in paragraph.spans if span.struck).strip()
    doubts = (Message("word.struck", words=prose.excerpt(struck)),) if struck else ()
    ids = [found for mark in paragraph.bookmarks if (found := bookmarked_id(mark))]
    yield Line(
        first,
        paragraph.number,
        printed,
        heading=paragraph.heading_level,
        level=label.level if label else None,
        id=ids[-1] if ids else None,
        doubts=doubts,
    )
    yield from (Line(piece, paragraph.number, doubts=doubts) for piece in others)
    for note in paragraph.notes:
        yield Line(" ".join(_pieces(note.text)), paragraph.number, note.mark, footnote=True)


def _pieces(words: str) -> list[str]:
    """A line break is a space, unless it was typed to start an item or to leave a blank line."""
    rows = [row.strip() for row in words.strip().split("\n")]
    pieces = [[rows[0]]]
    for before, row in pairwise(rows):
        closed = prose.ends_limb(before) or prose.introduces(before)
        if row and (not before or (closed and leading_label(row))):
            pieces.append([row])
        elif row:
            pieces[-1].append(row)
    return [" ".join(piece) for piece in pieces]
