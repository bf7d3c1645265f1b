"""The language in which a row of logic says when it applies."""

from decimal import Decimal
from zlib import crc32

from comparison.messages import Catalog
from comparison.outcomes.grammar import GrammarError, Parser
from comparison.outcomes.questions import FACTS, Question
from comparison.outcomes.tables import Amount
from fuzz.spelling import spell, split

_WORDS = split(
    "and|or|and|or|not|(|)|(|)|if|then|else|is|in|,|[|]|when|{|}|of|<|>=|kind|split|reading|literal|"
    "kind is split|kind in (split, any_cash)|product is not any_future|learned_late|partial|"
    "reading is literal|amount_per_share < {per_share}|ratio in {ratio of other}|unit > {unit}|"
    "[unit when literal, listed_unit when wide] > {unit}|__import__('os')"
)
_READINGS = dict.fromkeys(("literal", "wide"), Question("subject", ("literal", "wide")))


def _parse(source: str):
    return Parser(source, lambda *_: [Amount(Decimal(2))], FACTS, _READINGS).condition()


def check(data: bytes) -> None:
    source = spell(data, _WORDS, " ")
    try:
        condition = _parse(source)
        denial = _parse(f"not ({source})")
    except GrammarError as error:
        assert Catalog("fr").say(error.cause)
        return

    def ask(question: Question, answers: int) -> bool:
        answer = crc32(data + question.name.encode()) % question.every.bit_length()
        return bool(answers >> answer & 1)

    assert denial.holds(ask) is not condition.holds(ask)
    assert sum(1 for _ in condition.tests()) <= 8 * len(source), "the tree stays near its source"
