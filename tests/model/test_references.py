import pytest

from comparison.model.references import find_limbs, find_references
from comparison.model.resolver import Resolver
from comparison.readers.rule_text import parse_rule_text


def named(words, language):
    return [t.citation for each in find_references(words, language) for t in each.targets]


@pytest.mark.parametrize(
    ("english", "french", "citations"),
    [
        ("paragraph (5)(iii)", "l’alinéa 5)iii)", "(5)(iii)"),
        ("Subsection C-104(3)", "paragraphe C-104 3)", "C-104(3)"),
        ("paragraph 10 of this Section C-1", "paragraphe 10) du présent article C-1", "C-1(10)"),
        ("paragraphs 9(1)(b) to (d)", "alinéas 9(1)b) à d)", "9(1)(b) 9(1)(d)"),
        ("sections 4, 5.1 and 6", "articles 4, 5.1 et 6", "4 5.1 6"),
        ("subsection 8(2), section 9", "du paragraphe 8(2), de l’article 9", "8(2) 9"),
        ("subsection (1) or 7(2)", "paragraphes (1) ou 7(2)", "(1) 7(2)"),
        ("Interpretation .01", "l’interprétation .01", "IP.01"),
        ("ss. 12 to 14", "art. 12 à 14", "12 14"),
    ],
)
def test_both_languages_name_the_same_clauses(english, french, citations):
    assert named(english, "en") == named(french, "fr") == citations.split()


@pytest.mark.parametrize(
    ("words", "language"),
    [
        ("section 5 and subsection 6(1) of the Harbour Act", "en"),
        ("paragraph (a) of the definition pilot in section 2 of that Act", "en"),
        ("former subsection 5(1)", "en"),
        ("subsection 5(1), as it read before", "en"),
        ("l’article 5 de la Loi sur les ports", "fr"),
        ("l’ancien paragraphe 5(1)", "fr"),
        ("la partie 2", "fr"),
    ],
)
def test_other_enactments_are_external(words, language):
    assert {each.external for each in find_references(words, language)} == {True}


@pytest.mark.parametrize(
    ("words", "language"),
    [
        ("send the notice under subsection 4(1) to the Minister", "en"),
        ("notice under subsection (1) of the Corporation’s decision", "en"),
        ("aviser au titre du paragraphe (1) de cette décision", "fr"),
    ],
)
def test_the_rest_of_the_sentence_is_not_another_enactment(words, language):
    assert [each.external for each in find_references(words, language)] == [False]


def test_the_next_limb_is_not_one_more_target():
    words = "if (i) it falls under paragraph (2)(i), or (ii) it lapses"
    assert named(words, "en") == ["(2)(i)"]
    assert [limb.name for limb in find_limbs(words, "en")] == ["i", "ii"]


RULE = """
## Section 7 {#fees} Fees

(1) {#terms} In this section,

{#pilot} “pilot” means

(a) {#licensed} a licensee; or

(b) {#trainee} a trainee.

(2) {#duties} A pilot shall

(i) {#report} report; and

(ii) {#pay} pay (i) the fee or (ii) the levy.

{#tail} %s

(3) {#last} Fees are due monthly.
"""


@pytest.mark.parametrize(
    ("words", "reach", "clause"),
    [
        ("See subsection (3).", "clause", "last"),
        ("See paragraph 7(2)(i).", "clause", "report"),
        ("See clause (i) above.", "limb", "pay"),
        ("See paragraph (b) of the definition pilot.", "clause", "trainee"),
        ("See paragraph (c) of the definition pilot.", "nothing", None),
        ("See paragraph (b) of the definition ship.", "elsewhere", None),
        ("See subsection (4).", "nothing", None),
        ("See section 8.", "elsewhere", None),
    ],
)
def test_a_reference_is_read_from_where_it_stands(words, reach, clause):
    text = parse_rule_text(RULE % words, name="rule", language="en")
    (link,) = Resolver(text).links(text.by_id["tail"])
    assert (link.reach, link.clause and link.clause.id) == (reach, clause)


def test_a_range_holds_the_labelled_siblings_between_its_ends():
    text = parse_rule_text(RULE % "None.", name="rule", language="en")
    between = Resolver(text).between(text.by_id["terms"], text.by_id["last"])
    assert [clause.id for clause in between] == ["terms", "duties", "last"]
