"""Word's automatic numbering, with definitions that contradict themselves and each other."""

from collections.abc import Iterator
from itertools import chain, repeat

from comparison.readers.word import read_word
from tests.support.oversized import OPENXML, links, zipped

_W = f'xmlns:w="{OPENXML}/wordprocessingml/2006/main"'
_NUMBERS = ("1", "0", "2", "1", "0", "2", "8", "9", "-1", "32768", "9" * 5000, "", "x", "²", "1.5")
_FORMATS = (
    *("decimal", "lowerLetter", "upperRoman", "bullet", "none", "ordinalText", "cardinalText"),
    *("chicago", "hex", "decimalZero", "decimalEnclosedCircle", "001, 002", "unknown"),
)
_PATTERNS = ("%1.", "(%2)", "%1.%2.%3", "%9", "%0", "%", "", "Section %1", "%1" * 200)
_STYLES = ("A", "B", "C")


class _Author:
    """Writes each part with the choices that the bytes make."""

    def __init__(self, data: bytes) -> None:
        self._bytes: Iterator[int] = chain(data, repeat(0))

    def pick(self, choices):
        return choices[next(self._bytes) % len(choices)]

    def tag(self, name: str, choices=_NUMBERS) -> str:
        value = self.pick((*choices, None, None))
        return "" if value is None else f'<w:{name} w:val="{value}"/>'

    def place(self) -> str:
        return f"<w:numPr>{self.tag('ilvl')}{self.tag('numId')}</w:numPr>"

    def level(self) -> str:
        rules = self.tag("start") + self.tag("numFmt", _FORMATS) + self.tag("lvlText", _PATTERNS)
        rules += self.tag("lvlRestart") + self.tag("pStyle", _STYLES) + self.tag("isLgl", "01")
        language = self.tag("lang", ("fr-CA",))
        return f'<w:lvl w:ilvl="{self.pick(_NUMBERS)}">{rules}<w:rPr>{language}</w:rPr></w:lvl>'

    def definition(self, number: int) -> str:
        levels = self.tag("numStyleLink", _STYLES) + self.level() + self.level() + self.level()
        override = self.tag("startOverride") + self.pick(("", self.level()))
        return (
            f'<w:abstractNum w:abstractNumId="{number}">{levels}</w:abstractNum>'
            f'<w:num w:numId="{number}">{self.tag("abstractNumId")}'
            f'<w:lvlOverride w:ilvl="{self.pick(_NUMBERS)}">{override}</w:lvlOverride></w:num>'
        )

    def style(self, name: str) -> str:
        content = f"{self.tag('basedOn', _STYLES)}<w:pPr>{self.place()}</w:pPr>"
        return f'<w:style w:type="paragraph" w:styleId="{name}">{content}</w:style>'

    def paragraph(self) -> str:
        properties = self.tag("pStyle", _STYLES) + self.place()
        return f"<w:p><w:pPr>{properties}</w:pPr><w:r><w:t>Words here.</w:t></w:r></w:p>"


def check(data: bytes) -> None:
    author, count = _Author(data), 12
    numbering = author.definition(1) + author.definition(2)
    styles = "".join(map(author.style, _STYLES))
    body = "".join(author.paragraph() for _ in range(count))
    parts = {
        "_rels/.rels": links(officeDocument="document.xml"),
        "_rels/document.xml.rels": links(numbering="numbering.xml", styles="styles.xml"),
        "numbering.xml": f"<w:numbering {_W}>{numbering}</w:numbering>",
        "styles.xml": f"<w:styles {_W}>{styles}</w:styles>",
        "document.xml": f"<w:document {_W}><w:body>{body}</w:body></w:document>",
    }
    text = read_word(zipped(parts), name="fuzz.docx")
    assert sum(clause.text.count("Words here.") for clause in text.clauses) == count
    assert len({clause.citation for clause in text.clauses}) == len(text.clauses)
