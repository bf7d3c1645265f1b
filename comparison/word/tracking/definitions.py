"""Styles and lists. The old file's stand; the new file's are added where the redline uses them."""

from collections.abc import Hashable, Iterable, Iterator
from copy import deepcopy

from lxml import etree

from comparison.model.message import Message
from comparison.word.names import Element, W, child, integer, value, w
from comparison.word.tracking.fingerprints import fingerprint
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import remove, tags

_VALUE, _STYLE_ID, _LIST_ID, _OUTLINE_ID = tags("val styleId numId abstractNumId")
_STYLE_USES = tags("pStyle rStyle tblStyle basedOn next link styleLink numStyleLink")
_STYLE_NOISE = tags(
    "name aliases next link autoRedefine hidden uiPriority semiHidden unhideWhenUsed qFormat "
    "locked rsid"
)
_LIST_NOISE = tags("nsid tmpl name abstractNumId multiLevelType")


def _by_id(root: Element | None, tag: str, attribute: str) -> dict[str, Element]:
    found = () if root is None else root.iterchildren(w(tag))
    return {each.get(attribute, ""): each for each in found}


def _content(element: Element | None, noise: tuple[str, ...] = ()) -> list[Hashable]:
    children = () if element is None else element.iterchildren("{*}*")
    return [fingerprint(each) for each in children if each.tag not in noise]


class Definitions:
    """Making one rewrites the new file to use the old file's ids for the same styles and lists."""

    def __init__(self, old: WordFile, new: WordFile) -> None:
        self._old, self._new = old, new
        self._styles = [_by_id(f.related_xml("styles"), "style", _STYLE_ID) for f in (old, new)]
        numbering = [file.related_xml("numbering") for file in (old, new)]
        self._lists = [_by_id(root, "num", _LIST_ID) for root in numbering]
        self._outlines = [_by_id(root, "abstractNum", _OUTLINE_ID) for root in numbering]
        self._outline_ids: dict[str, str] = {}
        self._foreign_lists: dict[str, Element] = {}
        others = (
            part for kind in ("styles", "numbering", "comments") for part in new.related(kind)
        )
        roots = [new.xml(part) for part in (*new.stories, *others)]
        _rename(roots, _STYLE_USES, self._pair_styles())
        _rename(roots, (_LIST_ID,), self._pair_lists())
        self._used = self._with_bases(_values(roots[: len(new.stories)], _STYLE_USES))

    def differences(self) -> Iterator[Message]:
        """Word tracks no change in a definition, so those in use are only listed."""
        old, new = self._styles
        changed = tuple(
            value(style, "name") or style_id
            for style_id, style in new.items()
            if (style_id in self._used or style.get(w("default")) in ("1", "true"))
            and style_id in old
            and _content(style, _STYLE_NOISE) != _content(old[style_id], _STYLE_NOISE)
        )
        if changed:
            yield Message("redline.untracked.styles", names=changed)
        defaults = [child(f.related_xml("styles"), "docDefaults") for f in (self._old, self._new)]
        if _content(defaults[0]) != _content(defaults[1]):
            yield Message("redline.untracked.defaults")

    def bring_over(self, roots: Iterable[Element]) -> None:
        """Adds to the old file the definitions that `roots` use and that it lacks."""
        waiting = list(roots)
        while waiting:
            styles = sorted(_values(waiting, _STYLE_USES) & self._styles[1].keys())
            lists = sorted(_values(waiting, (_LIST_ID,)) & self._foreign_lists.keys())
            waiting = [self._add_style(each) for each in styles if each not in self._styles[0]]
            waiting += [element for each in lists for element in self._add_list(each)]

    def _with_bases(self, used: set[str]) -> set[str]:
        bases = {value(self._styles[1].get(each), "basedOn") or "" for each in used}
        return used if bases <= used else self._with_bases(used | bases)

    def _pair_styles(self) -> dict[str, str]:
        """A built-in style has one name everywhere, but its id is in the language of Word."""
        old, new = self._styles
        named = {value(style, "name"): style_id for style_id, style in old.items()}
        ids = {
            i: named.get(value(style, "name") or "", i) for i, style in new.items() if i not in old
        }
        self._styles[1] = {ids.get(style_id, style_id): style for style_id, style in new.items()}
        return ids

    def _pair_lists(self) -> dict[str, str]:
        """Lists are the same if they are defined alike and count together with the same others."""
        old, new = self._lists
        unclaimed: dict[Hashable, dict[str, None]] = {}
        for list_id in old:
            unclaimed.setdefault(self._definition(0, list_id), {})[list_id] = None
        ids: dict[str, str] = {}
        for same_id in (True, False):
            for list_id in [each for each in new if each not in ids]:
                alike = unclaimed.get(self._definition(1, list_id), {})
                tried = [list_id] * (list_id in alike) if same_id else alike
                if found := next((each for each in tried if self._claim(each, list_id)), None):
                    ids[list_id] = found
                    del alike[found]
        last = max((integer(each) or 0 for each in (*old, *new)), default=0)
        for number, list_id in enumerate([each for each in new if each not in ids], last + 1):
            ids[list_id] = str(number)
            self._foreign_lists[str(number)] = new[list_id]
        return ids

    def _outline_of(self, side: int, list_id: str) -> str:
        return value(self._lists[side][list_id], "abstractNumId") or ""

    def _definition(self, side: int, list_id: str) -> Hashable:
        outline = self._outlines[side].get(self._outline_of(side, list_id))
        return (*_content(outline, _LIST_NOISE), *_content(self._lists[side][list_id], _LIST_NOISE))

    def _claim(self, old_list: str, new_list: str) -> bool:
        ours, theirs = self._outline_of(0, old_list), self._outline_of(1, new_list)
        if theirs not in self._outline_ids and ours not in self._outline_ids.values():
            self._outline_ids[theirs] = ours
        return self._outline_ids.get(theirs) == ours

    def _root(self, kind: str) -> Element:
        parts = self._old.related(kind)
        part = parts[0] if parts else self._old.add(kind, etree.Element(w(kind), nsmap={"w": W}))
        self._old.touch(part)
        return self._old.xml(part)

    def _add_style(self, style_id: str) -> Element:
        style = self._styles[0][style_id] = deepcopy(self._styles[1][style_id])
        style.attrib.pop(w("default"), "")
        self._root("styles").append(style)
        return style

    def _add_list(self, list_id: str) -> Iterator[Element]:
        root, instance = self._root("numbering"), deepcopy(self._foreign_lists.pop(list_id))
        instance.attrib.clear()
        instance.set(_LIST_ID, list_id)
        theirs = value(instance, "abstractNumId") or ""
        if theirs not in self._outline_ids and theirs in self._outlines[1]:
            yield self._add_outline(root, theirs)
        _rename([instance], (_OUTLINE_ID,), self._outline_ids)
        root.insert(sum(each.tag != w("numIdMacAtCleanup") for each in root), instance)
        yield instance

    def _add_outline(self, root: Element, theirs: str) -> Element:
        outline = deepcopy(self._outlines[1][theirs])
        ours = str(max((integer(each) or 0 for each in self._outlines[0]), default=0) + 1)
        self._outline_ids[theirs], self._outlines[0][ours] = ours, outline
        outline.set(_OUTLINE_ID, ours)
        # Word would fuse it with an old list of the same nsid, and a style has one list only.
        for each in list(outline.iter(*tags("nsid lvlPicBulletId pStyle"))):
            if each.tag != w("pStyle") or each.get(_VALUE) in self._styles[0]:
                remove(each)
        root.insert(sum(each.tag in tags("numPicBullet abstractNum") for each in root), outline)
        return outline


def _values(roots: Iterable[Element], uses: tuple[str, ...]) -> set[str]:
    return {use.get(_VALUE, "") for root in roots for use in root.iter(*uses)}


def _rename(roots: Iterable[Element], uses: tuple[str, ...], ids: dict[str, str]) -> None:
    for root in roots if any(old != new for old, new in ids.items()) else ():
        for use in root.iter(*uses):
            given = use.get(_VALUE, "")
            use.set(_VALUE, ids.get(given, given))
