import io
from pathlib import Path

import lxml.html
import openpyxl
import pypdfium2
import pytest

from comparison.documents.blocks import Document, Part, Row, Table, cell, plain
from comparison.library.templates import Templates
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.writers import FORMATS, format_of, render
from tests.support.documents import AWKWARD, sample


def one_cell(text, title="T"):
    table = Table((1,), (Row((cell("Text"),)),), (Row((cell(text),)),), title)
    return Document("One", "en", (Part((table, table)),))


def workbook(document, templates):
    return openpyxl.load_workbook(io.BytesIO(render(document, "xlsx", templates)), rich_text=True)


def pdf_pages(document, templates):
    pages = pypdfium2.PdfDocument(render(document, "pdf", templates))
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]


@pytest.mark.parametrize("extension", FORMATS)
def test_the_same_document_gives_the_same_bytes(templates, extension):
    assert render(sample(), extension, templates) == render(sample(), extension, templates)


@pytest.mark.parametrize("extension", FORMATS)
def test_characters_that_a_format_forbids_do_not_stop_it(templates, extension):
    assert render(one_cell("a\x01b\ud800c\x0bd"), extension, templates)


def test_the_extension_picks_the_format():
    assert format_of(Path("Annex.DOCX")) == "docx"
    with pytest.raises(InputError, match=r"annex\.rtf.*\.docx, \.html, \.pdf, \.xlsx"):
        format_of(Path("annex.rtf"))


def test_a_page_keeps_text_as_text_and_needs_no_other_file(templates):
    page = lxml.html.fromstring(render(sample("fr"), "html", templates).decode())
    assert page.get("lang") == "fr-CA"
    assert AWKWARD in page.xpath("//p/text()")
    assert not page.xpath("//script")
    assert [page.xpath(f"//{tag}/text()") for tag in ("del", "ins", "mark")] == [
        ["ten"],
        ["twelve"],
        ["contract"],
    ]
    links = page.xpath("//@href | //@src")
    assert [link for link in links if not link.startswith(("#", "data:"))] == [
        "https://example.org/"
    ]
    assert {link[1:] for link in links if link[0] == "#"} <= set(page.xpath("//@id"))


def test_a_pdf_has_the_words_the_notes_and_numbered_pages(templates):
    first, second = pdf_pages(sample("fr"), templates)
    for words in (AWKWARD, "Its source", "Table des matières", "Top line", "Page 1 de 2"):
        assert words in first
    assert "per contract" in second


def test_a_workspace_layout_cannot_read_other_files(tmp_path):
    (tmp_path / "templates/pdf").mkdir(parents=True)
    (tmp_path / "private.txt").write_text("private")
    (tmp_path / "templates/pdf/document.typ").write_text('#read("../../private.txt")')
    with pytest.raises(InputError, match=r"document\.typ: the PDF cannot be laid out"):
        render(sample(), "pdf", Templates(Workspace(tmp_path)))


def test_a_sheet_has_filters_a_frozen_header_and_marked_words(templates):
    sheet = workbook(sample(), templates)["Options"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:B3")
    assert (sheet["A3"].value, sheet["A3"].data_type) == (AWKWARD, "s")
    marked = sheet["B3"].value[1]
    assert (marked.text, marked.font.u) == ("contract", "single")
    assert sheet.row_dimensions[2].height < 20
    assert workbook(one_cell("word " * 200), templates).active.row_dimensions[2].height > 150


@pytest.mark.parametrize("text", ["<r>not markup</r>", "word " * 14_000])
def test_a_sheet_loses_no_word(templates, text):
    book = workbook(one_cell(text, "A/B: [x]"), templates)
    assert book.sheetnames == ["A B x", "A B x 2", "About"]
    assert "".join(str(each.value) for each in book.active["A"][1:]) == text


def test_a_pdf_table_can_open_with_two_title_rows(templates):
    header = (Row((cell("Ours", span=2),)), Row((cell("Section"), cell("Text"))))
    titles = (Row((cell(), cell(f"Title {n}")), shaded=True) for n in (1, 2))
    table = Table((1, 5), header, (*titles, Row((cell("1"), cell("Words")))))
    # Wherever the page breaks among them.
    parts = (Part((*[plain("Line")] * n, table), landscape=True) for n in range(18, 30))
    assert (
        " ".join(pdf_pages(Document("One", "en", tuple(parts)), templates)).count("Title 2") == 12
    )
