"""A second judge of redlines, which shares no code with the product.

It goes further than the outside one: it also compares formatting, links, fields, pictures, notes,
headers and the shape of tables, and looks for the markup that makes Word refuse a file.
"""

import io
import posixpath
import zipfile
import zlib
from collections import Counter

from lxml import etree

from tests.support.word_files import R, W

ADDED, REMOVED = {"ins", "moveTo"}, {"del", "moveFrom"}
_RECORDS = {"rPr", "sectPr", "headerReference", "footerReference", *ADDED, *REMOVED}
_SIGNS = {"tab": "\t", "br": "\v", "noBreakHyphen": "\u2011"}
_UNSEEN = {"rPr", "lastRenderedPageBreak", "commentReference"}


def w(name):
    return f"{{{W}}}{name}"


def name(element):
    return etree.QName(element).localname


class Docx:
    def __init__(self, data):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            self.parts = {each: archive.read(each) for each in archive.namelist()}
        self.roots = {
            part: etree.fromstring(content)
            for part, content in self.parts.items()
            if part.startswith("word/") and part.endswith((".xml", ".rels"))
        }
        self.document = self.roots["word/document.xml"]

    def find(self, path, part="document"):
        return self.roots[f"word/{part}.xml"].xpath(path, namespaces={"w": W, "r": R})

    def words(self, mark, part="document"):
        """The words under each mark of a kind, such as `ins`."""
        return ["".join(each.itertext()) for each in self.find(f"//w:{mark}[w:r]", part)]

    def target(self, part, link_id):
        """The address that a link leads to, or the name of the part."""
        listing = self.roots[f"word/_rels/{posixpath.basename(part)}.rels"]
        (link,) = (each for each in listing if each.get("Id") == link_id)
        if link.get("TargetMode") == "External":
            return link.get("Target")
        path = posixpath.normpath(posixpath.join("/word", link.get("Target")))[1:]
        assert path in self.parts
        return path

    def accepted(self):
        return _View(self, REMOVED).whole()

    def rejected(self):
        return _View(self, ADDED).whole()

    def lines(self, without=REMOVED):
        """The words of the body, a paragraph a line."""
        signs = _View(self, without).read(self.document[-1], "word/document.xml")
        return "".join(sign[0] for sign in signs if len(sign[0]) == 1).split("\n")[:-1]


class _View:
    def __init__(self, file, without):
        self.file, self.without = file, without

    def whole(self):
        main = "word/document.xml"
        signs = list(self.read(self.file.document.find(w("body")), main))
        steps = [sign[1] for sign in signs if sign[0] == "fldChar"]
        assert steps.count("begin") == steps.count("end")
        return signs

    def read(self, parent, part):
        for element in parent.iterchildren("{*}*"):
            kind = name(element)
            if kind in self.without or kind.endswith("Pr") or kind == "tblGrid":
                if kind == "sectPr":
                    yield from self.section(element)
                continue
            if kind == "r":
                yield from self.run(element, part)
            elif kind == "p":
                yield from self.read(element, part)
                if not self.is_gone(element.find(f"{w('pPr')}/{w('rPr')}")):
                    yield (
                        "\n",
                        self.format(element, "pPr"),
                        self.format(element.find(w("pPr")), "rPr"),
                    )
                    for section in element.iterfind(f"{w('pPr')}/{w('sectPr')}"):
                        yield from self.section(section)
            elif kind == "tr":
                if not self.is_gone(element.find(w("trPr"))):
                    yield "row", self.format(element, "trPr")
                    yield from self.read(element, part)
            elif kind == "tc":
                yield "cell", self.format(element, "tcPr")
                yield from self.read(element, part)
            elif kind == "hyperlink":
                link = element.get(f"{{{R}}}id")
                address = self.file.target(part, link) if link else element.get(w("anchor"))
                yield from ((*sign, address) for sign in self.read(element, part))
            elif kind == "fldSimple":
                yield "fldChar", "begin"
                yield "code", element.get(w("instr"))
                yield "fldChar", "separate"
                yield from self.read(element, part)
                yield "fldChar", "end"
            elif kind == "oMath":
                yield "math", "".join(element.itertext())
            else:
                yield from self.read(element, part)

    def run(self, run, part):
        look = self.format(run, "rPr")
        for element in run.iterchildren("{*}*"):
            kind = name(element)
            if kind in ("t", "delText") or kind in _SIGNS:
                yield from ((sign, look) for sign in _SIGNS.get(kind, element.text or ""))
            elif kind in ("instrText", "delInstrText"):
                yield "code", element.text
            elif kind == "fldChar":
                yield kind, element.get(w("fldCharType"))
            elif kind in ("footnoteReference", "endnoteReference"):
                notes = f"word/{kind.removesuffix('Reference')}s.xml"
                (note,) = (
                    n for n in self.file.roots[notes] if n.get(w("id")) == element.get(w("id"))
                )
                yield "note", tuple(self.read(note, notes))
            elif kind not in _UNSEEN:
                links = element.xpath(".//@r:embed | .//@r:id", namespaces={"r": R})
                targets = [self.file.target(part, link) for link in links]
                held = [zlib.crc32(self.file.parts.get(each, each.encode())) for each in targets]
                boxes = [tuple(self.read(box, part)) for box in element.iter(w("txbxContent"))]
                yield kind, held, boxes

    def section(self, section):
        record = section.find(f"{w('sectPrChange')}/{w('sectPr')}")
        yield (
            "section",
            _settings(record if record is not None and "ins" in self.without else section),
        )

    def is_gone(self, properties):
        return properties is not None and any(name(each) in self.without for each in properties)

    def format(self, owner, kind):
        properties = None if owner is None else owner.find(w(kind))
        if properties is None:
            return ()
        before = properties.find(f"{w(kind + 'Change')}/{w(kind)}")
        return _settings(before if before is not None and "ins" in self.without else properties)


def _settings(properties):
    found = (
        (name(each), tuple(sorted(each.attrib.items())), _settings(each))
        for each in properties
        if name(each) not in _RECORDS and not name(each).endswith("Change")
    )
    return tuple(sorted(found))


def margins(file, without):
    """The words of every header and footer that has any."""
    view = _View(file, without)
    parts = (part for part, root in file.roots.items() if name(root) in ("hdr", "ftr"))
    shown = (list(view.read(file.roots[part], part)) for part in parts)
    return sorted(repr(signs) for signs in shown if signs)


def assert_sound(file):
    """Fails on markup that the schema allows and Word does not."""
    ids = Counter()
    for root in file.roots.values():
        ranges, moves = Counter(), Counter()
        for element in root.iter(f"{{{W}}}*"):
            kind = name(element)
            if kind in ADDED | REMOVED or kind.endswith("PrChange") or kind == "bookmarkStart":
                ids[int(element.get(w("id")))] += 1
            if kind.endswith(("RangeStart", "RangeEnd")) or kind.startswith("bookmark"):
                pair = kind.removesuffix("Start").removesuffix("End"), int(element.get(w("id")))
                ranges[pair] += 1 if kind.endswith("Start") else -1
            if kind in ("moveFromRangeStart", "moveToRangeStart"):
                moves[element.get(w("name")), kind] += 1
            if kind in ("t", "instrText", "delText", "delInstrText"):
                holders = element.iterancestors(w("del"), w("txbxContent"))
                is_struck = next(map(name, holders), None) == "del"
                assert is_struck == kind.startswith("del")
            if kind == "tc":
                assert list(element.iter(w("p"))), "a cell has no paragraph"
        assert not any(ranges.values()), ranges
        for move, _ in moves:
            assert moves[move, "moveFromRangeStart"] == moves[move, "moveToRangeStart"] == 1
    assert max(ids.values(), default=1) == 1


def assert_exact(redline, old, new):
    """Takes the bytes of three files. Their own tracked changes count as accepted."""
    redline, old, new = Docx(redline), Docx(old), Docx(new)
    assert_sound(redline)
    assert redline.rejected() == old.accepted()
    assert redline.accepted() == new.accepted()
    assert margins(redline, ADDED) == margins(old, REMOVED)
    assert margins(redline, REMOVED) == margins(new, REMOVED)
    return redline
