"""The footnotes and endnotes of both files, found from the marks that call them."""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy

from lxml import etree

from comparison.word.names import Element, integer, local_name, w
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import ID

_KINDS = ("footnote", "endnote")


class Notes:
    def __init__(self, old: WordFile, new: WordFile) -> None:
        self._old, self._new = old, new
        self._held = [
            {
                (kind, note.get(ID)): note
                for kind in _KINDS
                for part in file.related(f"{kind}s")[:1]
                for note in file.xml(part)
            }
            for file in (old, new)
        ]
        self._last_id = max((integer(n) or 0 for held in self._held for _, n in held), default=0)

    @contextmanager
    def called(
        self, old: Element | None, new: Element | None
    ) -> Iterator[tuple[str, tuple[Element | None, Element | None]]]:
        """The old file's part of notes, and each call's note. A new note then joins that part."""
        call = new if old is None else old
        assert call is not None
        kind = local_name(call).removesuffix("Reference")
        before, after = (
            None if each is None else held.pop((kind, each.get(ID)), None)
            for each, held in zip((old, new), self._held, strict=True)
        )
        part = self._old.main if before is None and after is None else self._part(kind)
        yield part, (before, after)
        if before is None and after is not None:
            self._last_id += 1
            for element in (call, after):
                element.set(ID, str(self._last_id))
            self._old.xml(part).append(after)
            self._old.touch(part)

    def _part(self, kind: str) -> str:
        if found := self._old.related(f"{kind}s"):
            return found[0]
        model = self._new.xml(self._new.related(f"{kind}s")[0])
        root = etree.Element(model.tag, dict(model.attrib), nsmap=model.nsmap)
        root.extend([deepcopy(note) for note in model if note.get(w("type"), "normal") != "normal"])
        return self._old.add(f"{kind}s", root)
