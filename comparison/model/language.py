"""The languages and wordings in which a text can be held."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Literal

Language = Literal["en", "fr"]
LANGUAGES: tuple[Language, ...] = ("en", "fr")

Bilingual = Mapping[Language, str]
"""Prose that a data file gives in each language."""


def other_language(language: Language) -> Language:
    return "fr" if language == "en" else "en"


def in_language(prose: Bilingual, language: Language) -> str:
    """The prose in `language`, or in the other one where the user wrote only that."""
    return prose.get(language) or prose.get(other_language(language), "")


class Wording(StrEnum):
    """Whose words a text is in."""

    RESTATED = "restated"
    OFFICIAL = "official"
    FILE = "file"
    """Read from a path, so nothing is known of its authority."""
