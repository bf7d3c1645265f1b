"""Qualified names of Word's XML, and the small readings that every part shares."""

from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math"
COMPATIBILITY = "http://schemas.openxmlformats.org/markup-compatibility/2006"
RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
CONTENT_TYPES = "http://schemas.openxmlformats.org/package/2006/content-types"
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"

_W = f"{{{W}}}"


def w(name: str) -> str:
    """The qualified name of a WordprocessingML element or attribute: `w("p")`."""
    return _W + name


def local_name(element: Element) -> str:
    """The name without its namespace; empty for an XML comment or instruction."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def child(parent: Element | None, *path: str) -> Element | None:
    """The element found by going down through WordprocessingML names, if all are there."""
    for name in path:
        if parent is None:
            return None
        parent = next(parent.iterchildren(_W + name), None)
    return parent


def value(parent: Element | None, *path: str) -> str | None:
    """The `w:val` of `child(parent, *path)`."""
    found = child(parent, *path)
    return None if found is None else found.get(_W + "val")


def integer(digits: str | None) -> int | None:
    """An attribute as a number, or None where it is absent or not one that Word would accept."""
    try:
        return int(digits) if digits is not None and len(digits) <= 11 else None
    except ValueError:
        return None


def switch(parent: Element | None, *path: str) -> bool | None:
    """An on-or-off property such as `w:b`; None where it is not set either way."""
    found = child(parent, *path)
    return None if found is None else found.get(_W + "val") not in ("0", "false", "off", "none")
