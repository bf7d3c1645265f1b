"""Files that are past a limit, each with the command that reads it and the words of its refusal.

`bulk` is the size of a file that is far past its limit; with 0, each is only just past it.
"""

import io
import zipfile
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from comparison.model import limits

OPENXML = "http://schemas.openxmlformats.org"
_OFFICE = f"{OPENXML}/officeDocument/2006/relationships"
_SHEETS = f'xmlns="{OPENXML}/spreadsheetml/2006/main"'
_EVENT = "kind,ratio,price\nsplit,2:1,{}\n"
AKOMA_NTOSO = (
    '<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0"><act><body>{}</body>'
    "</act></akomaNtoso>"
)
_DIGITS = "more digits than the limit"
_CLAUSES = "more than"
_LONG = "characters"


class Oversized(NamedTuple):
    name: str
    content: Callable[[int], bytes | str]
    refusal: str
    command: tuple[str, ...] = ("show",)


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def links(**targets):
    listed = "".join(
        f'<Relationship Id="{kind}" Type="{_OFFICE}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{OPENXML}/package/2006/relationships">{listed}</Relationships>'


def word_file(body, prolog=""):
    document = (
        f'{prolog}<w:document xmlns:w="{OPENXML}/wordprocessingml/2006/main">'
        f"<w:body>{body}</w:body></w:document>"
    )
    main = links(officeDocument="word/document.xml")
    return zipped({"_rels/.rels": main, "word/document.xml": document})


def workbook(rows, prolog=""):
    """`rows` is the XML of the rows under a header of `kind`, `ratio` and `price`."""
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    header = "".join(map(text_cell, ("kind", "ratio", "price")))
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{OPENXML}/package/2006/content-types">'
            f'<Override PartName="/xl/workbook.xml" ContentType="{kind}"/></Types>',
            "xl/workbook.xml": f'<workbook {_SHEETS} xmlns:r="{_OFFICE}"><sheets>'
            '<sheet name="Events" sheetId="1" r:id="worksheet"/></sheets></workbook>',
            "xl/_rels/workbook.xml.rels": links(worksheet="sheet.xml"),
            "xl/sheet.xml": f"{prolog}<worksheet {_SHEETS}><sheetData><row>{header}</row>{rows}"
            "</sheetData></worksheet>",
        }
    )


def text_cell(words):
    return f'<c t="inlineStr"><is><t>{words}</t></is></c>'


def paragraph(words):
    return f"<w:p><w:r><w:t>{words}</w:t></w:r></w:p>"


def _past(piece, limit, bulk):
    return piece * max(limit + 500, bulk // len(piece))


def _nested(opening, inside, closing, bulk):
    depth = max(2_000, bulk // len(opening + closing))
    return opening * depth + inside + closing * depth


def _words(bulk):
    return _past("word ", limits.CLAUSE_CHARACTERS // 5, bulk)


@cache
def _unpacks_too_large(_):
    return zipped({"word/document.xml": b" " * (limits.UNPACKED_BYTES + 1)})


def _events(name, content, refusal):
    return Oversized(name, content, refusal, ("outcomes",))


def _records(record, bulk):
    return "[" + _past(f"{record},", limits.ROWS, bulk) + record + "]"


def _split_at(price):
    return f"<row>{text_cell('split')}{text_cell('2:1')}<c><v>{price}</v></c></row>"


TEXTS = (
    Oversized("size.txt", lambda _: b"a " * (limits.FILE_BYTES // 2 + 1), "limit of 50 MB"),
    Oversized("unpacked.docx", _unpacks_too_large, "unpacked"),
    Oversized("clauses.txt", lambda n: _past("(a) Word.\n", limits.CLAUSES, n), _CLAUSES),
    Oversized("clauses.md", lambda n: _past("1) {#a} Word.\n\n", limits.CLAUSES, n), _CLAUSES),
    Oversized("clauses.html", lambda n: _past("<p>Word.</p>", limits.CLAUSES, n), _CLAUSES),
    Oversized(
        "clauses.docx",
        lambda n: word_file(_past(paragraph("Word."), limits.CLAUSES, 4 * n)),
        _CLAUSES,
    ),
    Oversized("runs.docx", lambda n: word_file(_past("<w:r/>", 10 * limits.ROWS, n)), _CLAUSES),
    Oversized("clause.txt", _words, _LONG),
    Oversized("clause.md", lambda n: "1) {#a} " + _words(n), _LONG),
    Oversized("clause.html", lambda n: f"<html><p>{_words(n)}</p></html>", _LONG),
    Oversized("clause.docx", lambda n: word_file(paragraph(_words(4 * n))), _LONG),
    Oversized("clause.xml", lambda n: AKOMA_NTOSO.format(f"<p>{_words(n)}</p>"), _LONG),
    Oversized("depth.html", lambda n: _nested("<div>", "Word.", "</div>", n), "limit"),
    Oversized("depth.md", lambda n: _nested("> ", "Word.", "", n), "limit"),
    Oversized(
        "depth.docx",
        lambda n: word_file(_nested("<w:sdt>", paragraph("Word."), "</w:sdt>", n)),
        "limit",
    ),
    Oversized(
        "depth.xml",
        lambda n: AKOMA_NTOSO.format(_nested("<level>", "<p>Word.</p>", "</level>", n)),
        "limit",
    ),
)
EVENTS = (
    _events("unpacked.xlsx", _unpacks_too_large, "unpacked"),
    _events("rows.csv", lambda n: "kind\n" + _past("split\n", limits.ROWS, n), "more rows"),
    _events("rows.json", lambda n: _records('{"kind":"split"}', n), "more rows"),
    _events("values.json", lambda n: _records("1", n), "more rows"),
    _events("rows.xlsx", lambda n: workbook(_past("<row ></row>", limits.ROWS, 4 * n)), "rows"),
    _events("far.xlsx", lambda _: workbook('<row r="4000000000"><c><v>1</v></c></row>'), "rows"),
    _events("columns.csv", lambda n: "kind" + _past(",ab", limits.COLUMNS, n), "more columns"),
    _events(
        "columns.json",
        lambda n: "{" + "".join(f'"{k}":1,' for k in range(2_000 + n // 13)) + '"kind":"split"}',
        "more columns",
    ),
    _events(
        "columns.xlsx",
        lambda n: workbook(f"<row>{_past('<c><v>1</v></c>', limits.COLUMNS, 4 * n)}</row>"),
        "more columns",
    ),
    _events("area.csv", lambda _: "kind" + ",a" * 900 + "\nsplit" * 50_000, "more cells"),
    _events("cell.csv", lambda n: _EVENT.format(_words(n)), _LONG),
    _events("cell.json", lambda n: f'{{"kind":"split","id":"{_words(n)}"}}', _LONG),
    _events("cell.xlsx", lambda n: workbook(f"<row>{text_cell(_words(4 * n))}</row>"), _LONG),
    _events("depth.json", lambda n: _nested("[", "", "]", n), "nested too deeply"),
    _events("depth.xlsx", lambda n: workbook(_nested("<a>", "", "</a>", n + 4_000_000)), "nested"),
    _events("digits.csv", lambda _: _EVENT.format("9" * 5_000), _DIGITS),
    _events("exponent.csv", lambda _: _EVENT.format("1e999999"), _DIGITS),
    _events("exponent.json", lambda _: '{"kind":"split","price":1e999999}', _DIGITS),
    _events("exponent.xlsx", lambda _: workbook(_split_at("1e999999")), _DIGITS),
    _events("ratio.csv", lambda _: "kind,ratio\nsplit,1e999999:1\n", "ratio"),
)
SETTINGS = tuple(
    Oversized("rule_texts/filings/filings.toml", content, refusal, ("build",))
    for content, refusal in (
        (lambda n: "default = " + _nested("[", "", "]", n // 50), "nested too deeply"),
        (lambda n: "a." * (20_000 + n // 100) + "a = 1", "nested too deeply"),
        (lambda _: "format = " + "9" * 5_000, _DIGITS),
    )
)
OVERSIZED = (*TEXTS, *EVENTS, *SETTINGS)


def lay_out(case, folder, bulk=0):
    """Writes the file, and gives the arguments that make rulebench read it from `folder`."""
    path, content = folder / case.name, case.content(bulk)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return case.command if case in SETTINGS else (*case.command, case.name)
