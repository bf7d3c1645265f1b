"""Changes other than to the words of the body are tracked, or else listed."""

import io

import docx
import pytest

from comparison.messages import InputError
from comparison.model import limits
from comparison.model.revision import Place
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.printing import print_changes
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

RULE = "The committee may adjust the contract."
OTHER = "Notice goes to every clearing member at once."
DECIMAL = definition(level(0, "decimal", "%1.")) + instance()


def exact(old, new):
    redline, tracker = track(old, new)
    return assert_exact(redline, old, new), tracker


def saved(build):
    document, file = docx.Document(), io.BytesIO()
    document.add_paragraph(RULE)
    build(document)
    document.save(file)
    return file.getvalue()


def test_a_change_of_format_marks_no_words():
    new = paragraph(
        "The committee ",
        run("may", "<w:b/>"),
        " adjust the contract.",
        properties='<w:jc w:val="both"/>',
    )
    redline, tracker = exact(word_file(paragraph(RULE)), word_file(new))
    assert redline.find("//w:r[w:rPr/w:rPrChange]/w:t/text()") == ["may"]
    assert len(redline.find("//w:pPrChange")) == len(tracker.edits) == 1
    assert not redline.find("//w:ins | //w:del")


def test_runs_cut_in_other_places_are_no_change():
    new = paragraph(run("The comm", '<w:b w:val="true"/>'), run("ittee", "<w:b/>"))
    assert (
        track(word_file(paragraph(run("The committee", "<w:b/>"))), word_file(new))[1].edits == []
    )


def test_splitting_a_paragraph_marks_only_the_break():
    old, new = (
        word_file(paragraph(f"{RULE} {OTHER}")),
        word_file(paragraph(f"{RULE} ") + paragraph(OTHER)),
    )
    for pair, mark in (((old, new), "ins"), ((new, old), "del")):
        redline, _ = exact(*pair)
        assert (
            redline.find("//w:ins | //w:del")
            == redline.find(f"//w:p[1]/w:pPr/w:rPr/w:{mark}")
            != []
        )


def test_a_list_in_another_format_is_tracked_and_its_definition_added():
    letters = definition(level(0, "lowerLetter", "(%1)")) + instance()
    content, tracker = track(*(word_file(item(RULE), numbering=n) for n in (DECIMAL, letters)))
    redline = Docx(content)
    assert redline.find("//w:pPrChange//w:numId/@w:val") == ["1"]
    assert redline.find("//w:p/w:pPr/w:numPr/w:numId/@w:val") == ["2"]
    assert redline.find("//w:num[@w:numId=2]/w:abstractNumId/@w:val", "numbering") == ["2"]
    assert redline.find("//w:numFmt/@w:val", "numbering") == ["decimal", "lowerLetter"]
    assert tracker.untracked == []


def test_the_same_list_under_another_id_is_no_change():
    renamed = definition(level(0, "decimal", "%1."), number=7) + instance(9, of=7)
    new = word_file(item(RULE, list_id=9), numbering=renamed)
    assert track(word_file(item(RULE), numbering=DECIMAL), new)[1].edits == []


def test_a_new_style_comes_over_and_a_redefined_one_is_listed():
    def style(name, look):
        inside = f'<w:name w:val="{name}"/><w:rPr>{look}</w:rPr>'
        return f'<w:style w:type="paragraph" w:styleId="{name}">{inside}</w:style>'

    rule, note = (
        paragraph(words, properties=f'<w:pStyle w:val="{name}"/>')
        for words, name in ((RULE, "Rule"), (OTHER, "Note"))
    )
    old = word_file(rule, styles=style("Rule", "<w:b/>"))
    redline, tracker = exact(
        old, word_file(note + rule, styles=style("Rule", "<w:i/>") + style("Note", ""))
    )
    assert redline.find("//w:style/@w:styleId", "styles") == ["Rule", "Note"]
    assert redline.find("//w:b", "styles") and not redline.find("//w:i", "styles")
    assert [(m.key, m.values) for m in tracker.untracked] == [
        ("redline.untracked.styles", (("names", ("Rule",)),))
    ]


def test_a_first_footnote_brings_its_part():
    note = f'<w:footnote w:id="1">{paragraph(OTHER)}</w:footnote>'
    new = word_file(paragraph(RULE, '<w:r><w:footnoteReference w:id="1"/></w:r>'), footnotes=note)
    redline, tracker = exact(word_file(paragraph(RULE)), new)
    assert redline.words("ins", "footnotes") == [OTHER]
    assert [edit.place for edit in tracker.edits] == [Place.BODY, Place.NOTE]
    assert exact(new, word_file(paragraph(RULE)))[0].words("del", "footnotes") == [OTHER]


def test_words_in_a_text_box_are_tracked_in_the_box():
    def boxed(words):
        inside = f"<w:txbxContent>{paragraph(words)}</w:txbxContent>"
        box = f'<v:textbox xmlns:v="urn:schemas-microsoft-com:vml">{inside}</v:textbox>'
        return word_file(paragraph(OTHER, f"<w:r><w:pict>{box}</w:pict></w:r>"))

    redline, tracker = exact(boxed(RULE), boxed(RULE.replace("may", "shall")))
    assert redline.find("//w:txbxContent//w:ins//w:t/text()") == redline.words("ins") == ["shall"]
    assert [edit.place for edit in tracker.edits] == [Place.TEXT_BOX]


def test_a_new_picture_and_a_new_link_come_with_what_they_lead_to(shared):
    plain = saved(lambda document: None)
    for name in ("pt_HC030-Content-Controls", "pydocx_par-hyperlinks"):
        new = (shared / "word" / f"{name}.docx").read_bytes()
        arrived = [
            sign
            for sign in Docx(track(plain, new)[0]).accepted()
            if len(sign) == 3 and sign[0] != "\n"
        ]
        assert (
            arrived
            == [sign for sign in Docx(new).accepted() if len(sign) == 3 and sign[0] != "\n"]
            != []
        )


def test_a_new_footer_and_a_new_section_are_tracked():
    def add(document):
        document.sections[0].footer.paragraphs[0].text = "Confidential"
        document.add_section().left_margin = 500_000
        document.add_paragraph(OTHER)

    old, new = saved(lambda document: None), saved(add)
    redline, _ = exact(old, new)
    assert redline.words("ins", "footer") == ["Confidential"]
    assert redline.find("//w:pPr[w:sectPr]/w:rPr/w:ins") and redline.find("//w:sectPrChange")
    assert exact(new, old)[0].words("del", "footer1") == ["Confidential"]


def test_a_table_that_gains_a_column_has_its_rows_replaced():
    old, new = (word_file(table([paragraph(RULE)] * n) + paragraph(OTHER)) for n in (1, 2))
    redline, _ = exact(old, new)
    assert len(redline.find("//w:trPr/w:del")) == len(redline.find("//w:trPr/w:ins")) == 1


def test_a_bookmark_follows_its_paragraph():
    marked = paragraph(
        '<w:bookmarkStart w:id="0" w:name="_Ref1"/>', RULE, '<w:bookmarkEnd w:id="0"/>'
    )
    rest = paragraph(OTHER * 3)
    redline, _ = exact(word_file(marked + rest + rest), word_file(rest + marked + rest))
    assert redline.find("//w:bookmarkStart/@w:name") == ["_Ref1"]
    assert redline.find("//w:p[w:moveTo]/w:bookmarkStart")


def test_comments_of_both_files_are_kept_once(shared):
    commented = (shared / "word/d2p_comments.docx").read_bytes()
    count = len(Docx(commented).find("//w:comment", "comments"))
    for old, new in ((commented, commented), (commented, saved(id)), (saved(id), commented)):
        redline = Docx(track(old, new)[0])
        assert_sound(redline)
        ids = redline.find("//w:comment/@w:id", "comments")
        assert len(ids) == count > 0
        assert sorted(redline.find("//w:commentReference/@w:id")) == sorted(ids)


@pytest.mark.parametrize("in_old_too", [False, True])
def test_kept_changes_stay_under_their_authors_name(in_old_too):
    theirs = tracked("del", "may") + tracked("ins", "shall")
    old = paragraph("The committee ", theirs if in_old_too else "may", " adjust the contract.")
    new = paragraph("The committee ", theirs, " adjust the price.")
    redline = Docx(track(word_file(old), word_file(new), keep=True)[0])
    assert redline.find("//*[@w:author='Counsel']//text()") == ["may", "shall"]
    assert redline.find("//*[@w:author='Drafter']//text()") == ["contract", "price"]
    assert redline.lines(ADDED) == [RULE]


def test_the_static_version_has_no_tracked_change_and_keeps_the_numbers():
    old = word_file(item(OTHER) + item(RULE), numbering=DECIMAL)
    new = word_file(item(RULE.replace("may", "shall")), numbering=DECIMAL)
    file = WordFile(track(old, new)[0], "redline.docx")
    print_changes(file)
    printed = Docx(file.save())
    assert not printed.find("//*[@w:author] | //w:delText")
    assert printed.find("//w:r[w:rPr/w:strike]/w:t/text()") == ["1.", OTHER, "may"]
    assert printed.find("//w:r[w:rPr/w:u]/w:t/text()") == ["shall"]
    assert printed.find("//w:numId/@w:val") == ["0", "1"]
    assert len(printed.find("//w:pBdr")) == 2


def test_a_paragraph_over_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "CLAUSE_CHARACTERS", len(RULE) - 1)
    with pytest.raises(InputError, match=r"big\.docx.* limit"):
        WordFile(word_file(paragraph(RULE)), "big.docx")
