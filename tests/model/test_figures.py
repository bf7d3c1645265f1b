from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.model.figures import find_figures


def read(words, language):
    return [(f.value, f.kind.value, f.currency or f.period) for f in find_figures(words, language)]


@pytest.mark.parametrize(
    ("english", "french", "value", "kind", "detail"),
    [
        ("$12.50 per contract", "12,50 $ par contrat", "12.5", "per_contract", ""),
        ("$15.00 per Option contract", "15\u00a0$ le contrat", "15", "per_contract", ""),
        ("US$0.125 per share", "0,125 $ US par action", "0.125", "per_share", "USD"),
        ("$.125 a share", "0,125 $ l’action", "0.125", "per_share", ""),
        ("$ 0.15 per unit", "15 cents par part", "0.15", "per_share", ""),
        ("C$3", "3 $ CA", "3", "money", "CAD"),
        ("5 Canadian dollars", "cinq dollars canadiens", "5", "money", "CAD"),
        ("$1,250,000", "1\u202f250\u202f000 $", "1250000", "money", ""),
        ("$2.5 million", "2,5 millions de dollars", "2500000", "money", ""),
        ("one cent", "un cent.", "0.01", "money", ""),
        ("ten percent (10%)", "dix pour cent", "10", "percentage", ""),
        ("5 percentage points", "5 p. 100", "5", "percentage", ""),
        ("0.1%", "un dixième pour cent", "0.1", "percentage", ""),
        ("100 shares", "cent actions", "100", "unit", ""),
        ("a 3-for-2 split", "à raison de 3 pour 2", "1.5", "ratio", ""),
        ("ninety days", "quatre-vingt-dix jours", "90", "duration", "day"),
        ("the 21st day", "le vingt et unième jour", "21", "duration", "day"),
        ("two business days", "deux jours ouvrables", "2", "duration", "business day"),
        ("three quarters later", "trois trimestres", "3", "duration", "quarter"),
        ("three quarters of the votes", "les trois quarts des voix", "0.75", "number", ""),
        ("February 1, 2012", "1er février 2012", "20120201", "date", ""),
        ("the thirty-first day of October", "le 31 octobre", "1031", "date", ""),
        ("the first of July", "le premier juillet", "701", "date", ""),
        ("5:30 p.m.", "17 h 30", "1730", "time", ""),
        ("one hundred and seventy-one", "cent soixante et onze", "171", "number", ""),
    ],
)
def test_both_languages_give_one_value(english, french, value, kind, detail):
    assert read(english, "en") == read(french, "fr") == [(Decimal(value), kind, detail)]


@pytest.mark.parametrize(
    ("words", "language"),
    [
        ("under paragraphs (3) to (9) of Section A-902", "en"),
        ("Application of ss. 188(3) and (4)", "en"),
        ("if (1) one party or (2) a third party agrees", "en"),
        ("aux paragraphes (1) ou (2) ou 466(2)", "fr"),
        ("un tiers ou une société", "fr"),
    ],
)
def test_labels_and_articles_are_not_figures(words, language):
    assert read(words, language) == []


def test_a_comma_is_decimal_in_french_only():
    assert read("0,125 $", "fr")[0][0] == Decimal("0.125")
    assert read("1,125 $", "fr")[0][0] == Decimal("1.125")
    assert read("$1,125", "en")[0][0] == 1125


def test_a_figure_after_a_reference_is_still_read():
    assert read("under section 4, 30 days after", "en") == [(30, "duration", "day")]


PIECES = ["1", "000", ",", ".", " ", "$", "cent", "one", "half", ":", "/", "0", "for", " of May"]


@given(st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(["en", "fr"]))
def test_spans_lie_in_the_text_in_order(words, language):
    spans = [(figure.start, figure.end) for figure in find_figures(words, language)]
    assert spans == sorted(spans)
    assert all(0 <= start < end <= len(words) for start, end in spans)


def test_a_sign_after_an_amount_is_not_also_the_sign_of_the_next_number():
    fee, delay = find_figures("Il verse 25 $ 30 jours après l’avis.", "fr")
    assert (fee.kind, fee.value, delay.kind, delay.value) == ("money", 25, "duration", 30)


@pytest.mark.parametrize("words", ["3 for 2 February 2021", "3/4 February 2021"])
def test_the_day_of_a_date_is_no_part_of_the_number_before_it(words):
    assert [kind for _, kind, _ in read(words, "en")] == ["number", "date"]
