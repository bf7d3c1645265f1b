"""Removes the links, fields, rows and tables that are left empty when their words go."""

from collections.abc import Sequence

from comparison.word.names import Element, w
from comparison.word.tracking.pieces import Kind, Piece
from comparison.word.tracking.vocabulary import P, remove, tags, within, words_in

_ROW, _TABLE = tags("tr tbl")


def without_emptied(groups: set[Element], content: list[Piece]) -> list[Piece]:
    """A link or a field whose words are all gone goes too, or Word would fill it in again."""
    emptied = whole_groups(content, worded=False) & groups
    return [piece for piece in content if piece.group not in emptied]


def whole_groups(pieces: Sequence[Piece], *, worded: bool) -> set[Element]:
    """The links, controls and fields that start and end in `pieces`, with words or without."""
    found, words = set(), 0
    starts: dict[Element, int] = {}
    for piece in pieces:
        words += len(piece.text)
        closes = piece.kind is Kind.CLOSING or piece.element.get(w("fldCharType")) == "end"
        if piece.group is piece.element and not closes:
            starts[piece.element] = words
        elif closes and piece.group in starts and (words > starts[piece.group]) == worded:
            found.add(piece.group)
    return found


def clear_away(paragraphs: Sequence[Element]) -> None:
    """Removes paragraphs, and the rows and tables that this leaves with no words."""
    rows = dict.fromkeys(row for p in paragraphs for row in p.iterancestors(_ROW))
    for paragraph in paragraphs:
        parent = paragraph.getparent()
        assert parent is not None
        if parent.tag != w("body") and len(parent.findall(P)) == 1:
            paragraph[:] = list(paragraph.iterchildren(w("pPr")))
        else:
            remove(paragraph)
    for row in rows:
        table = next(row.iterancestors(_TABLE), None)
        if table is not None and not words_in(row) and row.find(f".//{w('drawing')}") is None:
            remove(row)
            if next(within(table, _ROW), None) is None:
                remove(table)
