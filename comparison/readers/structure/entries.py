"""What a paragraph is on its way to becoming clauses."""

import re
from dataclasses import dataclass

from comparison.model.clause import Kind
from comparison.model.labels import Form, Label
from comparison.model.message import Message


@dataclass(slots=True)
class Line:
    """One paragraph of a user's file, with whatever its format says about it."""

    text: str
    number: int = 0
    """Where the paragraph starts in its file, counted from 1."""
    label: str = ""
    """A label that is not in `text`: an automatic number, a bullet, a footnote's mark."""
    heading: int | None = None
    """The level of a heading, from 1."""
    level: int | None = None
    """The level of a list item, from 0."""
    id: str | None = None
    """For the last clause of the paragraph. One that is malformed or taken is replaced."""
    footnote: bool = False
    """A footnote comes right after the paragraph that calls it."""
    doubts: tuple[Message, ...] = ()


@dataclass(slots=True, eq=False)
class Entry:
    """A clause in the making: each pass of the parser fills in a little more."""

    text: str
    line: int = 0
    printed: str = ""
    """The label as printed, which `label` interprets if it is of a known form."""
    label: Label | None = None
    gap: str = " "
    run_in: bool = False
    indent: str = ""
    trail: str = ""
    kind: Kind = Kind.PARAGRAPH
    settled: bool = False
    """Whether the file itself gave the kind, which is then not guessed."""
    titled: bool = False
    heading: int | None = None
    level: int | None = None
    id: str | None = None
    doubts: tuple[Message, ...] = ()
    parent: "Entry | None" = None
    first: "Entry | None" = None
    """The first entry under this one."""
    depth: int = 0
    citation: str = ""

    @property
    def form(self) -> Form | None:
        return self.label.form if self.label else None


ID = re.compile(r"[A-Za-z0-9][\w.-]{0,199}", re.ASCII)
