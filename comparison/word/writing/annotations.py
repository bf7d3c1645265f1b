"""Everything in a body that needs a number: revisions, bookmarks, comments, footnotes and lists."""

import datetime
from itertools import count
from typing import Literal

from comparison.word.writing import markup

Change = Literal["ins", "del", "moveFrom", "moveTo"]

# The schema demands a date on a move, even in a document that has none.
_UNDATED = datetime.datetime(2000, 1, 1)
_LIST_LEVELS = 9
_BULLETS, _NUMBERS = 0, 1


class Annotations:
    """Numbers the annotations of one document, and keeps those that live outside its body."""

    def __init__(self, author: str, date: datetime.datetime | None) -> None:
        self._ids = count(1)
        self._stamp = self._move_stamp = f'w:author="{markup.escape(author)}"'
        self._move_stamp += f' w:date="{date or _UNDATED:%Y-%m-%dT%H:%M:%SZ}"'
        if date:
            self._stamp = self._move_stamp
        self._bookmarks: set[str] = set()
        self._comments: list[str] = []
        self._footnotes: list[str] = []
        self._lists: list[int] = []

    def tracked(self, change: Change, content: str) -> str:
        return f'<w:{change} w:id="{next(self._ids)}" {self._stamp}>{content}</w:{change}>'

    def tracked_mark(self, change: Change) -> str:
        """The paragraph property that tracks the break at the paragraph's end."""
        return f"<w:rPr>{self.tracked(change, '')}</w:rPr>"

    def move_range(self, side: Change, move: int) -> tuple[str, str]:
        """The start and end of one side of a move. Word pairs the two sides by name."""
        number = next(self._ids)
        return (
            f'<w:{side}RangeStart w:id="{number}" {self._move_stamp} w:name="move{move}"/>',
            f'<w:{side}RangeEnd w:id="{number}"/>',
        )

    def bookmarked(self, name: str, content: str) -> str:
        """`content` under a bookmark, unless the name is taken: Word drops a second one."""
        if name in self._bookmarks:
            return content
        self._bookmarks.add(name)
        number = next(self._ids)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def commented(self, comment: str, content: str) -> str:
        number = f'w:id="{next(self._ids)}"'
        lines = (markup.paragraph("CommentText", markup.run(line)) for line in comment.split("\n"))
        self._comments.append(f"<w:comment {number} {self._stamp}>{''.join(lines)}</w:comment>")
        return (
            f"<w:commentRangeStart {number}/>{content}<w:commentRangeEnd {number}/>"
            f"<w:r><w:commentReference {number}/></w:r>"
        )

    def footnote(self, content: str) -> str:
        """Adds a footnote, and gives the run that refers to it."""
        number = f'w:id="{len(self._footnotes) + 1}"'
        raised = markup.look("FootnoteReference")
        mark = f"<w:r>{raised}<w:footnoteRef/></w:r>{markup.run(' ')}"
        note = markup.paragraph("FootnoteText", mark + content)
        self._footnotes.append(f"<w:footnote {number}>{note}</w:footnote>")
        return f"<w:r>{raised}<w:footnoteReference {number}/></w:r>"

    def start_list(self, *, numbered: bool) -> int:
        self._lists.append(_NUMBERS if numbered else _BULLETS)
        return len(self._lists)

    @staticmethod
    def list_item(number: int, level: int) -> str:
        level = min(level, _LIST_LEVELS - 1)
        return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'

    def parts(self) -> dict[str, str]:
        """The comments, footnotes and numbering parts, as far as they are needed."""
        parts = {}
        if self._comments:
            parts["comments"] = markup.root("comments", "".join(self._comments))
        if self._footnotes:
            parts["footnotes"] = markup.root("footnotes", _separators() + "".join(self._footnotes))
        if self._lists:
            lists = "".join(_list(n, kind) for n, kind in enumerate(self._lists, 1))
            parts["numbering"] = markup.root("numbering", _list_formats() + lists)
        return parts


def _separators() -> str:
    return "".join(
        f'<w:footnote w:type="{kind}" w:id="{number}">'
        f"<w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>"
        for number, kind in ((-1, "separator"), (0, "continuationSeparator"))
    )


def _list_formats() -> str:
    def level(kind: int, n: int) -> str:
        form, text = ("bullet", "•–"[n % 2]) if kind == _BULLETS else ("decimal", f"%{n + 1}.")
        return (
            f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
            f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{600 + 400 * n}" w:hanging="340"/></w:pPr></w:lvl>'
        )

    return "".join(
        f'<w:abstractNum w:abstractNumId="{kind}">'
        f"{''.join(level(kind, n) for n in range(_LIST_LEVELS))}</w:abstractNum>"
        for kind in (_BULLETS, _NUMBERS)
    )


def _list(number: int, kind: int) -> str:
    restart = "".join(
        f'<w:lvlOverride w:ilvl="{level}"><w:startOverride w:val="1"/></w:lvlOverride>'
        for level in range(_LIST_LEVELS if kind == _NUMBERS else 0)
    )
    return f'<w:num w:numId="{number}"><w:abstractNumId w:val="{kind}"/>{restart}</w:num>'
