"""Whole notices of the invented house."""

import pytest

from tests.support.rulebooks_to_import import FEES, LATE, MASTHEAD
from tests.support.word_files import paragraph, run, table, word_file

MARKED = FEES.replace("may grant", "~~shall~~ may grant")
LOST = MARKED.replace("Fee Panel", "Fees Panel").replace("option cleared", "option cleared3")


def benchmark(text):
    a, b, c, last = text.splitlines()[1:5]
    rows = [f"| {line[:3]} | {line[4:]} | | |" for line in (a, b, f"{c} {last}")]
    head = ["| Acme (Section 401) | | Zeta | |", "|---|---|---|---|", "| Section | Text " * 2 + "|"]
    return "\n".join((*head, *rows, "| | | 9 | Fees are set yearly. |", ""))


def doubts(desk):
    clauses = desk.run.json("show", "acme:401")["clauses"]
    return {clause["id"] for clause in clauses if clause.get("doubts")}


def test_the_clean_copy_is_preferred_and_the_letter_is_listed(desk):
    report = desk.bring(f"{MASTHEAD}{FEES}BLACKLINE\n{LOST}", version=None)
    assert desk.printed() == FEES
    assert [each["action"] for each in report["imported"]] == ["kept_better", "added"]
    assert "lines 1–5 and 12" in report["not_taken"][0]


def test_a_doubt_stays_with_its_clause_until_the_clause_is_edited(desk):
    report = desk.bring(MASTHEAD + MARKED, version=None)
    assert list(desk.findings(report)) == [("doubt", "401(c)")]
    assert (desk.printed(), doubts(desk)) == (FEES, {"rebate"})
    desk.run("annex", "acme:401", "acme:401", "-o", "annex.html")
    assert "Left out as struck: “shall”" in (desk.root / "annex.html").read_text()
    desk.official_file.write_text(desk.official_file.read_text().replace("may grant", "can grant"))
    assert doubts(desk) == set()


def test_a_table_gives_the_column_of_a_held_house_with_its_paragraphs(desk):
    report = desk.bring(MASTHEAD + benchmark(FEES), version=None)
    assert desk.printed().splitlines()[1:] == FEES.splitlines()[1:]
    assert any("not recognized" in line for line in report["not_taken"])


@pytest.mark.parametrize("order", [1, -1])
def test_a_table_corrects_lost_strikes_in_whichever_order_they_come(desk, order):
    for content in (LOST, benchmark(FEES))[::order]:
        desk.bring(MASTHEAD + content, version=None)
    assert desk.printed() == FEES
    assert doubts(desk) == {"option-fee", "rebate", "rebate-notice"}


def test_a_notice_does_not_replace_the_users_own_copy(desk):
    desk.bring(FEES)
    assert desk.actions(desk.bring(MASTHEAD + LOST, version=None)) == {"401": "kept_better"}
    assert desk.printed() == FEES


def test_an_unknown_notice_needs_its_version_named(desk):
    later = (MASTHEAD + FEES + LATE).replace("2031", "2040")
    assert "--as" in desk.run.error("import", desk.write(later))
    desk.bring(later, version="acme@2040")
    assert desk.printed("acme@2040") == FEES + LATE


def test_a_notice_is_not_taken_for_another_held_version(desk):
    desk.bring(LATE, version="acme@2040")
    name = desk.write(MASTHEAD + FEES)
    assert "It has that of acme@2031" in desk.run.error("import", name, "--as", "acme@2040")


def test_the_old_text_of_an_extraction_is_refused(desk):
    name = desk.write(MASTHEAD + MARKED)
    assert "does not mark its insertions" in desk.run.error("import", name, "--changes", "reject")


def test_a_notice_in_word_gives_its_struck_copy_and_its_table(desk):
    cover = "".join(paragraph(line) for line in MASTHEAD.splitlines() if line)
    heading, sentence = LATE.splitlines()
    late = paragraph(heading) + paragraph(run("Always: ", "<w:strike/>"), sentence)
    rows = [("Acme (Section 401)", "", "Zeta", ""), ("Section", "Text") * 2]
    rows += [(line[:3], line[4:], "", "") for line in FEES.splitlines()[1:4]]
    grid = table(*(map(paragraph, row) for row in rows))
    report = desk.bring(word_file(cover + grid + late), name="notice.docx", version=None)
    origins = {each["citation"]: each["origin"] for each in report["imported"]}
    assert origins == {"401": "table", "402": "marked"}
    assert desk.text().by_id["interest"].text == sentence


def test_a_notice_as_a_web_page_on_one_line_leaves_out_its_letter(desk):
    page = "".join(f"<p>{line}</p>" for line in (MASTHEAD + FEES).splitlines() if line)
    report = desk.bring(f"<html><body>{page}</body></html>", name="notice.html", version=None)
    assert desk.printed() == FEES
    assert "paragraphs 1–3" in report["not_taken"][0]


def test_a_notice_without_its_masthead_is_known_by_its_words(desk):
    report = desk.bring(f"{FEES}BLACKLINE\n{LOST}", version=None)
    assert desk.printed() == FEES
    assert any("has no notice number" in note for note in report["notes"])
