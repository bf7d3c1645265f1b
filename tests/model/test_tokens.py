"""Tokens, glossary terms and printed citations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.model.tokens import normalize, tokenize


@given(st.text(alphabet="ab é1.,$%'’-()\u00a0\n:/"))
def test_tokens_give_the_text_back(words):
    assert "".join(tokenize(words)) == words


@pytest.mark.parametrize(
    "token", ["$12.50", "US$0.125", "0,125 $ US", "10 %", "A-902", "sous-jacent", "1 000", "3:2"]
)
def test_a_figure_or_a_compound_is_one_token(token):
    assert tokenize(f"({token})") == ["(", token, ")"]


def test_an_elision_is_its_own_token():
    assert tokenize("l’émetteur") == ["l’", "émetteur"]


def test_normalizing_folds_typography_but_not_case():
    assert normalize("«\u00a0l’Avis\u00a0»  :  5\u202f$") == normalize('"l\'Avis": 5$')
    assert normalize("Avis") != normalize("avis")
