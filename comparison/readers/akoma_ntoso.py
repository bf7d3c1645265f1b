"""Akoma Ntoso 3.0, whose elements give the tree that other formats leave to their labels."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lxml import etree
from lxml.etree import _Element as Element

from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.model.limits import CLAUSE_CHARACTERS, NESTING_DEPTH
from comparison.model.text import Text
from comparison.readers.akoma_ntoso_tree import Tree, local_name, words_of
from comparison.readers.prose import detect_language
from comparison.readers.sizes import check_before_parsing, check_size
from comparison.readers.structure.citing import cite
from comparison.readers.structure.entries import Entry
from comparison.readers.xml import check_depth

_FORMAT = 1
OURS = f"urn:rulebench:akoma-ntoso:{_FORMAT}"
"""The namespace of the attributes that keep, in an export, what the standard has no place for."""

KEPT_FIELDS = ("citation", "depth", "kind", "gap", "indent", "trail", "run_in", "titled")
LANGUAGE_CODES: dict[Language, str] = {"en": "eng", "fr": "fra"}

_OURS_IN_ANY_FORMAT = re.compile(r"urn:rulebench:akoma-ntoso:(\d{1,9})")
_CLAUSE_START = re.compile(r"<num>")
_DECLARATION = re.compile(r"^\s*<\?xml[^>]{0,200}>")


def read_akoma_ntoso(
    content: str, *, name: str, language: Language | None = None, reject: bool = False
) -> Text:
    root = _parse(content, name)
    tree = Tree(root, name, exact=OURS in root.nsmap.values(), reject=reject)
    check_size(tree.entries, name)
    skipped = [*tree.skipped(), *_notes(root, tree.entries)]
    clauses = tuple(_as_exported(cite(tree.entries), tree.sources, name))
    language = language or _declared_language(root) or detect_language(c.text for c in clauses)
    return Text(name, language, clauses, skipped=tuple(skipped))


def _parse(content: str, name: str) -> Element:
    check_before_parsing(content, name, _CLAUSE_START, "<")
    if "<!ENTITY" in content:
        raise InputError("readers.xml_entities", path=name)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(_DECLARATION.sub("", content), parser)
    except etree.XMLSyntaxError as error:
        if "too long" in error.msg:
            raise InputError("storage.long_text", path=name, limit=CLAUSE_CHARACTERS) from None
        fault = "too_deep" if "depth" in error.msg else "xml_damaged"
        raise InputError(
            f"readers.{fault}", path=name, line=error.lineno, cause=error.msg, limit=NESTING_DEPTH
        ) from None
    if local_name(root) != "akomaNtoso":
        raise InputError("readers.xml_other", path=name, root=local_name(root))
    if next(root.iter(etree.Entity), None) is not None:
        raise InputError("readers.xml_entities", path=name)
    for found in map(_OURS_IN_ANY_FORMAT.fullmatch, root.nsmap.values()):
        if found and int(found[1]) > _FORMAT:
            raise InputError("storage.newer_format", path=name, found=found[1], known=_FORMAT)
    check_depth(root, name)
    return root


def _declared_language(root: Element) -> Language | None:
    declared = root.find(".//{*}FRBRlanguage")
    code = "" if declared is None else declared.get("language", "")
    return next((each for each in LANGUAGE_CODES if code.startswith(each)), None)


def _notes(root: Element, entries: Sequence[Entry]) -> Iterator[Message]:
    """Editorial notes are not part of the text. Those that we wrote on a clause are its doubts."""
    by_reference = {f"#{entry.id}": entry for entry in entries}
    for note in root.iterfind(".//{*}meta/{*}notes/{*}note"):
        message = Message("readers.note", words=" ".join(words_of(note).split()))
        entry = by_reference.get(note.get("placementBase", ""))
        if entry and note.get("class") == "doubt":
            entry.doubts += (message,)
        else:
            yield message


def _as_exported(
    clauses: Sequence[Clause], sources: Sequence[Element], name: str
) -> Iterator[Clause]:
    ids: set[str] = set()
    citations: set[str] = set()
    for clause, source in zip(clauses, sources, strict=True):
        try:
            kept = _kept(clause, source) if source.get("eId") == clause.id else clause
            if kept.citation in citations or (kept.parent and kept.parent not in ids):
                raise ValueError
        except (ValueError, RecursionError):
            raise InputError("readers.xml_attribute", path=name, line=clause.line) from None
        ids.add(kept.id)
        citations.add(kept.citation)
        yield kept


def _kept(clause: Clause, source: Element) -> Clause:
    for field in KEPT_FIELDS:
        if (value := source.get(f"{{{OURS}}}{field}")) is not None:
            kind, loaded = type(getattr(clause, field)), json.loads(value)
            if not issubclass(kind, type(loaded)) or (
                kind is int and not 0 <= loaded <= 2 * NESTING_DEPTH
            ):
                raise ValueError
            str(loaded).encode()  # A lone surrogate could never be written out again.
            clause = replace(clause, **{field: kind(loaded)})
    parent = source.get(f"{{{OURS}}}parent")
    return clause if parent is None else replace(clause, parent=parent or None)
