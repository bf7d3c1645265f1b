"""The redline of a text, and its clean copy.

The body holds the text and nothing else, so that accepting every change gives the clean copy and
rejecting every change gives the old text. Status and wording go in the header and the footer.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from comparison.changes.texts import Redline, printed
from comparison.documents.blocks import Paragraph, Part, Role, Run
from comparison.documents.provenance import caveats, standing, text_name, wording_line
from comparison.messages import Catalog
from comparison.model.citations import cited
from comparison.model.clause import Clause, Kind
from comparison.model.revision import ADDED, BREAK, REMOVED, Passage, Revision, Span
from comparison.model.text import PrintedParagraph, Text

_Placed = dict[tuple[int | None, int | None], list[str]]

_HEADING_LEVELS = {Kind.HEADING: 0, Kind.SECTION: 1}
_MOST_DOUBTS_CITED = 6


class Comment(NamedTuple):
    words: str
    old: int | None = None
    new: int | None = None
    """The paragraph's place in the new text or, if it has none there, in the old."""


def redline_part(
    redline: Redline, say: Catalog, *, tracked: bool = True, comments: Iterable[Comment] = ()
) -> Part:
    texts = redline.old, redline.new
    placed: _Placed = {}
    for words, old, new in comments:
        placed.setdefault((old, None) if new is None else (None, new), []).append(words)
    paragraphs = [
        each for passage in redline.passages for each in _marked(passage, redline, placed)
    ]
    names = {"old": text_name(say, redline.old), "new": text_name(say, redline.new)}
    header = f"{say('redline.title', **names)}\n{standing(say, texts)}"
    footer = _footer(say, texts) if tracked else f"{say('redline.legend')}\n{_footer(say, texts)}"
    blocks = _with_last_break_kept(paragraphs) if tracked else paragraphs
    return Part(tuple(blocks), header, footer, tracked=tracked)


def clean_part(text: Text, say: Catalog) -> Part:
    blocks = (
        _paragraph([Run(printed(each))], each, text, anchored=True) for each in text.paragraphs()
    )
    header = f"{say('redline.clean_title', new=text_name(say, text))}\n{standing(say, [text])}"
    return Part(tuple(blocks), header, _footer(say, [text]))


def _footer(say: Catalog, texts: Sequence[Text]) -> str:
    lines = [say.say(each) for each in caveats(text.version for text in texts if text.version)]
    doubted = {c.citation: None for text in texts for c in text.clauses if c.doubts}
    if doubted:
        citations = [cited(citation) for citation in list(doubted)[:_MOST_DOUBTS_CITED]]
        lines.append(say("redline.doubts", count=len(doubted), citations=citations))
    if skipped := [message for text in texts for message in text.skipped]:
        lines.append(say("redline.skipped", count=len(skipped), first=skipped[0]))
    return " ".join((*lines, wording_line(say, texts)))


def _marked(passage: Passage, redline: Redline, comments: _Placed) -> Iterator[Paragraph]:
    i, j = passage.old.start, passage.new.start
    opens_old = opens_new = True
    for runs, ending in _lines(passage.spans):
        states = {ending, *(run.revision for run in runs)}
        in_old, in_new = bool(states - ADDED), bool(states - REMOVED)
        if in_new:
            source, text = redline.new_paragraphs[j], redline.new
        else:
            source, text = redline.old_paragraphs[i], redline.old
        said = (
            *(comments.get((i, None), ()) if in_old and opens_old else ()),
            *(comments.get((None, j), ()) if in_new and opens_new else ()),
        )
        paragraph = _paragraph(runs, source, text, anchored=in_new and opens_new)
        if ending or said:
            paragraph = replace(paragraph, revision=ending, comment="\n".join(said))
        yield paragraph
        if in_old:
            opens_old = ending not in ADDED
            i += opens_old
        if in_new:
            opens_new = ending not in REMOVED
            j += opens_new


def _lines(spans: Iterable[Span]) -> Iterator[tuple[list[Run], Revision | None]]:
    """The runs of each paragraph, and what happened to the break that ends it."""
    runs: list[Run] = []
    for span in spans:
        for number, words in enumerate(span.text.split(BREAK)):
            if number:
                yield runs, span.revision
                runs = []
            if words:
                runs.append(Run(words, revision=span.revision, move=span.move))


def _paragraph(
    runs: Sequence[Run], source: PrintedParagraph, text: Text, *, anchored: bool
) -> Paragraph:
    first, *stacked = source.clauses
    role, depth = _layout(first, text)
    if not (anchored and text.version):
        return Paragraph(tuple(runs), role, depth)
    # Empty runs, so that the bookmarks of stacked clauses cut no mark in two.
    anchors = (Run("", anchor=clause.id) for clause in stacked)
    return Paragraph((*anchors, *runs), role, depth, anchor=first.id)


def _layout(clause: Clause, text: Text) -> tuple[Role, int]:
    if clause.kind is Kind.FOOTNOTE:
        return Role.NOTE, 0
    if clause.titled:
        is_marginal_note = clause.kind is Kind.HEADING and not clause.label
        return Role.HEADING, 2 if is_marginal_note else _HEADING_LEVELS.get(clause.kind, 2)
    return Role.CLAUSE, sum(each.kind is Kind.NUMBERED for each in text.ancestors(clause))


def _with_last_break_kept(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """Word can neither delete nor take back the last break, so the one before it is marked."""
    kept = list(paragraphs)
    old = [n for n, paragraph in enumerate(kept) if paragraph.revision not in ADDED]
    new = [n for n, paragraph in enumerate(kept) if paragraph.revision not in REMOVED]
    if not (old and new) or old[-1] == new[-1]:
        return kept
    first, last = sorted((old[-1], new[-1]))
    kept[last] = replace(kept[last], revision=None)
    if kept[first].revision is None:
        shifted = Revision.INSERTED if last == new[-1] else Revision.DELETED
        kept[first] = replace(kept[first], revision=shifted)
    else:
        gone, following = kept.pop(first), kept[first]
        kept[first] = replace(
            following,
            runs=(Run("", anchor=gone.anchor), *gone.runs, *following.runs),
            comment="\n".join(filter(None, (gone.comment, following.comment))),
        )
    return kept
