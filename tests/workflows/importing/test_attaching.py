"""Official wording for a version that the library holds."""

import pytest

from tests.support.rulebooks_to_import import FEES, LATE, RESTATED
from tests.support.word_files import paragraph, word_file

FEE_IDS = ["fees", "option-fee", "futures-fee", "rebate", "rebate-notice"]


def test_wording_takes_the_held_ids_and_comes_back_exactly(desk):
    content = "RULE 4\nFEES\n" + FEES.replace("(b) ", "  (b)\t") + LATE
    assert desk.findings(desk.bring(content)) == {}
    assert desk.printed() == content
    assert [clause.id for clause in desk.text().clauses][2:] == [*FEE_IDS, "late", "interest"]


def test_a_figure_that_disagrees_is_reported(desk):
    report = desk.bring(FEES.replace("$0.40 per contract", "$0.45 per contract"))
    assert desk.findings(report) == {
        ("figure", "401(b)"): (
            "The file has “$0.45 per contract”; the library has “$0.40 per contract”."
        )
    }


def test_an_inserted_clause_does_not_shift_the_ids_of_the_next_ones(desk):
    extra = "(a) Invoices are issued electronically, in the first week of a month.\n"
    head, *items = FEES.replace("(c)", "(d)").replace("(b)", "(c)").splitlines(keepends=True)
    content = head + extra + "".join(items).replace("(a)", "(b)")
    assert list(desk.findings(desk.bring(content))) == [("unattached", "401(a)")]
    assert desk.printed() == content
    cited = desk.text().by_citation
    assert [cited[f"401({letter})"].id for letter in "bcd"] == FEE_IDS[1:4]


def test_swapped_clauses_follow_their_words(desk):
    head, a, b, c, last = FEES.splitlines(keepends=True)
    desk.bring(head + c.replace("(c)", "(a)") + b + a.replace("(a)", "(c)") + last)
    assert desk.text().by_id["rebate"].label == "(a)"


def test_a_missing_clause_is_reported_now_and_whenever_the_text_is_used(desk):
    report = desk.bring(FEES.rpartition("Every such")[0])
    assert [kind for kind, _ in desk.findings(report)] == ["missing"]
    assert "lacks 401" in desk.run("show", "acme:401").stderr


def test_text_pasted_without_its_heading_finds_its_section(desk):
    desk.bring(FEES.partition("\n")[2])
    assert [clause.id for clause in desk.text().clauses] == FEE_IDS
    assert desk.text().clauses[0].printed == "Section 401"


def test_sections_from_several_imports_stand_in_the_held_order(desk):
    desk.bring(LATE)
    desk.bring(FEES)
    assert desk.printed() == FEES + LATE


def test_a_section_that_is_not_held_is_kept_beside_its_neighbour(desk):
    content = FEES + "SECTION 401A WAIVERS\nNo waiver is implied.\n" + LATE
    assert ("unattached", "401A") in desk.findings(desk.bring(content))
    assert desk.printed() == content


def test_what_a_word_file_leaves_out_stays_on_record(desk):
    image = "<w:r><w:drawing/></w:r>"
    body = "".join(map(paragraph, FEES.splitlines())) + paragraph(image)
    report = desk.bring(word_file(body), name="rules.docx")
    assert report["not_taken"] == ["rules.docx, paragraph 6: not taken in: an image."]
    assert desk.printed() == FEES
    assert "une image" in desk.run("show", "acme:401", "--lang", "fr").stderr


def test_importing_again_changes_nothing(desk):
    desk.bring(FEES)
    before = desk.files()
    assert desk.actions(desk.bring(FEES)) == {"401": "unchanged"}
    assert desk.files() == before


def test_the_users_edits_survive_until_they_ask_and_are_then_backed_up(desk):
    desk.bring(FEES + LATE)
    edited = desk.official_file.read_text().replace("every option", "each option")
    desk.official_file.write_text(edited)
    report = desk.bring(FEES + LATE.replace("shall bear", "bears"))
    assert desk.actions(report) == {"401": "kept_edited", "402": "replaced"}
    assert desk.actions(desk.bring(FEES)) == {"401": "kept_edited"}
    assert "each option" in desk.printed()
    desk.bring(FEES, "--replace")
    assert "each option" not in desk.printed()
    assert "each option" in (desk.official_file.parent / "replaced/4.en.2.md").read_text()


def test_an_excerpt_does_not_replace_the_whole_section(desk):
    desk.bring(FEES)
    assert desk.actions(desk.bring(FEES.rpartition("Every such")[0])) == {"401": "kept_better"}
    assert desk.printed() == FEES


def test_the_version_is_recognized_from_the_words(desk):
    assert "is taken for acme@2031" in desk.bring(FEES, version=None)["notes"][0]


def test_restated_words_are_not_made_official_in_silence(desk):
    assert "mostly in the restated words" in desk.bring(RESTATED, name="ours.md")["notes"][0]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (FEES.replace("401", "77"), ["--as", "acme@2031"], "none of its sections"),
        ("Section 401 Pets\nDogs are leashed.\n", ["--as", "acme"], "none of its sections"),
        (FEES.replace("0.25", "0.30"), [], "not recognized"),
        (FEES, ["--as", "acme@../x"], "HOUSE@VERSION"),
        (FEES, ["--as", "nobody"], "HOUSE@VERSION"),
        (FEES, ["--as", "acme@2031", "--from", "acme@2031"], "only when"),
        (FEES, ["--as", "acme@2032", "--from", "occ"], "another house"),
        (FEES, ["absent.txt", "--as", "acme@2032"], "absent.txt"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(desk, content, options, cause):
    before = desk.files()
    assert cause in desk.run.error("import", desk.write(content), *options)
    assert desk.files() == before


def test_the_report_is_in_french_on_request(desk):
    name = desk.write(FEES.replace("0.25", "0.30"))
    assert "chiffres discordants" in desk.run("import", name, "--as", "acme", "--lang", "fr").stdout
