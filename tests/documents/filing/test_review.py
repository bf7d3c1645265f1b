import pytest

from comparison.documents.filing.prose import Prose
from comparison.documents.filing.review import Reviewer
from comparison.messages import Catalog

DIFFERING = {"futures-ordinary-dividend": [{"en": "Dividends on futures", "fr": "Dividendes"}]}


@pytest.fixture
def read(library):
    def reviewed(markdown, language="en"):
        say, text = Catalog(language), library.text(library.version("cdcc@2020"), language)
        return Reviewer([text], say), list(Prose(say).pieces(markdown))

    return reviewed


@pytest.mark.parametrize(
    ("language", "words", "covered", "not_covered"),
    [
        ("en", "See A-902(5)(iii).", "reverse-split", "whole-split"),
        ("fr", "Voir l’alinéa A-902 5)iii).", "reverse-split", "whole-split"),
        ("en", "See A-902(5).", "whole-split", "small-dividend"),
        ("en", "See Sections A-902 and B-310.", "accelerated-expiry", "small-dividend"),
        ("en", "A point.^[A-902(10).]", "futures-rounding", "adjustable-events"),
    ],
)
def test_a_typed_citation_covers_its_clause_and_no_more(
    read, language, words, covered, not_covered
):
    reviewer, pieces = read(words, language)
    assert reviewer.covered(pieces) & {covered, not_covered} == {covered}


@pytest.mark.parametrize(
    ("language", "words", "challenged"),
    [
        ("en", "A-902(4) is consistent with OCC’s rules.", True),
        ("fr", "Le paragraphe A-902 4) est conforme aux règles de l'OCC.", True),
        ("en", "## Futures\n\nSee A-902(4).\n\nThis is in line with OCC.", True),
        ("en", "The rules are now harmonized with OCC’s.", True),
        ("en", "A-902(4) does not differ from OCC’s rule.", True),
        ("en", "A-902(4) is not compatible with OCC’s rules.", False),
        ("fr", "Le paragraphe A-902 4) n’est pas conforme aux règles de l’OCC.", False),
        ("en", "A-902(4) is incompatible with OCC’s rules.", False),
        ("en", "See A-902(4).\n\n## Splits\n\nA-902(5) is consistent with OCC’s rules.", False),
        ("en", "A-902(4) is consistent with our practice. OCC has no threshold.", False),
    ],
)
def test_a_claim_of_agreement_is_challenged_only_where_there_is_a_difference(
    read, language, words, challenged
):
    reviewer, pieces = read(words, language)
    noted, claims = reviewer.challenge(pieces, "OCC", DIFFERING)
    assert len(claims) == challenged
    assert ("Dividend" in noted[-1].block.text) == challenged
