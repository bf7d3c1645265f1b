"""A document that uses every kind of block, for the tests of each writer."""

import datetime
import struct
import zlib

from comparison.documents.blocks import (
    Cell,
    Contents,
    Document,
    Paragraph,
    Part,
    Picture,
    Role,
    Row,
    Run,
    Table,
    cell,
    plain,
)
from comparison.model.revision import Revision

AWKWARD = '=SUM(A1) <script>alert("x")</script> & #panic() *a* _b_ $c$ {{ 7*7 }} ]]>'


def png(width=40, height=20):
    def chunk(kind, data):
        checksum = struct.pack(">I", zlib.crc32(kind + data))
        return struct.pack(">I", len(data)) + kind + data + checksum

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + b"\x80" * width) * height))
    return b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b"")


def sample(language="en"):
    prose = (
        plain("Sample", Role.TITLE),
        Contents(),
        plain("Background", Role.HEADING),
        Paragraph((Run("A claim", footnote=(Run("Its source"),)), Run(" stands."))),
        plain(AWKWARD),
        plain("First point", Role.BULLET),
        plain("First step", Role.NUMBERED),
        Paragraph((Run("safe", link="https://example.org/"), Run("odd", link="javascript:x()"))),
        Picture(png(), "A grey box"),
        plain("Amendment", Role.HEADING),
        Paragraph(
            (
                Run("less than "),
                Run("ten", revision=Revision.DELETED),
                Run("twelve", revision=Revision.INSERTED),
            ),
            Role.CLAUSE,
            anchor="small-dividend",
        ),
    )
    marked = Cell((Paragraph((Run("per "), Run("contract", differs=True))),))
    rows = (Row((cell("Dividends", span=2),), shaded=True), Row((cell(AWKWARD), marked)))
    table = Table((1, 2), (Row((cell("Clause"), cell("Text"))),), rows, "Options")
    parts = (Part(prose, "Top line", "Bottom line"), Part((table,), "Wide", landscape=True))
    return Document("Sample", language, parts, "Legal", datetime.datetime(2020, 11, 3))
