"""A new rulebook, a newer text of a held house, or one more rule for either."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby
from pathlib import Path, PurePath

from comparison.alignment.rows import Pair
from comparison.library.library import FOLDER_NAME, Library
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.language import LANGUAGES, Language, Wording, other_language
from comparison.model.progress import Progress
from comparison.model.text import Text
from comparison.model.tokens import normalize
from comparison.model.version import House, Status, Version
from comparison.storage.settings import FORMAT, editable
from comparison.workflows.importing.checking import compare_figures
from comparison.workflows.importing.identifying import inherited_ids, with_ids
from comparison.workflows.importing.parts import Part, clauses_of, split_parts
from comparison.workflows.importing.report import Finding, FindingKind
from comparison.workflows.importing.shelf import Shelf

_LANGUAGE_SUFFIX = re.compile(rf"[._ -](?:{'|'.join(LANGUAGES)})$", re.IGNORECASE)


@dataclass(frozen=True)
class Adopted:
    rule: str
    part: Part
    findings: tuple[Finding, ...]


def new_version(library: Library, typed: str, base: str | None) -> Version:
    key, _, name = typed.strip().partition("@")
    if not (FOLDER_NAME.fullmatch(key) and FOLDER_NAME.fullmatch(name)):
        raise InputError("importing.bad_name", version=typed)
    if not library.holds_house(key):
        house = House(
            key.lower(), dict.fromkeys(LANGUAGES, key if not key.islower() else key.title())
        )
    else:
        house = library.house(key)
    earlier = [each for each in library.versions(house) if each.status is not Status.DRAFT]
    if twin := next(
        (v for v in library.versions(house) if v.name.casefold() == name.casefold()), None
    ):
        raise InputError("importing.same_but_for_case", version=typed, held=twin.key)
    if base is None and name[:4].isdecimal():
        earlier = [v for v in earlier if not (v.name[:4].isdecimal() and v.name[:4] > name[:4])]
    previous = library.version(base) if base else next(reversed(earlier), None)
    if previous and previous.house.key != house.key:
        raise InputError("importing.base_of_other_house", version=typed, base=previous.key)
    return Version(house, name, Status.IMPORTED, (), base=previous.name if previous else None)


def adopt(
    shelf: Shelf, parts: Sequence[Part], source: str, language: Language, progress: Progress
) -> Iterator[Adopted]:
    """Gives new parts their ids, from the base version where they pair with it, and their rules."""
    text = Text(source, language, tuple(clauses_of(parts)))
    own = {clause.id for each in LANGUAGES for clause in shelf.official(each)}
    base = _base_text(shelf, language)
    pairs = _paired(shelf.library, text, base, own, progress)
    inherited = inherited_ids(pairs, language)
    adopted = split_parts(
        text.with_clauses(with_ids(text.clauses, inherited, own | set(base.by_id)))
    )
    homes = _homes(adopted, base)
    findings = {p.left[0].id: list(_compared(p, base, language)) for p in pairs if p.left}
    for home, group in groupby(zip(homes, parts, adopted, strict=True), key=lambda each: each[0]):
        members = list(group)
        rule = _new_rule(shelf, home or _rule_name(source), [each[2] for each in members], base)
        for _, before, part in members:
            found = (each for clause in before.clauses for each in findings.get(clause.id, ()))
            yield Adopted(rule, part, tuple(found))


def settings_files(shelf: Shelf) -> dict[Path, str]:
    """`version.toml` with the new rules, the user's entries and comments kept, and `house.toml`."""
    import tomlkit

    version, library = shelf.version, shelf.library
    added = [rule for rule in shelf.prefixes if rule not in {file.rule for file in version.files}]
    if not added:
        return {}
    if path := library.find(version, "version.toml"):
        settings = editable(path)
    else:
        settings = tomlkit.document()
        settings.update({"format": FORMAT, "status": version.status.value})
        settings.update({"base": version.base} if version.base else {})
    files = settings.setdefault("files", tomlkit.table(is_super_table=True))
    for rule in added:
        files[rule] = {"citation_prefix": shelf.prefixes[rule]} if shelf.prefixes[rule] else {}
    written = {shelf.path("version.toml"): tomlkit.dumps(settings)}
    if not library.holds_house(version.house.key):
        house = library.workspace.own(f"rule_texts/{version.house.key}/house.toml")
        written[house] = tomlkit.dumps({"format": FORMAT, "name": version.house.name["en"]})
    return written


def _base_text(shelf: Shelf, language: Language) -> Text:
    """Each rule of the base in its official words if they are all held, since those pair best."""
    library = shelf.library
    base = library.base(shelf.version)
    for each in (language, other_language(language)) if base else ():
        assert base
        own, official = library.text(base, each), library.text(base, each, Wording.OFFICIAL)
        if own.clauses:
            whole = all(section.id in official.by_id for section in own.sections)
            return official if whole and official.clauses else own
    return Text("", language, ())


def _paired(
    library: Library, text: Text, base: Text, taken: Collection[str], progress: Progress
) -> tuple[Pair, ...]:
    if not base.clauses:
        return ()
    from comparison.alignment.pairs import pair_clauses

    free = base.with_clauses(clause for clause in base.clauses if clause.id not in taken)
    return pair_clauses(text, free, glossary=library.glossary(), progress=progress)


def _compared(pair: Pair, base: Text, language: Language) -> Iterator[Finding]:
    ours, citation = pair.left[0], pair.left[0].citation
    if not ours.text:
        return
    if not pair.right:
        yield Finding(FindingKind.UNATTACHED, citation, Message("importing.new", base=base.name))
        return
    was = {"base": base.name, "citation": cited(pair.right[0].citation)}
    words = ([normalize(clause.text) for clause in side] for side in (pair.left, pair.right))
    if disagreement := compare_figures(pair, language, base.language):
        yield Finding(FindingKind.FIGURE, citation, disagreement)
    if pair.doubtful:
        yield Finding(FindingKind.CHANGED, citation, Message("importing.paired_in_doubt", **was))
    elif (
        base.wording is Wording.OFFICIAL
        and base.language == language
        and next(words) != next(words)
    ):
        yield Finding(FindingKind.CHANGED, citation, Message("importing.changed", **was))


def _homes(parts: Sequence[Part], base: Text) -> list[str]:
    """The base's rule for each part, so the house's columns hold. A new one has its neighbour's."""
    votes = [Counter(base.by_id[c.id].rule for c in p.clauses if c.id in base.by_id) for p in parts]
    homes = [vote.most_common(1)[0][0] if vote else "" for vote in votes]
    for index in range(len(parts) - 2, -1, -1):
        if not parts[index].is_section:
            homes[index] = homes[index + 1] or homes[index]
    home = next(filter(None, homes), "")
    return [(home := own or home) for own in homes]


def _rule_name(source: str) -> str:
    stem = unicodedata.normalize("NFKD", _LANGUAGE_SUFFIX.sub("", PurePath(source).stem))
    name = re.sub(r"[^A-Za-z0-9]+", "-", stem.encode("ascii", "ignore").decode())[:50].strip("-")
    return name if FOLDER_NAME.fullmatch(name) else "rules"


def _new_rule(shelf: Shelf, wanted: str, parts: Sequence[Part], base: Text) -> str:
    used = {rule.casefold() for rule in shelf.prefixes}
    names = (f"{wanted}-{n}" if n > 1 else wanted for n in count(1))
    rule = next(name for name in names if name.casefold() not in used and _is_free(shelf, name))
    shelf.prefixes[rule] = _prefix(shelf, rule, [part for part in parts if part.is_section], base)
    return rule


def _is_free(shelf: Shelf, rule: str) -> bool:
    """A file that `version.toml` does not list is still the user's."""
    names = (f"{folder}{rule}.{each}.md" for folder in ("", "official/") for each in LANGUAGES)
    return not any(shelf.path(name).exists() for name in names)


def _prefix(shelf: Shelf, rule: str, sections: Sequence[Part], base: Text) -> str:
    """The base's while the sections keep their numbers, or one that keeps citations unique."""
    heads = [(part.head, base.by_id.get(part.head.id)) for part in sections]
    prefixes = {
        was.citation.removesuffix(now.citation) if was.citation.endswith(now.citation) else ""
        for now, was in heads
        if was
    }
    known = {file.citation_prefix for file in base.version.files} if base.version else set()
    prefix = prefixes.pop() if len(prefixes) == 1 and prefixes <= known else ""
    cited_already = {clause.citation for each in LANGUAGES for clause in shelf.official(each)}
    clashes = any(prefix + part.head.citation in cited_already for part in sections)
    return f"{rule}-" if clashes or (not sections and cited_already) else prefix
