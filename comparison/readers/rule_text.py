"""Our own rule files, which a lawyer can edit and git can diff: see docs/rule-files.md."""

import json
import re
from collections.abc import Iterator, Sequence

from comparison.messages import InputError
from comparison.model import limits
from comparison.model.clause import Clause, Kind
from comparison.model.labels import parse_label
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.readers.sizes import check_count, check_size
from comparison.readers.structure.citing import cite
from comparison.readers.structure.entries import ID, Entry
from comparison.readers.structure.kinds import classify
from comparison.readers.structure.labelling import Splitter
from comparison.readers.structure.nesting import nest

_TITLE_MARKS = {
    Kind.HEADING: "#",
    Kind.SECTION: "##",
    Kind.SUBHEADING: "###",
    Kind.NUMBERED: "####",
}
_TITLE_KINDS = {marks: kind for kind, marks in _TITLE_MARKS.items()}
_TITLE = re.compile(r"(#{1,4})\s+")
_STRING = r'"(?:[^"\\]|\\.)*+"'
_ATTRIBUTE = re.compile(rf"\s+(\w+)=({_STRING}|[\w.-]+)")
_TAG = re.compile(rf"\{{#([^\s{{}}]*)((?:\s+\w+=(?:{_STRING}|[\w.-]+)){{0,8}})\s*\}}")
_ESCAPE = re.compile(r"\\(u(?![dD][89a-fA-F])[0-9a-fA-F]{4}|[\\#n])")
_MISREAD = re.compile(r"\\|(?<=\{)#|[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ufeff]|^\s|\s\Z")
_YES_NO = {"yes": True, "no": False}


def parse_rule_text(
    content: str, *, name: str, language: Language, citation_prefix: str = ""
) -> Text:
    """The clauses of a rule file. A paragraph without an id gets one from its citation."""
    blocks = list(_blocks(content, name))
    reader = _Reader(name)
    entries = [entry for line, block in blocks for entry in reader.entries(block, line)]
    check_size(entries, name)
    classify(entries, find_titles=False)
    nest(entries, name)
    reader.move_pinned(entries)
    return Text(name, language, cite(entries, citation_prefix))


def format_rule_text(text: Text) -> str:
    """The file that `parse_rule_text` reads back as `text`, but for its doubts and line numbers."""
    if not text.clauses:
        return ""
    attributes = {clause.id: _typography(clause) for clause in text.clauses}

    def read_back() -> Iterator[tuple[Clause, Clause]]:
        content = _written(text, attributes)
        again = parse_rule_text(content, name=text.name, language=text.language)
        return zip(text.clauses, again.clauses, strict=True)

    # Kinds and parents are written only where the labels would suggest others. A kind that is
    # put right can change the next guess, so after a few rounds every kind is written.
    for last_round in (False, False, False, True):
        wrong = {ours.id for ours, read in read_back() if ours.kind is not read.kind}
        if not wrong:
            break
        for clause in text.clauses:
            if last_round or clause.id in wrong:
                attributes[clause.id]["kind"] = clause.kind.value
    for ours, read in read_back():
        parent = ours.parent if ours.parent in text.by_id else None
        if parent != read.parent:
            attributes[ours.id]["under"] = parent or '""'
        if ours.titled != read.titled:
            attributes[ours.id]["title"] = "yes" if ours.titled else "no"
    return _written(text, attributes)


def _blocks(content: str, name: str) -> Iterator[tuple[int, str]]:
    """Paragraphs and their first lines. One that opens with its id needs no blank line before."""
    start = count = 0
    parts: list[str] = []
    for number, raw in enumerate([*content.split("\n"), ""], 1):
        line = raw.strip()
        if parts and (not line or _opens_block(line)):
            yield start, " ".join(parts)
            parts = []
            count += 1
            check_count(count, name)
        if line:
            start = start if parts else number
            parts.append(line)


def _opens_block(line: str) -> bool:
    before, tag, _ = line.partition("{#")
    return bool(_TITLE.match(line) or (tag and before and parse_label(before.strip())))


class _Reader:
    def __init__(self, name: str) -> None:
        self._name = name
        self._splitter = Splitter()
        self._by_id: dict[str, Entry] = {}
        self._pinned: dict[Entry, str] = {}
        self._titles: dict[Entry, bool] = {}

    def entries(self, block: str, line: int) -> list[Entry]:
        title = _TITLE.match(block)
        words = block[title.end() :] if title else block
        entries: list[Entry] = []
        start = 0
        while (opening := words.find("{#", start)) >= 0:
            if len(entries) > limits.NESTING_DEPTH:
                raise self._error("too_deep", line, limit=limits.NESTING_DEPTH)
            tag = _TAG.match(words, opening)
            if not tag or not ID.fullmatch(tag[1]):
                found = words[opening : opening + 60].partition("}")
                raise self._error("malformed_id", line, found="".join(found[:2]))
            entries.append(self._tagged(words[start:opening].strip(), tag, line, bool(entries)))
            start = tag.end()
        rest = _ESCAPE.sub(_unescaped, words[start:].strip())
        if entries:
            entries[-1].text = rest
        else:
            entries = self._splitter.split(rest, line, heading=bool(title))
        if title:
            first = entries[0]
            first.kind = first.kind if first.settled else _TITLE_KINDS[title[1]]
            first.settled = first.titled = True
        return entries

    def move_pinned(self, entries: Sequence[Entry]) -> None:
        """Applies `under=` and `title=`, which overrule the parser."""
        earlier: dict[str | None, Entry | None] = {"": None}
        for entry in entries:
            entry.titled = self._titles.get(entry, entry.titled)
            if (parent := self._pinned.get(entry)) is not None:
                if parent not in earlier:
                    raise self._error("unknown_parent", entry.line, id=parent)
                entry.parent = earlier[parent]
            entry.depth = entry.parent.depth + 1 if entry.parent else 1
            if entry.depth > limits.NESTING_DEPTH + 1:
                raise self._error("too_deep", entry.line, limit=limits.NESTING_DEPTH)
            earlier[entry.id] = entry

    def _tagged(self, printed: str, tag: re.Match[str], line: int, run_in: bool) -> Entry:
        label = parse_label(printed)
        if printed and label is None:
            raise self._error("misplaced_id", line, id=tag[1])
        if first := self._by_id.get(tag[1]):
            raise self._error("repeated_id", line, id=tag[1], first=first.line)
        entry = self._by_id[tag[1]] = Entry("", line, printed, label, run_in=run_in, id=tag[1])
        for key, value in _ATTRIBUTE.findall(tag[2]):
            try:
                self._apply(entry, key, json.loads(value) if value[0] == '"' else value)
            except (KeyError, ValueError):
                raise self._error("bad_attribute", line, found=f"{key}={value}") from None
        return entry

    def _apply(self, entry: Entry, key: str, value: str) -> None:
        value.encode()  # A lone surrogate could never be written out again.
        match key:
            case "label":
                entry.printed, entry.label = value, parse_label(value)
            case "gap" | "indent" | "trail":
                setattr(entry, key, value)
            case "kind":
                entry.kind, entry.settled = Kind(value), True
            case "run_in":
                entry.run_in = _YES_NO[value]
            case "title":
                self._titles[entry] = _YES_NO[value]
            case "under":
                self._pinned[entry] = value
            case _:
                raise KeyError(key)

    def _error(self, key: str, line: int, **values: object) -> InputError:
        return InputError(f"readers.{key}", path=self._name, line=line, **values)


def _unescaped(escape: re.Match[str]) -> str:
    code = escape[1]
    return chr(int(code[1:], 16)) if len(code) > 1 else "\n" if code == "n" else code


def _escaped(found: re.Match[str]) -> str:
    character = found[0]
    return {"\\": r"\\", "#": r"\#", "\n": r"\n"}.get(character) or f"\\u{ord(character):04x}"


def _quoted(value: str) -> str:
    """Accents stay legible; white space other than a space is spelled out."""
    return json.dumps(value, ensure_ascii=not value.isprintable()).replace("{#", r"{\u0023")


def _typography(clause: Clause) -> dict[str, str]:
    attributes = {}
    if clause.label and (not parse_label(clause.label) or _MISREAD.search(clause.label)):
        attributes["label"] = _quoted(clause.label)
    if clause.gap != " ":
        attributes["gap"] = _quoted(clause.gap)
    for key, margin in (("indent", clause.indent), ("trail", clause.trail)):
        if margin:
            attributes[key] = _quoted(margin)
    return attributes


def _written(text: Text, attributes: dict[str, dict[str, str]]) -> str:
    blocks: list[str] = []
    before: Clause | None = None
    for clause in text.clauses:
        stacked = clause.run_in and before is not None and not before.text and not clause.titled
        extra = attributes[clause.id] | ({"run_in": "yes"} if clause.run_in and not stacked else {})
        tag = "".join(f" {key}={value}" for key, value in extra.items())
        pieces = (
            _TITLE_MARKS.get(clause.kind, "") if clause.titled else "",
            "" if "label" in extra else clause.label,
            f"{{#{clause.id}{tag}}}",
            _MISREAD.sub(_escaped, clause.text),
        )
        written = " ".join(filter(None, pieces))
        blocks.append(f"{blocks.pop()} {written}" if stacked else written)
        before = clause
    return "\n\n".join(blocks) + "\n"
