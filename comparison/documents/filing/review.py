"""Reads a drafter's prose for what a regulator would catch: a silence, or an untrue claim."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from comparison.documents.blocks import Paragraph, Role, Run
from comparison.documents.filing.prose import Piece, all_words
from comparison.messages import Catalog, Message
from comparison.model.citations import print_citation
from comparison.model.clause import Clause, Kind
from comparison.model.language import Bilingual
from comparison.model.text import Text

_SENTENCE_END = re.compile(r"(?<=[.;!?])\s+")
_TOO_BROAD = (Kind.HEADING, Kind.SECTION, Kind.SUBHEADING)


class Claim(NamedTuple):
    """A sentence that says that the rules agree, where the proof finds that they do not."""

    sentence: str
    differences: tuple[Bilingual, ...]


class Reviewer:
    """`texts` are the old and the new texts of the amended rules."""

    def __init__(self, texts: Sequence[Text], say: Catalog) -> None:
        self._texts = texts
        self._say = say
        self._ids = {
            " ".join(form.split()): clause.id
            for text in texts
            for clause in text.clauses
            if clause.kind is not Kind.HEADING and not clause.citation.isdigit()
            for form in (clause.citation, print_citation(clause.citation, say.language))
        }
        longest_first = sorted(self._ids, key=len, reverse=True)
        self._citation = _any_of(map(re.escape, longest_first), r"(?<![\w-])", r"(?![\w(])")

    def covered(self, pieces: Iterable[Piece]) -> set[str]:
        """The clauses that the pieces speak of, by reference or with a citation typed out.

        To mention a clause covers those under it, but to name a section explains none of its
        numbered provisions.
        """
        mentioned: set[str] = set()
        for piece in pieces:
            typed = self._citation.findall(" ".join(all_words(piece.block).split()))
            mentioned.update(piece.clauses, (self._ids[citation] for citation in typed))
        return {
            each.id
            for text in self._texts
            for clause_id in mentioned & text.by_id.keys()
            for each in _covered_by(text.by_id[clause_id], text)
        }

    def challenge(
        self, pieces: Sequence[Piece], house: str, differing: Mapping[str, Sequence[Bilingual]]
    ) -> tuple[list[Piece], list[Claim]]:
        """The claims of agreement with `house` that fail, and the pieces with a note on each.

        A claim is about the clauses of its paragraph; failing that, about those mentioned since
        the last heading; and failing that, about everything. `differing` is keyed by clause id.
        """
        noted, claims, topic = [], [], set[str]()
        for piece in pieces:
            block, own = piece.block, self.covered([piece])
            if isinstance(block, Paragraph) and block.role is Role.HEADING:
                topic = set()
            topic |= own
            scope = own or topic or differing.keys()
            found = (title for at, titles in differing.items() if at in scope for title in titles)
            titles = tuple({self._say.say(title): title for title in found}.values())
            if titles and (sentence := self._agreement(all_words(block), house)):
                claims.append(Claim(sentence, titles))
                piece = self._with_note(piece, titles)
            noted.append(piece)
        return noted, claims

    def _agreement(self, words: str, house: str) -> str:
        agrees, denies = (
            _any_of(map(re.escape, self._say(f"filing.claims.{kind}").split(", ")), r"\b", end)
            for kind, end in (("agreement", ""), ("denial", r"\b"))
        )
        sentences = _SENTENCE_END.split(" ".join(words.replace("'", "’").split()))
        claims = (
            sentence
            for sentence in sentences
            if house in sentence
            and (agreed := agrees.search(sentence.lower()))
            and not denies.search(sentence.lower(), 0, agreed.start())
        )
        return next(claims, "")

    def _with_note(self, piece: Piece, titles: Sequence[Bilingual]) -> Piece:
        if not isinstance(piece.block, Paragraph):
            return piece
        note = self._say("filing.claims.note", count=len(titles), titles=quoted(titles))
        runs = (*piece.block.runs, Run(" "), Run(note, italic=True))
        return piece._replace(block=replace(piece.block, runs=runs))


def quoted(titles: Iterable[object]) -> tuple[Message, ...]:
    return tuple(Message("filing.quoted", words=title) for title in titles)


def _covered_by(clause: Clause, text: Text) -> Iterator[Clause]:
    yield clause
    for child in text.children(clause):
        if clause.kind not in _TOO_BROAD or child.kind is Kind.PARAGRAPH:
            yield from text.subtree(child)


def _any_of(patterns: Iterable[str], before: str, after: str) -> re.Pattern[str]:
    return re.compile(f"{before}(?:{'|'.join(patterns) or '(?!)'}){after}")
