"""What is printed on a page. Lengths are in points, and `y` grows downward."""

from dataclasses import dataclass, field
from typing import NamedTuple

PLAIN, STRUCK, UNDERLINED, BOTH = " ", "s", "u", "b"
COLOURED = {STRUCK: "S", UNDERLINED: "U", BOTH: "b"}
"""The same marks, drawn in a colour rather than in black."""


class Stroke(NamedTuple):
    """A thin horizontal line, which may strike or underline words."""

    y: float
    left: float
    right: float
    coloured: bool


@dataclass(slots=True, eq=False)
class PrintedRow:
    text: str
    marks: str
    """One mark for each character of `text`."""
    page: int
    left: float
    right: float
    y: float
    size: float
    first_word: float
    """The width of the first word."""
    spaced_end: bool = False
    """Whether a space is printed after the last word."""

    def is_beside(self, other: "PrintedRow") -> bool:
        apart = self.right < other.left or other.right < self.left
        return apart and abs(self.y - other.y) < 0.7 * self.size


@dataclass(slots=True, eq=False)
class Page:
    number: int
    width: float
    height: float
    rows: list[PrintedRow] = field(default_factory=list)
    slanted: str = ""
    """Words that run in another direction than the page's, as a watermark's do."""
    images: int = 0
    image_area: float = 0
    has_outlines: bool = False
    """Whether there are shapes enough to be letters that were turned into drawings."""
    has_hidden_text: bool = False
    has_comments: bool = False

    @property
    def is_picture(self) -> bool:
        return self.image_area > 0.5 * self.width * self.height

    @property
    def is_scan(self) -> bool:
        """A stamp or a page number does not make a picture readable."""
        drawn = self.is_picture or self.has_outlines
        return drawn and sum(len(row.text) for row in self.rows) < 60

    @property
    def is_recognized(self) -> bool:
        """Whether the text was recognized from a picture of the page."""
        return self.is_picture and self.has_hidden_text and not self.is_scan
