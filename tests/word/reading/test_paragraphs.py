from comparison.word.package import Package
from comparison.word.reading.content import Cell, Note
from comparison.word.reading.paragraphs import read_content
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

NUMBERING = definition(level(0, "decimal", "(%1)")) + instance()


def read(body, reject=False, **others):
    return read_content(Package(word_file(body, **others), "a.docx"), reject=reject)


def shown(body, reject=False, **others):
    paragraphs = read(body, reject, **others).paragraphs
    return [f"{each.label.text} {each.text}" if each.label else each.text for each in paragraphs]


def field(code, result=""):
    step = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = code if code.startswith("<") else f"<w:r><w:instrText>{code}</w:instrText></w:r>"
    return step("begin") + code + step("separate") + result + step("end")


def test_tracked_words_and_moves_give_the_new_text_or_the_old():
    body = paragraph(
        tracked("moveFrom", "Ordinarily, "),
        "the unit is ",
        tracked("del", "100"),
        tracked("ins", "150"),
        tracked("moveTo", ", ordinarily"),
    )
    assert shown(body) == ["the unit is 150, ordinarily"]
    assert shown(body, reject=True) == ["Ordinarily, the unit is 100"]


def test_a_removed_paragraph_mark_joins_two_paragraphs():
    body = paragraph("One ", properties=f"<w:rPr>{tracked('del')}</w:rPr>") + paragraph("two")
    assert shown(body) == ["One two"]
    assert shown(body, reject=True) == ["One ", "two"]


def test_an_inserted_item_renumbers_those_after_it_only_once_accepted():
    new = item(tracked("ins", "New")).replace(
        "</w:pPr>", f"<w:rPr>{tracked('ins')}</w:rPr></w:pPr>"
    )
    body = item("First") + new + item("Last")
    assert shown(body, numbering=NUMBERING) == ["(1) First", "(2) New", "(3) Last"]
    assert shown(body, True, numbering=NUMBERING) == ["(1) First", "(2) Last"]
    assert [each.number for each in read(body, True).paragraphs] == [1, 3]


def test_rejecting_restores_a_paragraphs_earlier_numbering():
    body = item("Words").replace("</w:pPr>", "<w:pPrChange><w:pPr/></w:pPrChange></w:pPr>")
    assert shown(body, numbering=NUMBERING) == ["(1) Words"]
    assert shown(body, True, numbering=NUMBERING) == ["Words"]


def test_cells_are_read_row_by_row_without_a_deleted_row():
    rows = table([paragraph("gone")], [paragraph("a"), table([paragraph("b")]) + paragraph("c")])
    body = rows.replace("<w:tr>", f"<w:tr><w:trPr>{tracked('del')}</w:trPr>", 1)
    cells = [(each.text, each.cell) for each in read(body).paragraphs]
    assert cells == [("a", Cell(0, 0, 0)), ("b", Cell(0, 0, 1)), ("c", Cell(0, 0, 1))]
    assert shown(body, reject=True) == ["gone", "a", "b", "c"]


def test_fields_links_and_controls_give_the_words_that_they_show():
    nested = field(field("REF inner", run("unseen")), run("(3)"))
    body = paragraph(
        f"<w:hyperlink>{run('See ')}</w:hyperlink>",
        f"<w:sdt><w:sdtPr/><w:sdtContent>{run('paragraph ')}</w:sdtContent></w:sdt>",
        nested,
        "<w:r><w:t> of A</w:t><w:noBreakHyphen/><w:t>9</w:t><w:softHyphen/><w:t>02</w:t></w:r>",
        '<w:r><w:sym w:font="Symbol" w:char="F0B3"/></w:r>',
    )
    assert shown(body) == ["See paragraph (3) of A\u2011902≥"]


def test_a_raised_digit_does_not_join_the_figure_before_it():
    assert shown(paragraph("$12.50", run("1", '<w:vertAlign w:val="superscript"/>'))) == ["$12.50¹"]


def test_footnotes_are_numbered_in_the_order_of_their_references():
    notes = "".join(f'<w:footnote w:id="{n}">{paragraph(f"Note {n}")}</w:footnote>' for n in (5, 9))
    refer = '<w:r><w:footnoteReference w:id="{}"/></w:r>'.format
    (only,) = read(paragraph("Words", refer(9), refer(5)), footnotes=notes).paragraphs
    assert (only.text, only.notes) == ("Words", (Note("1", "Note 9"), Note("2", "Note 5")))


def test_what_is_not_read_is_listed_once_with_its_words():
    box = f"<w:txbxContent>{paragraph('Boxed')}</w:txbxContent>"
    shapes = (
        f"<w:r><mc:AlternateContent><mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
        f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback></mc:AlternateContent><w:drawing/></w:r>"
        "<m:oMath><m:r><m:t>x=2</m:t></m:r></m:oMath>"
    )
    body = paragraph(field("TOC", run("Scope 1"))) + paragraph(
        "Kept", shapes, run("Secret", "<w:vanish/>")
    )
    content = read(body, header=paragraph("Draft"))
    assert [each.text for each in content.paragraphs] == ["Kept"]
    assert [(each.kind, each.paragraph, each.words) for each in content.omissions] == [
        ("contents", 1, "Scope 1"),
        ("text_box", 2, "Boxed"),
        ("image", 2, ""),
        ("equation", 2, "x=2"),
        ("hidden", 2, "Secret"),
        ("header", 0, "Draft"),
    ]
