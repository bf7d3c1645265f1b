"""The comments of a redline: the old file's, those that the new file adds, and ours."""

from collections import Counter

from lxml import etree

from comparison.word.names import Element, W, child, integer, w
from comparison.word.tracking.adopting import NEW
from comparison.word.tracking.marks import Marks, parse
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import COMMENT_MARKS, ID, RUN, remove, words_in
from comparison.word.writing import markup


class Comments:
    """Making one takes out of the new file the comments that the old file has too."""

    def __init__(self, old: WordFile, new: WordFile, marks: Marks) -> None:
        self._old, self._marks = old, marks
        ours, theirs = (_comments_of(file) for file in (old, new))
        self._last_id = max((integer(each.get(ID)) or 0 for each in ours), default=0)
        known = Counter(map(_gist, ours))
        self._added: dict[str, Element] = {}
        for comment in theirs:
            known[_gist(comment)] -= 1
            if known[_gist(comment)] < 0:
                self._added[f"{NEW}{comment.get(ID)}"] = comment
        for part in new.stories:
            for mark in list(new.xml(part).iter(*COMMENT_MARKS)):
                mark.set(ID, f"{NEW}{mark.get(ID)}")
                if mark.get(ID) not in self._added:
                    remove(mark)

    def bring_over(self) -> None:
        """Adds the new file's comments whose marks have reached the redline."""
        ids: dict[str, str] = {}
        for part in self._old.stories:
            for mark in self._old.xml(part).iter(*COMMENT_MARKS):
                tagged = mark.get(ID, "")
                if tagged in self._added:
                    ids[tagged] = self._file(self._added.pop(tagged))
                mark.set(ID, ids.get(tagged, tagged))

    def add(self, paragraph: Element, words: str) -> None:
        lines = "".join(f"<w:p>{markup.run(line)}</w:p>" for line in words.split("\n"))
        comment = parse("comment", lines)
        comment.attrib.update(self._marks.stamp)
        number = self._file(comment)
        start, end, call = (etree.Element(tag, {ID: number}) for tag in COMMENT_MARKS)
        paragraph.insert(0 if child(paragraph, "pPr") is None else 1, start)
        paragraph.append(end)
        etree.SubElement(paragraph, RUN).append(call)
        self._old.touch(self._old.main)

    def _file(self, comment: Element) -> str:
        if not self._old.related("comments"):
            self._old.add("comments", etree.Element(w("comments"), nsmap={"w": W}))
        part = self._old.related("comments")[0]
        self._last_id += 1
        comment.set(ID, str(self._last_id))
        self._old.xml(part).append(comment)
        self._old.touch(part)
        return str(self._last_id)


def _comments_of(file: WordFile) -> list[Element]:
    root = file.related_xml("comments")
    return [] if root is None else root.findall(w("comment"))


def _gist(comment: Element) -> tuple[str | None, str]:
    return comment.get(w("author")), words_in(comment)
