"""The words of which cross-references are made, in English and in French."""

import re

from comparison.model.language import Language

_NUMBER = r"(?:(?:[A-Z]{1,4}[-\u2011])?\d{1,5}+(?:\.\d{1,4}+){0,3}+(?:[A-Z]\b)?)"
_ROMAN = r"(?:[IVXL]{1,7}(?:\.\d{1,2})?\b(?![-\u2011'’]))"
_LABEL = r"(?:\d{1,3}|[a-z]|[ivx]{2,7}|[A-Z]|[IVX]{2,7}|aa|bb|cc)(?:\.\d{1,3}){0,2}"
_POLICIES = (
    r"(?:interpretations?(?:\s(?:and|&)\spolic(?:y|ies))?|interprétations?(?:\set\spolitiques?)?)"
)


def _opening(section: str, part: str, division: str) -> re.Pattern[str]:
    return re.compile(
        rf"\b(?i:(?P<this>(?:this|présente?)\s)?(?:(?P<division>{division})|(?P<section>{section})"
        rf"|(?P<part>{part})|(?P<policy>{_POLICIES})))\s{{1,3}}"
        # After a comma, `s. 30` is part of a chapter's citation: `1997, c. 15, s. 30`.
        r"|(?<![\w.])(?<!,\s)(?P<short>[Ss]s?|[Pp]ara?|[Aa]rt)\.\s(?=[\d(])"
        rf"|(?<![\w)'’.,-])\(?(?P<limb>{_LABEL})\)"
        r"|(?P<bracket>[()])"
    )


OPENING: dict[Language, re.Pattern[str]] = {
    "en": _opening(
        section=r"sections?|rules?|articles?",
        part=r"sub-?sections?|(?:sub-?)?(?:paragraphs?|clauses?)",
        division=r"parts?|divisions?|schedules?|columns?|items?|chapters?|forms?|appendix|annex"
        r"|articles?(?=\s(?-i:[IVXL]+)\b)",
    ),
    "fr": _opening(
        section=r"articles?|règles?|rules?|sections?",
        part=r"(?:sous-)?(?:paragraphes?|alinéas?)|(?:sub|sous-)?divisions?|clauses?|points?",
        division=r"parties?|annexes?|colonnes?|chapitres?|formules?|sections?(?=\s\d)"
        r"|articles?(?=\s(?-i:[IVXL]+)\b)",
    ),
}
"""A word that may open a reference; or else the label of a limb, or a bracket."""

SECTION = re.compile(rf"{_NUMBER}(?:(?!\w)|(?=[a-z](?:\.\d{{1,2}})?\)))|{_ROMAN}")
STEP = re.compile(
    rf"(?P<space>\s)?(?:\(?(?P<name>{_LABEL})\)|(?:IP\s?)?(?<![\d)])(?P<point>\.\d{{2}})\b)"
)
CONNECTOR = re.compile(
    r"(?P<range>\s(?:to|through|à)\s|\s?–\s?)"
    r"|(?P<comma>,)?\s(?:(?P<word>and/or|et/ou|and|or|et|ou|nor|ni)\s|(?<=,\s))"
)
MEASURE = re.compile(
    r"\s?[%$]|[\s,]\d{3}\b(?!\s?[,(])|,\d|\s(?:(?:business|clear)\s)?(?:days?|months?|years?|hours?"
    r"|weeks?|shares?|per\s?cent|jours?|mois|ans?|années?|heures?|semaines?|actions?|pour\scent)\b"
)
"""What shows that a number after a reference is a figure rather than one more section."""

_OF = r",?\s(?:of|under|in|du|des?)\s(?:the\s|la\s|l['’])?"
POLICY_OWNER = re.compile(rf"{_OF}(?:(?:section|rubrique)\s)?{_POLICIES}\b", re.IGNORECASE)
OWNER = re.compile(
    rf"(?i:{_OF}(?P<this>(?:this|présente?|cet)\s)?(?:section|article|rule|règle))\b"
    rf"(?:\s(?P<number>{_NUMBER})(?![\w(]))?"
)
WITHIN_ARTICLE = re.compile(rf"{_OF}(?i:article|chapter|chapitre)\s(?P<article>{_ROMAN})")
OTHER_ENACTMENT = re.compile(
    r"(?:\s\([^()]{1,80}\))?,?\s(?:"
    r"to\s(?:that|the)\s(?:Act|Regulations|schedule)\b"
    r"|of\s(?:that\s\w|those\s|the\s(?:(?!Rules|By-Laws)[A-Z]|former|schedule|said)"
    r"|an?\s[A-Z]|An\sAct|(?!Section|Rule|Interp)[A-Z]|chapter)"
    r"|(?:de\s(?:la\s|l['’])|du\s|des\s)(?:(?!Section|Règles?\b|Interp)[A-ZÉ]|loi\b|annexe|ancienne"
    r"|même|chapitre)"
    r"|de\s(?:cette|ce|ces|ladite|celle-ci|(?:le\s)?Loi)\b(?!\sarticle)"
    r"|as\s(?:it|they|th(?:at|ose)\s\w+)\sread\b|dans\s(?:sa|leurs?)\sversions?\b)"
)
OTHER_PROVISION = re.compile(
    r",?\s(?:of\s(?:that|those)\s(?:(?:sub)?sections?|paragraphs?|Acts?)|of\sthe\s(?:Act|schedule)"
    r"|de\s(?:la\sLoi|cette\sloi|l['’]annexe|ce\sparagraphe)|as\s(?:it|they)\sread"
    r"|dans\s(?:sa|leurs?)\sversions?)\b"
)
"""What sends a bare `(1)` elsewhere. It takes more than for a section: no Act is cited so."""
FORMER = re.compile(r"\b(?:former|anciens?|anciennes?)\s$", re.IGNORECASE)
"""What, before a reference, shows that it is to an earlier text."""
DEFINITION = re.compile(
    r"\s(?:of\s(?:the|that|this)\sdefinitions?(?:\sof)?|de\s(?:la|cette|la\sprésente)\sdéfinition"
    r"(?:\sde)?)\b[\s“«\"]{0,3}"
)
DEFINED_IN = re.compile(r"[^,;.()]{0,100}")
"""What stands between `of the definition` and the section that holds it."""
RUN_ON = re.compile(
    r",?\s(?:(?:and|or|et|ou|ainsi\sque?|of|de)[\s'’])?(?:(?:in|under|any\sof)\s)?"
    r"(?:(?:à|de)\s)?(?:l['’]un\sdes\s|l['’]|(?:les?|la|aux?|du|des)\s)?"
)
"""What stands between two references of one list."""
