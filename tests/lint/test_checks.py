"""What each check must catch, and the correct drafting that it must let pass."""

import pytest

from comparison.lint.reading import Reading
from comparison.lint.run import lint
from comparison.readers.plain import paragraphs
from comparison.readers.structure.building import build_text


@pytest.fixture
def check(library):
    """Lints sections given as lines joined by ` | `, in one language or both."""

    def run(**languages):
        texts = [
            build_text(paragraphs(lines.replace(" | ", "\n\n")), name=language, language=language)
            for language, lines in languages.items()
        ]
        found = lint([Reading(text, library.glossary()) for text in texts])
        return [f"{each.rule} {each.severity}" for each in found]

    return run


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("Pay within 90 days.", "Payer dans les quatre-vingt-dix jours."),
        ("Pay twenty-five hundred dollars.", "Payer deux mille cinq cents dollars."),
        ("Pay $1,000.50.", "Payer 1\u00a0000,50\u00a0$."),
        ("Pay within twelve months.", "Payer dans un délai d’un an."),
        ("Two or more members may pay.", "Plusieurs membres peuvent payer."),
        ("Pay on the first day of July.", "Payer le 1er juillet."),
        ("Pay | (a) $5; or | (b) $6.", "Payer 6\u00a0$ ou 5\u00a0$."),
        ("Pay. | (2) The sum under subsection (1) is final.", "Payer. | (2) La somme est finale."),
        (
            "Pay | (a) cash; | (b) gold; or | (c) land. | (2) Paragraphs (1)(a), (b) and (c) end.",
            "Payer en | a) espèces; | b) or; | c) terres. | (2) Les alinéas (1)a) à c) cessent.",
        ),
        (
            "In this Act, | “net cap or NC” means $5. (plafond net ou PN) | (2) The NC applies.",
            "Définitions\u00a0: | «\u00a0plafond net ou PN\u00a0» désigne 5\u00a0$. (net cap or NC)"
            " | (2) Le PN s’applique.",
        ),
        (
            "In this Act, | bank\u2002means a lender of $5. (prêteur) | fee\u2002means $6. (droit)"
            " | (2) A bank pays a fee.",
            "Les définitions suivent. | droit\u2002Somme de 6\u00a0$. (fee) | prêteur\u2002Prête"
            " 5\u00a0$. (bank) | (2) Le prêteur paie le droit.",
        ),
    ],
)
def test_a_translation_may_take_its_liberties(check, english, french):
    assert check(en=f"1 (1) {english}", fr=f"1 (1) {french}") == []


@pytest.mark.parametrize(
    ("english", "french", "finding"),
    [
        ("Pay $5 per share.", "Payer 5\u00a0$ par contrat.", "bilingual-figure error"),
        ("Pay in 5 days.", "Payer en cinq mois.", "bilingual-figure error"),
        ("Pay by May 1, 2021.", "Payer au 1er juin 2021.", "bilingual-figure error"),
        ("Pay $5.", "Payer le droit.", "bilingual-figure error"),
        ("Pay in 5 business days.", "Payer en cinq jours.", "bilingual-figure warning"),
        ("Pay US$5.", "Payer 5\u00a0$.", "bilingual-currency error"),
        ("Pay in Canadian dollars.", "Payer en dollars américains.", "bilingual-currency error"),
        ("See sections 5 to 9.", "Voir les articles 5 à 8.", "bilingual-reference error"),
        ("See section 5 of the Act.", "Voir l’article 6 de la Loi.", "bilingual-reference error"),
        ("Pay under section 5.", "Payer le droit.", "bilingual-reference warning"),
        ("Sell the option.", "Vendre le contrat à terme.", "bilingual-term error"),
    ],
)
def test_a_difference_between_the_languages_is_found(check, english, french, finding):
    assert check(en=f"1 (1) {english}", fr=f"1 (1) {french}") == [finding]
    assert check(fr=f"1 (1) {french}", en=f"1 (1) {english}") == [finding]


def test_figures_exchanged_between_paragraphs_are_found(check):
    found = check(
        en="1 Pay | (a) 5% in cash; and | (b) 7% in gold.",
        fr="1 Payer | a) 7\u00a0% en espèces; | b) 5\u00a0% en or.",
    )
    assert found == ["bilingual-figure warning"] * 2


@pytest.mark.parametrize(
    ("words", "finding"),
    [
        ("Pay. | (2) Sign. | (2) File.", "numbering error"),
        ("Pay | (b) cash; or | (c) gold.", "numbering error"),
        ("Pay if (i) it is due, or (iii) it is billed.", "numbering warning"),
        ("Pay. | (2) Sign. | (3) Paragraphs (2) to (1) lapse.", "dangling-reference error"),
        ("Pay. | (2) Sign, despite paragraph (2).", "self-reference warning"),
        ("Pay within ten (12) days.", "conflicting-figure error"),
        ("Pay the the fee.", "debris warning"),
        ("Pay the fee, , or sign.", "debris warning"),
        ("Pay the ~~fee.", "debris warning"),
        ("Pay the “fee.", "debris warning"),
        ("Pay the fee ou sign.", "other-language warning"),
        ("Pay $12,50.", "typography warning"),
        ("A panel (the “Fee Committee”) sits. The Fee Commitee votes.", "term-variant warning"),
    ],
)
def test_a_fault_of_one_text_is_found(check, words, finding):
    assert check(en=f"Section C-1 Fees | (1) {words}") == [finding]


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "Pay. | (1.1) Sign. | (2) to (4) [Repealed] | (5) File."),
        ("en", "Pay if (x) it is due, or (y) it is billed, within ten (10) days."),
        ("en", "A firm (a “body corporate”) and other bodies corporate pay."),
        ("en", "Pay under subsection 9(4) of the Harbour Act, or this Rule C."),
        ("en", "The fee is $0.10 per contract. | (2) The levy is $0.20 per contract."),
        ("fr", "Il y a lieu, à 17 h 30, que nous nous adressions à la Bank of England."),
        ("fr", "Un local (le «\u00a0bureau désigné\u00a0») ou des bureaux désignés."),
    ],
)
def test_correct_drafting_passes(check, language, words):
    assert check(**{language: f"Article C-1 Tarif | (1) {words}"}) == []


def test_a_habit_of_typography_is_reported_once(check):
    clauses = " | ".join(f"{n}) Le droit est de {n} $." for n in range(1, 9))
    assert check(fr=f"Article C-1 Frais | {clauses}") == ["typography warning"]


@pytest.mark.parametrize(("cited", "found"), [(2, []), (1, ["bilingual-reference warning"])])
def test_only_a_reference_to_the_section_just_before_may_be_left_implied(check, cited, found):
    english = (
        f"1 Fees are due. | 2 A member may appeal. | 3 An appeal under section {cited} is free."
    )
    french = "1 Les frais sont dus. | 2 Le membre peut faire appel. | 3 Cet appel est gratuit."
    assert check(en=english, fr=french) == found


def test_a_lead_in_may_name_its_own_list_in_one_language_only(check):
    english = "1 The fee is the lesser of | (a) the cost; and | (b) the price."
    french = "1 Les frais sont le moindre des montants des alinéas a) et b)\u00a0: | a) le coût;"
    assert check(en=english, fr=f"{french} | b) le prix.") == []
