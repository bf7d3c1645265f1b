"""The redline as a page shows it, with each comment in the margin."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from comparison.documents.blocks import Document, Paragraph, Role
from comparison.messages import Catalog, Message


class MarkedPart(NamedTuple):
    provenance: str
    paragraphs: tuple[tuple[Paragraph, str], ...]
    """Each with its comment, if it has one."""


class MarkedText(NamedTuple):
    parts: tuple[MarkedPart, ...]
    notices: tuple[str, ...]


def marked_text(redline: Document, notices: Sequence[Message], say: Catalog) -> MarkedText:
    """`redline` is a tracked one, whose header ends with the standing of its texts."""
    parts = (
        MarkedPart(
            f"{part.header.splitlines()[-1]}. {part.footer}",
            tuple((_in_page(p), p.comment) for p in part.blocks if isinstance(p, Paragraph)),
        )
        for part in redline.parts
    )
    return MarkedText(tuple(parts), tuple(map(say.say, notices)))


def demoted(paragraph: Paragraph) -> Paragraph:
    """A heading of a document goes one level down, under the page's own."""
    if paragraph.role is Role.HEADING:
        return replace(paragraph, depth=paragraph.depth + 1)
    return paragraph


def _in_page(paragraph: Paragraph) -> Paragraph:
    """A clause's id is the user's to choose, so it is kept apart from the page's own ids."""

    def prefixed(anchor: str) -> str:
        return anchor and f"clause-{anchor}"

    runs = (replace(run, anchor=prefixed(run.anchor)) for run in paragraph.runs)
    anchor = prefixed(paragraph.anchor)
    return demoted(replace(paragraph, runs=tuple(runs), anchor=anchor, comment=""))
