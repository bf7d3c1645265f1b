"""Prints a long list of citations briefly."""

import re
from collections.abc import Iterable

from comparison.messages import Catalog
from comparison.model.citations import print_citation

_AFTER_SECTION = re.compile(r"[\s(]")


def in_brief(citations: Iterable[str], say: Catalog) -> str:
    """`A-902(3), (4), IP(1); B-310`: each section is named once."""
    sections: dict[str, list[str]] = {}
    for citation in citations:
        printed = print_citation(citation, say.language)
        sections.setdefault(_AFTER_SECTION.split(printed)[0], []).append(printed)
    groups = []
    for section, cited in sections.items():
        # A bare `(4)` after `IP(1)` would read as an interpretation, so those go last.
        first, *others = sorted(cited, key=lambda each: " IP" in each)
        shortened = (each.removeprefix(section).strip() or each for each in others)
        groups.append(", ".join((first, *shortened)))
    return say("annex.separator").join(groups)
