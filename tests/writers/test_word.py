import io
import zipfile
from dataclasses import replace

import docx
from docx.enum.section import WD_ORIENT

from comparison.documents.blocks import Document, Paragraph, Part, Run
from comparison.model.revision import Revision
from comparison.writers import render
from tests.support.documents import AWKWARD, sample


def part_of(written, name):
    return zipfile.ZipFile(io.BytesIO(written)).read(f"word/{name}.xml").decode()


def test_every_kind_of_block_passes_the_outside_check(templates, tmp_path, check_docx):
    path = tmp_path / "sample.docx"
    path.write_bytes(render(sample(), "docx", templates))
    assert check_docx(path)["marks"] == 2
    assert path.read_bytes() == render(sample(), "docx", templates)


def test_styles_tables_pictures_and_notes_are_words_own(templates):
    written = render(sample("fr"), "docx", templates)
    document = docx.Document(io.BytesIO(written))
    styles = {p.text: p.style.name for p in document.paragraphs}
    assert (styles["Background"], styles[AWKWARD]) == ("Heading 1", "Body Text")
    assert [s.orientation for s in document.sections] == [WD_ORIENT.PORTRAIT, WD_ORIENT.LANDSCAPE]
    assert document.sections[0].footer.paragraphs[0].text == "Bottom line\tPage 1 de 1"
    assert document.tables[0].rows[0]._tr.xpath("w:trPr/w:tblHeader")
    marked = document.tables[0].cell(2, 1).paragraphs[0].runs[1]
    assert marked.font.highlight_color and marked.underline
    assert document.element.xpath("//wp:docPr/@descr") == ["A grey box"]
    assert "Its source" in part_of(written, "footnotes")
    assert '<w:lang w:val="fr-CA"' in part_of(written, "styles")
    assert "javascript" not in part_of(written, "document")


def test_a_moved_paragraph_can_be_accepted_or_rejected(templates, tmp_path, check_docx):
    def moved(side):
        return Paragraph((Run("Moved", revision=side, move=1),), revision=side)

    kept, last = Paragraph((Run("Kept"),)), Paragraph((Run("Last"),))
    blocks = (moved(Revision.MOVED_FROM), kept, moved(Revision.MOVED_TO), last)
    written = render(Document("Move", "en", (Part(blocks),)), "docx", templates)
    (tmp_path / "move.docx").write_bytes(written)
    (tmp_path / "old.txt").write_text("Moved\nKept\nLast")
    (tmp_path / "new.txt").write_text("Kept\nMoved\nLast")
    assert check_docx(*(tmp_path / n for n in ("move.docx", "old.txt", "new.txt")))["moved"] == 5


def test_changes_for_publication_are_formatting_and_not_revisions(templates):
    document = sample()
    printed = replace(document, parts=(replace(document.parts[0], tracked=False),))
    body = part_of(render(printed, "docx", templates), "document")
    assert "<w:del " not in body
    assert '<w:rStyle w:val="Deleted"/>' in body
