"""Prints a citation, which has one form in data, in each language's own style."""

import re

from comparison.model.language import LANGUAGES, Bilingual, Language
from comparison.model.message import Message

_PIECE = re.compile(
    r'\((?P<step>[^()]*)\)|"(?P<term>[^"]*)"|#(?P<repeat>\d+)|\s?¶(?P<paragraph>\d+)|[^("#¶]+|.'
)
_REPEATS = {"2": "bis", "3": "ter", "4": "quater"}
_STATUTE_SECTION = re.compile(r"\d+(?:\.\d+)*(?![\w.-])")
_STEPS = re.compile(r"(?:\([^()]*\))+")
_STEP = re.compile(r"\(([^()]*)\)|(?<=IP)(\.\d\d)")
_NBSP = "\u00a0"


def print_citation(citation: str, language: Language) -> str:
    """`A-902(5)(iii)` is `A-902 5)iii)` in French; a statute's `409(1)(a)` is `409(1)a)`."""
    return _print(citation, language, statute=bool(_STATUTE_SECTION.match(citation)))


def cited(citation: str) -> Bilingual:
    """The citation in both styles, as a value for the blank of a message."""
    return {language: print_citation(citation, language) for language in LANGUAGES}


def name_clause(citation: str, *, within_section: bool = False) -> Message:
    """A clause as prose names it: `paragraph A-902(5)(iii)`; in its section, `alinéa 5)iii)`."""
    steps = _STEPS.search(citation)
    depth = steps[0].count("(") if steps else 0
    if " IP" in citation or not (steps or _is_section(citation)):
        return Message("citations.clause", citation=cited(citation))
    shown = citation[steps.start() :] if steps and within_section else citation
    statute = bool(_STATUTE_SECTION.match(citation))
    if steps and statute and not steps[0][1].isdigit():
        depth += 1  # a section with no subsections goes straight to its paragraphs
    level = ("section", "subsection", "paragraph", "subparagraph")[min(depth, 3)]
    printed = {language: _print(shown, language, statute=statute) for language in LANGUAGES}
    return Message(f"citations.{level}", citation=printed)


def term_of(citation: str) -> str:
    """The defined term in `2"bank"(a)`; empty outside a definition."""
    return citation.partition('"')[2].rpartition('"')[0]


def steps_of(citation: str) -> tuple[str, ...]:
    """The labels below a section or a definition, as a reference would list them: `5`, `iii`."""
    below = citation.rpartition('"')[2]
    return tuple(step or point for step, point in _STEP.findall(below))


def held_steps(steps: tuple[str, ...], citation: str) -> int:
    """How many of a reference's first steps lead to the clause cited; the rest name its limbs."""
    own = steps_of(citation)
    return next(n for n in range(len(steps), -1, -1) if steps[:n] == own[len(own) - n :] or not n)


def _is_section(citation: str) -> bool:
    return citation[-1:].isalnum() and not any(mark in citation for mark in ' ¶"#')


def _print(citation: str, language: Language, *, statute: bool) -> str:
    printed = ""
    lettered = False
    for piece in _PIECE.finditer(citation):
        step = piece["step"]
        if step and language == "fr" and not statute:
            printed += (_NBSP if printed[-1:].isalnum() else "") + f"{step})"
        elif step and language == "fr" and step[0].isalpha() and not lettered:
            printed, lettered = f"{printed}{step})", True
        elif term := piece["term"]:
            printed += f" «{_NBSP}{term}{_NBSP}»" if language == "fr" else f" “{term}”"
        elif piece["repeat"] in _REPEATS:
            printed += _NBSP + _REPEATS[piece["repeat"]]
        elif piece["paragraph"]:
            printed = f"{printed.rstrip()}{_NBSP}¶{piece['paragraph']}"
        else:
            printed += piece[0]
    return printed.strip()
