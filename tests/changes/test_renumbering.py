import re

import pytest

from tests.support.toy_house import copy_as_draft, edit, write_base, write_version

BASE = """
## Section C-1 {#fees} Fees
(1) {#due} Fees are due.
(2) {#ways} A member pays
(a) {#wire} by wire; or
(b) {#cheque} by cheque, if (i) it is certified or (ii) it is small.
(3) {#late} Late fees bear interest.
## Section C-2 {#waivers} Waivers
(1) {#waiver} The Board may waive %s.
"""
NEW = "{#new} Fees are set by notice."


@pytest.fixture
def renumbered(rulebench):
    """Makes the edits to a draft whose last clause has a reference, and returns that reference."""

    def run(reference, *edits, options=()):
        if reference:
            write_base(rulebench.root, en=BASE % reference)
            write_version(rulebench.root, "new", en=BASE % reference)
        path = rulebench.root / "rule_texts/toy/new/C.en.md"
        for old, new in edits:
            edit(path, old, new)
        run.result = rulebench("renumber", "new", *options)
        return re.search(r"waive (.*)\.", path.read_text())[1]

    return run


def citations(rulebench):
    return {c["id"]: c["citation"] for c in rulebench.json("show", "toy@new")["clauses"]}


def before(label_and_id, label=None):
    return label_and_id, f"{label or label_and_id.split()[0]} {NEW}\n\n{label_and_id}"


def delete(line):
    return line, ""


@pytest.mark.parametrize(
    ("reference", "change", "expected"),
    [
        ("subsection C-1(2)", before("(2) {#ways}"), "subsection C-1(3)"),
        ("subsection C-1(1)", before("(2) {#ways}"), "subsection C-1(1)"),
        ("paragraphs C-1(2)(a) and (b)", before("(1) {#due}"), "paragraphs C-1(3)(a) and (b)"),
        ("clause C-1(2)(b)(ii)", before("(a) {#wire}"), "clause C-1(2)(c)(ii)"),
        ("subsections C-1(1) to (3)", before("(3) {#late}"), "subsections C-1(1) to (4)"),
        ("paragraph 3 of Section C-1", before("(1) {#due}"), "paragraph 4 of Section C-1"),
        (
            "subsection 1(2) of the Port Act",
            before("(1) {#due}"),
            "subsection 1(2) of the Port Act",
        ),
        ("subsection C-1(3)", delete("(1) {#due} Fees are due."), "subsection C-1(2)"),
        (
            "subsections C-1(1) to (3)",
            delete("(3) {#late} Late fees bear interest."),
            "subsections C-1(1) to (2)",
        ),
        (
            "subsections C-1(1) to (3)",
            delete("(1) {#due} Fees are due."),
            "subsections C-1(1) to (2)",
        ),
        (
            "subsection C-1(2), and paragraph (3) of Section C-1",
            before("## Section C-1 {#fees}", "## Section C-1"),
            "subsection C-2(2), and paragraph (3) of Section C-2",
        ),
        (
            "subsection C-1(3)",
            ("(3) {#late} Late", "(c) {#late} late"),
            "subsection C-1(2)(c)",
        ),
    ],
)
def test_a_reference_follows_its_clause(rulebench, renumbered, reference, change, expected):
    assert renumbered(reference, change) == expected
    assert not rulebench.json("renumber", "new")["files"]
    rulebench("lint", "toy@new")


BY_HAND = (("(3) {#late}", "(4) {#late}"), ("(2) {#ways}", f"(2) {NEW}\n\n(3) {{#ways}}"))


def test_labels_changed_by_hand_take_their_references_along(renumbered):
    assert renumbered("subsection C-1(2)", *BY_HAND) == "subsection C-1(3)"


def test_a_reference_fixed_by_hand_is_not_moved_again(renumbered):
    fixed = ("C-1(2) and (3)", "C-1(3) and (4)")
    assert renumbered("subsections C-1(2) and (3)", *BY_HAND, fixed) == "subsections C-1(3) and (4)"


def test_a_second_round_starts_from_the_first(renumbered):
    assert renumbered("subsection C-1(3)", before("(1) {#due}")) == "subsection C-1(4)"
    again = ("(4) {#late}", "(4) {#newer} Fees are public.\n\n(5) {#late}")
    assert renumbered(None, again) == "subsection C-1(5)"
    assert renumbered(None, ("C-1(5)", "C-1(3)")) == "subsection C-1(3)"


def test_a_new_reference_to_a_repeated_label_means_the_older_clause(renumbered):
    typed = ("any fee", "paragraph C-1(2)(b)")
    assert renumbered("any fee", before("(2) {#ways}"), typed) == "paragraph C-1(3)(b)"


def test_a_reference_whose_staleness_is_dismissed_stands(rulebench, renumbered):
    renumbered("subsection C-1(2)", *BY_HAND, options=["--dry-run"])
    rulebench(
        "dismiss", "toy@new", "--rule", "stale-reference", "--clause", "waiver", "--reason", "Meant"
    )
    assert renumbered(None) == "subsection C-1(2)"


def test_a_reference_to_a_deleted_clause_stays_an_error(rulebench, renumbered):
    assert (
        renumbered("subsection C-1(1)", delete("(1) {#due} Fees are due.")) == "subsection C-1(1)"
    )
    assert "has been deleted" in renumbered.result.stderr
    renumbered(None)
    (finding,) = rulebench.json("lint", "toy@new", status=1)["findings"]
    assert finding["rule"] == "stale-reference"


def test_an_insertion_is_kept_unless_flattened(rulebench, renumbered):
    assert renumbered("subsection C-1(2)", before("(2) {#ways}", "(1.1)")) == "subsection C-1(2)"
    assert citations(rulebench)["new"] == "C-1(1.1)"
    assert renumbered(None, options=["--flatten"]) == "subsection C-1(3)"
    assert citations(rulebench)["new"] == "C-1(2)"


def test_both_languages_of_a_real_rule_are_renumbered(rulebench):
    folder = copy_as_draft(rulebench, "cdcc@2020", "new")
    for language, words in (("en", "Notice is public."), ("fr", "L’avis est public.")):
        edit(folder / f"A-9.{language}.md", "3) {#small-", f"3) {{#new}} {words}\n\n3) {{#small-")
    untouched = (folder / "B-3.en.md").read_bytes()
    rulebench("renumber", "cdcc@new")
    english, french = ((folder / f"A-9.{each}.md").read_text() for each in ("en", "fr"))
    for words in ("paragraphs (4) to (10) or", "paragraph (6)(vi) and", "clause (i) or (ii),"):
        assert words in english
    for words in ("paragraphes 4) à 10)", "6)vi)", "iv) {#futures-distribution-deliverable}"):
        assert words in french
    assert "paragraph (1) of the Interpretations" in english
    assert (folder / "B-3.en.md").read_bytes() == untouched
    assert {f["rule"] for f in rulebench.json("lint", "cdcc@new")["findings"]} == {
        "range-left-behind"
    }


def test_languages_that_would_fall_out_of_step_are_left_untouched(rulebench):
    folder = copy_as_draft(rulebench, "cdcc@2020", "new")
    edit(folder / "A-9.en.md", "3) {#small-", "3) {#new} Notice is public.\n\n3) {#small-")
    files = {path: path.read_bytes() for path in folder.iterdir()}
    assert "4) in English and 3) in French" in rulebench.error("renumber", "new")
    assert {path: path.read_bytes() for path in folder.iterdir()} == files


def test_only_a_draft_is_renumbered(rulebench):
    assert "cdcc@2020" in rulebench.error("renumber", "cdcc@2020")
