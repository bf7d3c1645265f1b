"""What each kind of edit does to outcomes, proofs and status, in both wordings."""

import re

import pytest

from tests.support.drafts import Draft

EVENTS = "id,kind,pattern,amount,currency,price\nspecial,cash_dividend,special,0.20,USD,50\n"


@pytest.fixture(params=["restated", "official"])
def draft(request, rulebench):
    if request.param == "official":
        request.getfixturevalue("official")
    (rulebench.root / "events.csv").write_text(EVENTS)
    return Draft(rulebench)


def outcome(draft):
    report = draft.run.json("outcomes", "events.csv", "--under", draft.key)
    return report["events"][0]["outcomes"][draft.key]


def verdict(draft, status):
    return draft.run.json("verify", draft.key, "cdcc@2020", status=status)["verdict"]


def append(draft, clause_id, words, language):
    ending = draft.clause(clause_id, language).text[-25:]
    draft.edit(clause_id, ending, ending + words, language)


def test_a_new_draft_is_the_same_as_its_base_and_has_no_lint_error(draft):
    assert verdict(draft, 0) == "same"
    status = draft.run.json("status", "mine")
    assert (status["changed"], status["logic"], status["closes"], status["opens"]) == ([],) * 4
    assert "spin-offs" in status["leaves"]
    assert [each for each in status["findings"] if each["severity"] == "error"] == []


def test_a_figure_changed_in_both_languages_changes_the_outcome(draft):
    assert outcome(draft)["decision"] == "may_adjust"
    draft.edit("small-dividend", "0.125", "0.25")
    draft.edit("small-dividend", "0,125", "0,25", "fr")
    assert outcome(draft)["decision"] == "none"
    assert verdict(draft, 1) == "differs"
    status = draft.run.json("status", "mine")
    assert (status["logic"], status["opens"]) == ([], ["cash-threshold"])


def test_a_figure_changed_in_one_language_is_an_error_naming_both(draft):
    draft.edit("small-dividend", "0,125", "0,25", "fr")
    both = re.compile(r"A-902\(3\).*0\.125.*0,25")
    assert both.search(draft.run.error("outcomes", "events.csv", "--under", draft.key))
    assert both.search(draft.run.error("verify", draft.key, "occ"))
    status = draft.run.json("status", "mine")
    assert [(each["id"], each["only_in"]) for each in status["changed"]] == [
        ("small-dividend", "fr")
    ]
    assert both.search(status["logic"][0])
    assert status["closes"] is None
    draft.run("lint", draft.key, status=1)


@pytest.mark.parametrize("clause", ["small-dividend", "other-distributions"])
def test_other_words_make_the_logic_stale_until_it_is_confirmed(draft, clause):
    append(draft, clause, " Sauf avis contraire.", "fr")
    assert any("stale" in each for each in outcome(draft)["assumptions"])
    assert verdict(draft, 1) == "not_proven"
    draft.run("confirm", "mine", "--by", "Legal")
    assert verdict(draft, 0) == "same"


def test_a_new_clause_is_unreviewed(draft):
    append(draft, "exceptions", "\n\n12) No split is adjusted for.", "en")
    assert any("unreviewed" in each for each in outcome(draft)["assumptions"])
    assert verdict(draft, 1) == "not_proven"
    assert "In English only: A-902(12)" in draft.run("status", "mine").stdout


def test_spacing_and_apostrophes_change_nothing(draft):
    path = draft.folder / "A-9.fr.md"
    content = path.read_text(encoding="utf-8").replace("’", "'").replace("\u00a0", " ")
    path.write_text(content.replace(". ", ".  "), encoding="utf-8")
    assert verdict(draft, 0) == "same"
    changed = draft.run.json("status", "mine")["changed"]
    assert {each["only_in"] for each in changed} == {None}


def test_renumbering_changes_nothing(draft):
    append(draft, "who-decides", "\n\n3) {#notice} The Corporation gives notice.", "en")
    append(draft, "who-decides", "\n\n3) {#notice} La Société donne avis.", "fr")
    draft.run("renumber", "mine")
    assert draft.clause("small-dividend").citation == "A-902(4)"
    actions = {each["id"]: each["action"] for each in draft.run.json("status", "mine")["changed"]}
    assert (actions["ordinary-cash"], actions["special-cash"]) == ("renumbered", "renumbered")
    assert draft.run.json("confirm", "mine", "--by", "Legal")["confirmed"] == ["A-902(3)"]
    assert verdict(draft, 0) == "same"


def test_a_proposal_is_in_both_languages_and_closes_its_difference_once_confirmed(draft):
    draft.run("propose", "mine", "ex-date")
    assert "primary market" in draft.clause("effective-date").text
    assert "marché principal" in draft.clause("effective-date", "fr").text
    assert draft.run.json("verify", draft.key, "occ", status=1)["verdict"] == "not_proven"
    draft.run("confirm", "mine", "--by", "Legal")
    status = draft.run.json("status", "mine")
    assert (status["verdict"], status["closes"], status["opens"]) == ("differs", ["ex-date"], [])
