"""Writes a document as a Word file."""

from collections.abc import Sequence
from itertools import groupby

from comparison.documents.blocks import (
    Block,
    Contents,
    Document,
    Paragraph,
    Part,
    Picture,
    Role,
    Row,
    Run,
    Table,
)
from comparison.library.templates import Templates
from comparison.messages import Catalog
from comparison.model.revision import Revision
from comparison.word.bookmarks import bookmark_name
from comparison.word.writing import markup
from comparison.word.writing.annotations import Annotations, Change
from comparison.word.writing.package import Package, Page, Properties
from comparison.writers.outline import LOCALES, cell_shares, is_short, page_line, with_outline

_STYLES = {
    Role.TITLE: ("Title",),
    Role.SUBTITLE: ("Subtitle",),
    Role.HEADING: tuple(f"Heading{level}" for level in range(1, 7)),
    Role.BODY: ("BodyText",),
    Role.CLAUSE: tuple(f"Clause{level}" for level in range(1, 8)),
    Role.BULLET: ("ListBullet",),
    Role.NUMBERED: ("ListNumber",),
    Role.NOTE: ("Note",),
    Role.CAPTION: ("Caption",),
    Role.ADDRESS: ("Address",),
    Role.QUOTE: ("Quote",),
}
_CHANGES: dict[Revision, Change] = {
    Revision.INSERTED: "ins",
    Revision.DELETED: "del",
    Revision.MOVED_FROM: "moveFrom",
    Revision.MOVED_TO: "moveTo",
}
_PRINTED_CHANGES = {
    Revision.INSERTED: "Inserted",
    Revision.DELETED: "Deleted",
    Revision.MOVED_FROM: "MovedFrom",
    Revision.MOVED_TO: "MovedTo",
}
_PAGE_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}
_HEADER_FILL, _BAND_FILL = "DDE3EC", "F0F2F6"
_NUMBER_CHARACTERS, _FOOT_LETTER = 18, 70  # room for `Page 100 of 200`; a letter's width in twips
_CELL_INDENT, _DEEPEST_CELL_INDENT = 140, 6


def write(document: Document, templates: Templates) -> bytes:
    document, headings = with_outline(document)
    own = document.letterhead
    letterhead = (own.data, own.name) if own else templates.letterhead()
    stationery = None
    if letterhead:
        # python-docx takes longer to import than a plain redline takes to write.
        from comparison.word.writing.letterhead import Stationery

        stationery = Stationery(*letterhead)
    body = _Body(document, headings, templates.catalog(document.language))
    package = Package(templates.word_styles(), LOCALES[document.language])
    content = body.parts(package, stationery.page if stationery else Page())
    properties = Properties(document.title, document.subject, document.author)
    written = package.save(content, body.annotations.parts(), properties)
    if not (stationery or body.pictures):
        return written
    from comparison.word.writing.finishing import finish

    return finish(written, body.pictures, stationery)


def _side_of_move(run: Run) -> tuple[Change, int] | None:
    if run.move is None or run.revision is None:
        return None
    at_source = run.revision in (Revision.MOVED_FROM, Revision.DELETED)
    return "moveFrom" if at_source else "moveTo", run.move


class _Body:
    def __init__(self, document: Document, headings: Sequence[Paragraph], say: Catalog) -> None:
        self._document = document
        self._headings = headings
        self._say = say
        self._tracked = True
        self._lists: dict[tuple[Role, int], int] = {}
        self.annotations = Annotations(document.author, document.date)
        self.pictures: list[tuple[bytes, str]] = []

    def parts(self, package: Package, upright: Page) -> str:
        content = []
        parts = self._document.parts or (Part(()),)
        for number, part in enumerate(parts, 1):
            self._tracked = part.tracked
            page = upright.turned() if part.landscape else upright
            section = package.section(page, self._header(part), self._footer(part, page))
            # A section's properties go in its last paragraph; the last section's end the body.
            inner, outer = (section, "") if number < len(parts) else ("", section)
            blocks = list(part.blocks)
            last = blocks[-1] if blocks else None
            if isinstance(last, Paragraph):
                content += [self._block(block, page) for block in blocks[:-1]]
                content += [self._body_paragraph(last, inner), outer]
            else:
                content += [self._block(block, page) for block in blocks]
                content += [markup.paragraph("TableEnd", properties=inner), outer]
        return "".join(content)

    def _header(self, part: Part) -> str:
        return markup.paragraph("RunningHead" if part.header else "Header", markup.run(part.header))

    def _footer(self, part: Part, page: Page) -> str:
        number = "".join(
            markup.field(_PAGE_FIELDS[piece], markup.run("1"))
            if piece in _PAGE_FIELDS
            else markup.run(piece)
            for piece in page_line(self._say)
        )
        fits = (
            len(part.footer.rpartition("\n")[2]) + _NUMBER_CHARACTERS
            < page.text_width // _FOOT_LETTER
        )
        words = markup.run(part.footer + ("\t" if fits else "\n\t")) + number
        return markup.paragraph("RunningFoot", words, markup.right_tab(page.text_width))

    def _block(self, block: Block, page: Page) -> str:
        match block:
            case Paragraph():
                return self._body_paragraph(block)
            case Table():
                return self._table(block, page) + markup.paragraph("TableEnd")
            case Picture():
                self.pictures.append((block.png, block.description))
                return markup.paragraph("Figure")
            case Contents():
                return self._contents(page)

    def _body_paragraph(self, paragraph: Paragraph, section: str = "") -> str:
        styles = _STYLES[paragraph.role]
        style = styles[min(paragraph.depth, len(styles) - 1)]
        return self._paragraph(paragraph, style, section=section)

    def _paragraph(
        self, paragraph: Paragraph, style: str, *, indent: str = "", section: str = ""
    ) -> str:
        properties = self._numbering(paragraph)
        if not self._tracked and paragraph.revised:
            properties += markup.CHANGE_BAR
        properties += indent
        if self._tracked and paragraph.revision:
            properties += self.annotations.tracked_mark(_CHANGES[paragraph.revision])
        content, after = self._content(paragraph)
        if paragraph.anchor:
            content = self.annotations.bookmarked(bookmark_name(paragraph.anchor), content)
        if paragraph.comment:
            content = self.annotations.commented(paragraph.comment, content)
        return markup.paragraph(style, content, properties + section) + after

    def _numbering(self, paragraph: Paragraph) -> str:
        if paragraph.role not in (Role.BULLET, Role.NUMBERED):
            self._lists.clear()
            return ""
        key = (paragraph.role, paragraph.depth)
        if key not in self._lists:
            self._lists[key] = self.annotations.start_list(numbered=key[0] is Role.NUMBERED)
        self._lists = {k: n for k, n in self._lists.items() if k == key or k[1] < key[1]}
        return self.annotations.list_item(self._lists[key], paragraph.depth)

    def _content(self, paragraph: Paragraph) -> tuple[str, str]:
        """The runs, and what follows the paragraph: the end of a move that takes its break."""
        pieces, range_end = [], ""
        for side, runs in groupby(paragraph.runs, _side_of_move):
            pieces.append(range_end)
            range_end = ""
            if side and self._tracked:
                range_start, range_end = self.annotations.move_range(*side)
                pieces.append(range_start)
            pieces += map(self._run, runs)
        if paragraph.revision in (Revision.MOVED_FROM, Revision.MOVED_TO):
            return "".join(pieces), range_end
        return "".join(pieces) + range_end, ""

    def _run(self, run: Run) -> str:
        change = _CHANGES[run.revision] if run.revision and self._tracked else None
        style = "Hyperlink" if run.address or run.link.startswith("#") else ""
        look = markup.look(
            _PRINTED_CHANGES[run.revision] if run.revision and not change else style,
            bold=run.bold,
            italic=run.italic,
            marked=("dotted" if run.terminology else "single") if run.differs else "",
            locale=LOCALES[run.language] if run.language else "",
        )
        content = markup.run(run.text, look, deleted=change == "del") if run.text else ""
        if run.footnote:
            content += self.annotations.footnote("".join(map(self._run, run.footnote)))
        if change and content:
            content = self.annotations.tracked(change, content)
        elif run.address:
            content = markup.link_to_address(run.address, content)
        elif run.link.startswith("#"):
            content = markup.link_to_bookmark(bookmark_name(run.link[1:]), content)
        if run.anchor:
            content = self.annotations.bookmarked(bookmark_name(run.anchor), content)
        return content

    def _table(self, table: Table, page: Page) -> str:
        widths = [page.text_width * share // sum(table.widths) for share in table.widths]
        rows = [self._row(table, row, page, header=True) for row in table.header]
        rows += [self._row(table, row, page, header=False) for row in table.rows]
        return markup.table("RuleTable", table.title, widths, rows) if rows else ""

    def _row(self, table: Table, row: Row, page: Page, *, header: bool) -> str:
        fill = _HEADER_FILL if header else _BAND_FILL if row.shaded else ""
        cells = []
        for cell, share in zip(row.cells, cell_shares(table, row), strict=True):
            paragraphs = cell.paragraphs or (Paragraph(()),)
            content = "".join(self._cell_paragraph(p, titles=bool(fill)) for p in paragraphs)
            cells.append(markup.cell(content, int(page.text_width * share), cell.span, fill))
        return markup.row(cells, header=header, unbroken=is_short(table, row))

    def _cell_paragraph(self, paragraph: Paragraph, *, titles: bool) -> str:
        if paragraph.role is Role.NOTE:
            return self._paragraph(paragraph, "TableNote")
        if titles or paragraph.role is Role.HEADING:
            return self._paragraph(paragraph, "TableHeading")
        depth = min(paragraph.depth, _DEEPEST_CELL_INDENT) if paragraph.role is Role.CLAUSE else 0
        indent = markup.indent(depth * _CELL_INDENT) if depth else ""
        return self._paragraph(paragraph, "TableText", indent=indent)

    def _contents(self, page: Page) -> str:
        """Entries are written out. Page numbers are left to the program that lays out the pages.

        LibreOffice would freeze the empty numbers inside a TOC field, so only Word is shown one.
        """
        start = markup.for_word_only(markup.field_start('TOC \\o "1-3" \\h \\z'))
        end = markup.for_word_only(markup.FIELD_END)
        lines = [markup.paragraph("TOCHeading", markup.run(self._say("documents.contents")))]
        for number, heading in enumerate(self._headings, 1):
            name = bookmark_name(heading.anchor)
            words = markup.run(f"{heading.text}\t") + markup.field(f"PAGEREF {name} \\h")
            entry = (
                (start if number == 1 else "")
                + markup.link_to_bookmark(name, words)
                + (end if number == len(self._headings) else "")
            )
            tab = markup.right_tab(page.text_width, "dot")
            lines.append(markup.paragraph(f"TOC{heading.depth + 1}", entry, tab))
        return "".join(lines)
