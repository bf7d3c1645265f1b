"""Last pass: gives each entry of a tree its citation, its depth and, if it has none, an id.

A citation depends on nothing but labels, kinds and the tree, so no file needs to store one.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from comparison.model.clause import Clause, Kind
from comparison.model.labels import Form
from comparison.readers.prose import is_policies_title
from comparison.readers.structure.definitions import defined_term
from comparison.readers.structure.entries import ID, Entry

_NOT_ID = re.compile(r"[^a-z0-9.]+")
_LONGEST_ID = 120


def cite(entries: Sequence[Entry], prefix: str = "") -> tuple[Clause, ...]:
    """The finished clauses. `prefix` goes before the number of each section."""
    citer = _Citer(prefix)
    note: Entry | None = None
    for entry, after in zip(entries, [*entries[1:], None], strict=False):
        parent = entry.parent
        if parent and parent.first is None:
            parent.first = entry
        above_sections = entry.kind is Kind.HEADING and (parent is None or parent.depth == 0)
        entry.depth = 0 if above_sections else parent.depth + 1 if parent else 1
        if after and _is_marginal_note(entry, after):
            note = entry
            continue
        entry.citation = citer.citation(entry)
        if note:
            note.citation, note = citer.unique(f"{entry.citation}¶0"), None
    _identify(entries)
    return tuple(
        Clause(
            entry.id or "",
            entry.citation,
            entry.printed,
            entry.depth,
            entry.text,
            entry.kind,
            entry.parent.id if entry.parent else None,
            line=entry.line,
            gap=entry.gap,
            run_in=entry.run_in,
            titled=entry.titled,
            doubts=entry.doubts,
            indent=entry.indent,
            trail=entry.trail,
        )
        for entry in entries
    )


def _is_marginal_note(entry: Entry, after: Entry) -> bool:
    return (
        entry.kind is Kind.HEADING
        and not entry.printed
        and after.kind in (Kind.SECTION, Kind.NUMBERED)
        and after.parent is entry.parent
        and not _completes_title(entry)
    )


def _completes_title(entry: Entry) -> bool:
    """Whether the entry may be the title of a `PART I` that has its line to itself."""
    parent = entry.parent
    return parent is not None and parent.titled and not parent.text and parent.first is entry


class _Citer:
    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._uses: dict[str, int] = {}
        self._paragraphs: dict[str, int] = {}

    def citation(self, entry: Entry) -> str:
        return self.unique(self._built(entry))

    def unique(self, citation: str) -> str:
        uses = self._uses[citation] = self._uses.get(citation, 0) + 1
        return citation if uses == 1 else self.unique(f"{citation}#{uses}")

    def _built(self, entry: Entry) -> str:
        label, base = entry.label, entry.parent.citation if entry.parent else ""
        match entry.kind:
            case Kind.NUMBERED if label and label.form is not Form.BULLET:
                return base + label.cited
            case Kind.NUMBERED if entry.printed:
                return f"{base}({_bare(entry.printed)})"
            case Kind.SECTION if entry.printed:
                return self._prefix + (label.number if label else _bare(entry.printed))
            case Kind.HEADING if entry.printed:
                return _heading_citation(entry, base)
            case Kind.HEADING if _completes_title(entry):
                return f"{base}¶1"
            case Kind.SUBHEADING if is_policies_title(entry.text):
                return f"{base} IP".lstrip()
            case Kind.DEFINITION:
                return f'{base}"{defined_term(entry.text)}"'
            case Kind.FOOTNOTE:
                return f"{base} n{_bare(entry.printed)}".lstrip()
        # A clause's own words are its first paragraph.
        count = self._paragraphs[base] = self._paragraphs.get(base, 1 if base else 0) + 1
        return f"{base}¶{count}"


def _bare(printed: str) -> str:
    return printed.strip("()[].:–—- \t\u00a0") or printed


def _heading_citation(entry: Entry, base: str) -> str:
    label = entry.label
    if label is None or not label.keyword:
        return _bare(entry.printed)
    if label.keyword == "Rule" and not label.value.isalnum():
        return label.value
    # Above sections, the French `SECTION 2` is the English `DIVISION 2`.
    keyword = "Division" if label.keyword == "Section" else label.keyword
    restarts_in_each_part = keyword in ("Division", "Subdivision", "Subpart")
    return f"{base if restarts_in_each_part else ''} {keyword} {label.value}".lstrip()


def _identify(entries: Sequence[Entry]) -> None:
    """Keeps the ids that the file gave. The others come from the citation, as both languages do."""
    taken: set[str] = set()
    for entry in entries:
        if entry.id and entry.id not in taken and ID.fullmatch(entry.id):
            taken.add(entry.id)
        else:
            entry.id = None
    tries: dict[str, int] = {}
    for entry in entries:
        if entry.id is None:
            entry.id = stem = _slug(entry.citation)
            while entry.id in taken:
                tries[stem] = tries.get(stem, 1) + 1
                entry.id = f"{stem}_{tries[stem]}"
            taken.add(entry.id)


@lru_cache(maxsize=16384)  # Two versions of a text have mostly the same citations.
def _slug(citation: str) -> str:
    plain = citation.lower().replace("¶", "-p").replace("#", "-n")
    if not plain.isascii():
        plain = unicodedata.normalize("NFD", plain).encode("ascii", "ignore").decode()
    return _NOT_ID.sub("-", plain)[:_LONGEST_ID].strip("-.") or "clause"
