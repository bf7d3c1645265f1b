"""Recognizes a paragraph that defines a term, and finds the term."""

import re

_VERB = (
    r"(?:means?|includes?|ha(?:s|ve) the (?:same )?meanings?|shall (?:mean|include|have the)"
    r"|refers to|s[’']entend|désigne|signifie)\b"
)
_QUOTED = re.compile(r"[“\"«]\s?([^“”\"«»]{1,120}?)\s?[”\"»]")
_AFTER_QUOTED = re.compile(rf"\s{{0,3}}[:–—-]|[^.;]{{0,200}}?\b{_VERB}")
# Federal statutes set the term apart with an en space, which also precedes its translation.
_SET_APART = re.compile(r"([^\u2002,;:.]{1,120})(?:\u2002(?!\()|(?<!\s)\[(?:Repealed|Abrog))")
_BEFORE_VERB = re.compile(
    rf"(?!(?:and|but|or|it|For|In|The|A|An)\b)([^,;:.]{{1,80}}?)(?:,[^;]{{1,400}}?,)?\s{_VERB}"
)
_BEFORE_CAPITAL = re.compile(r"([a-zà-ÿœ][^,;:.]{0,100}?)\s(?=[A-ZÀ-ÝŒ](?:[a-zà-ÿ’']|\s))")
_BEFORE_MARK = re.compile(r"([^,;:.]{1,60}?)(?:\s?:|\s[–—-])\s\S")
_ALONE = re.compile(r"([^\W\d][^,;:.]{0,60}),?$")
_SYNONYM = re.compile(r"\s(?:or|ou)\s")
_LEAD_IN = re.compile(
    r"\b(?:[Dd][eé]finitions?|following (?:terms?|words|expressions)"
    r"|(?:termes|expressions) suivant)"
    r"|^(?:In|For the purposes? of) (?:this|these|sections?|subsections?)\b.{0,160}[,:]$"
)


def announces_definitions(words: str) -> bool:
    return len(words) < 400 and bool(_LEAD_IN.search(words))


def is_definition(words: str, *, announced: bool, before_list: bool) -> bool:
    """A term with no typography of its own counts only where definitions were `announced`."""
    if quoted := _QUOTED.match(words):
        return announced or bool(_AFTER_QUOTED.match(words, quoted.end()))
    if _SET_APART.match(words):
        return True
    if not announced:
        return False
    if before_list and words[:1].islower() and _ALONE.match(words):
        return True
    return any(form.match(words) for form in (_BEFORE_VERB, _BEFORE_CAPITAL, _BEFORE_MARK))


def defined_term(words: str) -> str:
    """The term that a definition opens with; the first, if it gives two."""
    if quoted := _QUOTED.match(words):
        return quoted[1]
    for form in (_SET_APART, _BEFORE_VERB, _BEFORE_CAPITAL, _BEFORE_MARK, _ALONE):
        if found := form.match(words):
            return _SYNONYM.split(found[1])[0].strip()
    return " ".join(words[:60].split()[:3])
