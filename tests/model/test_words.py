"""Tokens, glossary terms and printed citations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.messages import Catalog
from comparison.model.citations import name_clause, print_citation, steps_of, term_of
from comparison.model.terms import find_terms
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


@pytest.mark.parametrize(
    ("words", "language", "concepts"),
    [
        ("Reverse stock splits and exercise prices", "en", ["reverse-split", "exercise-price"]),
        ("le prix d'exercice des contrats à terme", "fr", ["exercise-price", "future"]),
        ("on exercise. Price is", "en", []),
    ],
)
def test_the_longest_term_wins_whatever_its_case_and_number(library, words, language, concepts):
    assert [t.concept.id for t in find_terms(words, language, library.glossary())] == concepts


@pytest.mark.parametrize(
    ("citation", "english", "french"),
    [
        ("A-902(5)(iii)", "A-902(5)(iii)", "A-902 5)iii)"),
        ("409(1)(a)(ii)", "409(1)(a)(ii)", "409(1)a)(ii)"),
        ("A-902(6)(i)#2", "A-902(6)(i) bis", "A-902 6)i) bis"),
        ('2"bank"', "2 “bank”", "2 « bank »"),
    ],
)
def test_each_language_prints_citations_its_own_way(citation, english, french):
    printed = [print_citation(citation, each).replace("\u00a0", " ") for each in ("en", "fr")]
    assert printed == [english, french]


def test_prose_names_a_clause_by_its_level():
    assert Catalog("en").say(name_clause("409(1)(a)")).split() == ["paragraph", "409(1)(a)"]


def test_a_citation_gives_up_its_steps_and_its_term():
    assert steps_of("A-902(6)(i)#2") == ("6", "i")
    assert steps_of("XII-3 IP.01(b)") == (".01", "b")
    assert (steps_of('2(1)"bank"(a)'), term_of('2(1)"bank"(a)')) == (("a",), "bank")
