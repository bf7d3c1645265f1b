"""Makes a copy of a Word file say what a plain text says, in the file's own formatting.

The copy is then compared like any other Word file. Plain text has no pictures, notes, fields or
empty paragraphs, so the file's own stay with the words around them.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import deepcopy
from itertools import groupby

from comparison.model.revision import ADDED, BREAK, REMOVED, Compare, Line, Passage, Span
from comparison.word.names import Element, child, w
from comparison.word.tracking.cursor import Cursor
from comparison.word.tracking.house_style import HouseStyle
from comparison.word.tracking.labels import automatic_labels, body_paragraphs
from comparison.word.tracking.leftovers import clear_away, whole_groups, without_emptied
from comparison.word.tracking.marks import Marks, parse
from comparison.word.tracking.paragraphs import ParagraphWriter
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.pieces import NOTE_CALLS, Alphabet, Kind, Piece, is_spelt
from comparison.word.tracking.spelling import Speller
from comparison.word.tracking.steps import Step, ends_section
from comparison.word.tracking.vocabulary import TEXT, P, tags, within, words_in
from comparison.word.writing import markup

# How plain text spells what it has no way to type, if it never uses the real character.
_STAND_INS = {"\t": " ", "\v": " ", "\u2011": "-", "\u00ad": ""}
_ROW, _CELL, _TABLE = tags("tr tc tbl")


def retype(file: WordFile, lines: Sequence[str], compare: Compare) -> None:
    """Afterwards, `file.numbers` gives each paragraph's place in `lines`."""
    _Typist(file, lines, compare).retype()


class _Typist:
    def __init__(self, file: WordFile, lines: Sequence[str], compare: Compare) -> None:
        self._file, self._compare = file, compare
        self._alphabet = Alphabet(file.name)
        cells = {words_in(p) for table in file.body.iter(_TABLE) for p in table.iter(P)} - {""}
        self._lines = [
            (place, text) for place, line in enumerate(lines) for text in _cells_of(line, cells)
        ]
        typed = "".join(lines)
        stand_ins = {sign: instead for sign, instead in _STAND_INS.items() if sign not in typed}
        blocks = Speller(self._alphabet, str).blocks(body_paragraphs(file))
        spelt = [[_as_words(piece, stand_ins) for piece in block.pieces] for block in blocks]
        self._in_fields = _inside_long_fields(spelt)
        shown = [pieces for pieces in spelt if _text(pieces).strip()]
        labels = dict(automatic_labels(file))
        self._style = HouseStyle(file, shown, labels, [text for _, text in self._lines])
        self._old = [self._style.with_label(pieces) for pieces in shown]
        self._spent: list[Element] = []
        self._cursor: Element | None = None

    def retype(self) -> None:
        old = [
            Line(_text(pieces), whole=self._is_whole(pieces[-1], pieces)) for pieces in self._old
        ]
        new = [Line(text) for _, text in self._lines]
        passages = self._compare(old, new)
        sources = {_move(p): p.old[0] for p in passages if not p.new and self._can_move(p.old[0])}
        arrivals = {_move(p) for p in passages if not p.old}.intersection(sources) - {None}
        self._file.numbers = {}
        for is_new, run in groupby(passages, lambda p: not p.old and _move(p) not in arrivals):
            if is_new:
                self._insert([place for passage in run for place in passage.new])
                continue
            for passage in run:
                if passage.old and passage.new:
                    self._cursor = self._old[passage.old[-1]][-1].element
                    self._amend(passage)
                elif passage.new:
                    i, j = sources[_move(passage)], passage.new[0]
                    (paired,) = self._compare(
                        [old[i]._replace(key="1")], [new[j]._replace(key="1")]
                    )
                    self._leave_table()
                    self._amend(Passage(range(i, i + 1), passage.new, paired.spans))
                elif _move(passage) not in arrivals:
                    self._delete(self._old[passage.old[0]])
        clear_away(self._spent)

    def _is_whole(self, ending: Piece, pieces: Sequence[Piece]) -> bool:
        in_body = ending.element.getparent() is self._file.body
        return not in_body or ends_section(ending) or any(p.kind is Kind.OPENING for p in pieces)

    def _can_move(self, place: int) -> bool:
        ending = self._old[place][-1]
        return not (self._is_whole(ending, ()) or ending.element in self._in_fields)

    def _amend(self, passage: Passage) -> None:
        pieces = [piece for place in passage.old for piece in self._old[place]]
        self._spent += (self._old[place][-1].element for place in passage.old)
        edited = self._edited(passage.spans, pieces)
        for place, content in zip(passage.new, edited, strict=True):
            own = next((piece.paragraph for piece in content if piece.text), pieces[-1].element)
            self._put(self._paragraph(place, content, own))
        if (section := child(pieces[-1].element, "pPr", "sectPr")) is not None:
            assert self._cursor is not None
            self._cursor[0].append(section)

    def _edited(self, spans: Sequence[Span], pieces: list[Piece]) -> Iterator[list[Piece]]:
        cursor, usual, worded = Cursor(pieces), _usual(pieces), whole_groups(pieces, worded=True)
        content: list[Piece] = []
        struck: list[Piece] = []
        for text, revision, _ in spans:
            if revision in REMOVED:
                struck += cursor.take(len(text))
                continue
            model = next((piece for piece in struck if piece.text), None)
            silent = [piece for piece in struck if not piece.text]
            if revision in ADDED:
                # Words that replace others go where those began, as when typing over them.
                before = struck.index(model) if model else 0
                beside = content[-1] if content and content[-1].kind is Kind.TEXT else usual
                fresh = self._typed(text, model or (beside if text[0] != " " else usual))
                taken = [*silent[:before], *fresh, *silent[before:]]
            else:
                taken = [*silent, *cursor.take(len(text))]
            struck = []
            for piece in taken:
                if piece.kind is Kind.BREAK:
                    yield without_emptied(worded, content)
                    content = []
                else:
                    content.append(piece)

    def _typed(self, text: str, model: Piece) -> list[Piece]:
        runs = "".join(f"<w:p>{markup.run(line)}</w:p>" for line in text.split(BREAK))
        blocks = Speller(self._alphabet, str).blocks(parse("body", runs))
        pieces = [piece for block in blocks for piece in block.pieces][:-1]
        return [piece._replace(look=model.look, paragraph=model.paragraph) for piece in pieces]

    def _paragraph(self, place: int, content: list[Piece], own: Element) -> Element:
        number, text = self._lines[place]
        properties, label_size = self._style.dress(text, own)
        cursor = Cursor(content)
        content = [piece for piece in cursor.take(label_size) if not piece.text] + cursor.rest()
        steps = [Step(piece, None) for piece in content]
        paragraph = ParagraphWriter(Marks("", None)).write(steps)[0]
        paragraph.insert(0, properties)
        self._file.numbers[paragraph] = number
        return paragraph

    def _insert(self, places: list[int]) -> None:
        row = self._row_ended()
        cells = [] if row is None else list(within(row, _CELL))
        if row is not None and len(cells) > 1 and len(places) % len(cells) == 0:
            for start in range(0, len(places), len(cells)):
                row = self._add_row(row, places[start : start + len(cells)])
            return
        self._leave_table()
        for place in places:
            model = _usual(self._style.model_for(self._lines[place][1]))
            content = self._typed(self._lines[place][1], model)
            self._put(self._paragraph(place, content, model.paragraph))

    def _add_row(self, last: Element, places: list[int]) -> Element:
        row = deepcopy(last)
        last.addnext(row)
        for cell, place in zip(within(row, _CELL), places, strict=True):
            first = next(cell.iter(P), cell)
            model = _usual(Speller(self._alphabet, str).blocks([first])[0].pieces)
            self._cursor = self._paragraph(place, self._typed(self._lines[place][1], model), first)
            cell[:] = [*cell.iterchildren(w("tcPr")), self._cursor]
        return row

    def _row_ended(self) -> Element | None:
        """The row whose last words have just been written, if there is one."""
        row = None if self._cursor is None else next(self._cursor.iterancestors(_ROW), None)
        if row is None:
            return None
        last = [p for p in row.iter(P) if p is self._cursor or words_in(p)][-1]
        return row if last is self._cursor else None

    def _leave_table(self) -> None:
        row = self._row_ended()
        if row is not None and next(row.itersiblings(_ROW), None) is None:
            self._cursor = next(row.iterancestors(_TABLE), self._cursor)

    def _put(self, paragraph: Element) -> None:
        if self._cursor is None:
            body, firsts = self._file.body, (pieces[-1].element for pieces in self._old[:1])
            body.insert(sum(body.index(p) for p in firsts if p.getparent() is body), paragraph)
        else:
            self._cursor.addnext(paragraph)
        self._cursor = paragraph

    def _delete(self, pieces: list[Piece]) -> None:
        *content, ending = pieces
        self._cursor = paragraph = ending.element
        if paragraph in self._in_fields:
            return  # A table of contents is Word's work, and a plain text seldom has it.
        silent = [p for p in content if not p.text and p.element.tag not in NOTE_CALLS]
        kept = without_emptied(whole_groups(pieces, worded=True), silent)
        if ends_section(ending) or any(p.element.tag in tags("drawing pict object") for p in kept):
            written = ParagraphWriter(Marks("", None)).write([Step(p, None) for p in kept])[0]
            paragraph[:] = [*paragraph.iterchildren(w("pPr")), *written]
        else:
            self._spent.append(paragraph)


def _cells_of(line: str, cells: set[str]) -> list[str]:
    """Word copies a row as one line, with a tab after each cell."""
    parts = [part for part in line.split("\t") if part.strip()]
    is_row = " ".join(line.split()) not in cells and any(part.strip() in cells for part in parts)
    return parts if is_row else [line]


def _as_words(piece: Piece, stand_ins: dict[str, str]) -> Piece:
    if is_spelt(piece):
        own = piece.element.text if piece.element.tag == TEXT else ""
        return piece._replace(text=(own or "").replace(BREAK, " "))
    if piece.kind is Kind.IN_RUN:
        return piece._replace(text=stand_ins.get(piece.text, piece.text))
    return piece


def _text(pieces: Sequence[Piece]) -> str:
    return "".join(piece.text for piece in pieces[:-1])


def _move(passage: Passage) -> int | None:
    moves = {span.move for span in passage.spans}
    return moves.pop() if len(moves) == 1 else None


def _usual(pieces: Sequence[Piece]) -> Piece:
    """The longest run of words, whose look is taken for the paragraph's own."""
    return max(pieces, key=lambda piece: len(piece.text) * (piece.kind is Kind.TEXT))


def _inside_long_fields(paragraphs: Sequence[Sequence[Piece]]) -> set[Element]:
    found: set[Element] = set()
    depth = 0
    for pieces in paragraphs:
        signs = Counter(piece.element.get(w("fldCharType")) for piece in pieces)
        before, depth = depth, max(depth + signs["begin"] - signs["end"], 0)
        if before or depth:
            found.add(pieces[-1].element)
    return found
