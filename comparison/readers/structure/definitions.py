"""Recognizes a paragraph that defines a term, and finds the term."""

import re

_ENGLISH_VERB = (
    r"(?:means?|includes?|does\snot\sinclude|ha(?:s|ve)\sthe\s(?:same\s)?meanings?"
    r"|shall\s(?:mean|include|have\sthe)|refers\sto)\b"
)
_FRENCH_VERB = r"(?:s[’']entend|désigne|signifie)\b"
_VERB = f"(?:{_ENGLISH_VERB}|{_FRENCH_VERB})"
_QUALIFIER = (
    r"(?:in\s(?:respect|relation|the\scase|connection)|with\s(?:respect|reference|regard)"
    r"|when\s(?:used|applied)|as\s(?:used|applied)|subject\sto|for\sthe\spurposes?"
    r"|(?:on|at)\s(?:a|any)\s)"
)
_QUOTED = re.compile(r"[“\"«‘]\s?([^“”\"«»]{1,120}?)\s?(?:[”\"»]|’(?!\w))")
_AFTER_QUOTED = re.compile(rf"\s{{0,3}}[:–—-]|[^.;]{{0,200}}?\b{_VERB}")
# Federal statutes set the term apart with an en space, which also precedes its translation.
_SET_APART = re.compile(
    rf"((?:[^;:.,]|,(?!\s{_QUALIFIER})){{1,120}}?)"
    rf"(?:(?<!,)\u2002(?={_VERB}|{_QUALIFIER}|[A-ZÀ-ÝŒ])|\s?\[(?:Repealed|Abrog))"
)
_LOOSELY_SET_APART = re.compile(r"([^\u2002,;:.]{1,120})\u2002(?!\()")
_QUALIFIED = re.compile(rf"([^,;:.]{{1,80}}?)(?:,\s{_QUALIFIER}|\sin\s(?:respect|relation)\s)")
_SUBJECT = r"([^,;:.]{1,100}?)(?:,[^;]{1,400}?,)?\s"
_BEFORE_ENGLISH_VERB = re.compile(_SUBJECT + _ENGLISH_VERB)
_BEFORE_FRENCH_VERB = re.compile(_SUBJECT + _FRENCH_VERB)
_UP_TO_CAPITAL = (
    r"[^;:.]{0,100}?)(?<!\b[dl]e)(?<!\b(?:du|la|au|Sa))(?<!\bthe)"
    r"\s(?=[A-ZÀ-ÝŒ](?:[a-zà-ÿ’']|\s))"
)
_BEFORE_CAPITAL = re.compile(f"([a-zà-ÿœ]{_UP_TO_CAPITAL}")
_BEFORE_ARTICLE = re.compile(
    r"([A-ZÀ-ÝŒ][^;:.,]{0,60}?)\s(?=(?:L[ae]s?\s|L[’']|S[’']entend|Toute?\s|À\s))"
)
_BEFORE_MARK = re.compile(r"([^,;:.]{1,60}?)(?:\s?:|\s[–—-])\s\S")
_ALONE = re.compile(r"([^\W\d][^,;:.]{0,60}),?$")
_ENGLISH = (_QUALIFIED, _BEFORE_ENGLISH_VERB)
_OTHERS = (_LOOSELY_SET_APART, _BEFORE_FRENCH_VERB, _BEFORE_CAPITAL, _BEFORE_ARTICLE, _BEFORE_MARK)
# These fit any sentence, so they only find the term of what is known to be a definition.
_LAST_RESORTS = (
    re.compile(rf"([^;:.]{{1,100}}?),?\s(?:{_ENGLISH_VERB}|(?:is|are)\s)"),
    re.compile(rf"(\w{_UP_TO_CAPITAL}"),
)
_RESUMES = re.compile(
    r"(?:and|but|or|it|that|which|if|unless|except|the|and/or|For|In|It|The|This|A|An"
    r"|et|mais|ou|sauf|si|les?|la|des?|du|en|dans|ainsi|Les?|La|Sont|Est|Y)\s"
)
_TWO_TERMS = re.compile(r"([^,]+?)\s(or|ou|and)\s([^,]+)")
_LEAD_IN = re.compile(
    r"\b(?:[Dd][eé]finitions?|DEFINITIONS|DÉFINITIONS|following\s(?:terms?|words|expressions)"
    r"|(?:termes|expressions)\ssuivant)"
    r"|^(?:In|For\sthe\spurposes?\sof)\s(?:this|these|sections?|subsections?)\b.{0,160}[,:]$"
)
_STEM = 6


def announces_definitions(words: str) -> bool:
    hinted = "finition" in words or words.endswith((",", ":", "S")) or "following" in words
    return (hinted or "suivant" in words) and len(words) < 400 and bool(_LEAD_IN.search(words))


def is_definition(words: str, *, announced: bool, before_list: bool) -> bool:
    """A term with no typography of its own counts only where definitions were `announced`."""
    if quoted := _QUOTED.match(words):
        return announced or bool(_AFTER_QUOTED.match(words, quoted.end()))
    if not announced:
        return "\u2002" in words and bool(_SET_APART.match(words)) and _ends_as_definition(words)
    if _SET_APART.match(words):
        return True
    if _RESUMES.match(words):
        return False
    if before_list and words[:1].islower() and _ALONE.match(words):
        return True
    return any(form.match(words) for form in (*_ENGLISH, *_OTHERS))


def _ends_as_definition(words: str) -> bool:
    """A small first letter or a translation tells a term set apart from a stray en space."""
    return words[0].islower() or "\u2002(" in words or not words.endswith(".")


def defined_term(words: str) -> str:
    """The term that a definition opens with; the first, if it gives two."""
    if quoted := _QUOTED.match(words):
        return " ".join(quoted[1].split())
    surest_first = ((_SET_APART,), (*_ENGLISH, _LOOSELY_SET_APART), _OTHERS, _LAST_RESORTS)
    term = next(filter(None, (_shortest(words, forms) for forms in surest_first)), None)
    if not (term := term or _ALONE.match(words)):
        return " ".join(words[:60].split()[:3])
    return _first_of_two(" ".join(term[1].split()), words[term.end(1) :].split(None, 1)[:1])


def _shortest(words: str, forms: tuple[re.Pattern[str], ...]) -> re.Match[str] | None:
    found = (match for form in forms if (match := form.match(words)))
    return min(found, key=lambda match: match.end(1), default=None)


def _first_of_two(term: str, following: list[str]) -> str:
    """`security or security certificate` gives two terms; `optional product or service`, one."""
    pair = _TWO_TERMS.fullmatch(term)
    if not pair:
        return term
    first, conjunction, second = pair[1].split(), pair[2], pair[3].split()
    if conjunction == "and":
        return pair[1] if following in (["mean"], ["have"], ["include"]) else term
    alike = {word[:_STEM] for word in first if len(word) > 3} & {word[:_STEM] for word in second}
    is_synonym = alike or len(first) == 1 or pair[3].isupper()
    return pair[1] if len(second) <= 4 and is_synonym else term
