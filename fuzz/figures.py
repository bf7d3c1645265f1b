"""Amounts, percentages, ratios, durations and dates in a sentence."""

from comparison.model import limits
from comparison.model.figures import figure_words, find_figures
from comparison.model.language import LANGUAGES
from comparison.model.tokens import tokenize
from fuzz.spelling import spell, split

_WORDS = split(
    " | | | | |0|1|3|12|31|000|125|2020|.|,|/|:|-|(|)|$|US$|CAD| $ US|¢| cents|%| percent|"
    " pour cent| per share| par contrat| shares| for |-for-| pour | business days| mois|one|two|"
    "zero|twenty|hundred|million|billion|half|eighth| of a dollar|un|deux|cent|mille|quatre-vingt|"
    " et |tiers|1/8|February|février|1er| p.m.| h |noon|Section |A-902"
)


def check(data: bytes) -> None:
    text = spell(data, _WORDS)
    assert "".join(tokenize(text)) == text
    for language in LANGUAGES:
        end = 0
        for figure in find_figures(text, language):
            assert end <= figure.start < figure.end <= len(text), "in order, and never overlapping"
            assert figure.value.is_finite()
            assert figure.value.adjusted() <= 2 * limits.DIGITS
            assert text[figure.start : figure.end] in figure_words(text, figure)
            end = figure.end
