"""Writes a document as a PDF file, with Typst.

The words reach Typst as JSON and never as source, so nothing in them can be taken for markup.
"""

import json
import re
import tempfile
from importlib.util import find_spec
from pathlib import Path

from comparison.documents.blocks import (
    Block,
    Contents,
    Document,
    Paragraph,
    Picture,
    Row,
    Run,
    Table,
)
from comparison.library.templates import Templates
from comparison.messages import InputError
from comparison.storage.reading import read_text
from comparison.writers.outline import is_short, page_line

_Data = dict[str, object]

# Typst's own fonts lay out the same on every machine, and cover Latin, Greek and Cyrillic.
_BEYOND_OWN_FONTS = re.compile("[\u0530-\u1dff\u2300-\U0010ffff]")
_PACKAGE = re.compile(r'"@[\w-]+/')


def is_available() -> bool:
    return find_spec("typst") is not None


def write(document: Document, templates: Templates) -> bytes:
    if not is_available():
        raise InputError("documents.needs_pdf_extra")
    import typst

    layout = templates.path("pdf/document.typ")
    pictures: list[bytes] = []
    data = json.dumps(_document(document, templates, pictures), ensure_ascii=False)
    files = {
        "document.typ": _read_layout(layout).encode(),
        "document.json": data.encode(errors="replace"),
        **{f"{number}.png": png for number, png in enumerate(pictures, 1)},
    }
    # Typst reads nothing outside its root, which keeps a workspace's layout from other files.
    with tempfile.TemporaryDirectory() as root:
        for name, content in files.items():
            Path(root, name).write_bytes(content)
        try:
            written: bytes = typst.compile(
                str(Path(root, "document.typ")),
                root=root,
                package_path=root,
                ignore_system_fonts=not _BEYOND_OWN_FONTS.search(data),
            )
        except RuntimeError as error:
            raise InputError("documents.layout_faulty", path=layout, cause=error) from None
    return written


def _read_layout(path: Path) -> str:
    layout = read_text(path)
    if found := _PACKAGE.search(layout):
        line = layout.count("\n", 0, found.start()) + 1
        raise InputError("failures.layout_package", path=path, line=line)
    return layout


def _document(document: Document, templates: Templates, pictures: list[bytes]) -> _Data:
    say = templates.catalog(document.language)
    day = document.date
    return {
        "title": document.title,
        "author": document.author,
        "language": document.language,
        "date": day and {"year": day.year, "month": day.month, "day": day.day},
        "contents": say("documents.contents"),
        "page_line": page_line(say),
        "parts": [
            {
                "header": part.header,
                "footer": part.footer,
                "landscape": part.landscape,
                "blocks": [_block(block, pictures) for block in part.blocks],
            }
            for part in document.parts
        ],
    }


def _block(block: Block, pictures: list[bytes]) -> _Data:
    match block:
        case Paragraph():
            return _paragraph(block)
        case Table():
            return {
                "kind": "table",
                "widths": block.widths,
                "header": [_row(block, row) for row in block.header],
                "rows": [_row(block, row) for row in block.rows],
            }
        case Picture():
            pictures.append(block.png)
            return {"kind": "picture", "file": f"{len(pictures)}.png", "alt": block.description}
        case Contents():
            return {"kind": "contents"}


def _row(table: Table, row: Row) -> _Data:
    cells = [{"span": c.span, "paragraphs": list(map(_paragraph, c.paragraphs))} for c in row.cells]
    return {"cells": cells, "shaded": row.shaded, "short": is_short(table, row)}


def _paragraph(paragraph: Paragraph) -> _Data:
    return {
        "kind": paragraph.role,
        "depth": paragraph.depth,
        "revised": paragraph.revised,
        "comment": paragraph.comment,
        "runs": list(map(_run, paragraph.runs)),
    }


def _run(run: Run) -> _Data | str:
    """Plain words are just a string, which Typst lays out fastest."""
    looks = {
        "bold": run.bold,
        "italic": run.italic,
        "differs": run.differs and ("dotted" if run.terminology else "solid"),
        "revision": run.revision,
        "language": run.language,
        "address": run.address,
        "footnote": list(map(_run, run.footnote)),
    }
    present = {name: value for name, value in looks.items() if value}
    return {"text": run.text, **present} if present else run.text
