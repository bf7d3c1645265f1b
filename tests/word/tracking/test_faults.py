"""Each kind of fault that users of other comparison tools have reported."""

import io

import docx
from PIL import Image

from tests.support.redlines import ADDED, Docx, assert_exact, assert_sound
from tests.support.tracking import track
from tests.support.word_files import (
    definition,
    instance,
    item,
    level,
    paragraph,
    run,
    table,
    tracked,
    word_file,
)

FIRST = "The committee decides whether an event calls for an adjustment of the contract."
SECOND = "Every determination is final and binds all clearing members and their clients."
THIRD = "No adjustment is made for an ordinary dividend paid under a quarterly policy."
PAGE_FIELD = (
    '<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>PAGE</w:instrText></w:r>'
    f'<w:r><w:fldChar w:fldCharType="separate"/></w:r>{run("4")}'
    '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
)
LINK = f'<w:hyperlink w:anchor="fees">{run("the fee schedule")}</w:hyperlink>'


def exact(old_body, new_body, **others):
    old, new = word_file(old_body, **others), word_file(new_body, **others)
    return assert_exact(track(old, new)[0], old, new)


def test_text_inside_an_earlier_insertion_is_compared():
    old = word_file(paragraph("Notice is given ", tracked("ins", "within ten days"), "."))
    new = word_file(paragraph("Notice is given within five days."))
    accepted = assert_exact(track(old, new)[0], old, new)
    assert (accepted.words("del"), accepted.words("ins")) == (["ten"], ["five"])
    kept = Docx(track(old, new, keep=True)[0])
    (struck,) = kept.find("//w:ins[@w:author='Counsel']/w:del[@w:author='Drafter']")
    assert "".join(struck.itertext()) == "ten"


def test_a_deleted_numbered_paragraph_takes_its_mark_with_it():
    numbering = definition(level(0, "decimal", "%1.")) + instance()
    for left in ([FIRST, THIRD], [FIRST, SECOND], [SECOND, THIRD]):
        old = "".join(map(item, (FIRST, SECOND, THIRD)))
        redline = exact(old, "".join(map(item, left)), numbering=numbering)
        assert redline.lines() == left
        assert len(redline.find("//w:pPr/w:rPr/w:del")) == 1
        assert not redline.find("//w:body/w:p[last()]/w:pPr/w:rPr/*")


def test_ids_are_unique_across_runs_and_bookmarks():
    bookmarks = "".join(
        f'<w:bookmarkStart w:id="{n}" w:name="b{n}"/><w:bookmarkEnd w:id="{n}"/>' for n in range(5)
    )
    mixed = run("a bold ", "<w:b/>") + bookmarks + run("and slanted ", "<w:i/>") + run("plain ")
    redline = exact(paragraph(FIRST, " ", mixed, SECOND), paragraph(f"{FIRST} {SECOND}"))
    assert "".join(redline.words("del")) == "a bold and slanted plain "
    assert redline.find("//w:bookmarkStart/@w:id") == list("01234")


def test_both_ends_of_a_move_are_paired_and_an_edit_inside_it_shows():
    old = "".join(map(paragraph, (FIRST, SECOND * 2, THIRD * 2, "End.")))
    new = "".join(
        map(paragraph, (SECOND * 2, THIRD * 2, FIRST.replace("an event", "a merger"), "End."))
    )
    redline = exact(old, new)
    assert redline.find("//w:moveFromRangeStart/@w:name") == redline.find(
        "//w:moveToRangeStart/@w:name"
    )
    assert len(redline.find("//w:moveToRangeStart")) == 1
    assert (redline.words("del"), redline.words("ins")) == (["an event"], ["a merger"])
    assert redline.words("moveFrom") == redline.words("moveTo") != []


def test_a_paragraph_keeps_its_page_field_and_its_link():
    def body(verb):
        return paragraph(f"Members {verb} read ", LINK, " on page ", PAGE_FIELD, ".")

    redline = exact(body("may"), body("shall"))
    assert (redline.words("del"), redline.words("ins")) == (["may"], ["shall"])
    assert len(redline.find("//w:p/w:hyperlink")) == 1
    assert len(redline.find("//w:p/w:r/w:fldChar")) == 3


def test_a_field_whose_code_changes_is_replaced_whole():
    redline = exact(
        paragraph("See ", PAGE_FIELD), paragraph("See ", PAGE_FIELD.replace("PAGE", "DATE"))
    )
    assert (redline.words("del"), redline.words("ins")) == (["PAGE4"], ["DATE4"])
    assert len(redline.find("//w:del//w:fldChar")) == len(redline.find("//w:ins//w:fldChar")) == 3


def test_a_deleted_row_is_marked_in_its_cells_too():
    rows = [
        [paragraph(name), paragraph(words)]
        for name, words in zip("ABC", (FIRST, SECOND, THIRD), strict=True)
    ]
    redline = exact(table(*rows) + paragraph(""), table(rows[0], rows[2]) + paragraph(""))
    assert len(redline.find("//w:tr[2]/w:trPr/w:del")) == 1
    assert len(redline.find("//w:tr[2]/w:tc/w:p/w:pPr/w:rPr/w:del")) == 2
    assert redline.words("del") == ["B", SECOND]


def test_a_header_keeps_its_picture():
    logo = io.BytesIO()
    Image.new("RGB", (8, 8), "navy").save(logo, "PNG")

    def with_header(words):
        document, saved = docx.Document(), io.BytesIO()
        header = document.sections[0].header.paragraphs[0]
        header.add_run().add_picture(logo)
        header.add_run(words)
        document.add_paragraph(FIRST)
        document.save(saved)
        return saved.getvalue()

    old, new = with_header(" Rules of 2018"), with_header(" Rules of 2020")
    redline = assert_exact(track(old, new)[0], old, new)
    assert len(redline.find("//w:p/w:r/w:drawing", "header1")) == 1
    assert redline.words("ins", "header1") == ["2020"]


def test_a_footnote_keeps_its_empty_paragraph():
    def with_note(words):
        note = f'<w:footnote w:id="1">{paragraph(words)}<w:p/>{paragraph("Ibid.")}</w:footnote>'
        return word_file(
            paragraph(FIRST, '<w:r><w:footnoteReference w:id="1"/></w:r>'), footnotes=note
        )

    old, new = with_note("See notice 12."), with_note("See notice 14.")
    redline = assert_exact(track(old, new)[0], old, new)
    assert len(redline.find("//w:p", "footnotes")) == 3
    assert redline.words("del", "footnotes") == ["12"]


def test_a_pasted_control_character_leaves_the_file_readable():
    redline = Docx(track(word_file(paragraph(FIRST)), [f"{FIRST} Bell\x07 and\x1b escape."])[0])
    assert_sound(redline)
    assert redline.lines() == [f"{FIRST} Bell\ufffd and\ufffd escape."]
    assert redline.lines(ADDED) == [FIRST]


def test_a_long_text_is_still_marked_word_by_word():
    old = [f"Item {n} of the schedule is due within {n % 7 + 1} days." for n in range(4000)]
    new = [line.replace("due", "payable") if n % 50 == 0 else line for n, line in enumerate(old)]
    files = (word_file("".join(map(paragraph, lines))) for lines in (old, new))
    redline = Docx(track(*files)[0])
    assert (redline.words("del"), redline.words("ins")) == (["due"] * 80, ["payable"] * 80)
