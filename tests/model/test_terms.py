"""Tokens, glossary terms and printed citations."""

import pytest

from comparison.model.terms import find_terms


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
