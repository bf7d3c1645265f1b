"""Edits a Word file at random, as someone would with tracking turned off."""

import re
from copy import deepcopy

from lxml import etree

from tests.support.redlines import Docx, name, w
from tests.support.word_files import NAMESPACES, W, paragraph, run, table, zipped

_WORDS = re.findall(r"\S+", "the a of shall may not unit price $12.50 10 % émetteur l’option (i) ;")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def sentence(random):
    return " ".join(random.choices(_WORDS, k=random.randint(1, 14)))


def generated_body(random, depth=0):
    def field(code):
        signs = (
            f'<w:r><w:fldChar w:fldCharType="{s}"/></w:r>' for s in ("begin", "separate", "end")
        )
        begin, separate, end = signs
        return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{words()}{end}"

    def words():
        return run(sentence(random) + " ", random.choice(["", "", "<w:b/>", "<w:i/>"]))

    inline = [
        *[words] * 6,
        lambda: "<w:r><w:tab/></w:r>",
        lambda: field(random.choice(["PAGE", "REF a"])),
        lambda: f'<w:fldSimple w:instr="DATE">{words()}</w:fldSimple>',
        lambda: f'<w:hyperlink w:anchor="{random.choice("ab")}">{words()}</w:hyperlink>',
        lambda: f"<w:sdt><w:sdtContent>{words()}</w:sdtContent></w:sdt>",
    ]

    def prose():
        content = (random.choice(inline)() for _ in range(random.randint(0, 4)))
        return paragraph(*content, properties=random.choice(["", '<w:jc w:val="center"/>']))

    def block():
        chance = random.random() + depth / 12
        if chance < 0.1:
            rows = [[generated_body(random, depth + 1) for _ in "ab"] for _ in "abc"]
            return table(*rows).replace("<w:tbl>", "<w:tbl><w:tblPr/><w:tblGrid/>", 1)
        if chance < 0.15:
            return (
                f"<w:sdt><w:sdtContent>{generated_body(random, depth + 1)}</w:sdtContent></w:sdt>"
            )
        return prose()

    return "".join(block() for _ in range(random.randint(0, 1 if depth else 12))) + prose()


def edited(data, random, edits):
    """The file after some edits, and the names of the parts that they changed."""
    file = Docx(data)
    stories = [p for p, root in file.roots.items() if name(root) in ("hdr", "ftr", "footnotes")]
    before = {part: etree.tostring(root) for part, root in file.roots.items()}
    for _ in range(edits):
        part = random.choice([*["word/document.xml"] * (3 * len(stories) + 1), *stories])
        if paragraphs := [p for p in file.roots[part].iter(w("p")) if _is_editable(p)]:
            random.choice(_EDITS)(random.choice(paragraphs), random)
    after = {part: etree.tostring(root) for part, root in file.roots.items()}
    changed = {part: content for part, content in after.items() if content != before[part]}
    return zipped(file.parts | changed), set(changed)


def _is_editable(paragraph):
    """A note's separator is Word's own, and nobody types in a row that is struck out."""
    fixed = "ancestor::w:footnote[@w:type] | ancestor::w:tr[w:trPr/w:del]"
    return not paragraph.xpath(fixed, namespaces={"w": W})


def _is_free(element):
    """Whether it can go, or move, without leaving half of a field, a range or a section."""
    signs = [sign.get(w("fldCharType")) for sign in element.iter(w("fldChar"))]
    ties = re.compile("sectPr|.*Range(Start|End)|bookmark.*|commentReference")
    return (
        signs.count("begin") == signs.count("end")
        and signs[:1] in ([], ["begin"])
        and not any(ties.fullmatch(name(each)) for each in element.iter("{*}*"))
    )


def _has_next(paragraph):
    return paragraph.getnext() is not None and paragraph.getnext().tag == w("p")


def _fresh(xml):
    return etree.fromstring(f"<w:body {NAMESPACES}>{xml}</w:body>")[0]


def _reword(paragraph, random):
    if texts := list(paragraph.iter(w("t"))):
        text = random.choice(texts)
        words = (text.text or "").split(" ")
        start = random.randrange(len(words))
        words[start : start + random.randint(0, 3)] = random.choices(_WORDS, k=random.randint(0, 3))
        text.text = " ".join(words)
        text.set(_SPACE, "preserve")


def _insert(neighbour, random):
    random.choice([neighbour.addnext, neighbour.addprevious])(_fresh(paragraph(sentence(random))))


def _delete(paragraph, random):
    before = paragraph.getprevious()
    if _is_free(paragraph) and (
        _has_next(paragraph) or (before is not None and name(before) == "p")
    ):
        paragraph.getparent().remove(paragraph)


def _move(paragraph, random):
    if _is_free(paragraph) and _has_next(paragraph):
        random.choice(paragraph.getparent().findall(w("p"))).addnext(paragraph)
        if random.random() < 0.5:
            _reword(paragraph, random)


def _split(paragraph, random):
    content = [each for each in paragraph if name(each) != "pPr"]
    if content and _is_free(paragraph):
        first = etree.Element(w("p"))
        first.extend(deepcopy(each) for each in paragraph.findall(w("pPr")))
        first.extend(content[: random.randint(1, len(content))])
        paragraph.addprevious(first)


def _join(paragraph, random):
    if _is_free(paragraph) and _has_next(paragraph):
        following = paragraph.getnext()
        place = len(following.findall(w("pPr")))
        following[place:place] = [each for each in paragraph if name(each) != "pPr"]
        paragraph.getparent().remove(paragraph)


def _embolden(paragraph, random):
    if runs := list(paragraph.iter(w("r"))):
        chosen = random.choice(runs)
        others = [each for each in chosen if name(each) != "rPr"]
        chosen[:] = [_fresh("<w:rPr><w:b/></w:rPr>"), *others]


def _change_rows(paragraph, random):
    row = next(paragraph.iterancestors(w("tr")), None)
    if row is None or not _is_free(row):
        return
    if random.random() < 0.5 and len(row.getparent().findall(w("tr"))) > 1:
        row.getparent().remove(row)
    else:
        cells = (f"<w:tc><w:p>{run(sentence(random))}</w:p></w:tc>" for _ in row.findall(w("tc")))
        row.addnext(_fresh(f"<w:tr>{''.join(cells)}</w:tr>"))


_EDITS = (_reword, _reword, _insert, _delete, _move, _split, _join, _embolden, _change_rows)
