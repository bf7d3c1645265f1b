"""A plain text, written into the formatting of a Word file."""

from random import Random

from tests.support.redlines import Docx, assert_sound
from tests.support.tracking import track
from tests.support.word_edits import edited, generated_body
from tests.support.word_files import (
    definition,
    instance,
    item,
    level,
    paragraph,
    run,
    table,
    word_file,
)

ONE = "The committee decides whether an event calls for an adjustment."
TWO = "Every determination is final and binds all members."
NEW = "Notice goes out before trading opens."
NUMBERING = definition(level(0, "decimal", "%1)"), level(1, "lowerLetter", "(%2)")) + instance()


def retyped(old, lines):
    content, tracker = track(old, lines)
    redline = Docx(content)
    assert_sound(redline)
    assert redline.rejected() == Docx(old).accepted()
    return redline, tracker


def worded(lines):
    return [line for line in lines if line.strip()]


def test_new_words_take_the_look_of_those_they_replace():
    old = word_file(paragraph("The ", run("Corporation", "<w:b/>"), " decides.") + paragraph(""))
    redline, _ = retyped(old, ["The Committee alone decides."])
    assert redline.find("//w:ins/w:r[w:rPr/w:b]/w:t/text()") == ["Committee alone"]
    assert redline.lines() == ["The Committee alone decides.", ""]


def test_notes_links_and_fields_stay_with_their_words():
    call = '<w:r><w:footnoteReference w:id="1"/></w:r>'
    link = f'<w:hyperlink w:anchor="a">{run("Rule A-9")}</w:hyperlink>'
    note = f'<w:footnote w:id="1">{paragraph("Amended.")}</w:footnote>'
    old = word_file(paragraph("Under ", link, ", members may object.", call), footnotes=note)
    redline, _ = retyped(old, ["Under Rule A-9, members shall object."])
    assert (redline.words("del"), redline.words("ins")) == (["may"], ["shall"])
    assert redline.find("//w:p/w:r/w:footnoteReference") and redline.find("//w:p/w:hyperlink")


def test_typed_labels_become_the_files_automatic_numbers():
    old = word_file(item(ONE) + item("a split;", 1) + item(TWO), numbering=NUMBERING)
    lines = [f"1) {ONE}", "(a) a split;", "(b) a merger of the issuer;", f"2) {NEW}", f"3) {TWO}"]
    redline, tracker = retyped(old, lines)
    assert redline.words("ins") == ["a merger of the issuer;", NEW]
    assert redline.find("//w:p/w:pPr/w:numPr/w:ilvl/@w:val") == list("01100")
    assert not redline.find("//w:del | //w:pPrChange") and not tracker.untracked


def test_a_label_that_word_would_not_give_is_typed():
    old = word_file(item(ONE) + item(TWO), numbering=NUMBERING)
    redline, _ = retyped(old, [f"1) {ONE}", f"1.1) {NEW}", f"2) {TWO}"])
    assert redline.words("ins") == [f"1.1) {NEW}"]
    assert redline.find("//w:p/w:pPr/w:numPr/w:numId/@w:val") == ["1", "0", "1"]


def test_a_text_without_labels_leaves_the_numbers_alone():
    old = word_file(item(ONE) + item(TWO), numbering=NUMBERING)
    assert retyped(old, [ONE, TWO])[1].edits == []


def test_rows_are_added_and_deleted_whole():
    rows = [[paragraph("Options"), paragraph(ONE)], [paragraph("Futures"), paragraph(TWO)]]
    old = word_file(table(*rows) + paragraph("End"))
    added, _ = retyped(old, [f"Options\t{ONE}", f"Futures\t{TWO}", "Swaps", NEW, "End"])
    assert added.find("//w:tr[w:trPr/w:ins]//w:t/text()") == ["Swaps", NEW]
    deleted, _ = retyped(old, ["Options", ONE, "End"])
    assert deleted.find("//w:tr[w:trPr/w:del]//w:delText/text()") == ["Futures", TWO]


def test_a_moved_paragraph_takes_its_formatting_along():
    old = word_file(paragraph(run(ONE, "<w:i/>")) + paragraph(TWO) + paragraph(NEW))
    redline, _ = retyped(old, [TWO, NEW, ONE])
    assert redline.find("//w:moveTo/w:r[w:rPr/w:i]/w:t/text()") == [ONE]


def test_the_words_of_real_files_survive_the_trip_through_plain_text(shared):
    for path in sorted((shared / "word").glob("*.docx")):
        old = path.read_bytes()
        assert retyped(old, worded(Docx(old).lines()))[1].edits == [], path.name
        lines = worded(Docx(edited(old, Random(path.name), edits=6)[0]).lines())
        assert worded(retyped(old, lines)[0].lines()) == lines, path.name


def test_any_text_can_be_written_into_a_generated_document():
    for seed in range(60):
        random = Random(seed)
        old = word_file(generated_body(random))
        lines = worded(Docx(edited(old, random, edits=6)[0]).lines())
        assert " ".join(retyped(old, lines)[0].lines()).split() == " ".join(lines).split(), seed
