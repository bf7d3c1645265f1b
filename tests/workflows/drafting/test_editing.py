import pytest

from comparison.messages import InputError
from comparison.workflows.drafting.editing import (
    Add,
    Conflict,
    Delete,
    Reword,
    preview,
    read_clause,
    save,
)
from comparison.workflows.drafting.status import draft_status

NOTICE = {"en": "The Corporation gives notice.", "fr": "La Société donne avis."}


def opened(rulebench, key, clause):
    library = rulebench.library
    version = library.version(key)
    return library, version, read_clause(library, version, clause)


def saved(draft, *edits):
    library, version, clause = opened(draft.run, draft.key, "scope")
    return save(library, version, edits, clause.fingerprint)


def test_a_preview_has_the_effect_of_an_edit_and_writes_nothing(draft):
    before = draft.files()
    library, version, clause = opened(draft.run, draft.key, "A-902(3)")
    words = {key: each.text.replace("125", "25") for key, each in clause.clauses.items()}
    status = draft_status(preview(library, version, [Reword(clause.id, words)]), version)
    assert [finding.id for finding in status.differences.opens] == ["cash-threshold"]
    assert draft.files() == before


def test_a_save_changes_one_paragraph_and_gives_the_next_fingerprint(draft):
    expected = draft.files()
    old = draft.clause("scope").text.encode()
    expected["A-9.en.md"] = expected["A-9.en.md"].replace(old, b"Two lines.")
    done = saved(draft, Reword("scope", {"en": " Two\r\n lines. "}))
    assert draft.files() == expected
    assert done.fingerprint == opened(draft.run, draft.key, "scope")[2].fingerprint


def test_a_save_over_a_changed_file_is_a_conflict(draft):
    library, version, clause = opened(draft.run, draft.key, "scope")
    draft.edit("other-events", "may make", "shall make")
    before = draft.files()
    with pytest.raises(Conflict):
        save(library, version, [Reword("scope", NOTICE)], clause.fingerprint)
    assert draft.files() == before


def test_a_clause_is_added_after_all_that_another_contains_or_inside_it(draft):
    after, inside = saved(
        draft,
        Add("splits", NOTICE, {"en": "5.1)", "fr": "5.1)"}),
        Add("splits", NOTICE, inside=True),
    ).ids
    for language in NOTICE:
        assert draft.clause(after, language).citation == "A-902(5.1)"
        assert draft.clause(inside, language).text == NOTICE[language]
        assert draft.clause("futures-reverse-split", language).citation == "A-902(5)(vi)"


def test_a_clause_added_in_one_language_can_be_given_the_other(draft):
    [new] = saved(draft, Add("exceptions", {"en": NOTICE["en"]}, {"en": "12)"})).ids
    assert new not in draft.text("fr").by_id
    saved(draft, Reword(new, {"fr": NOTICE["fr"]}))
    assert draft.clause(new, "fr").citation == "A-902(12)"


def test_a_deletion_takes_the_clause_and_its_list_from_both_languages(draft):
    saved(draft, Delete("splits"))
    for language in NOTICE:
        assert not {"splits", "whole-split"} & draft.text(language).by_id.keys()


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (Reword("nothing", NOTICE), "has no clause"),
        (Reword("scope", {"en": " "}), "needs a label or some words"),
        (Add("scope", NOTICE, {"en": "first of all"}), "is not a label"),
        (Delete("rule-b3"), "nothing of B-3"),
    ],
)
def test_one_bad_edit_saves_none(draft, edit, cause):
    before = draft.files()
    with pytest.raises(InputError, match=cause):
        saved(draft, Reword("other-events", NOTICE), edit)
    assert draft.files() == before


def test_a_packaged_draft_takes_over_a_rule_that_it_only_carried(rulebench, library):
    ours, version, clause = opened(rulebench, "cdcc@harmonized", "receipt-other-events")
    save(ours, version, [Reword(clause.id, {"en": NOTICE["en"]})], clause.fingerprint)
    ours = rulebench.library
    amended = ours.version("cdcc@harmonized")
    assert ours.text(amended, "en").by_id[clause.id].text == NOTICE["en"]
    assert ours.text(amended, "fr").clauses == library.text(version, "fr").clauses
