"""What python-docx adds to a written file: pictures and a user's letterhead."""

import io
import zipfile
from collections.abc import Sequence

import docx
from docx.document import Document
from docx.shared import Emu, Twips
from docx.text.paragraph import Paragraph

from comparison.word.writing.letterhead import Stationery
from comparison.word.writing.package import zipped

# Leaves room on the picture's page for its caption.
_TALLEST_SHARE = 0.8


def finish(
    written: bytes,
    pictures: Sequence[tuple[bytes, str]],
    stationery: Stationery | None,
) -> bytes:
    """`pictures` are PNG data with a description, one for each paragraph of style `Figure`."""
    document = docx.Document(io.BytesIO(written))
    if pictures:
        _place_pictures(document, pictures)
    if stationery:
        stationery.apply(document)
    saved = io.BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as archive:
        return zipped({name: archive.read(name) for name in archive.namelist()})


def _place_pictures(document: Document, pictures: Sequence[tuple[bytes, str]]) -> None:
    places = document.element.xpath("w:body/w:p[w:pPr/w:pStyle/@w:val='Figure']")
    for place, (png, description) in zip(places, pictures, strict=True):
        section = document.sections[int(place.xpath("count(preceding-sibling::w:p//w:sectPr)"))]
        width = _between(section.page_width, section.left_margin, section.right_margin)
        height = _between(section.page_height, section.top_margin, section.bottom_margin)
        shape = Paragraph(place, document).add_run().add_picture(io.BytesIO(png))
        scale = min(1, width / shape.width, _TALLEST_SHARE * height / shape.height)
        shape.width, shape.height = Emu(int(shape.width * scale)), Emu(int(shape.height * scale))
        readable = "".join(c if c.isprintable() else " " for c in description)
        place.xpath(".//wp:docPr")[0].set("descr", readable)


def _between(size: int | None, before: int | None, after: int | None) -> int:
    return max((size or 0) - (before or 0) - (after or 0), Twips(1440))
