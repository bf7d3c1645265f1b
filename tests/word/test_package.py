import io
import zipfile

import docx
import pytest
from lxml import etree

from comparison.messages import InputError
from comparison.word.bookmarks import bookmark_name, bookmarked_id
from comparison.word.names import w
from comparison.word.package import Package
from comparison.word.reading.paragraphs import read_content
from tests.support.word_files import R, W, paragraph, word_file, word_parts, zipped

STRICT_W = "http://purl.oclc.org/ooxml/wordprocessingml/main"
STRICT_R = "http://purl.oclc.org/ooxml/officeDocument/relationships"


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_saving_rewrites_only_the_part_that_was_touched(shared):
    original = (shared / "word" / "pt_HC031-Complicated-Document.docx").read_bytes()
    package = Package(original, "a.docx")
    read_content(package)
    next(package.body.iter(w("t"))).text = "Changed"
    package.touch(package.main)
    before, after = members(original), members(package.save())
    assert list(after) == list(before)
    assert [name for name in before if before[name] != after[name]] == ["word/document.xml"]


def test_a_saved_file_carries_no_date():
    saved = Package(word_file(paragraph("Words")), "a.docx").save()
    with zipfile.ZipFile(io.BytesIO(saved)) as archive:
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}


def test_an_added_part_is_found_by_another_reader():
    package = Package(word_file(paragraph("Words")), "a.docx")
    settings = etree.Element(w("settings"))
    etree.SubElement(settings, w("evenAndOddHeaders"))
    package.add("settings", settings)
    assert docx.Document(io.BytesIO(package.save())).settings.odd_and_even_pages_header_footer


def test_a_strict_file_reads_like_any_other_and_is_saved_as_strict():
    parts = word_parts(paragraph("Words"))
    strict = {name: xml.replace(W, STRICT_W).replace(R, STRICT_R) for name, xml in parts.items()}
    package = Package(zipped(strict), "a.docx")
    assert [each.text for each in read_content(package).paragraphs] == ["Words"]
    package.touch(package.main)
    assert etree.fromstring(members(package.save())[package.main]).tag == f"{{{STRICT_W}}}document"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: '<!DOCTYPE d [<!ENTITY e "x">]>' + xml, "Entities are not read"),
        (lambda xml: xml[:-9], "not well-formed"),
        (lambda xml: "<workbook/>", "not a Word document"),
        (lambda xml: "<a>" * 150 + "</a>" * 150, "more than 100 levels"),
        (lambda xml: "<a>" * 5000 + "</a>" * 5000, "more than 100 levels"),
    ],
)
def test_a_bad_main_part_is_refused_with_its_cause(change, cause):
    parts = word_parts(paragraph("Words"))
    parts["word/document.xml"] = change(parts["word/document.xml"])
    with pytest.raises(InputError, match=cause):
        Package(zipped(parts), "a.docx")


def test_a_bookmark_gives_back_the_id_that_named_it():
    assert bookmarked_id(bookmark_name("small-dividend")) == "small-dividend"
    assert bookmarked_id("_Toc1234") is None


@pytest.mark.parametrize("clause_id", ["x" * 60, "409(1)(a)", "a_b"])
def test_an_id_that_word_cannot_spell_gets_a_valid_name_and_no_false_id(clause_id):
    name = bookmark_name(clause_id)
    assert name.isidentifier() and len(name) <= 40
    assert bookmarked_id(name) is None


def test_an_xml_comment_among_the_relationships_is_passed_over():
    parts = word_parts(paragraph("Words"))
    parts["_rels/.rels"] = parts["_rels/.rels"].replace("<Relationship ", "<!-- --><Relationship ")
    assert Package(zipped(parts), "a.docx").main == "word/document.xml"
