"""The labels that a browser prints before the items of a list."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from comparison.model.labels import Position, Style

_STYLES = {
    "decimal": Style.NUMBER,
    "lower-alpha": Style.LETTER,
    "lower-latin": Style.LETTER,
    "upper-alpha": Style.CAPITAL,
    "upper-latin": Style.CAPITAL,
    "lower-roman": Style.ROMAN,
    "upper-roman": Style.CAPITAL_ROMAN,
}
_TYPES = {style.value: name for name, style in _STYLES.items()}
_LIST_STYLE = re.compile(r"list-style(?:-type)?\s{0,9}:\s{0,9}([a-z-]+)")
_SIMPLE_SELECTOR = re.compile(r"(ol|ul|li)?(?:\.([\w-]+))?")
_WHOLE_NUMBER = re.compile(r"[0-9]{1,3}")


class ListStyles:
    """Knows the style sheet's rules for a class of list (`ol.letters`) or a level (`ol ol`)."""

    def __init__(self, style_sheet: str) -> None:
        self._by_class: dict[str, str] = {}
        self._by_level: dict[int, str] = {}
        for rule in style_sheet.split("}"):
            selectors, _, declarations = rule.rpartition("{")
            if style := _LIST_STYLE.search(declarations):
                for selector in selectors.split(","):
                    self._learn(selector.replace(">", " ").split(), style[1])

    def _learn(self, selector: list[str], style: str) -> None:
        steps = [step for step in selector if step != "li"]
        if steps and set(steps) == {"ol"}:
            self._by_level[len(steps)] = style
        elif steps and (last := _SIMPLE_SELECTOR.fullmatch(steps[-1])) and last[2]:
            self._by_class[last[2]] = style

    def labels(self, holder: Element) -> Iterator[tuple[Element, str]]:
        style, items = self._style(holder), holder.findall("li")
        step = 1 if holder.get("reversed") is None else -1
        number = _number(holder.get("start")) or (1 if step > 0 else len(items))
        for item in items:
            number = _number(item.get("value")) or number
            if style in _STYLES and number > 0:
                yield item, item.get("data-label") or f"{_spelled(_STYLES[style], number)}."
            elif style != "none":
                yield item, "•"
            number += step

    def _style(self, holder: Element) -> str:
        if inline := _LIST_STYLE.search(holder.get("style", "")):
            return inline[1]
        for name in holder.get("class", "").split():
            if name in self._by_class:
                return self._by_class[name]
        if holder.tag != "ol":
            return "disc"
        level = 1 + sum(1 for _ in holder.iterancestors("ol"))
        inherited = max((each for each in self._by_level if each <= level), default=0)
        return self._by_level.get(inherited) or _TYPES.get(holder.get("type", ""), "decimal")


def _number(attribute: str | None) -> int:
    return int(attribute) if attribute and _WHOLE_NUMBER.fullmatch(attribute) else 0


def _spelled(style: Style, number: int) -> str:
    """After `z`, a browser counts `aa`, `ab`, where a statute has `aa`, `bb`."""
    if style in (Style.LETTER, Style.CAPITAL) and number > 26:
        rounds, rank = divmod(number - 1, 26)
        return _spelled(style, rounds) + _spelled(style, rank + 1)
    return str(Position(style, number))
