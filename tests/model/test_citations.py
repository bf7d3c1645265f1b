"""Tokens, glossary terms and printed citations."""

import pytest

from comparison.messages import Catalog
from comparison.model.citations import name_clause, print_citation, steps_of, term_of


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
