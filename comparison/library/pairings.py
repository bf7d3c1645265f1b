"""The user's corrections to alignments, saved in `rule_texts/pairings/` for every re-run."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from comparison.library.workspace import Workspace
from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.correction import Action, Correction, Verdict
from comparison.model.digests import digest
from comparison.model.text import Text
from comparison.model.tokens import normalize
from comparison.storage.settings import Settings, edit_settings, read_settings

_FOLDER = "rule_texts/pairings"
_OPENING_LENGTH = 80
_LIKE_OPENING = 0.7


def read_corrections(workspace: Workspace, left: Text, right: Text) -> tuple[Correction, ...]:
    """All that was saved for these two texts, in either order. A later one wins."""
    found: list[Correction] = []
    for settings, reversed_ in _files_for(workspace, left, right):
        keys = _keys(reversed_)
        entries = (_read(entry, left, right, keys) for entry in settings.tables("corrections"))
        found += filter(None, entries)
    return tuple(found)


def save_correction(workspace: Workspace, left: Text, right: Text, correction: Correction) -> Path:
    """Adds a correction, in place of an earlier one of the same kind on the same clauses."""
    import tomlkit

    path, reversed_ = _file_to_write(workspace, left, right)
    sides = [(left, correction.left), (right, correction.right)][:: -1 if reversed_ else 1]
    entry = tomlkit.table()
    entry["action"] = correction.action.value
    for key, (text, ids) in zip(("left", "right"), sides, strict=True):
        entry[key] = tomlkit.array()
        for clause_id in ids:
            entry[key].append(_name_clause(text, text.by_id[clause_id]))
    if correction.status:
        entry["status"] = correction.status.value
        entry["words"] = _words_digest([[text.by_id[i] for i in ids] for text, ids in sides])
    if correction.remark:
        entry["remark"] = tomlkit.inline_table()
        entry["remark"].update(correction.remark)
    with edit_settings(path) as document:
        if "left" not in document:
            document["left"], document["right"] = _scopes(workspace, left, right)
        if not document.get("corrections"):
            document["corrections"] = tomlkit.aot()
        entries = document["corrections"]
        assert isinstance(entries, list)
        for at in reversed(range(len(entries))):
            keys = ("action", "left", "right", "words")
            if all(entries[at].get(key) == entry.get(key) for key in keys):
                del entries[at]
        entries.append(entry)
    return path


def forget_corrections(
    workspace: Workspace, left: Text, right: Text, lefts: Sequence[str], rights: Sequence[str]
) -> int:
    """Removes the user's corrections that name any of these clauses, and counts them."""
    removed = 0
    for settings, reversed_ in _files_for(workspace, left, right):
        if settings.path != workspace.own(f"{_FOLDER}/{settings.path.name}"):
            continue
        sides = zip(_keys(reversed_), (left, right), (lefts, rights), strict=True)
        wanted = [(key, text, set(ids)) for key, text, ids in sides]
        doomed = [
            at
            for at, entry in enumerate(settings.tables("corrections"))
            if any(
                (clause := _find(text, name)) and clause.id in ids
                for key, text, ids in wanted
                for name in _names(entry, key)
            )
        ]
        if doomed:
            with edit_settings(settings.path) as document:
                entries = document["corrections"]
                assert isinstance(entries, list)
                for at in reversed(doomed):
                    del entries[at]
        removed += len(doomed)
    return removed


def _keys(reversed_: bool) -> tuple[str, str]:
    return ("right", "left") if reversed_ else ("left", "right")


def _files_for(workspace: Workspace, left: Text, right: Text) -> Iterator[tuple[Settings, bool]]:
    for name in workspace.names(_FOLDER):
        path = workspace.find(f"{_FOLDER}/{name}")
        if path is None or path.suffix.lower() != ".toml":
            continue
        settings = read_settings(path)
        settings.allow("left", "right", "corrections")
        first, second = settings.text("left"), settings.text("right")
        if _covers(workspace, first, left) and _covers(workspace, second, right):
            yield settings, False
        elif _covers(workspace, first, right) and _covers(workspace, second, left):
            yield settings, True


def _covers(workspace: Workspace, scope: str, text: Text) -> bool:
    if text.version:
        return scope in (text.version.key, text.version.house.key)
    named, path = workspace.root / scope, Path(text.name)
    # A file that has moved to another folder is still known by its name.
    return named.resolve() == path.resolve() or (named.name == path.name and not named.exists())


def _scopes(workspace: Workspace, left: Text, right: Text) -> tuple[str, str]:
    """Ids are permanent, so what is said of two houses holds for all their versions."""

    def scope(text: Text, other: Text) -> str:
        if text.version:
            one_house = other.version and other.version.house.key == text.version.house.key
            return text.version.key if one_house else text.version.house.key
        path, root = Path(text.name).resolve(), workspace.root.resolve()
        return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()

    return scope(left, right), scope(right, left)


def _file_to_write(workspace: Workspace, left: Text, right: Text) -> tuple[Path, bool]:
    for settings, reversed_ in reversed(list(_files_for(workspace, left, right))):
        for entry in settings.tables("corrections"):
            _read(entry, left, right, _keys(reversed_))  # a faulty file is not added to
        scopes = (settings.text("left"), settings.text("right"))
        own = workspace.own(f"{_FOLDER}/{settings.path.name}")
        if own.exists() and scopes[:: -1 if reversed_ else 1] == _scopes(workspace, left, right):
            return own, reversed_
    names = (re.sub(r"[^\w@.]+", "-", Path(s).name)[:60] for s in _scopes(workspace, left, right))
    stem, number = "--".join(names).lstrip("."), 1
    name = f"{_FOLDER}/{stem}.toml"
    while workspace.find(name):
        number += 1
        name = f"{_FOLDER}/{stem}_{number}.toml"
    return workspace.own(name), False


def _name_clause(text: Text, clause: Clause) -> object:
    """A file has no permanent ids, so its clauses are saved with enough to find them again."""
    import tomlkit

    if text.version:
        return clause.id
    name = tomlkit.inline_table()
    name.update(citation=clause.citation, opening=_opening(clause), words=_digest(clause.text))
    return name


def _read(entry: Settings, left: Text, right: Text, keys: tuple[str, str]) -> Correction | None:
    """None for a correction that concerns a part of the texts that is not being aligned."""
    entry.allow("action", "left", "right", "status", "words", "remark")
    action = entry.choice("action", Action)
    status = entry.choice("status", Verdict) if action is Action.STATUS else None
    names = [_names(entry, key) for key in keys]
    needs_both = action in (Action.PAIR, Action.STATUS)
    if not (all(names) if needs_both else any(names)):
        raise entry.fault(keys[0] if not names[0] else keys[1], Message("storage.required"))
    if action is Action.REMARK and "remark" not in entry:
        raise entry.fault("remark", Message("storage.required"))
    remark, where = entry.prose("remark"), {"path": entry.path, "place": entry.place}
    sides: list[list[Clause]] = []
    for text, wanted in zip((left, right), names, strict=True):
        found = [_find(text, name) for name in wanted]
        sides.append([clause for clause in found if clause])
        if None in found and not _is_partial(text):
            lost = wanted[found.index(None)].text("citation")
            obstacle = Message("alignment.correction.lost", **where, clause=lost, source=text.name)
            return Correction(action, (), (), obstacle=obstacle)
        if None in found and (status or not sides[-1]):
            return None
    left_ids, right_ids = (tuple(clause.id for clause in side) for side in sides)
    words = _words_digest(sides if keys[0] == "left" else sides[::-1])
    if status and entry.text("words", "") != words:
        key = "alignment.correction.stale" if "words" in entry else "alignment.correction.unsealed"
        obstacle = Message(key, **where, clause=sides[0][0].citation, words=words)
        return Correction(action, left_ids, right_ids, obstacle=obstacle)
    return Correction(action, left_ids, right_ids, status, remark)


def _names(entry: Settings, key: str) -> list[Settings]:
    """Each clause as a table. A plain string is an id or a citation."""
    value = entry.values.get(key, [])
    names = []
    for item in value if isinstance(value, list) else [value]:
        if not isinstance(item, str | dict):
            raise entry.fault(key, Message("storage.expected.texts"))
        values = item if isinstance(item, dict) else {"citation": item}
        names.append(Settings(entry.path, values, f"{entry.place}.{key}"))
        names[-1].allow("citation", "opening", "words")
    return names


def _find(text: Text, name: Settings) -> Clause | None:
    citation, opening = name.text("citation"), name.text("opening", "")
    cited = text.by_citation.get(citation)
    if "words" not in name:
        return text.by_id.get(citation) or cited
    words = name.text("words")
    if cited and _digest(cited.text) == words:
        return cited
    alike = [clause for clause in text.clauses if _opening(clause) == opening]
    renumbered = [clause for clause in alike if _digest(clause.text) == words]
    if renumbered:
        return renumbered[0] if len(renumbered) == 1 else None
    if len(alike) == 1:
        return alike[0]
    if cited and SequenceMatcher(None, _opening(cited), opening).ratio() >= _LIKE_OPENING:
        return cited
    return None


def _is_partial(text: Text) -> bool:
    """Whether the text is only a section or a column of its version."""
    if not text.version:
        return False
    held = {clause.rule for clause in text.clauses}
    return text.name != text.version.key or any(f.rule not in held for f in text.version.files)


def _opening(clause: Clause) -> str:
    return normalize(clause.text[: 2 * _OPENING_LENGTH])[:_OPENING_LENGTH]


def _digest(words: str) -> str:
    return digest(normalize(words), 12)


def _words_digest(sides: Sequence[Sequence[Clause]]) -> str:
    return _digest("|".join(" ".join(sorted(_digest(c.text) for c in side)) for side in sides))
