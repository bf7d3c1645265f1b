"""Opens a Word file and parses its parts, refusing one that is damaged or past a limit."""

import re
import zipfile

from lxml import etree

from comparison.messages import InputError
from comparison.model import limits
from comparison.storage.archives import open_office_file, xml_pieces
from comparison.word.names import Element

_PARAGRAPH_END = re.compile(rb"</(?:\w{1,20}:)?p>")
_XML_OPENING = re.compile(rb"[\0\s\xef\xbb\xbf\xfe\xff]*+<")
_TOO_DEEP = "boolean(" + "/*" * (limits.NESTING_DEPTH + 1) + ")"


def unpack(data: bytes, name: str) -> dict[str, bytes]:
    with open_office_file(data, name) as archive:
        _check_size(archive, name)
        # Some programs on Windows write the names with backslashes, and Word accepts that.
        return {
            entry.filename.replace("\\", "/"): archive.read(entry)
            for entry in archive.infolist()
            if not entry.is_dir()
        }


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    """Before parsing, since a tree takes many times the memory of its text."""
    tags = paragraphs = 0
    for member in archive.namelist():
        with archive.open(member) as file:
            is_xml = _XML_OPENING.match(file.read(100)) and not member.endswith(".svg")
        for piece in xml_pieces(archive, member, name) if is_xml else ():
            tags += piece.count(b"<")
            paragraphs += len(_PARAGRAPH_END.findall(piece))
            if paragraphs > limits.CLAUSES:
                raise InputError("word.too_many_paragraphs", path=name, limit=limits.CLAUSES)
            if tags > limits.WORD_TAGS:
                raise InputError("readers.too_many_tags", path=name, limit=limits.WORD_TAGS)


def parse_part(content: bytes, name: str, part: str) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error).lower():
            raise InputError("word.too_deep", path=name, limit=limits.NESTING_DEPTH) from error
        raise InputError("word.damaged_part", path=name, part=part, line=error.lineno) from error
    if root.getroottree().docinfo.internalDTD is not None:
        raise InputError("word.entities", path=name, part=part)
    if root.xpath(_TOO_DEEP):
        raise InputError("word.too_deep", path=name, limit=limits.NESTING_DEPTH)
    return root
