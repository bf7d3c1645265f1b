"""Puts a filing's documents one after another, as the regulator receives them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from comparison.documents.blocks import Block, Paragraph, Part, Role, plain
from comparison.documents.filing.prose import demoted

_BELOW_CONTENTS = 3
"""A heading this deep is left out of the table of contents."""


def unlisted(parts: Sequence[Part], *, in_annex: bool = False) -> Iterator[Part]:
    """For parts whose own headings would crowd the table of contents."""
    levels = _BELOW_CONTENTS - in_annex  # `as_annex` takes them down one more
    return (replace(part, blocks=tuple(demoted(part.blocks, levels))) for part in parts)


def under(headings: Sequence[Block], parts: Sequence[Part]) -> Iterator[Part]:
    """The parts, with headings at the top of the first."""
    for number, part in enumerate(parts):
        yield part if number else replace(part, blocks=(*headings, *part.blocks))


def as_annex(title: str, parts: Sequence[Part]) -> Iterator[Part]:
    """A document that stands alone, with an annex's heading in place of its title."""

    def is_title(block: Block) -> bool:
        return isinstance(block, Paragraph) and block.role is Role.TITLE

    below = [
        replace(part, blocks=tuple(b for b in demoted(part.blocks, 1) if not is_title(b)))
        for part in parts
    ]
    return under([plain(title, Role.HEADING)], below)


def with_reference(reference: str, parts: Sequence[Part]) -> tuple[Part, ...]:
    """Names the filing at the head of every page, on the line of the part's own title if any."""
    return tuple(
        replace(part, header=reference + (" · " if "\n" in part.header else "\n") + part.header)
        for part in parts
    )
