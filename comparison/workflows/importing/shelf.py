"""One version's official wording while an import is under way. Nothing is saved until the end."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from comparison.library.library import Library, version_folder
from comparison.library.official import (
    OFFICIAL_FOLDER,
    Provenance,
    digest,
    format_record,
    read_provenance,
    record_path,
)
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language, Wording, other_language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.readers.rule_text import format_rule_text
from comparison.storage.reading import read_bytes
from comparison.workflows.importing.parts import Part, split_parts
from comparison.workflows.importing.report import Action, Finding

RuleKey = tuple[str, Language]


@dataclass(frozen=True)
class Stored:
    part: Part
    provenance: Provenance | None
    """None for wording that the user put in the folder, or edited."""
    action: Action | None = None
    """None unless this import offered the part."""
    findings: tuple[Finding, ...] = ()


class Shelf:
    def __init__(self, library: Library, version: Version) -> None:
        self.library, self.version = library, version
        self.prefixes = {file.rule: file.citation_prefix for file in version.files}
        """Every rule of the version, those that this import adds included."""
        self.rules: dict[RuleKey, dict[str, Stored]] = {}
        self._before: dict[RuleKey, dict[str, Stored]] = {}
        self._paths: dict[RuleKey, Path] = {}
        self._recorded: dict[RuleKey, dict[str, Provenance]] = {}
        self._restated = {each: library.text(version, each, Wording.RESTATED) for each in LANGUAGES}
        for file in version.files:
            for language in LANGUAGES:
                text = library.rule_text(version, file, language, Wording.OFFICIAL)
                if text and (path := library.rule_path(version, file, language, Wording.OFFICIAL)):
                    self._load((file.rule, language), text, path)

    @property
    def is_restated(self) -> bool:
        """A version that is not is the user's own: an import may add rules to it."""
        return any(text.clauses for text in self._restated.values())

    def held(self, language: Language) -> Text:
        """The text whose ids imported wording takes: in `language` if there is one."""
        texts = [self._text(each) for each in (language, other_language(language))]
        return next((text for text in texts if text.clauses), texts[0])

    def official(self, language: Language) -> Iterator[Clause]:
        for rule in self.prefixes:
            for stored in self.rules.get((rule, language), {}).values():
                yield from (replace(clause, rule=rule) for clause in stored.part.clauses)

    def before(self, key: RuleKey, part_id: str) -> Stored | None:
        return self._before.get(key, {}).get(part_id)

    def put(self, key: RuleKey, stored: Stored) -> None:
        self.rules.setdefault(key, {})[stored.part.head.id] = stored

    def arrange(self, key: RuleKey, offered: list[str], held: Text) -> None:
        """Puts parts in the held order. Others stay beside the parts that they came with."""
        parts = self.rules[key]
        places = {clause.id: float(place) for place, clause in enumerate(held.clauses)}
        for sequence in (offered, list(parts)):
            first = next((places[each] for each in sequence if each in places), len(places))
            place = first - 0.5
            for part_id in sequence:
                place = places.setdefault(part_id, place + 1e-6)
        self.rules[key] = dict(sorted(parts.items(), key=lambda item: places[item[0]]))

    def path(self, relative: str) -> Path:
        folder = version_folder(self.version.house.key, self.version.name)
        return self.library.workspace.own(f"{folder}/{relative}")

    def files(self) -> dict[Path, str]:
        """The rule files that this import changes, and their records."""
        files = {}
        for key, parts in self.rules.items():
            changed = any(each.action in (Action.ADDED, Action.REPLACED) for each in parts.values())
            path = self.path(f"{OFFICIAL_FOLDER}/{key[0]}.{key[1]}.md")
            if changed or parts.keys() != self._before.get(key, {}).keys():
                clauses = self._joined(parts, key[1])
                recorded = self._recorded.get(key, {})
                provenance = {
                    k: p for k, s in parts.items() if (p := s.provenance or recorded.get(k))
                }
                files[path] = format_rule_text(Text(str(path), key[1], clauses))
                files[record_path(path)] = format_record(provenance, clauses)
        return files

    def backups(self) -> dict[Path, bytes]:
        """A copy of each file in which some wording is being replaced or removed."""
        copies = {}
        for key, before in self._before.items():
            now = {digest(each.part.clauses) for each in self.rules[key].values()}
            if any(digest(each.part.clauses) not in now for each in before.values()):
                names = (f"{OFFICIAL_FOLDER}/replaced/{key[0]}.{key[1]}.{n}.md" for n in count(1))
                path = next(path for path in map(self.path, names) if not path.exists())
                copies[path] = read_bytes(self._paths[key])
        return copies

    def _load(self, key: RuleKey, text: Text, path: Path) -> None:
        self._paths[key] = path
        recorded = self._recorded[key] = read_provenance(path)
        for part in split_parts(text):
            provenance = recorded.get(part.head.id)
            untouched = provenance and provenance.digest == digest(part.clauses)
            self.put(key, Stored(part, provenance if untouched else None))
        self._before[key] = dict(self.rules[key])

    def _text(self, language: Language) -> Text:
        if self.is_restated:
            return self._restated[language]
        return Text(self.version.key, language, tuple(self.official(language)))

    def _joined(self, parts: Mapping[str, Stored], language: Language) -> tuple[Clause, ...]:
        """A section and the heading above it may have come from different files."""
        held = self._restated[language].by_id
        clauses: dict[str, Clause] = {}
        for clause in (clause for stored in parts.values() for clause in stored.part.clauses):
            parents = (clause.parent, held[clause.id].parent if clause.id in held else None)
            parent = next((each for each in parents if each in clauses), None)
            clauses[clause.id] = replace(clause, parent=parent)
        return tuple(clauses.values())
