"""A clause: the smallest part of a text that can be cited."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.model.message import Message


class Kind(StrEnum):
    HEADING = "heading"
    """A title above sections: `Rule A-9 Adjustments`, `PART I`, a marginal note."""
    SECTION = "section"
    """The top of a citation: `Section A-902` and its title, or a statute's `409`."""
    SUBHEADING = "subheading"
    """A title inside a section, such as `Interpretations and Policies`."""
    NUMBERED = "numbered"
    PARAGRAPH = "paragraph"
    """A paragraph with no label."""
    DEFINITION = "definition"
    FOOTNOTE = "footnote"


@dataclass(frozen=True, slots=True)
class Clause:
    id: str
    """Unique in its text. In the library it is permanent, across versions and languages."""
    citation: str
    """Unique in its text, and built from the printed labels: `A-902(5)(iii)`."""
    label: str
    """As printed: `Section A-902`, `5)`, `(iii)`, `.01`. Empty if there is none."""
    depth: int
    text: str
    """The clause's own words, without its label or its children."""
    kind: Kind = Kind.PARAGRAPH
    parent: str | None = None
    """The id of the clause that contains this one."""
    rule: str = ""
    """The library file that holds the clause, such as `A-9`. Empty for a file read by path."""
    line: int = 0
    """Where the clause starts in its file, counted from 1 in lines or in Word paragraphs."""
    gap: str = " "
    """What is printed between the label and whatever follows it in the paragraph."""
    run_in: bool = False
    """Whether the clause shares a paragraph with the one before, as `(i)` does in `(d) (i) …`."""
    titled: bool = False
    """Whether the clause is printed as a title rather than as running text."""
    doubts: tuple[Message, ...] = ()
    """Why these words may not be the source's. Every document that uses the clause says so."""
    indent: str = ""
    """The white space that the file has before the paragraph, on the paragraph's first clause."""
    trail: str = ""
    """The white space that it has after the paragraph, on the last."""

    @property
    def printed(self) -> str:
        """The label and the words, as they stand on the page."""
        if self.label and self.text:
            return f"{self.label}{self.gap}{self.text}"
        return self.label or self.text
