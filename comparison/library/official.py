"""The record beside each imported rule file: where its wording came from, and what is in doubt."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from comparison.messages import Catalog, Message
from comparison.model import digests
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES
from comparison.model.text import Text
from comparison.readers.notices.copies import Origin
from comparison.storage.settings import FORMAT, Settings, read_settings

OFFICIAL_FOLDER = "official"


@dataclass(frozen=True)
class Provenance:
    """Of one section, or of the headings above some sections."""

    source: str
    """The name of the user's file, without its folders."""
    origin: Origin
    digest: str
    """Of the clauses as imported. If they no longer give it, the user has edited them."""
    skipped: tuple[Message, ...] = ()


def digest(clauses: Iterable[Clause]) -> str:
    content = "\0".join(f"{clause.id}\0{clause.printed}" for clause in clauses)
    return digests.digest(content, 16)


def record_path(rule_path: Path) -> Path:
    return rule_path.with_suffix(".toml")


def read_provenance(rule_path: Path) -> dict[str, Provenance]:
    """By the id of each section. A file that the user put there has none."""
    return _provenance(_record(rule_path))


def with_record(text: Text, rule_path: Path) -> Text:
    """The text with its doubts and what its import skipped. Editing a clause settles its doubts."""
    record = _record(rule_path)
    doubts: dict[str, tuple[Message, ...]] = {}
    for doubt in record.tables("doubts"):
        doubt.allow("clause", "digest", "text")
        clause = text.by_id.get(doubt.text("clause"))
        if clause and digest([clause]) == doubt.text("digest"):
            doubts[clause.id] = (*doubts.get(clause.id, ()), _recorded(doubt))
    held = (each for key, each in _provenance(record).items() if key in text.by_id)
    return replace(
        text,
        clauses=tuple(
            replace(c, doubts=doubts[c.id]) if c.id in doubts else c for c in text.clauses
        ),
        skipped=tuple(dict.fromkeys(message for each in held for message in each.skipped)),
    )


def format_record(provenance: Mapping[str, Provenance], clauses: Iterable[Clause]) -> str:
    import tomlkit

    sections = [
        {"id": key, "source": each.source, "origin": each.origin.value, "digest": each.digest}
        | ({"skipped": [_spelled_out(message) for message in each.skipped]} if each.skipped else {})
        for key, each in provenance.items()
    ]
    doubts = [
        {"clause": clause.id, "digest": digest([clause])} | _spelled_out(doubt)
        for clause in clauses
        for doubt in clause.doubts
    ]
    tables = {"sections": sections, "doubts": doubts}
    return tomlkit.dumps({"format": FORMAT} | {key: rows for key, rows in tables.items() if rows})


def _record(rule_path: Path) -> Settings:
    path = record_path(rule_path)
    record = read_settings(path) if path.exists() else Settings(path, {})
    record.allow("sections", "doubts")
    return record


def _provenance(record: Settings) -> dict[str, Provenance]:
    found = {}
    for section in record.tables("sections"):
        section.allow("id", "source", "origin", "digest", "skipped")
        found[section.text("id")] = Provenance(
            section.text("source"),
            section.choice("origin", Origin),
            section.text("digest"),
            tuple(map(_recorded, section.tables("skipped"))),
        )
    return found


def _spelled_out(message: Message) -> dict[str, object]:
    """Kept as prose, so that the user can read the record and no key of ours can go stale in it."""
    return {"text": {language: Catalog(language).say(message) for language in LANGUAGES}}


def _recorded(table: Settings) -> Message:
    prose = table.prose("text")
    return Message("importing.recorded", words=prose)
