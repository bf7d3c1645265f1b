"""Cross-references in a sentence, and the clauses to which they lead."""

from dataclasses import replace

from comparison.model.language import LANGUAGES
from comparison.model.references import find_limbs, find_references
from comparison.model.resolver import Resolver
from comparison.readers.rule_text import parse_rule_text
from fuzz.spelling import spell, split

_WORDS = split(
    " | | |paragraph |paragraphs |clause |Section |Sections |Rule |Article VI|Interpretation |"
    "paragraphe |alinéas |l’article |(1)|(2)|(9)|(a)|(b)|(i)|(ii)|(2.1)|1)|a)|ii)|.01|A-902|11A|"
    "409|(|)|, | and | or | to | through | et | à | of | du | de |this Section|du présent article|"
    " above| ci-dessus| hereof|the Bank Act|Schedule |the definition |preceding |words|. "
)
_RULE = """
## Section A-902 {#section} Title

(1) {#one} Words (i) here, and (ii) there:

(a) {#one-a} words.

(2) {#two} Words.

### {#policies} Interpretations and Policies

.01 {#policy} Words.
"""
_RESOLVERS = {
    language: Resolver(parse_rule_text(_RULE, name="fuzz", language=language))
    for language in LANGUAGES
}


def check(data: bytes) -> None:
    words = spell(data, _WORDS)
    for language, resolver in _RESOLVERS.items():
        end, marks = 0, list(find_limbs(words, language))
        for reference in find_references(words, language):
            assert end <= reference.start < reference.end <= len(words)
            end = reference.end
            for target in reference.targets:
                assert reference.start <= target.start < target.end <= reference.end
                marks += target.marks
        # Renumbering rewrites exactly these spans.
        assert all(words[mark.start : mark.end] == mark.name for mark in marks)
        for clause in resolver.text.clauses:
            for link in resolver.read(replace(clause, text=words)):
                assert link.clause is None or link.clause.id in resolver.text.by_id
