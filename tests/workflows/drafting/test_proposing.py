import zipfile

import pytest

from tests.support.drafts import Draft


def proposed(draft, difference, *options):
    report = draft.run.json("propose", "mine", difference, *options)
    return report, {(each["citation"], each["language"]): each["new"] for each in report["clauses"]}


def comments(draft, language="en"):
    draft.run("redline", "cdcc@2020", draft.key, "-o", "redline.docx", "--lang", language)
    with zipfile.ZipFile(draft.run.root / "redline.docx") as package:
        names = [name for name in package.namelist() if name == "word/comments.xml"]
        return "".join(package.read(name).decode() for name in names)


def test_one_proposal_after_another_closes_every_difference_with_occ(draft):
    left = draft.run.json("status", "mine")["leaves"]
    while left:
        report, _ = proposed(draft, left[0])
        assert (left[0] in report["closes"], report["opens"]) == (True, [])
        left = report["leaves"]
    status = draft.run.json("status", "mine")
    assert len(status["closes"]) > 10
    assert [each for each in status["changed"] if each["only_in"]] == []
    assert [each for each in status["findings"] if each["severity"] == "error"] == []
    assert status["verdict"] == "not_proven"


def test_their_twin_clauses_become_one_sentence_in_our_terms(draft):
    before = draft.files()
    _, words = proposed(draft, "ex-date", "--dry-run")
    kept = draft.clause("effective-date").text.partition("set by ")[0]
    assert (
        words["A-902(8)", "en"] == f"{kept}set by the primary market for the Underlying Interest."
    )
    assert words["A-902(8)", "fr"].endswith("que fixe le marché principal du bien sous-jacent.")
    assert draft.files() == before


def test_a_limb_that_they_lack_goes_and_our_committee_still_decides(draft):
    _, words = proposed(draft, "recurring-specials")
    assert "Adjustment Committee" in words["A-902 IP(1)¶3", "en"]
    assert "Having done so" not in words["A-902 IP(1)¶3", "en"]
    assert "le comité des rajustements tient" in words["A-902 IP(1)¶3", "fr"]
    assert "s’il estime" in words["A-902 IP(1)¶3", "fr"]


def test_an_added_clause_has_our_numbers_and_drops_what_is_cut_off(draft):
    _, words = proposed(draft, "dividend-adjusted-futures")
    assert words["A-902(12)", "en"].startswith("Despite the general rule in paragraph (4), Futures")
    assert "au présent paragraphe 12)" in words["A-902(12)", "fr"]
    assert "[…]" not in "".join(words.values())


def test_their_dollars_are_named_and_a_reference_that_we_lack_is_left_blank(draft):
    report, words = proposed(draft, "exercise-threshold")
    assert words["B-310¶3", "en"].endswith("under Rule [●] shall be US$0.01 per share.")
    assert "0,01\u00a0$\u00a0US" in words["B-310¶3", "fr"]
    assert "Rule 805(d)(2)" in report["notes"][0]


def test_a_threshold_that_they_have_for_options_only_is_not_worded_for_futures(draft):
    _, words = proposed(draft, "gains-threshold")
    english = next(each for (_, language), each in words.items() if language == "en")
    assert english.index("Option") < english.index("US$0.125") < english.index("Futures")


@pytest.mark.parametrize("difference", ["spin-offs", "resumed-dividends"])
def test_the_redline_comments_a_proposal_until_it_is_confirmed(draft, difference):
    proposed(draft, difference)
    assert "Not yet reviewed" in comments(draft)
    assert "Révision à faire" in comments(draft, "fr")
    assert len(draft.run.json("status", "mine")["awaiting_review"]) == 1
    draft.run("confirm", "mine", "--by", "Legal")
    assert "reviewed" not in comments(draft)


def test_the_users_own_words_are_backed_up(draft):
    draft.edit("effective-date", "the earliest", "the very earliest")
    proposed(draft, "ex-date")
    assert any(b"the very earliest" in p.read_bytes() for p in draft.folder.glob(".copies/*"))


def test_a_proposal_can_come_from_a_later_version_of_the_same_house(rulebench):
    draft = Draft(rulebench, "cdcc@2018")
    report, words = proposed(draft, "accelerated-dividends", "--against", "cdcc@2020")
    assert "accelerated-dividends" in report["closes"]
    assert "acceleration or deferral" in words["A-902 IP(1)(i)", "en"]


def test_an_unknown_difference_is_refused_with_those_that_there_are(draft):
    before = draft.files()
    assert "spin-offs" in draft.run.error("propose", "mine", "spinoffs")
    assert draft.files() == before


def test_a_reference_is_never_pointed_at_a_clause_that_is_only_a_little_alike(draft):
    _, words = proposed(draft, "futures-dividends", "--dry-run")
    assert words["A-902(4)", "en"].startswith("Subject to paragraph [●],")


def test_a_difference_that_is_only_narrowed_is_not_said_to_be_closed(rulebench):
    report, _ = proposed(Draft(rulebench, "cdcc@2018"), "exercise-threshold")
    assert "exercise-threshold" in report["leaves"]
    assert "does not close exercise-threshold on every event" in report["notes"][0]


def test_official_wording_keeps_its_committee(official):
    report, words = proposed(Draft(official), "resumed-dividends")
    assert "si le comité des rajustements estime" in words["A-902 IP(1)(xi)", "fr"]
    assert "from the restatement of occ@2020" in report["notes"][-1]
