"""What editing a draft's words does to its logic."""

import datetime
import re
import tomllib

import pytest

from comparison.messages import Catalog, InputError
from comparison.workflows.rulebooks import confirm_logic, load_rulebook
from comparison.workflows.verify import verify
from tests.support.amending import Draft
from tests.support.events import event

DIVIDEND = event("cash_dividend", pattern="special", amount="0.20", currency="USD", price=50)
SAY = Catalog("en").say
HEADING = "### {#interpretations}"


@pytest.fixture
def draft(tmp_path):
    return Draft(tmp_path)


def doubts(draft):
    return {doubt.kind: doubt.clauses for doubt in draft.rulebook().logic.doubts}


def confirm(draft, *clauses, **options):
    library = draft.library
    return confirm_logic(library, library.version(draft.key), "Counsel", clauses, **options)


def test_an_untouched_draft_is_proved_the_same_as_its_base(draft):
    assert verify(draft.library, draft.key, "cdcc@2020").verdict == "same"


def test_a_figure_changed_in_both_languages_changes_the_outcome(draft):
    assert draft.rulebook().evaluate(DIVIDEND).decision == "may_adjust"
    draft.raise_threshold()
    assert draft.rulebook().evaluate(DIVIDEND).decision == "none"
    assert doubts(draft) == {}


def test_a_figure_changed_in_one_language_is_an_error_naming_both(draft):
    draft.raise_threshold("fr")
    with pytest.raises(InputError, match=r"A-902\(3\).*US\$0\.125.*line \d+.*0,25 \$ US"):
        draft.rulebook()


def test_a_currency_changed_in_one_language_is_an_error_too(draft):
    draft.reword("en", "small-dividend", "US$0.125", "$0.125")
    with pytest.raises(InputError, match=r"has \$0\.125"):
        draft.rulebook()


@pytest.mark.parametrize(
    ("language", "clause", "old", "new", "kind"),
    [
        ("en", "small-dividend", "is less than", "does not exceed", "stale"),
        ("fr", "spin-off", ".", " ou non.", "stale"),
        ("en", "other-distributions", "As a general rule", "Rarely", "stale"),
        ("en", "recurring-specials", "four", "six", "stale"),
        ("en", "rounding", "(5)(iii)", "(5)(i)", "stale"),
        ("en", "exceptions", "may make", "shall make", "unreviewed"),
        ("en", "distribution-options", "for Options", "for Futures", "unreviewed"),
    ],
)
def test_other_words_put_the_logic_in_doubt(draft, language, clause, old, new, kind):
    draft.reword(language, clause, old, new)
    assert {key for keys in doubts(draft).values() for key in keys} == {clause}
    assert set(doubts(draft)) <= {kind, "stale"}
    assert "rulebench confirm cdcc@trial" in SAY(draft.rulebook().evaluate(DIVIDEND).assumptions)


def test_stale_logic_proves_nothing_until_someone_confirms_it(draft):
    draft.reword("en", "small-dividend", "As a general rule", "Generally")
    assert verify(draft.library, draft.key, "cdcc@2020").verdict == "not_proven"
    assert verify(draft.library, draft.key, "occ").verdict == "not_proven"
    noon = datetime.datetime(2021, 1, 4, 12, tzinfo=datetime.UTC)
    done = confirm(draft, "A-902(3)", at=noon)
    (record,) = tomllib.loads(done.path.read_text(encoding="utf-8"))["confirmations"]
    assert (record["by"], record["at"]) == ("Counsel", noon)
    assert verify(draft.library, draft.key, "cdcc@2020").verdict == "same"
    draft.raise_threshold()
    assert doubts(draft) == {}
    draft.reword("en", "small-dividend", "Generally", "As a general rule")
    assert doubts(draft) == {"stale": ("small-dividend",)}


def test_confirming_one_clause_leaves_the_others_in_doubt(draft):
    draft.reword("en", "small-dividend", "Nor are", "Neither are")
    draft.reword("en", "spin-off", "will be", "may be")
    confirm(draft, "small-dividend")
    assert doubts(draft) == {"stale": ("spin-off",)}
    assert confirm(draft).clauses == ("A-902 IP(2)(vi)",)
    assert confirm(draft).path is None


def test_a_new_clause_is_unreviewed_until_it_is_marked_or_cited(draft):
    draft.rewrite("en", lambda text: text.replace(HEADING, f"12) {{#fees}} No fee.\n\n{HEADING}"))
    assert doubts(draft) == {"unreviewed": ("fees",)}
    assert confirm(draft).without_effect == ("A-902(12)",)
    assert doubts(draft) == {}


def test_a_row_lapses_with_its_clause(draft):
    draft.repeal("spin-off")
    assert doubts(draft) == {"repealed": ("spin-off",)}
    assert draft.rulebook().evaluate(event("spin_off", ratio="1:4")).decision == "may_adjust"
    confirm(draft)
    found = verify(draft.library, draft.key, "cdcc@2020")
    assert ([each.id for each in found.differences], found.gaps) == (["spin-offs"], ())


def test_a_figure_that_is_gone_cannot_be_confirmed_away(draft):
    draft.reword("en", "small-dividend", "US$0.125 per share", "a dime")
    draft.rewrite("fr", lambda text: re.sub(r"0,125.\$.US par action", "peu", text, count=1))
    assert set(doubts(draft)) == {"stale", "figure"}
    with pytest.raises(InputError, match="exactly one figure of type per_share"):
        confirm(draft)


def test_spacing_and_apostrophes_change_nothing(draft):
    draft.raise_threshold()
    draft.rewrite("fr", lambda text: text.replace("’", "'").replace("\u00a0", " "))
    draft.rewrite("en", lambda text: text.replace(" per ", "  per\u00a0").replace(", ", " ,  "))
    assert doubts(draft) == {}


def test_renumbering_changes_nothing(draft):
    """A paragraph put before (3) moves every later label, and every reference to one."""

    def moved(found):
        return f"{found[1]}{int(found[2]) + 1})"

    def renumber(text):
        if "#small-dividend" not in text:
            return text
        text = re.sub(r"(?m)(^|[ (\u00a0])([3-9]|1[01])\)", moved, text)
        return text.replace("\n4) {#small", "\n3) {#extra} Extra.\n\n4) {#small")

    for language in ("en", "fr"):
        draft.rewrite(language, renumber)
    assert doubts(draft) == {"unreviewed": ("extra",)}
    assert "A-902(4)" in draft.rulebook().evaluate(DIVIDEND._replace(amount=0)).clauses


def exchange(draft, one, other):
    """Swaps two pieces of each language's text, given as patterns."""

    def swap(text):
        first, second = re.search(one, text), re.search(other, text)
        if not (first and second):
            return text
        return text.replace(first[0], "\0").replace(second[0], first[0]).replace("\0", second[0])

    for language in ("en", "fr"):
        draft.rewrite(language, swap)


def test_items_put_under_other_opening_words_are_stale(draft):
    """The exercise price would be reduced for futures, and the settlement price for options."""
    exchange(draft, r"\{#distribution-options\}.*", r"\{#distribution-futures\}.*")
    assert {"distribution-price", "futures-distribution-price"} <= set(doubts(draft)["stale"])
    assert verify(draft.library, draft.key, "cdcc@2020").verdict == "not_proven"


def test_a_reference_that_does_not_follow_its_clause_is_stale(draft):
    """Paragraph (9) would pay cash for the fraction of a split, and not of a reverse split."""
    exchange(draft, r"\{#fractional-split\}.*", r"\{#reverse-split\}.*")
    assert doubts(draft) == {"stale": ("rounding",)}
    confirm(draft)
    assert doubts(draft) == {}


def test_a_rulebook_with_no_logic_says_so(rulebench):
    (rulebench.root / "rule.txt").write_text("Section 1\n\n(1) Options are adjusted for splits.\n")
    rulebench("import", "rule.txt", "--as", "eurex@2026")
    outcome = load_rulebook(rulebench.library, "eurex@2026").evaluate(DIVIDEND)
    assert outcome.decision == "not_covered"
    assert "has no logic yet" in SAY(outcome.assumptions)
    found = verify(rulebench.library, "eurex@2026", "eurex@2026")
    assert (found.verdict, [gap.id for gap in found.gaps]) == (
        "not_proven",
        ["no-logic:eurex@2026"],
    )


def test_a_newer_import_inherits_logic_that_is_stale_where_the_words_changed(rulebench, shared):
    files = sorted((shared / "official").glob("occ.*"))
    rulebench("import", *files, "--as", "occ@2020")
    for file in files:
        words = file.read_text(encoding="utf-8").replace("$0.125", "$0.25")
        (rulebench.root / file.name).write_text(words.replace("shortly", "long"), encoding="utf-8")
    rulebench("import", *(file.name for file in files), "--as", "occ@2026")
    newer = load_rulebook(rulebench.library, "occ@2026")
    assert newer.evaluate(DIVIDEND).decision == "none"
    assert [(d.kind, d.clauses) for d in newer.logic.doubts] == [("stale", ("accelerated-expiry",))]


def test_a_draft_in_official_wording_is_not_stale(rulebench, shared):
    rulebench("import", *sorted((shared / "official").glob("cdcc-2018.A-9*")), "--as", "cdcc@2018")
    rulebench("draft", "official", "--from", "cdcc@2018")
    assert verify(rulebench.library, "cdcc@official", "cdcc@2018").verdict == "same"
