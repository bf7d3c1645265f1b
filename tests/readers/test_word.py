import pytest

from comparison.messages import Catalog
from comparison.model.clause import Kind
from comparison.readers.files import read_file
from comparison.readers.word import read_word
from tests.support.numbered_word import numbered_word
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

BREAK = "<w:r><w:br/></w:r>"


def read(body, changes="accept", **parts):
    return read_word(word_file(body, **parts), name="rules.docx", changes=changes)


def cited(text):
    return [(clause.citation, clause.text) for clause in text.clauses]


def test_automatic_numbers_become_citations():
    levels = (level(0, "decimal", "Section %1"), level(1, "lowerLetter", "(%2)"))
    body = item("Fees") + item("Fees are due.", 1) + item("None is repaid.", 1)
    assert cited(read(body, numbering=definition(*levels) + instance())) == [
        ("1", "Fees"),
        ("1(a)", "Fees are due."),
        ("1(b)", "None is repaid."),
    ]


def test_one_automatic_number_may_print_two_labels():
    numbering = definition(level(0, "decimal", "%1 (1)", start=409)) + instance()
    text = read(item("A bank may lend."), numbering=numbering)
    assert cited(text) == [("409", ""), ("409(1)", "A bank may lend.")]


@pytest.mark.parametrize(("changes", "days"), [("accept", "ten"), ("reject", "five")])
def test_tracked_changes_give_the_new_or_the_old_text(changes, days):
    body = paragraph("Pay in ", tracked("del", "five"), tracked("ins", "ten"), " days.")
    assert read(body, changes).clauses[0].text == f"Pay in {days} days."


def test_a_label_in_its_own_cell_numbers_the_next_cell():
    rows = [(paragraph("(a)"), paragraph("Fees are due.")), (paragraph("(b)"), paragraph("Pay."))]
    text = read(paragraph("Section 4 Fees") + table(*rows))
    assert cited(text)[1:] == [("4(a)", "Fees are due."), ("4(b)", "Pay.")]


def test_a_line_break_is_a_space_unless_it_starts_an_item():
    body = paragraph("Section 4", BREAK, "Fees") + paragraph(
        "Members pay:", BREAK, "(a) a yearly", BREAK, "fee; and", BREAK, "(b) a levy."
    )
    words = ["Fees", "Members pay:", "a yearly fee; and", "a levy."]
    assert [clause.text for clause in read(body).clauses] == words


def test_struck_formatting_is_kept_and_doubted():
    (clause,) = read(paragraph("Pay in ", run("five", "<w:strike/>"), " ten days.")).clauses
    assert clause.text == "Pay in five ten days."
    assert "“five” is struck through" in Catalog("en").say(clause.doubts[0])


def test_a_bookmark_gives_the_id():
    mark = '<w:bookmarkStart w:id="1" w:name="_c_late_fee"/>'
    assert read(paragraph(mark, "(a) Pay.")).clauses[0].id == "late-fee"


def test_a_footnote_hangs_from_its_caller():
    call = '<w:r><w:footnoteReference w:id="2"/></w:r>'
    notes = f'<w:footnote w:id="2">{paragraph("In cash.")}</w:footnote>'
    caller, note = read(paragraph("(a) Pay.", call), footnotes=notes).clauses
    assert (note.kind, note.text, note.parent) == (Kind.FOOTNOTE, "In cash.", caller.id)


def test_what_is_not_taken_in_is_listed():
    box = f"<w:r><w:pict><w:txbxContent>{paragraph('Draft')}</w:txbxContent></w:pict></w:r>"
    text = read(paragraph("Pay.") + paragraph("Now.", box, "<w:r><w:drawing/></w:r>"))
    assert [Catalog("en").say(each) for each in text.skipped] == [
        "rules.docx, paragraph 2: not taken in: a text box (“Draft”).",
        "rules.docx, paragraph 2: not taken in: an image.",
    ]


def test_every_file_saved_by_word_reads(shared):
    paths = sorted((shared / "word").glob("*.docx"))
    assert paths
    for path in paths:
        for changes in ("accept", "reject"):
            assert read_word(path.read_bytes(), name=path.name, changes=changes).clauses


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_statute_with_automatic_numbers_reads_like_its_plain_text(shared, language):
    path = shared / "statutes" / "bilingual" / f"pcsa.{language}.txt"
    saved, automatic = numbered_word(path.read_text("utf-8"), language)
    assert automatic > 250
    assert cited(read_word(saved, name="act.docx")) == cited(read_file(path))
