"""A Word file's styles, and what a paragraph or a run inherits from them."""

from comparison.model import limits
from comparison.word.names import Element, integer, switch, value, w
from comparison.word.package import Package

_BODY_TEXT = 9


class Styles:
    def __init__(self, package: Package) -> None:
        root = package.related_xml("styles")
        styles = [] if root is None else root.findall(w("style"))
        self._styles = {style.get(w("styleId")): style for style in styles}
        self._lineages: dict[str | None, tuple[Element, ...]] = {None: ()}
        self._switches: dict[tuple[str | None, str], bool | None] = {}
        self._default = next(
            (
                style.get(w("styleId"))
                for style in styles
                if style.get(w("type")) == "paragraph" and style.get(w("default")) in ("1", "true")
            ),
            None,
        )
        self.language_tag = value(root, "docDefaults", "rPrDefault", "rPr", "lang") or ""

    def of_paragraph(self, properties: Element | None) -> str | None:
        """The id of the style of the paragraph whose `w:pPr` is given."""
        return value(properties, "pStyle") or self._default

    def lineage(self, style_id: str | None) -> tuple[Element, ...]:
        """A style, then those that it is based on."""
        if style_id not in self._lineages:
            found: list[Element] = []
            style = self._styles.get(style_id)
            while style is not None and style not in found and len(found) < limits.NESTING_DEPTH:
                found.append(style)
                style = self._styles.get(value(style, "basedOn") or "")
            self._lineages[style_id] = tuple(found)
        return self._lineages[style_id]

    def name(self, style_id: str | None) -> str:
        """A style's name in lower case. Built-in names are English in every edition of Word."""
        return (value(self._styles.get(style_id), "name") or style_id or "").lower()

    def inherited(self, style_id: str | None, *path: str) -> str | None:
        """The nearest value of a property, such as `"pPr", "outlineLvl"`, in a style's lineage."""
        values = (value(style, *path) for style in self.lineage(style_id))
        return next((found for found in values if found is not None), None)

    def run_switch(self, style_id: str | None, name: str) -> bool | None:
        """Whether a style turns on a run property such as `b`, `strike` or `vanish`."""
        if (style_id, name) not in self._switches:
            states = (switch(style, "rPr", name) for style in self.lineage(style_id))
            self._switches[style_id, name] = next((s for s in states if s is not None), None)
        return self._switches[style_id, name]

    def heading_level(self, properties: Element | None) -> int | None:
        """1 for a top heading, and so on down; None for body text."""
        style_id = self.of_paragraph(properties)
        level = integer(
            value(properties, "outlineLvl") or self.inherited(style_id, "pPr", "outlineLvl")
        )
        if level is not None:
            return level + 1 if 0 <= level < _BODY_TEXT else None
        name = self.name(style_id)
        if name == "title":
            return 1
        return integer(name.removeprefix("heading")) if name.startswith("heading") else None
