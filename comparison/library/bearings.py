"""Where a version's references led before it was edited: in its base, or when last renumbered."""

import json
from collections.abc import Mapping
from pathlib import Path

from comparison.library.library import Library, version_folder
from comparison.messages import Message
from comparison.model.bearings import Aim, Bearings, take_bearings
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.resolver import Resolver
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.storage.settings import FORMAT, Settings, read_settings

_NAME = "numbering.toml"
_HEADER = "# Kept by `rulebench renumber`: each clause's citation, and where its references lead."


def base_text(library: Library, text: Text) -> Text | None:
    """What a version amends, in the words from which each of its clauses started."""
    version = text.version
    base = library.base(version) if version else None
    if not (version and base):
        return None
    own = library.text(base, text.language)
    from_official = {
        file.rule
        for file in version.files
        if Wording.OFFICIAL in (file.wording.get(text.language), text.wording)
    }
    if not from_official:
        return own
    official = library.text(base, text.language, Wording.OFFICIAL)
    clauses = [clause for clause in official.clauses if clause.rule in from_official]
    held = {section.id for clause in clauses if (section := official.section_of(clause))}
    replaced = {c.id for c in clauses}
    replaced |= {
        c.id for section in own.sections if section.id in held for c in own.subtree(section)
    }
    return own.with_clauses([*(c for c in own.clauses if c.id not in replaced), *clauses])


def read_bearings(library: Library, text: Text) -> Bearings:
    path = library.find(text.version, _NAME) if text.version else None
    if path:
        settings = read_settings(path)
        settings.allow(*LANGUAGES)
        if text.language in settings:
            return _read(settings.table(text.language))
    base = base_text(library, text)
    return take_bearings(Resolver(base)) if base else Bearings()


def bearings_file(
    library: Library, version: Version, bearings: Mapping[Language, Bearings]
) -> tuple[Path, str]:
    """The path and the content, to be saved together with the texts that they describe."""
    lines = [_HEADER, f"format = {FORMAT}"]
    for language, each in bearings.items():
        lines += ["", f"[{language}]"]
        for id_, citation in each.citations.items():
            aims = (word for aim in each.aims.get(id_, ()) for word in (aim.printed, aim.clause))
            lines.append(f'"{id_}" = {json.dumps([citation, *aims], ensure_ascii=False)}')
    path = library.workspace.own(f"{version_folder(version.house.key, version.name)}/{_NAME}")
    return path, "\n".join(lines).replace("\x7f", r"\u007f") + "\n"


def _read(table: Settings) -> Bearings:
    citations, aims = {}, {}
    for id_ in table:
        words = table.texts(id_)
        if len(words) % 2 == 0:
            raise table.fault(id_, Message("renumber.bad_bearings"))
        citations[id_] = words[0]
        aims[id_] = tuple(map(Aim, words[1::2], words[2::2]))
    return Bearings(citations, aims)
