"""Edits a draft as a user would: in its files, or in a Word copy."""

import copy

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph


class Draft:
    def __init__(self, rulebench, base="cdcc@2020", name="mine"):
        rulebench("draft", name, "--from", base)
        house = base.partition("@")[0]
        self.run, self.key = rulebench, f"{house}@{name}"
        self.folder = rulebench.root / "rule_texts" / house / name

    def text(self, language="en"):
        library = self.run.library
        return library.text(library.version(self.key), language)

    def clause(self, clause_id, language="en"):
        return self.text(language).by_id[clause_id]

    def files(self):
        return {path.name: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}

    def edit(self, clause_id, old, new, language="en"):
        """Replaces words in the paragraph of one clause, as in a text editor."""
        path = self.folder / f"{self.clause(clause_id, language).rule}.{language}.md"
        lines = path.read_text(encoding="utf-8").split("\n")
        place = self.clause(clause_id, language).line - 1
        assert old in lines[place]
        lines[place] = lines[place].replace(old, new)
        path.write_text("\n".join(lines), encoding="utf-8")

    def export(self, part="A-9", language="en", name="copy.docx"):
        source = f"{self.key}:{part}" if part else self.key
        self.run("export", source, "-o", name, "--lang", language)
        return WordCopy(self.run.root / name)

    def take(self, word, *options):
        """What the import says happened to each clause, by id."""
        word.save()
        report = self.run.json("import", word.path.name, "--as", self.key, *options)
        return {change["id"]: change["action"] for change in report["imported"][0]["changes"]}


class WordCopy:
    def __init__(self, path):
        self.path, self.document = path, docx.Document(path)

    def save(self, name=None):
        self.path = self.path.with_name(name) if name else self.path
        self.document.save(self.path)

    def find(self, opening):
        return next(each for each in self.document.paragraphs if each.text.startswith(opening))

    def reword(self, opening, old, new):
        """As python-docx does it, which drops the paragraph's bookmark."""
        paragraph = self.find(opening)
        assert old in paragraph.text
        paragraph.text = paragraph.text.replace(old, new)

    def add(self, after, words):
        anchor = self.find(after)
        anchor._p.addnext(OxmlElement("w:p"))
        added = Paragraph(anchor._p.getnext(), anchor._parent)
        added.add_run(words)
        return added

    def delete(self, opening):
        element = self.find(opening)._p
        element.getparent().remove(element)

    def move(self, opening, after):
        self.find(after)._p.addnext(self.find(opening)._p)

    def drop_bookmarks(self):
        for mark in self.document.element.xpath("//w:bookmarkStart | //w:bookmarkEnd"):
            mark.getparent().remove(mark)

    def drop_header(self):
        for paragraph in self.document.sections[0].header.paragraphs:
            paragraph.text = ""

    def track_rewording(self, opening, old, new):
        paragraph = self.find(opening)
        head, found, tail = paragraph.text.partition(old)
        assert found
        for run in paragraph.runs:
            run._r.getparent().remove(run._r)
        paragraph.add_run(head)
        _track(paragraph.add_run(old)._r, "del")
        _track(paragraph.add_run(new)._r, "ins")
        paragraph.add_run(tail)

    def track_whole(self, paragraph, kind):
        for run in paragraph.runs:
            _track(run._r, kind)
        mark = OxmlElement("w:rPr")
        mark.append(_change(kind))
        paragraph._p.get_or_add_pPr().append(mark)

    def duplicate(self, opening):
        element = self.find(opening)._p
        element.addnext(copy.deepcopy(element))
        return Paragraph(element.getnext(), self.find(opening)._parent)


def _change(kind):
    return OxmlElement(f"w:{kind}", {qn("w:id"): "900", qn("w:author"): "Counsel"})


def _track(run, kind):
    change = _change(kind)
    run.addprevious(change)
    change.append(run)
    for words in run.findall(qn("w:t")) if kind == "del" else ():
        words.tag = qn("w:delText")
