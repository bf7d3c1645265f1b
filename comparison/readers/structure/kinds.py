"""Second pass: says which entries are headings, sections, items, definitions and paragraphs."""

from collections.abc import Sequence

from comparison.model.clause import Kind
from comparison.model.labels import Form, Label, Style
from comparison.readers import prose
from comparison.readers.structure.definitions import announces_definitions, is_definition
from comparison.readers.structure.entries import Entry

_SECTION_KEYWORDS = ("Rule", "Article", "Section")
_LOOK_AHEAD = 8
_LONGEST_SECTION_TITLE = 300


def classify(entries: Sequence[Entry], *, find_titles: bool = True) -> None:
    """Sets `kind` and `titled`. A format that marks its titles has no need to `find_titles`."""
    body = [entry for entry in entries if entry.kind is not Kind.FOOTNOTE]
    classifier = _Classifier(body, find_titles)
    for index, entry in enumerate(body):
        if not entry.settled:
            entry.kind = classifier.kind_at(index)
            entry.titled = classifier.is_titled(index)
        classifier.note(entry)


class _Classifier:
    def __init__(self, entries: Sequence[Entry], find_titles: bool) -> None:
        self._entries = entries
        self._find_titles = find_titles
        self._section: Label | None = None
        self._in_section = False
        self._numbered_item = 0
        self._defining = False
        self._heading_keywords: set[str] = set()

    def note(self, entry: Entry) -> None:
        """Keeps what the entries to come need to know of this one."""
        kind, label = entry.kind, entry.label
        if kind is Kind.SECTION:
            self._section, self._in_section, self._numbered_item = label, True, 0
        elif kind is Kind.HEADING:
            if label:
                self._heading_keywords.add(label.keyword)
            worded = self._section is not None and self._section.form is Form.KEYWORD
            self._in_section = self._in_section and worded and label is None
        elif label and label.form is Form.NUMBER:
            self._numbered_item = label.positions[0].ordinal
        if kind is Kind.DEFINITION:
            self._defining = True
        elif kind is Kind.SECTION or _is_subsection(label):
            self._defining = announces_definitions(entry.text)
        elif label is None:
            ongoing = self._defining and kind is Kind.PARAGRAPH
            self._defining = ongoing or announces_definitions(entry.text)

    def kind_at(self, index: int) -> Kind:
        entry = self._entries[index]
        label = entry.label
        if label is None:
            if entry.printed:
                return Kind.SECTION if entry.heading else Kind.NUMBERED
            return self._unlabelled_kind(index)
        if label.form is Form.KEYWORD:
            return Kind.HEADING if self._heads_sections(index, label) else Kind.SECTION
        if label.form is Form.NUMBER:
            return Kind.NUMBERED if self._is_item_number(index, label) else Kind.SECTION
        return Kind.PARAGRAPH if label.form is Form.BULLET else Kind.NUMBERED

    def is_titled(self, index: int) -> bool:
        entry = self._entries[index]
        if entry.heading or entry.kind in (Kind.HEADING, Kind.SUBHEADING):
            return True
        if not self._find_titles or entry.kind not in (Kind.SECTION, Kind.NUMBERED):
            return False
        after = self._at(index + 1)
        if entry.form is Form.KEYWORD:
            if not entry.text:
                return not (after and after.run_in)
            brief = entry.text.count(" ") < 6
            words = entry.text.removesuffix(".") if brief else entry.text
            return prose.looks_like_title(words, _LONGEST_SECTION_TITLE)
        if not prose.looks_like_title(entry.text) or after is None or after.text[:1].islower():
            return False
        if entry.kind is Kind.SECTION or after.label is None:
            return True
        return any(position.is_first for position in after.label.positions)

    def _at(self, index: int) -> Entry | None:
        return self._entries[index] if 0 <= index < len(self._entries) else None

    def _unlabelled_kind(self, index: int) -> Kind:
        entry, after = self._entries[index], self._at(index + 1)
        if prose.is_policies_title(entry.text):
            return Kind.SUBHEADING
        if entry.heading:
            return Kind.HEADING
        before_list = after is not None and _opens_limbs(after)
        unfinished = before_list and not self._entries[index + 1].text[:1].isupper()
        title = self._find_titles and not unfinished and self._is_title(index)
        announced = self._defining and not title
        if is_definition(entry.text, announced=announced, before_list=before_list):
            return Kind.DEFINITION
        if announced and self._is_translated_entry(index):
            return Kind.DEFINITION
        return Kind.HEADING if title else Kind.PARAGRAPH

    def _is_translated_entry(self, index: int) -> bool:
        """Whatever its verb, what ends on a translation defines a term, unless one is open."""
        before, words = self._entries[index - 1].text, self._entries[index].text
        is_free = prose.ends_on_note(before) or announces_definitions(before)
        return is_free and prose.ends_on_note(words)

    def _is_title(self, index: int) -> bool:
        words = self._entries[index].text
        before, after = self._at(index - 1), self._at(index + 1)
        if after is None or not prose.looks_like_title(words):
            return False
        if prose.is_history(words) or prose.is_formula(words):
            return False
        if before is None or before.titled or after.form in (Form.KEYWORD, Form.NUMBER):
            return True
        return prose.ends_sentence(before.text) or _is_subsection(after.label)

    def _heads_sections(self, index: int, label: Label) -> bool:
        """`Rule A-9` heads sections and `Rule 807` is one: only what follows tells them apart."""
        if label.keyword not in _SECTION_KEYWORDS:
            return True
        only_titles = True
        for entry in self._entries[index + 1 : index + _LOOK_AHEAD]:
            inner = entry.label
            if inner is None:
                only_titles = only_titles and (
                    prose.looks_like_title(entry.text) or entry.text.startswith("[")
                )
            elif inner.value.startswith(f"{label.value}.") or inner.keyword == label.keyword:
                return False
            elif inner.form is Form.KEYWORD:
                if self._heading_keywords & {label.keyword, inner.keyword} == {inner.keyword}:
                    return False  # The next `Article` closes the last of this one's sections.
                within = only_titles or inner.value.startswith(label.value)
                return within and inner.keyword in (*_SECTION_KEYWORDS, "Subdivision")
            else:
                # `1.` may be the section's own first item, but not under Québec's `SECTION I`.
                is_division = inner.value != "1" or label.printed.split() == ["SECTION", "I"]
                return only_titles and inner.form is Form.NUMBER and is_division
        return False

    def _is_item_number(self, index: int, label: Label) -> bool:
        """Whether `2.` numbers an item of the open section rather than the next section."""
        entry, section = self._entries[index], self._section
        position = label.positions[0]
        if not self._in_section or section is None or "." in label.value or entry.heading:
            return False
        if position.is_first:
            announced = prose.introduces(self._entries[index - 1].text)
            unlike = section.form is Form.KEYWORD or section.shape != label.shape
            return announced or unlike or bool(entry.level) or self._entries[index - 1].titled
        if section.form is Form.KEYWORD:
            return bool(label.shape or self._numbered_item)
        if self._numbered_item != position.ordinal - 1:
            return False
        also_next_section = any(position.follows(before) for before in section.positions)
        return not (also_next_section and entry.level == 0 and section.shape == label.shape)


def _is_subsection(label: Label | None) -> bool:
    return bool(label and label.positions and label.positions[0].style is Style.NUMBER)


def _opens_limbs(entry: Entry) -> bool:
    """Whether the entry is the first of a list, other than a list of subsections."""
    if entry.label is None or entry.label.form is not Form.ITEM or _is_subsection(entry.label):
        return False
    return any(position.is_first for position in entry.label.positions)
