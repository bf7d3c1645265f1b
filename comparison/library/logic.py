"""A version's logic as it is written: its own files, laid over those of its bases."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from comparison.library.library import Library, version_folder
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Language
from comparison.model.version import Version
from comparison.storage.settings import Settings, editable, read_settings
from comparison.storage.writing import write_files

LOGIC_FILE = "logic.toml"
REVIEW_FILE = "logic.reviewed.toml"
COMMON_FILE = "rule_texts/logic.toml"
GLOSSES = ("subjects", "readings", "deciders", "notes")


@dataclass(frozen=True)
class Review:
    """The words that one clause had when someone confirmed that the logic follows them."""

    rule: str
    prints: Mapping[Language, tuple[str, ...]]
    """Fingerprints of the words in each language. Empty if the clause was gone."""
    version: str = ""


@dataclass
class WrittenLogic:
    rows: dict[tuple[str, str], Settings] = field(default_factory=dict)
    """By table and id."""
    own_rows: set[tuple[str, str]] = field(default_factory=set)
    """Those in the version's own file."""
    glosses: dict[str, list[Settings]] = field(default_factory=dict)
    """Each kind of prose, from the common file down to the version's own."""
    no_effect: set[str] = field(default_factory=set)
    reviews: dict[str, Review] = field(default_factory=dict)
    """The latest review of each clause, by id."""


def read_logic(library: Library, version: Version, tables: Sequence[str]) -> WrittenLogic:
    written = WrittenLogic()
    for path in reversed(library.workspace.layers(COMMON_FILE)):
        settings = read_settings(path)
        settings.allow(*GLOSSES)
        _add_glosses(written, settings)
    for each in reversed(list(library.lineage(version))):
        written.own_rows.clear()
        if path_found := library.find(each, LOGIC_FILE):
            _lay_over(written, read_settings(path_found), tables)
        if path_found := library.find(each, REVIEW_FILE):
            written.reviews |= _read_reviews(read_settings(path_found), each.name)
    return written


def _add_glosses(written: WrittenLogic, settings: Settings) -> None:
    for kind in GLOSSES:
        written.glosses.setdefault(kind, []).append(settings.table(kind))


def _lay_over(written: WrittenLogic, settings: Settings, tables: Sequence[str]) -> None:
    settings.allow("repealed", "no_effect", *tables, *GLOSSES)
    _add_glosses(written, settings)
    written.no_effect.update(settings.texts("no_effect"))
    for name in settings.texts("repealed"):
        table, _, row = name.partition(".")
        if written.rows.pop((table, row), None) is None:
            raise settings.fault("repealed", Message("logic.unknown_row", row=name))
    for table in tables:
        rows = settings.table(table)
        written.rows |= {(table, row): rows.table(row) for row in rows}
        written.own_rows |= {(table, row) for row in rows}


def _read_reviews(settings: Settings, version: str) -> dict[str, Review]:
    settings.allow("confirmations")
    reviews = {}
    for confirmation in settings.tables("confirmations"):
        confirmation.allow("by", "at", "words")
        rules = confirmation.table("words")
        for rule in rules:
            clauses = rules.table(rule)
            for clause in clauses:
                held = clauses.table(clause)
                prints = {each: held.texts(each) for each in LANGUAGES if each in held}
                reviews[clause] = Review(rule, prints, version)
    return reviews


def record_confirmation(
    library: Library,
    version: Version,
    reviews: Mapping[str, Review],
    no_effect: Iterable[str],
    by: str,
    at: datetime.datetime,
) -> Path:
    """Adds to the version's record of who confirmed what, and marks clauses as without effect."""
    import tomlkit

    def current(filename: str) -> tuple[Path, tomlkit.TOMLDocument]:
        own = library.workspace.own(f"{version_folder(version.house.key, version.name)}/{filename}")
        return own, editable(library.find(version, filename))

    words: dict[str, dict[str, object]] = {}
    for clause, review in reviews.items():
        prints = tomlkit.inline_table()
        prints.update(review.prints)
        words.setdefault(review.rule, {})[clause] = prints
    record_path, record = current(REVIEW_FILE)
    record.setdefault("confirmations", tomlkit.aot()).append({"by": by, "at": at, "words": words})
    files = {record_path: tomlkit.dumps(record)}
    if marked := list(no_effect):
        logic_path, logic = current(LOGIC_FILE)
        listed = Settings(logic_path, logic.unwrap()).texts("no_effect")
        logic["no_effect"] = tomlkit.item([*listed, *marked]).multiline(True)
        files[logic_path] = tomlkit.dumps(logic)
    write_files(files)
    return record_path
