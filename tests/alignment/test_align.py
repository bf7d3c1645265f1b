import csv
from itertools import product

import pytest

from comparison.alignment.align import align
from comparison.alignment.columns import align_columns, split_columns
from comparison.alignment.rows import Status
from comparison.library.sources import load_text
from comparison.model.glossary import Glossary
from comparison.readers.files import read_file
from comparison.readers.plain import paragraphs
from comparison.readers.structure.building import build_text

MARGIN = "Each member shall deposit margin with the clearing house before trading opens."
AUDIT = "An outside auditor examines the books of the guarantee fund every year."
APPEAL = "A suspended firm can appeal to the disciplinary panel within thirty days."
STORM = "The market closes early when a storm threatens the data centre."


def rulebook(*lines, language="en"):
    return build_text(paragraphs("\n".join(["Section 1", *lines])), name="t", language=language)


def numbered(*sentences):
    return rulebook(*(f"({n}) {words}" for n, words in enumerate(sentences, 1)))


def rows(left, right):
    return align(left, right, glossary=Glossary()).rows


def cited(row):
    return tuple("+".join(c.citation for c in side) for side in (row.left, row.right))


def statuses(left, right):
    return {cited(row): row.status for row in rows(left, right) if cited(row) != ("1", "1")}


def pairs_of(found):
    return {(a.citation, b.citation) for row in found for a, b in product(row.left, row.right)}


def test_clauses_are_paired_by_their_words_and_never_by_their_numbers():
    assert statuses(numbered(MARGIN, AUDIT, APPEAL), numbered(APPEAL, STORM, MARGIN)) == {
        ("1(1)", "1(3)"): "same",
        ("1(2)", ""): "left_only",
        ("1(3)", "1(1)"): "same",
        ("", "1(2)"): "right_only",
    }


def test_a_clause_replaced_by_an_unrelated_one_has_no_counterpart():
    found = statuses(numbered(MARGIN, AUDIT, APPEAL), numbered(MARGIN, STORM, APPEAL))
    assert found["1(2)", ""] == "left_only"


def test_a_split_and_a_merge_are_one_row_each():
    left = numbered(f"{MARGIN} {AUDIT}", APPEAL, STORM)
    right = numbered(MARGIN, AUDIT, f"{APPEAL} {STORM}")
    assert statuses(left, right) == {("1(1)", "1(1)+1(2)"): "same", ("1(2)+1(3)", "1(3)"): "same"}


def test_a_sentence_set_out_as_a_list_is_one_row():
    limbs = "deposit margin before trading opens", "report its open positions every evening"
    left = rulebook(f"(1) Each clearing member shall {limbs[0]} and {limbs[1]}.")
    right = rulebook("(1) Each clearing member shall", f"(a) {limbs[0]}; and", f"(b) {limbs[1]}.")
    assert statuses(left, right) == {("1(1)", "1(1)+1(1)(a)+1(1)(b)"): "wording"}


@pytest.mark.parametrize(("joint", "status"), [("and", "wording"), ("or", "substance")])
def test_the_last_joint_of_a_list_may_move_but_not_change(joint, status):
    start = "(1) Each clearing member shall"
    left = rulebook(start, "(a) deposit margin; and", "(b) report positions.")
    right = rulebook(start, "(a) deposit margin;", f"(b) report positions; {joint}", "(c) vote.")
    assert statuses(left, right)["1(1)(b)", "1(1)(b)"] == status


@pytest.mark.parametrize(("label", "status"), [("(2)", "wording"), ("(1)", "substance")])
def test_a_reference_must_follow_its_clause_when_that_is_renumbered(label, status):
    waiver = "The president can waive paragraph {} for a central bank."
    left = numbered(MARGIN, AUDIT, waiver.format("(1)"))
    right = numbered(STORM, MARGIN, AUDIT, waiver.format(label))
    assert statuses(left, right)["1(3)", "1(4)"] == status


def test_a_pair_with_a_close_rival_is_doubtful_and_names_it():
    right = numbered(MARGIN.replace("margin", "cash"), MARGIN.replace("margin", "bonds"))
    row = next(row for row in rows(numbered(MARGIN), right) if cited(row)[0] == "1(1)")
    assert row.doubtful
    assert {row.right[0].citation, row.runner_up.citation} == {"1(1)", "1(2)"}


def test_a_text_against_itself_is_the_same_and_beyond_doubt(library):
    text = load_text(library, "occ@2020")
    text = type(text)("copy", text.language, text.clauses)
    assert all(
        row.left == row.right and row.status is Status.SAME and not row.doubtful
        for row in rows(text, text)
    )


def test_an_empty_text_leaves_every_clause_alone():
    text = numbered(MARGIN)
    assert {row.status for row in rows(text, text.with_clauses([]))} == {Status.LEFT_ONLY}


def test_a_bare_dollar_is_another_currency_at_another_house(library):
    left, right = load_text(library, "cdcc@2018:A-902"), load_text(library, "occ:VI-11A")
    found = align(left, right, glossary=library.glossary()).rows
    row = next(row for row in found if cited(row) == ("A-902(3)", "VI-11A(c)"))
    marked = [row.left[0].text[mark.start : mark.end] for mark in row.left_marks[0]]
    assert any("$12.50" in words for words in marked)


@pytest.mark.parametrize(("figure", "status"), [("12,50", "wording"), ("15,00", "substance")])
def test_across_languages_figures_are_compared_and_the_limit_is_stated(figure, status):
    english = rulebook("(1) The member may pay a fee of $12.50 per contract.")
    french = rulebook(
        f"(1) Le membre peut payer des frais de {figure} $ par contrat.", language="fr"
    )
    row = rows(english, french)[-1]
    assert (cited(row), row.status) == (("1(1)", "1(1)"), status)
    assert row.reasons[-1].key == "alignment.reason.translation"


@pytest.mark.parametrize("language", ["en", "fr"])
def test_three_ways_every_clause_is_on_one_line_beside_its_counterparts(library, language):
    left, occ = (load_text(library, name, language) for name in ("cdcc@2020:A-902", "occ"))
    columns = [text for _, text in split_columns(occ)]
    lines = align_columns(left, columns, glossary=library.glossary()).lines
    assert sorted(c.id for line in lines for c in line.left) == sorted(left.by_id)
    cells = [[c.citation for cell in line.cells if cell for c in cell.right] for line in lines]
    assert sorted(citation for line in cells for citation in line) == sorted(occ.by_citation)
    beside = {
        line.left[0].citation: right for line, right in zip(lines, cells, strict=True) if line.left
    }
    assert beside["A-902(3)"] == ["VI-11A(c)"]
    assert beside["A-902(4)"] == ["XII-3(c)"]
    assert beside["A-902(7)"] == ["VI-11A(f)", "XII-3(f)"]
    assert beside["A-902(10)"] == ["XII-3(h)"]
    assert ["VI-11A IP.09", "XII-3 IP.10"] in cells


@pytest.mark.parametrize(
    ("left", "right", "pair"),
    [
        ("cdcc-2018.A-902", "occ.VI-11", ("A-902(3)", "11A(c)")),
        ("occ.VI-11", "occ.XII-3", ("11A IP.09", "3 IP.10")),
        ("cdcc-2018.A-902", "occ.XII-3", ("A-902 IP(2)(ii)", "3 IP.02")),
    ],
)
def test_the_pairs_that_the_published_annex_prints_apart(shared, library, left, right, pair):
    texts = (read_file(shared / "official" / f"{name}.en.txt") for name in (left, right))
    assert pair in pairs_of(align(*texts, glossary=library.glossary()).rows)


@pytest.mark.parametrize("right", ["right.txt", "right.fr.txt"])
def test_sibling_statutes_are_paired_as_their_marginal_notes_are(shared, right):
    folder = shared / "statutes/pairs/bank-trust-business"
    with (folder / "gold.tsv").open(encoding="utf-8") as file:
        gold = {(row["left"], row["right"]) for row in csv.DictReader(file, delimiter="\t")}
    found = pairs_of(rows(read_file(folder / "left.txt"), read_file(folder / right)))
    assert len(gold & found) >= 0.9 * len(gold)


def test_a_formula_repeated_in_a_distant_part_does_not_replace_a_lost_counterpart(shared):
    """Dissent and take-over bids each have a clause on who is joined as a party."""
    folder = shared / "statutes/pairs/cbca-trust-governance"
    left, right = read_file(folder / "left.txt"), read_file(folder / "right.txt")
    gone = {clause.id for clause in right.subtree(right.by_citation["282(18)"])}
    right = right.with_clauses(clause for clause in right.clauses if clause.id not in gone)
    assert ("190(19)", "295") not in pairs_of(rows(left, right))
