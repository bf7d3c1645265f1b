"""Clauses that only one language has, or that the two label differently."""

import re
from collections import Counter
from collections.abc import Iterator

from comparison.lint.bilingual import Bilingual, translation
from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.model.clause import Clause, Kind
from comparison.model.labels import parse_label
from comparison.model.message import Message

_BY_DESIGN = re.compile(r"\[(?:Repealed|Abrog)|version only\)|[Vv]ersion \w+ seulement\)")


def find(both: Bilingual) -> Iterator[Finding]:
    for reading, other in both.sides:
        yield from _missing(both, reading, other)
    for one, another in both.pairs():
        labels = dict(zip(both.languages, (one, another), strict=True))
        english, french = _value(labels["en"]), _value(labels["fr"])
        if english != french and (both.is_restated or (english and french)):
            message = Message(
                "lint.bilingual.label", **{k: c.label or "–" for k, c in labels.items()}
            )
            yield Finding(
                one, message, f"{english} / {french}", Severity.ERROR, None, both.languages
            )
        if bool(one.text) != bool(another.text) and _lacks_words(both, one, another):
            language = both.languages[bool(one.text)]
            message = Message(f"lint.bilingual.empty.{language}")
            yield Finding(one, message, f"empty {language}", Severity.ERROR, None, both.languages)


def _lacks_words(both: Bilingual, one: Clause, another: Clause) -> bool:
    reading, empty = (both.second, another) if one.text else (both.first, one)
    return empty.kind is Kind.NUMBERED and not reading.text.children(empty)


def _value(clause: Clause) -> str:
    label = parse_label(clause.label)
    return label.value if label else ""


def _missing(both: Bilingual, reading: Reading, other: Reading) -> Iterator[Finding]:
    text, language = reading.text, reading.text.language
    # Definitions that do not name their translation can only be counted.
    spare = Counter(c.parent for c in other.text.clauses if _is_lone_definition(both, other, c))
    divided = {c.parent for c in other.text.clauses if c.kind is Kind.NUMBERED}
    for clause in text.clauses:
        parent = text.by_id.get(clause.parent or "")
        place = both.counterpart(reading, parent) if parent else None
        is_within_missing = parent and not place and parent.kind is not Kind.HEADING
        is_unheld = clause.id in other.unheld_ids and not (parent and text.section_of(parent))
        if both.counterpart(reading, clause) or is_within_missing or is_unheld:
            continue
        place_id = place.id if place else None
        if both.is_restated or _is_drafted(clause, reading, other):
            severity = Severity.ERROR
        elif _is_lone_definition(both, reading, clause):
            spare[place_id] -= 1
            if spare[place_id] >= 0 and not translation(text, clause):
                continue
            severity = Severity.WARNING
        elif clause.kind is Kind.SECTION or (clause.kind is Kind.NUMBERED and place_id in divided):
            severity = error_if(clause.kind is Kind.SECTION or _value(clause)[:1] in "0123456789.")
        elif clause.kind is Kind.NUMBERED and _value(clause).isdigit():
            severity = Severity.WARNING
        else:
            continue  # each language may divide a sentence as it likes
        message = Message(f"lint.bilingual.clause.{language}")
        yield Finding(clause, message, language, severity, None, (language, other.text.language))


def _is_drafted(clause: Clause, reading: Reading, other: Reading) -> bool:
    """Whether the draft itself added the clause to one language, or took it from the other."""
    return reading.is_draft and (clause.id in other.base_ids or clause.id not in reading.base_ids)


def _is_lone_definition(both: Bilingual, reading: Reading, clause: Clause) -> bool:
    return (
        clause.kind is Kind.DEFINITION
        and not both.counterpart(reading, clause)
        and not any(_BY_DESIGN.search(each.text) for each in reading.text.subtree(clause))
    )
