import textwrap
import unicodedata

import pytest

from tests.support.reading import cited, printed, read
from tests.support.statutes import rightly_cited, same_clauses, statute

FRENCH = "Article 5 Dépôts\n1) Le membre dépose 0,125 $ « à l’échéance ».\n"
LONG = [
    "Section 5 Margin",
    "(a) Each member shall deposit the margin that is required by paragraph (b) of this section, "
    "which the house computes (i) on each day and (ii) on demand, for over-the-counter trades.",
    "(b) The margin is due within the time that is set out in subsection 12(1), and is at least "
    "10 per cent of the value of the position on the day before the deposit is made.",
]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_usual_encoding_and_line_end(encoding, ending):
    assert printed(read(FRENCH.replace("\n", ending).encode(encoding))) == FRENCH.splitlines()


def test_decomposed_accents():
    assert printed(read(unicodedata.normalize("NFD", FRENCH))) == FRENCH.splitlines()


@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_wrapping_at_any_width_gives_the_same_paragraphs(between):
    for width in range(40, 100):
        wrapped = between.join(textwrap.fill(words, width) for words in LONG)
        assert printed(read(wrapped)) == LONG, width


def test_short_paragraphs_are_not_taken_for_wrapped_lines():
    content = "1 A member of the house shall\n(a) pay its fees on time, and\n(b) report,\nor leave."
    assert list(cited(content)) == ["1", "1(a)", "1(b)", "1¶2"]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_statute_wrapped_without_blank_lines(shared, language):
    content, gold = statute(shared, "pcsa", language)
    wrapped = read("\n".join(textwrap.fill(line, 72) for line in content.split("\n")))
    assert rightly_cited(wrapped, gold) >= 0.995 * len(gold)
    assert same_clauses(read(content), wrapped) >= 0.99 * len(wrapped.clauses)


@pytest.mark.parametrize(
    "lines",
    [
        [f"account {number} of the member is held in trust" for number in range(10, 40)],
        [
            "1 Les définitions qui suivent s’appliquent.",
            "année Sauf à l’article 9, l’année civile. (year)",
            "cargaison Ne vise ni le lest ni l’eau. (cargo)",
            "havre Lieu qui figure à l’annexe. (harbour)",
        ],
    ],
)
def test_lines_of_even_length_are_not_taken_for_wrapped_ones(lines):
    assert printed(read("\n".join(lines))) == lines


def test_the_long_rows_of_a_table_do_not_hide_the_wrapping_around_them():
    table = [f"| {name} | " + "a long cell " * 20 + "|" for name in ("cash", "bonds")]
    wrapped = [textwrap.fill(words, 60) for words in LONG]
    assert printed(read("\n".join(wrapped + table))) == LONG + table
