"""Reads `house.toml`, `version.toml` and `glossary.toml` into the model."""

from comparison.messages import Message
from comparison.model.glossary import Concept
from comparison.model.language import LANGUAGES, Wording
from comparison.model.version import Column, House, Note, NoteKind, RuleFile, Status, Version
from comparison.storage.settings import Settings

_VERSION_KEYS = (
    *("status", "date", "until", "notice", "base", "carried_over"),
    *("title", "summary", "caveat", "files", "notes"),
)
_FILE_KEYS = ("restated_from", "citation_prefix", "provenance", "wording", "restated_sections")


def read_house(key: str, settings: Settings) -> House:
    settings.allow("name", "full_name", "currency", "columns")
    return House(
        key=key,
        name=settings.prose("name") or dict.fromkeys(LANGUAGES, key),
        full_name=settings.prose("full_name"),
        currency=settings.text("currency", "") or None,
        columns=tuple(_read_column(column) for column in settings.tables("columns")),
    )


def _read_column(settings: Settings) -> Column:
    settings.allow("name", "files")
    return Column(settings.prose("name"), settings.texts("files"))


def read_version(house: House, name: str, settings: Settings, base: Version | None) -> Version:
    settings.allow(*_VERSION_KEYS)
    return Version(
        house=house,
        name=name,
        status=settings.choice("status", Status),
        files=_read_files(name, settings, base),
        date=settings.date("date"),
        until=settings.date("until"),
        notice=settings.text("notice", ""),
        base=base.name if base else None,
        title=settings.prose("title"),
        summary=settings.prose("summary"),
        caveat=settings.prose("caveat"),
        notes=tuple(_read_note(note) for note in settings.tables("notes")),
    )


def _read_files(name: str, settings: Settings, base: Version | None) -> tuple[RuleFile, ...]:
    inherited = {file.rule: file for file in base.files} if base else {}
    listed = settings.table("files")
    files = {rule: _read_file(rule, name, listed.table(rule)) for rule in listed}
    carried_over = settings.texts("carried_over")
    for rule in carried_over:
        if rule not in inherited:
            raise settings.fault("carried_over", Message("library.not_in_base", rule=rule))
        files.setdefault(rule, inherited[rule])
    order = list(listed)
    # A rule that is carried over keeps its place after the rule that precedes it in the base.
    place = 0
    for rule in inherited:
        if rule in files:
            if rule not in order:
                order.insert(place, rule)
            place = order.index(rule) + 1
    return tuple(files[rule] for rule in order)


def _read_file(rule: str, held_by: str, settings: Settings) -> RuleFile:
    settings.allow(*_FILE_KEYS)
    source = settings.text("restated_from", "")
    wording, sections = settings.table("wording"), settings.table("restated_sections")
    return RuleFile(
        rule=rule,
        held_by=held_by,
        restated_from=next((language for language in LANGUAGES if language == source), None),
        citation_prefix=settings.text("citation_prefix", ""),
        provenance=settings.prose("provenance"),
        wording={each: wording.choice(each, Wording) for each in LANGUAGES if each in wording},
        restated_sections={each: sections.texts(each) for each in LANGUAGES if each in sections},
    )


def _read_note(settings: Settings) -> Note:
    settings.allow("clause", "kind", "text")
    return Note(settings.text("clause"), settings.choice("kind", NoteKind), settings.prose("text"))


def read_concept(settings: Settings) -> Concept:
    settings.allow("id", "role", "meaning", "terms")
    houses = settings.table("terms")
    for house in houses:
        houses.table(house).allow(*LANGUAGES)
    return Concept(
        id=settings.text("id"),
        terms={
            (house, language): houses.table(house).texts(language)
            for house in houses
            for language in LANGUAGES
        },
        meaning=settings.prose("meaning"),
        role=settings.text("role", ""),
    )
