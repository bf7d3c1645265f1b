import io
import zipfile
from dataclasses import replace

import docx
import pytest
from docx.shared import Mm

from comparison.documents.blocks import Letterhead
from comparison.library.templates import Templates
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.writers import render
from tests.support.documents import png, sample


@pytest.fixture
def paper():
    document = docx.Document()
    document.add_paragraph("An old letter")
    document.styles["Heading 1"].font.name = "Garamond"
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.header.paragraphs[0].add_run("Legal Department").add_picture(io.BytesIO(png()))
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def on(data, templates):
    return render(replace(sample(), letterhead=Letterhead("paper.docx", data)), "docx", templates)


def test_a_letterhead_lends_its_header_styles_and_page_but_not_its_text(paper, templates):
    document = docx.Document(io.BytesIO(on(paper, templates)))
    header = document.sections[0].header
    assert [each.text for each in header.paragraphs] == ["Legal Department", "Top line"]
    assert [r.target_part.blob for r in header.part.rels.values()] == [png()]
    assert document.styles["Heading 1"].font.name == "Garamond"
    assert [round(each.page_width.mm) for each in document.sections] == [210, 297]
    assert "An old letter" not in [each.text for each in document.paragraphs]


def test_the_workspaces_reference_file_serves_every_document(paper, templates, tmp_path):
    (tmp_path / "templates/word").mkdir(parents=True)
    (tmp_path / "templates/word/reference.docx").write_bytes(paper)
    assert render(sample(), "docx", Templates(Workspace(tmp_path))) == on(paper, templates)


def test_any_file_saved_by_word_gives_a_valid_document(shared, templates, tmp_path, check_docx):
    for path in sorted((shared / "word").glob("*.docx"))[::6]:
        (tmp_path / path.name).write_bytes(on(path.read_bytes(), templates))
        check_docx(tmp_path / path.name)


def test_a_file_that_is_not_a_word_document_is_refused(templates):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as other:
        other.writestr("notes.txt", "notes")
    with pytest.raises(InputError, match=r"paper\.docx: this file cannot serve as letterhead"):
        on(archive.getvalue(), templates)
