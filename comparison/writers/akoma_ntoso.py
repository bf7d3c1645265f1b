"""A text as Akoma Ntoso 3.0, which validates against the OASIS schema and reads back the same."""

import json
import re
from collections.abc import Iterable

from lxml import etree
from lxml.etree import _Element as Element

from comparison.messages import Catalog, Message
from comparison.model.clause import Clause, Kind
from comparison.model.labels import parse_label
from comparison.model.text import Text
from comparison.readers.akoma_ntoso import KEPT_FIELDS, LANGUAGE_CODES, OURS, read_akoma_ntoso

_AKN = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
_ITEM_LEVELS = ("subsection", "paragraph", "subparagraph", "clause", "subclause", "level")
_DIVISIONS = ("title", "part", "subpart", "chapter", "division", "subdivision")
_NOT_XML = re.compile("([\x01-\x08\x0b-\x1f\ufffe\uffff])")
_NOT_IN_NAME = re.compile(r"[^a-z0-9]+")
_UNKNOWN_DATE = "9999-01-01"
"""The schema requires a date, and the same text must give the same bytes on any day."""


def akoma_ntoso(text: Text, say: Catalog, notes: Iterable[Message] = ()) -> bytes:
    """`notes` go into the metadata, with what was skipped and the doubts on each clause."""
    root = etree.Element(f"{{{_AKN}}}akomaNtoso", nsmap={None: _AKN, "rulebench": OURS})
    act = _add(root, "act", name="rules")
    _add_metadata(_add(act, "meta"), text, say, [*notes, *text.skipped])
    elements = _add_clauses(_add(act, "body"), text)
    _indent(root)
    read_back = read_akoma_ntoso(etree.tostring(root, encoding="unicode"), name=text.name)
    for ours, read, element in zip(text.clauses, read_back.clauses, elements, strict=True):
        for field in KEPT_FIELDS:
            if (value := getattr(ours, field)) != getattr(read, field):
                plain = str(value).isprintable()
                element.set(f"{{{OURS}}}{field}", json.dumps(value, ensure_ascii=not plain))
        if (parent := ours.parent if ours.parent in text.by_id else None) != read.parent:
            element.set(f"{{{OURS}}}parent", parent or "")
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"


def _add(parent: Element, tag: str, /, **attributes: str) -> Element:
    return etree.SubElement(parent, f"{{{_AKN}}}{tag}", attributes)


def _add_words(parent: Element, tag: str, words: str) -> Element:
    """A control character, which XML cannot hold, becomes a marker that names it."""
    element = _add(parent, tag)
    element.text, *rest = _NOT_XML.split(words)
    for character, after in zip(rest[::2], rest[1::2], strict=True):
        _add(element, "marker", name=f"U+{ord(character):04X}").tail = after
    return element


def _indent(element: Element, level: int = 0) -> None:
    """As `etree.indent`, but never inside words."""
    if len(element) and element.text is None:
        element.text = inner = "\n" + "  " * (level + 1)
        for child in element:
            _indent(child, level + 1)
            child.tail = inner
        element[-1].tail = inner[:-2]


def _add_metadata(meta: Element, text: Text, say: Catalog, notes: list[Message]) -> None:
    version, language = text.version, LANGUAGE_CODES[text.language]
    date = version.date.isoformat() if version and version.date else _UNKNOWN_DATE
    title = version.key if version else re.split(r"[/\\]", text.name)[-1]
    work = f"/akn/zz/act/{date}/{_NOT_IN_NAME.sub('-', title.lower()).strip('-') or 'rules'}"
    identification = _add(meta, "identification", source="#rulebench:tool")
    for level, uri, author in (
        ("FRBRWork", work, "#rulebench:author"),
        ("FRBRExpression", f"{work}/{language}@", "#rulebench:author"),
        ("FRBRManifestation", f"{work}/{language}@.xml", "#rulebench:tool"),
    ):
        holder = _add(identification, level)
        _add(holder, "FRBRthis", value=f"{uri}/!main")
        _add(holder, "FRBRuri", value=uri)
        _add(holder, "FRBRdate", date=date, name="unknown" if date == _UNKNOWN_DATE else "version")
        _add(holder, "FRBRauthor", href=author)
    _add(identification[0], "FRBRcountry", value="zz")
    _add(identification[1], "FRBRlanguage", language=language)
    # A clause's id never has a colon, so these cannot take one.
    references = _add(meta, "references", source="#rulebench:tool")
    for key, shown in (("tool", "rulebench"), ("author", version.house.key if version else "?")):
        href = f"/ontology/organization/{shown.replace('?', 'unknown')}"
        _add(references, "TLCOrganization", eId=f"rulebench:{key}", href=href, showAs=shown)
    placed: list[tuple[Message, dict[str, str]]] = [(note, {}) for note in notes]
    for clause in text.clauses:
        place = {"class": "doubt", "placementBase": f"#{clause.id}"}
        placed += ((doubt, place) for doubt in clause.doubts)
    if placed:
        holder = _add(meta, "notes", source="#rulebench:tool")
        for message, place in placed:
            _add_words(_add(holder, "note", **place), "p", say.say(message))


def _add_clauses(body: Element, text: Text) -> list[Element]:
    elements = []
    lineage: list[tuple[Clause, Element]] = []
    for clause, after in zip(text.clauses, [*text.clauses[1:], None], strict=True):
        while lineage and lineage[-1][0].id != clause.parent:
            lineage.pop()
        level = sum(each.kind is Kind.NUMBERED for each, _ in lineage)
        has_children = after is not None and after.parent == clause.id
        element = _add_clause(lineage[-1][1] if lineage else body, clause, level, has_children)
        lineage.append((clause, element))
        elements.append(element)
    return elements


def _add_clause(holder: Element, clause: Clause, level: int, has_children: bool) -> Element:
    tag = _tag(clause, level)
    element = _add(holder, tag, eId=clause.id)
    if tag == "hcontainer":
        element.set("name", clause.kind.value)
    if clause.label:
        _add_words(element, "num", clause.label)
    if clause.titled:
        _add_words(element, "heading", clause.text)
    elif clause.text:
        _add_words(_add(element, "intro" if has_children else "content"), "p", clause.text)
    return element


def _tag(clause: Clause, level: int) -> str:
    label = parse_label(clause.label)
    if clause.kind is Kind.HEADING and label and label.keyword.lower() in _DIVISIONS:
        return label.keyword.lower()
    if clause.kind is Kind.SECTION and clause.label:
        return "section"
    if clause.kind is Kind.NUMBERED and clause.label:
        return _ITEM_LEVELS[min(level, len(_ITEM_LEVELS) - 1)]
    return "hcontainer"
