"""Writes a document as one web page that needs no other file."""

import base64
from collections.abc import Iterable, Sequence
from itertools import groupby

from markupsafe import Markup, escape

from comparison.documents.blocks import (
    Block,
    Cell,
    Contents,
    Document,
    Paragraph,
    Picture,
    Role,
    Row,
    Run,
    Table,
)
from comparison.library.templates import Templates
from comparison.messages import Catalog
from comparison.model.revision import ADDED
from comparison.writers.outline import LOCALES, with_outline

_LISTS = {Role.BULLET: "ul", Role.NUMBERED: "ol"}
_DEEPEST = 6


def write(document: Document, templates: Templates) -> bytes:
    document, headings = with_outline(document)
    html = Html(templates.catalog(document.language), headings)
    parts = [
        {
            "header": part.header,
            "footer": part.footer,
            "landscape": part.landscape,
            "content": html.blocks(part.blocks),
        }
        for part in document.parts
    ]
    values = {"title": document.title, "locale": LOCALES[document.language], "parts": parts}
    return templates.sandbox.fill("html/document.html", values).encode(errors="replace")


def _element(tag: str, content: str = "", **attributes: object) -> Markup:
    """Escapes `content` unless it is markup already. Empty attributes are left out."""
    written = "".join(
        f' {name.rstrip("_")}="{escape(value)}"' for name, value in attributes.items() if value
    )
    return Markup(f"<{tag}{written}>{escape(content)}</{tag}>")


def _lines(pieces: Iterable[Markup]) -> Markup:
    return Markup("\n").join(pieces)


class Html:
    """Turns blocks into markup for one page, on which it keeps ids and note numbers unique."""

    def __init__(self, say: Catalog, headings: Sequence[Paragraph] = ()) -> None:
        self._say = say
        self._headings = headings
        self._ids: set[str] = set()
        self._notes: list[Markup] = []

    def blocks(self, blocks: Iterable[Block]) -> Markup:
        """The blocks, and then their footnotes."""
        first_note = len(self._notes)
        content = self._flow(blocks)
        if notes := self._notes[first_note:]:
            content += _element("ol", _lines(notes), class_="footnotes", start=first_note + 1)
        return content

    def _flow(self, blocks: Iterable[Block]) -> Markup:
        def list_of(block: Block) -> str | None:
            return _LISTS.get(block.role) if isinstance(block, Paragraph) else None

        pieces = []
        for tag, group in groupby(blocks, list_of):
            if tag:
                pieces.append(self._list([each for each in group if isinstance(each, Paragraph)]))
            else:
                pieces += map(self._block, group)
        return _lines(pieces)

    def _list(self, items: Sequence[Paragraph]) -> Markup:
        depth = min(item.depth for item in items)
        entries = [Markup()] * (items[0].depth > depth)
        for deeper, group in groupby(items, lambda item: item.depth > depth):
            if deeper:
                entries[-1] += self._list(list(group))
            else:
                entries += (self.runs(item.runs) for item in group)
        return _element(_LISTS[items[0].role], _lines(_element("li", each) for each in entries))

    def _block(self, block: Block) -> Markup:
        match block:
            case Paragraph():
                return self._paragraph(block)
            case Table():
                return self._table(block)
            case Picture():
                data = base64.b64encode(block.png).decode()
                image = Markup('<img src="data:image/png;base64,{}" alt="{}">')
                return _element("figure", image.format(data, block.description))
            case Contents():
                return self._contents()

    def _paragraph(self, paragraph: Paragraph) -> Markup:
        tag = "h1" if paragraph.role is Role.TITLE else "p"
        if paragraph.role is Role.HEADING:
            tag = f"h{min(paragraph.depth + 2, _DEEPEST)}"
        classes = [paragraph.role.value]
        if paragraph.role is Role.CLAUSE:
            classes.append(f"depth-{min(paragraph.depth, _DEEPEST)}")
        if paragraph.revised:
            classes.append("revised")
        content = self.runs(paragraph.runs)
        written = _element(tag, content, id=self._id(paragraph.anchor), class_=" ".join(classes))
        if paragraph.comment:
            written += _element("aside", paragraph.comment, class_="comment")
        return written

    def runs(self, runs: Iterable[Run]) -> Markup:
        return Markup().join(map(self._run, runs))

    def _run(self, run: Run) -> Markup:
        content = escape(run.text)
        if run.bold:
            content = _element("strong", content)
        if run.italic:
            content = _element("em", content)
        if run.differs:
            content = _element("mark", content, class_=run.terminology and "terminology")
        if run.revision:
            tag = "ins" if run.revision in ADDED else "del"
            content = _element(tag, content, class_=run.revision.value)
        if run.address or run.link.startswith("#"):
            content = _element("a", content, href=run.link)
        if run.language or run.anchor:
            locale = run.language and LOCALES[run.language]
            content = _element("span", content, lang=locale, id=self._id(run.anchor))
        return content + self._footnote(run.footnote) if run.footnote else content

    def _footnote(self, runs: Sequence[Run]) -> Markup:
        content = self.runs(runs)
        number = len(self._notes) + 1
        self._notes.append(_element("li", content, id=f"footnote.{number}"))
        return _element("sup", _element("a", str(number), href=f"#footnote.{number}"))

    def _id(self, anchor: str) -> str:
        """The anchor, the first time that it is met: a redline and a clean text share theirs."""
        taken = anchor in self._ids
        self._ids.add(anchor)
        return "" if taken else anchor

    def _table(self, table: Table) -> Markup:
        column = Markup('<col style="width: {}%">')
        columns = _lines(column.format(round(100 * w / sum(table.widths), 1)) for w in table.widths)
        head = _lines(self._row(row, "col") for row in table.header)
        body = _lines(self._row(row, "colgroup" if row.shaded else "") for row in table.rows)
        content = _element("colgroup", columns) + _element("thead", head) + _element("tbody", body)
        return _element("table", content, **{"aria-label": table.title})

    def _row(self, row: Row, scope: str) -> Markup:
        return _element("tr", Markup().join(self._cell(cell, scope) for cell in row.cells))

    def _cell(self, cell: Cell, scope: str) -> Markup:
        content = self._flow(cell.paragraphs)
        span = cell.span > 1 and cell.span
        return _element("th" if scope else "td", content, scope=scope, colspan=span)

    def _contents(self) -> Markup:
        entries = (
            _element("li", _element("a", h.text, href=f"#{h.anchor}"), class_=f"depth-{h.depth}")
            for h in self._headings
        )
        title = _element("h2", self._say("documents.contents"))
        return _element("nav", title + _element("ul", _lines(entries)), class_="contents")
