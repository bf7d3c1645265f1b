"""Changes one figure or reference in one language, by patterns that owe nothing to the product."""

import random
import re
from dataclasses import dataclass, replace

from comparison.lint.reading import Reading
from comparison.lint.run import lint

_NUMBERS = {
    "en": ["two", "three", "four", "five", "six", "seven", "ten", "fifteen", "thirty", "sixty"],
    "fr": ["deux", "trois", "quatre", "cinq", "six", "sept", "dix", "quinze", "trente", "soixante"],
}
_LABEL = r"(?:\d+(?:\.\d+)?|\(\w+(?:\.\d+)?\)|[a-z](?:\.\d+)?\))+"
_REFERENCE = re.compile(
    rf"(?i:section|paragraphe?|article|alinéa)s? {_LABEL}"
    rf"(?:(?:,| and| or| to| et| ou| à) {_LABEL})*"
)
_PIECE = re.compile(r"\d+|\b[a-h](?=[.)])|\b[iv]+(?=\))")
_HISTORY = re.compile(r"\[[^]]*\]")


@dataclass(frozen=True)
class Fault:
    kind: str
    side: int
    clause: object
    start: int
    end: int
    replacement: str

    def __str__(self):
        before, words = self.clause.text[: self.start][-40:], self.clause.text
        change = f"[{words[self.start : self.end]} -> {self.replacement}]"
        return f"{self.clause.citation}: {before}{change}{words[self.end :][:30]}"


def possible_faults(texts, seed):
    """One fault for each figure, and each label of a reference, outside titles and history."""
    chance = random.Random(seed)
    for side, text in enumerate(texts):
        figure = re.compile(rf"\d+|\b(?:{'|'.join(_NUMBERS[text.language])})\b")
        for clause in text.clauses:
            if clause.titled:
                continue
            words = _HISTORY.sub(lambda note: " " * len(note[0]), clause.text)
            found = [
                ("reference", piece)
                for reference in _REFERENCE.finditer(words)
                for piece in _PIECE.finditer(words, *reference.span())
            ]
            words = _REFERENCE.sub(lambda reference: " " * len(reference[0]), words)
            found += [("figure", each) for each in figure.finditer(words)]
            for kind, each in found:
                yield Fault(
                    kind, side, clause, *each.span(), _other(each[0], text.language, chance)
                )


def _other(value, language, chance):
    if value.isdigit():
        choices = [str(n).zfill(len(value)) for n in range(max(1, int(value) - 2), int(value) + 4)]
    elif value in _NUMBERS[language]:
        choices = _NUMBERS[language]
    else:
        choices = ["i", "ii", "iii", "iv"] if value[0] in "iv" else list("abcde")
    return chance.choice([each for each in choices if each != value])


def findings(texts, glossary):
    return lint([Reading(text, glossary) for text in texts])


def is_found(fault, texts, glossary, before):
    """Whether lint has a new finding in the subsection of the fault."""
    words = fault.clause.text
    altered = replace(
        fault.clause, text=words[: fault.start] + fault.replacement + words[fault.end :]
    )
    seeded = list(texts)
    text = texts[fault.side]
    seeded[fault.side] = text.with_clauses(
        altered if c is fault.clause else c for c in text.clauses
    )
    known = {(each.rule, each.clause.id, each.subject) for each in before}
    return any(
        _subsection(each.clause) == _subsection(fault.clause)
        for each in findings(seeded, glossary)
        if (each.rule, each.clause.id, each.subject) not in known
    )


def _subsection(clause):
    return re.match(r'[^("¶]*(?:\(\d[\d.]*\))?', clause.citation)[0]
