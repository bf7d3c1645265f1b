"""What every writer needs to know of a document's headings and tables."""

import re
from dataclasses import replace

from comparison.documents.blocks import Block, Contents, Document, Paragraph, Role, Row, Table
from comparison.messages import Catalog

LOCALES = {"en": "en-CA", "fr": "fr-CA"}
_CONTENTS_LEVELS = 3


def with_outline(document: Document) -> tuple[Document, tuple[Paragraph, ...]]:
    """The headings that a table of contents lists, and the document with an anchor on each."""
    if not any(isinstance(block, Contents) for part in document.parts for block in part.blocks):
        return document, ()
    headings: list[Paragraph] = []

    def anchored(block: Block) -> Block:
        if not isinstance(block, Paragraph) or block.role is not Role.HEADING:
            return block
        if block.depth >= _CONTENTS_LEVELS:
            return block
        headings.append(replace(block, anchor=block.anchor or f"heading-{len(headings) + 1}"))
        return headings[-1]

    parts = tuple(replace(p, blocks=tuple(map(anchored, p.blocks))) for p in document.parts)
    return replace(document, parts=parts), tuple(headings)


def cell_shares(table: Table, row: Row) -> list[float]:
    """Each cell's share of the table's width."""
    shares, column, total = [], 0, sum(table.widths)
    for cell in row.cells:
        shares.append(sum(table.widths[column : column + cell.span]) / total)
        column += cell.span
    return shares


def is_short(table: Table, row: Row) -> bool:
    """Whether the row can be kept on one page. A tall row must break, or it would be clipped."""
    characters_across, most_lines = 150, 18
    return all(
        sum(1 + len(paragraph.text) // (share * characters_across) for paragraph in cell.paragraphs)
        <= most_lines
        for cell, share in zip(row.cells, cell_shares(table, row), strict=True)
    )


def page_line(say: Catalog) -> list[str]:
    """`Page {page} of {pages}` in pieces, for a writer to put its own counters in."""
    line = say("documents.page", page="{page}", pages="{pages}")
    return [piece for piece in re.split(r"(\{pages?\})", line) if piece]
