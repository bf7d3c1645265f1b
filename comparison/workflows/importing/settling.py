"""Doubts about a marked-up copy that the library's text of the same version settles or raises."""

import re
from collections.abc import Mapping
from dataclasses import replace

from comparison.alignment.stems import content_stems
from comparison.model.clause import Clause
from comparison.model.labels import parse_label
from comparison.model.language import Language
from comparison.model.message import Message
from comparison.readers.prose import excerpt
from comparison.workflows.importing.parts import Part, words_of

_SENTENCE_BREAK = re.compile(r"(?<=\.) (?=[A-ZÀ-Ý])")
_FEWEST_STEMS = 8
_BORNE_OUT = 0.4


def settled(part: Part, held: Part, language: Language) -> Part:
    """Both parts have the held ids. Only labels are ever changed, and the doubt then says so."""
    namesakes = {clause.id: clause for clause in held.clauses}
    held_words = words_of(held.clauses)
    clauses = [_relabelled(_with_known_terms(c, held_words), namesakes) for c in part.clauses]
    clauses = [
        _with_surplus(c, namesakes[c.id], language) if c.id in namesakes else c for c in clauses
    ]
    if [clause.label for clause in clauses] != [clause.label for clause in part.clauses]:
        clauses = [replace(c, citation=namesakes.get(c.id, c).citation) for c in clauses]
    return Part(tuple(clauses))


def _with_known_terms(clause: Clause, held_words: str) -> Clause:
    """Of two spellings, the one that the version is known to use needs no doubt."""
    doubts = (
        doubt
        for doubt in clause.doubts
        if doubt.key != "notices.doubt.two_spellings" or str(doubt.values[0][1]) not in held_words
    )
    return replace(clause, doubts=tuple(doubts))


def _with_surplus(clause: Clause, held: Clause, language: Language) -> Clause:
    """A sentence whose strike is lost reads well, but the held clause says nothing like it."""
    known = set(content_stems(held.text, language))
    for sentence in _SENTENCE_BREAK.split(clause.text):
        stems = set(content_stems(sentence, language))
        if len(stems) >= _FEWEST_STEMS and len(stems & known) < _BORNE_OUT * len(stems):
            doubt = Message("importing.doubt.surplus", words=excerpt(sentence))
            clause = replace(clause, doubts=(*clause.doubts, doubt))
    return clause


def _relabelled(clause: Clause, namesakes: Mapping[str, Clause]) -> Clause:
    """A label that was fused with its old number, or that stands beside a struck one."""
    label, held = parse_label(clause.label), parse_label(namesakes.get(clause.id, clause).label)
    suspect = any(d.key in ("notices.doubt.label", "notices.doubt.struck") for d in clause.doubts)
    if not (suspect and label and held and held.positions) or label.value == held.value:
        return clause
    if not (label.value.isdecimal() and held.value.isdecimal()):
        return clause
    read_as = label.at(held.positions[0])
    doubt = Message("importing.doubt.relabelled", printed=clause.label, label=read_as)
    others = (each for each in clause.doubts if each.key != "notices.doubt.label")
    return replace(clause, label=read_as, doubts=(doubt, *others))
