"""Runs, fields, paragraphs and tables as WordprocessingML. Every text is escaped here."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"'
)
PAGE_OF_BOOKMARK = '<w:instrText xml:space="preserve"> PAGEREF '
CHANGE_BAR = '<w:pBdr><w:left w:val="single" w:sz="12" w:space="8" w:color="000000"/></w:pBdr>'

_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TAB_OR_BREAK = re.compile(r"([\t\n\v\f\r])")


def escape(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _FORBIDDEN_IN_XML.sub("\ufffd", text.replace('"', "&quot;"))


def root(tag: str, content: str) -> str:
    return f"{DECLARATION}<w:{tag} {NAMESPACES}>{content}</w:{tag}>"


@cache
def look(
    style: str = "",
    *,
    bold: bool = False,
    italic: bool = False,
    marked: str = "",
    locale: str = "",
) -> str:
    """The properties of a run. `marked` is the kind of underline that goes with a highlight.

    Word ignores a highlight in a style, so it is set on the run.
    """
    properties = (
        (f'<w:rStyle w:val="{style}"/>' if style else "")
        + ("<w:b/>" if bold else "")
        + ("<w:i/>" if italic else "")
        + (f'<w:highlight w:val="yellow"/><w:u w:val="{marked}"/>' if marked else "")
        + (f'<w:lang w:val="{locale}"/>' if locale else "")
    )
    return f"<w:rPr>{properties}</w:rPr>" if properties else ""


def run(text: str, properties: str = "", *, deleted: bool = False) -> str:
    tag = "w:delText" if deleted else "w:t"
    content = []
    for position, piece in enumerate(_TAB_OR_BREAK.split(text)):
        if position % 2:
            content.append("<w:tab/>" if piece == "\t" else "<w:br/>")
        elif piece:
            content.append(f'<{tag} xml:space="preserve">{escape(piece)}</{tag}>')
    return f"<w:r>{properties}{''.join(content)}</w:r>"


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: str = "") -> str:
    return field_start(instruction) + shown + FIELD_END


def for_word_only(content: str) -> str:
    """Markup that Word 2013 and later read, and that other programs pass over."""
    return (
        '<mc:AlternateContent xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" '
        'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">'
        f'<mc:Choice Requires="w15">{content}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
    )


def link_to_bookmark(name: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{name}">{content}</w:hyperlink>'


def link_to_address(address: str, content: str) -> str:
    quoted = address.replace("\\", "%5C").replace('"', "%22")
    return field(f'HYPERLINK "{quoted}"', content)


def right_tab(position: int, leader: str = "none") -> str:
    return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{position}"/></w:tabs>'


def indent(twips: int) -> str:
    return f'<w:ind w:left="{twips}"/>'


def paragraph(style: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def cell(content: str, width: int, span: int = 1, fill: str = "") -> str:
    properties = (
        f'<w:tcW w:w="{width}" w:type="dxa"/>'
        + (f'<w:gridSpan w:val="{span}"/>' if span > 1 else "")
        + (f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else "")
    )
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>"


def row(cells: Iterable[str], *, header: bool, unbroken: bool) -> str:
    properties = ("<w:cantSplit/>" if unbroken else "") + ("<w:tblHeader/>" if header else "")
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(style: str, title: str, widths: Sequence[int], rows: Iterable[str]) -> str:
    caption = f'<w:tblCaption w:val="{escape(title)}"/>' if title else ""
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
        f'<w:tblLayout w:type="fixed"/>{caption}</w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
