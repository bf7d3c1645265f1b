import json
import textwrap
import zlib

import pytest

from comparison.model import limits
from tests.support.printing import libreoffice_pdfs, raw_pdf, typeset, typst_pdf
from tests.support.reading import cited, printed, read, refusal, skipped
from tests.support.statutes import rightly_cited, same_clauses, statute
from tests.support.word_files import paragraph, run, tracked, word_file

FILLER = "The member shall deposit the margin that the house requires for each of its positions"
PICTURE = b"q 600 0 0 780 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "


def words_at(x, y, words):
    return b"BT /F 10 Tf %d %d Td (%b) Tj ET " % (x, y, words.encode())


def pdf(source, **options):
    return read(typeset(source), "rules.pdf", **options)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_justified_and_hyphenated_statute(shared, language):
    content, gold = statute(shared, "pcsa", language)
    text, again = read(content), read(typst_pdf(content.splitlines(), language), "act.pdf")
    assert rightly_cited(again, gold) >= 0.995 * len(gold)
    assert same_clauses(text, again) >= 0.995 * len(text.clauses)
    assert skipped(again) == ["pdf_running"]


@pytest.fixture(scope="module")
def from_libreoffice(shared, program, tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    content, _ = statute(shared, "cpa-bylaw9-lynx", "fr")
    (folder / "tight.docx").write_bytes(word_file("".join(map(paragraph, content.splitlines()))))
    changed = paragraph("1 Pay ", tracked("del", "$5"), tracked("ins", "$6"), " by ")
    emphasis = run("noon", '<w:u w:val="single"/>') + tracked("ins", " in full") + run(".")
    (folder / "marked.docx").write_bytes(word_file(changed.replace("</w:p>", f"{emphasis}</w:p>")))
    paths = libreoffice_pdfs(program("soffice"), sorted(folder.glob("*.docx")), folder)
    return content, {path.stem: path.read_bytes() for path in paths}


def test_paragraphs_with_no_space_between_them(from_libreoffice):
    content, files = from_libreoffice
    text = read(content)
    assert same_clauses(text, read(files["tight"], "a.pdf")) == len(text.clauses)


def test_printed_tracked_changes_give_both_texts(from_libreoffice):
    data = from_libreoffice[1]["marked"]
    assert printed(read(data, "a.pdf")) == ["1 Pay $6 by noon in full."]
    assert printed(read(data, "a.pdf", changes="reject")) == ["1 Pay $5 by noon."]


def test_marks_inside_words_and_across_rows():
    source = f"""1 The Adjustment#strike[s] Committee #strike[may]#underline[shall] act.
        #strike[{FILLER}, and {FILLER}.] It reports#underline[, and {FILLER} {FILLER}].

        #strike[2 This rule is repealed.]

        #underline[2 This rule is new.]"""
    new, old = pdf(source), pdf(source, changes="reject")
    assert printed(new) == [
        f"1 The Adjustment Committee shall act. It reports, and {FILLER} {FILLER}.",
        "2 This rule is new.",
    ]
    assert printed(old) == [
        f"1 The Adjustments Committee may act. {FILLER}, and {FILLER}. It reports.",
        "2 This rule is repealed.",
    ]
    assert (skipped(new), skipped(old)) == (
        ["read_as_new"],
        ["read_as_old", "pdf_broken_underlines"],
    )


def test_borders_and_links_are_not_insertions():
    source = """#table(columns: (2cm, 8cm), inset: 2pt, [1.], [Pay the fee.], [2.], [Report.])
        See #link("file:rules.pdf")[#underline[the rules]]."""
    expected = ["1. Pay the fee.", "2. Report.", "See the rules."]
    assert printed(pdf(source, changes="reject")) == expected


def test_a_reviewers_strike_out():
    quad = b"/Rect[108 697 126 709]/QuadPoints[108 709 126 709 108 697 126 697]"
    data = raw_pdf(
        words_at(72, 700, "1 Pay not less."), page=b"/Annots[<</Subtype/StrikeOut%b>>]" % quad
    )
    assert printed(read(data, "a.pdf")) == ["1 Pay less."]


def test_headers_page_numbers_and_footnotes_do_not_interrupt_a_paragraph():
    long = f"{FILLER}, and " * 30 + "pay."
    text = pdf(f"""#set page(height: 9cm, margin: 2cm, header: [Rules of 2026], numbering: "- 1 -")
        1 Pay 100#footnote[In dollars.] at once. {long}

        2 {long}""")
    assert {c.citation: c.text for c in text.clauses} == {
        "1": f"Pay 100 at once. {long}",
        "1 n1": "In dollars.",
        "2": long,
    }


def test_a_row_that_the_body_repeats_is_kept():
    pages = [f"{n} {FILLER}.\n\nAmended 7/88" for n in (1, 5, 9)]
    assert printed(pdf("\n#pagebreak()\n".join(pages))).count("Amended 7/88") == 3


def test_a_hard_wrapped_text_printed_in_a_proportional_font(shared):
    content, _ = statute(shared, "cpa-bylaw9-lynx", "en")
    blocks = [textwrap.fill(line, 80) for line in content.splitlines()]
    source = "\n".join(f"#par({json.dumps(block, ensure_ascii=False)})" for block in blocks)
    text = read(content)
    assert same_clauses(text, pdf(f"#set text(9pt)\n{source}")) == len(text.clauses)


def test_two_columns():
    paragraphs = [f"{n} {FILLER}, and {FILLER}." for n in range(1, 13)]
    source = "#set page(columns: 2, height: 12cm)\n" + "\n\n".join(paragraphs)
    assert printed(pdf(source)) == paragraphs


def test_hanging_labels_drawn_after_their_words():
    rows = [(110, 700, "Pay:"), (140, 680, "now."), (72, 700, "1.2.3"), (110, 680, r"\(a\)")]
    data = raw_pdf(b"".join(words_at(*row) for row in rows))
    assert cited(data, "a.pdf") == {"1.2.3": "Pay:", "1.2.3(a)": "now."}


def test_a_watermark_is_listed_and_a_turned_page_is_read():
    text = pdf(f"#set page(background: rotate(-45deg, text(60pt)[DRAFT]))\n1 {FILLER}.")
    assert (printed(text), skipped(text)) == ([f"1 {FILLER}."], ["pdf_slanted"])
    turned = b"0 1 -1 0 612 0 cm " + words_at(72, 500, "1 Pay.") + words_at(72, 470, "2 Go.")
    assert printed(read(raw_pdf(turned, page=b"/Rotate 90"), "a.pdf")) == ["1 Pay.", "2 Go."]


def test_recognized_text_is_read_with_a_warning():
    text = read(raw_pdf(PICTURE + b"3 Tr " + words_at(20, 700, f"1 {FILLER}.")), "a.pdf")
    assert (printed(text), skipped(text)) == ([f"1 {FILLER}."], ["pdf_recognized"])


def test_refusals():
    whole = typeset(FILLER)
    keys = b"/O<%b>/U<%b>" % (b"ab" * 32, b"cd" * 32)
    locked = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4%b>>/ID[<01><01>]" % keys
    packer = zlib.compressobj(1)
    spaces = [packer.compress(b" " * (limits.UNPACKED_BYTES // 100)) for _ in range(101)]
    bomb = raw_pdf(b"".join(spaces) + packer.flush(), stream=b"/Filter/FlateDecode")
    for data, key in (
        (raw_pdf(PICTURE), "readers.pdf_scan"),
        (raw_pdf(PICTURE + words_at(72, 20, "Received May 5")), "readers.pdf_scan"),
        (raw_pdf(b""), "readers.no_text"),
        (whole[: len(whole) * 9 // 10], "storage.truncated"),
        (b"%PDF-1.4\nnothing\n%%EOF", "storage.truncated"),
        (raw_pdf(b"", trailer=locked), "storage.password"),
        (bomb, "storage.unpacks_too_large"),
    ):
        assert refusal(data, "a.pdf").key == key
