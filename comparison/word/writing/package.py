"""The zip archive around a body: sections, headers, footers, settings and properties."""

import io
import re
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass

from comparison.word.writing import markup

_OFFICE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_LONGEST_SUBJECT = 255
_LANGUAGE = re.compile(r'<w:lang w:val="[^"]*"')


@dataclass(frozen=True, slots=True)
class Page:
    """A page's size and margins, in twentieths of a point."""

    width: int = 12240
    height: int = 15840
    top: int = 1440
    right: int = 1440
    bottom: int = 1440
    left: int = 1440

    @property
    def text_width(self) -> int:
        return self.width - self.left - self.right

    def turned(self) -> "Page":
        """The same paper in landscape, with the narrow margins that a wide table needs."""
        return Page(self.height, self.width, top=1150, right=860, bottom=1080, left=860)


@dataclass(frozen=True, slots=True)
class Properties:
    title: str
    subject: str
    author: str


class Package:
    def __init__(self, styles: str, locale: str) -> None:
        self._locale = locale
        self._parts = {"styles": _LANGUAGE.sub(f'<w:lang w:val="{locale}"', styles, count=1)}
        self._sections = 0

    def section(self, page: Page, header: str, footer: str) -> str:
        """Adds a header and a footer, and gives the properties of the section that has them."""
        self._sections += 1
        references = ""
        for kind, tag, content in (("header", "hdr", header), ("footer", "ftr", footer)):
            name = f"{kind}{self._sections}"
            self._parts[name] = markup.root(tag, content)
            references += f'<w:{kind}Reference w:type="default" r:id="{name}"/>'
        turned = ' w:orient="landscape"' if page.width > page.height else ""
        return (
            f'<w:sectPr>{references}<w:pgSz w:w="{page.width}" w:h="{page.height}"{turned}/>'
            f'<w:pgMar w:top="{page.top}" w:right="{page.right}" w:bottom="{page.bottom}" '
            f'w:left="{page.left}" w:header="560" w:footer="500" w:gutter="0"/></w:sectPr>'
        )

    def save(self, body: str, annotations: Mapping[str, str], properties: Properties) -> bytes:
        settings = _settings("footnotes" in annotations, markup.PAGE_OF_BOOKMARK in body)
        parts = {**self._parts, **annotations, "settings": settings}
        related = {name: (f"{_RELATION}/{_kind(name)}", f"{name}.xml") for name in parts}
        top = {
            "document": (f"{_RELATION}/officeDocument", "word/document.xml"),
            "core": (f"{_PACKAGE}/relationships/metadata/core-properties", "docProps/core.xml"),
        }
        files = {
            "[Content_Types].xml": _content_types(parts),
            "_rels/.rels": _relationships(top),
            "docProps/core.xml": _properties(properties, self._locale),
            "word/document.xml": markup.root("document", f"<w:body>{body}</w:body>"),
            "word/_rels/document.xml.rels": _relationships(related),
            **{f"word/{name}.xml": content for name, content in parts.items()},
        }
        return zipped({name: content.encode() for name, content in files.items()})


def zipped(files: Mapping[str, bytes]) -> bytes:
    """An archive that owes nothing to the clock or to the operating system."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            method = zipfile.ZIP_STORED if name.endswith(".png") else zipfile.ZIP_DEFLATED
            archive.writestr(entry, content, method, compresslevel=3)
    return buffer.getvalue()


def _kind(part: str) -> str:
    return part.rstrip("0123456789")


def _content_types(parts: Mapping[str, str]) -> str:
    types = {f"/word/{name}.xml": f"{_OFFICE}.{_kind(name)}+xml" for name in parts}
    types["/word/document.xml"] = f"{_OFFICE}.document.main+xml"
    types["/docProps/core.xml"] = "application/vnd.openxmlformats-package.core-properties+xml"
    overrides = "".join(f'<Override PartName="{p}" ContentType="{t}"/>' for p, t in types.items())
    return (
        f'{markup.DECLARATION}<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(targets: Mapping[str, tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="{name}" Type="{kind}" Target="{target}"/>'
        for name, (kind, target) in targets.items()
    )
    opening = f'<Relationships xmlns="{_PACKAGE}/relationships">'
    return f"{markup.DECLARATION}{opening}{entries}</Relationships>"


def _properties(properties: Properties, locale: str) -> str:
    subject = "".join(c for c in properties.subject if c.isprintable() or c == "\xa0")
    values = {"title": properties.title, "creator": properties.author, "language": locale}
    if subject:
        values["subject"] = subject[:_LONGEST_SUBJECT]
    entries = "".join(f"<dc:{k}>{markup.escape(v)}</dc:{k}>" for k, v in values.items())
    return (
        f'{markup.DECLARATION}<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/">{entries}</cp:coreProperties>'
    )


def _settings(has_footnotes: bool, cites_pages: bool) -> str:
    # Only the program that lays out the pages can number them in a table of contents.
    update = '<w:updateFields w:val="true"/>' if cites_pages else ""
    separators = '<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr>'
    return markup.root(
        "settings",
        f'<w:zoom w:percent="100"/>{update}{separators if has_footnotes else ""}'
        '<w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>',
    )
