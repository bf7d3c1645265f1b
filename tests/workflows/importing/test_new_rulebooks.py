"""A new house, and a newer text of one that is held."""

import pytest

from tests.support.rulebooks_to_import import FEES, LATE

TRANSLATION = """\
ARTICLE 402 RETARD DE PAIEMENT
Après 30 jours, la facture impayée porte intérêt au taux du financement à un jour.
"""
UNRELATED = "SECTION 401 ELECTIONS\n(a) Directors serve for three years.\n(b) Ballots are secret.\n"
WAIVERS = "SECTION 403 WAIVERS\nNo waiver is ever implied from silence.\n"


def test_a_new_house_can_be_used_at_once(desk):
    report = desk.bring(FEES + LATE, version="zeta@2026")
    assert "no logic yet" in report["notes"][0]
    assert desk.printed("zeta@2026") == FEES + LATE
    rows = desk.run.json("align", "zeta", "acme")["rows"]
    assert (["401(c)"], ["401(c)"]) in [(row["left"], row["right"]) for row in rows]


def test_a_translation_takes_the_same_ids(desk):
    desk.bring(LATE, name="late.txt", version="zeta@2026")
    desk.bring(TRANSLATION, name="retard.txt", version="zeta@2026")
    english, french = (desk.text("zeta@2026", language) for language in ("en", "fr"))
    assert list(french.by_id) == list(english.by_id)
    assert "facture" in french.clauses[1].text


def test_another_rule_with_the_same_numbers_replaces_nothing(desk):
    desk.bring(FEES, version="zeta@2026")
    settings = desk.root / "rule_texts/zeta/2026/version.toml"
    settings.write_text("# Checked by counsel.\n" + settings.read_text())
    desk.bring(UNRELATED, name="board.txt", version="zeta@2026")
    text = desk.text("zeta@2026")
    assert desk.printed("zeta@2026") == FEES + UNRELATED
    assert [section.citation for section in text.sections] == ["401", "board-401"]
    assert settings.read_text().startswith("# Checked by counsel.")


def test_a_corrected_file_updates_its_rule_and_loses_a_section_only_on_request(desk):
    desk.bring(FEES + LATE, version="zeta@2026")
    corrected = FEES.replace("0.40", "0.50") + WAIVERS
    assert "still held" in desk.bring(corrected, version="zeta@2026")["notes"][0]
    assert "402" in desk.text("zeta@2026").by_citation
    desk.bring(corrected, "--replace", version="zeta@2026")
    assert desk.printed("zeta@2026") == corrected


def test_a_reorganized_text_takes_its_ids_from_the_version_before(desk):
    desk.bring(FEES + LATE)
    newer = (LATE + FEES + WAIVERS).replace("SECTION 40", "RULE 280").replace("0.25", "0.30")
    report = desk.bring(newer, version="acme@2035")
    text = desk.text("acme@2035")
    assert desk.printed("acme@2035") == newer
    assert text.version.base == "2031"
    assert text.by_citation["2801(a)"].id == "option-fee"
    assert text.by_citation["2802¶2"].id == "interest"
    about_clauses = {key for key in desk.findings(report) if key[1] not in ("2803", "2803¶2")}
    assert about_clauses == {("figure", "2801(a)"), ("changed", "2801(a)")}
    assert ("unattached", "2803¶2") in desk.findings(report)


def test_an_older_text_is_not_based_on_a_later_one(desk):
    desk.bring(FEES, version="acme@1999")
    assert desk.text("acme@1999").version.base is None


def test_citations_stay_unique_when_two_rules_have_the_same_heading(desk):
    desk.bring("PART 1 GENERAL\n" + FEES, version="zeta@2026")
    desk.bring("PART 1 GENERAL\n" + UNRELATED, name="board.txt", version="zeta@2026")
    headings = [clause for clause in desk.text("zeta@2026").clauses if clause.label == "PART 1"]
    assert [clause.citation for clause in headings] == ["Part 1", "Part 1#2"]


@pytest.mark.parametrize(("term", "disagrees"), [("overnight", False), ("for two days", True)])
def test_a_french_article_is_not_a_figure_that_the_english_lacks(rulebench, term, disagrees):
    english = f"Section 1 Loans\n(a) The bank lends {term} to a member at the rate of 2%.\n"
    french = "Article 1 Prêts\na) La banque prête à un jour au membre au taux de 2 %.\n"
    (rulebench.root / "loans.en.txt").write_text(english, encoding="utf-8")
    (rulebench.root / "loans.fr.txt").write_text(french, encoding="utf-8")
    report = rulebench("import", "loans.en.txt", "loans.fr.txt", "--as", "zeta@1").stdout
    assert ("figures disagree" in report) is disagrees
