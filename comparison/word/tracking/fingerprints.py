"""Tells whether two pieces of XML mean the same, however Word happened to save each."""

from collections.abc import Callable, Collection, Hashable

from comparison.word.names import XML_SPACE, Element, R, w
from comparison.word.tracking.vocabulary import REVISIONS, TEXT_BOX

Digest = Callable[[str], str]
"""What the id of a relationship leads to."""

_LINK_PREFIXES = (f"{{{R}}}", "{urn:schemas-microsoft-com:office:office}relid")
_VOLATILE = frozenset(
    {"id", "anchorId", "editId", "gfxdata", "spid", "paraId", "textId", "relativeHeight"}
    | {"ObjectID", "ShapeID", "tplc", "tentative", "dirty"}
)
_NAMED_BY_WORD = ("}docPr", "}cNvPr")
_VALUE = w("val")
_SWITCHES = {"true": "1", "on": "1", "false": "0", "off": "0"}
_NO_FORMAT = frozenset((*REVISIONS, TEXT_BOX))


def is_link(attribute: str) -> bool:
    return attribute.startswith(_LINK_PREFIXES)


def fingerprint(element: Element, digest: Digest = str, without: Collection[str] = ()) -> Hashable:
    """Leaves out ids, the words in text boxes, and any element whose tag is in `without`."""
    children = tuple(
        each.tag if each.tag == TEXT_BOX else fingerprint(each, digest, without)
        for each in element.iterchildren("{*}*")
        if each.tag not in without
    )
    words = "" if children else element.text or ""
    return str(element.tag), attributes(element, digest), words, children


def attributes(element: Element, digest: Digest = str) -> frozenset[tuple[str, str]]:
    found = []
    for name, given in element.attrib.items():
        local = name.rpartition("}")[2]
        if is_link(name):
            found.append((name, digest(given)))
        elif name == _VALUE:
            # `<w:b/>` and `<w:b w:val="true"/>` are one thing.
            if (meant := _SWITCHES.get(given, given)) != "1":
                found.append((name, meant))
        elif local == "name" and str(element.tag).endswith(_NAMED_BY_WORD):
            continue
        elif local not in _VOLATILE and name != XML_SPACE and not local.startswith("rsid"):
            found.append((name, given))
    return frozenset(found)


def format_of(properties: Element | None, without: Collection[str] = ()) -> list[Hashable]:
    """What properties such as a `w:rPr` set, without the record of their tracked changes."""
    if properties is None:
        return []
    settings = (e for e in properties.iterchildren("{*}*") if e.tag not in _NO_FORMAT)
    return [
        fingerprint(each, without=_NO_FORMAT)
        for each in sorted(settings, key=lambda each: str(each.tag))
        if each.tag not in without
    ]
