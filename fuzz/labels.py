"""Labels, and the tree that they give a text."""

from collections.abc import Iterable

from comparison.messages import InputError
from comparison.model.labels import leading_label, parse_label, successor
from comparison.readers.rule_text import format_rule_text, parse_rule_text
from comparison.readers.structure.building import build_text
from comparison.readers.structure.entries import Line
from fuzz.spelling import spell, split

_WORDS = split(
    "\n|\n|\n|\n| | | |(|)|.|1|2|10|0|a|b|h|i|ii|iv|x|z|aa|A|I|II|(1) |(2) |(a) |(b) |(i) |(ii) |"
    "1) |a) |1. |1.1 |.01 |(2.1) |1°|1er|Section |Article |RULE |PART |§ |A-902 |11A| to | and |"
    " à |[Repealed]|• |- |Words.|words;|as follows:|“term” means |Interpretations and Policies|"
    "{#a}|# |where"
)


def _ink(lines: Iterable[str]) -> str:
    return "".join("".join(lines).replace("\ufeff", "").split())


def check(data: bytes) -> None:
    lines = [line for line in spell(data, _WORDS).split("\n") if line.strip()]
    for line in lines:
        if label := leading_label(line):
            assert line.startswith(label.printed)
            assert parse_label(label.printed) == label
            assert successor(label) != label.printed
    try:
        text = build_text([Line(line, n) for n, line in enumerate(lines, 1)], name="fuzz")
    except InputError:
        return
    assert len({clause.citation for clause in text.clauses}) == len(text.clauses)
    assert len({clause.id for clause in text.clauses}) == len(text.clauses)
    assert _ink(each.text for each in text.paragraphs()) == _ink(lines), "nothing is lost or added"
    again = parse_rule_text(format_rule_text(text), name="fuzz", language=text.language)
    assert [(c.citation, c.label, c.text) for c in again.clauses] == [
        (c.citation, c.label, c.text) for c in text.clauses
    ]
