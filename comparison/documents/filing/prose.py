"""Turns Markdown prose into blocks.

What a template prints never goes through Markdown. It is kept aside under a numbered token and
put back afterwards, so an asterisk in a title stays an asterisk.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from markdown_it.tree import SyntaxTreeNode

from comparison.documents.blocks import Block, Cell, Paragraph, Role, Row, Run, Table
from comparison.documents.filing.markdown import parse
from comparison.messages import Catalog

_TOKEN = re.compile("\ue000([0-9]{1,9})\ue001")
BLANK = re.compile(r"(\[\[[^\[\]]*\]\]|\[[●•…._ ]+\]|\b(?:TODO|TBD|XXX+)\b)")
"""A placeholder that the drafter has yet to fill in."""


@dataclass(frozen=True)
class Phrase:
    """Words to print inside a paragraph, with the ids of the amended clauses that they mention."""

    words: str
    clauses: tuple[str, ...] = ()


@dataclass(frozen=True)
class Passage:
    """Whole blocks. Their headings go below the last heading before them."""

    blocks: tuple[Block, ...]

    def __bool__(self) -> bool:
        return bool(self.blocks)


class Piece(NamedTuple):
    block: Block
    clauses: frozenset[str] = frozenset()


class Prose:
    """Give `keep` to the template as its finalizer, and then the result to `pieces`."""

    def __init__(self, say: Catalog) -> None:
        self._say = say
        self._kept: list[Phrase | Passage] = []
        self._mentioned: set[str] = set()
        self._depth = 0

    def keep(self, value: object) -> str:
        if callable(value) and str(value):  # an undefined name is callable too, and raises here
            raise TypeError(self._say("filing.prose.not_called"))
        if isinstance(value, str) and _TOKEN.search(value):
            return value
        ready = value if isinstance(value, Phrase | Passage) else Phrase(self._say.say(value))
        self._kept.append(ready)
        return f"\ue000{len(self._kept) - 1}\ue001"

    def pieces(self, markdown: str) -> Iterator[Piece]:
        for node in parse(markdown).children:
            for block in self._blocks(node, Role.BODY, 0):
                yield Piece(block, frozenset(self._mentioned))
                self._mentioned.clear()

    def _blocks(self, node: SyntaxTreeNode, role: Role, depth: int) -> Iterator[Block]:
        match node.type:
            case "heading":
                self._depth = int(node.tag[1]) - 1
                yield Paragraph(self._runs(node.children), Role.HEADING, self._depth)
            case "paragraph":
                yield from self._paragraph(node.children[0], role, depth)
            case "blockquote":
                for child in node.children:
                    yield from self._blocks(child, Role.QUOTE, depth)
            case "bullet_list" | "ordered_list":
                yield from self._list(node, depth)
            case "table":
                head, *body = (self._row(row) for part in node.children for row in part.children)
                yield Table((1,) * len(head.cells), (head,), tuple(body))

    def _paragraph(self, inline: SyntaxTreeNode, role: Role, depth: int) -> Iterator[Block]:
        token = _TOKEN.fullmatch(inline.content)
        if token and isinstance(passage := self._find(token[1]), Passage):
            yield from demoted(passage.blocks, self._depth)
        else:
            yield Paragraph(self._runs([inline]), role, depth)

    def _list(self, node: SyntaxTreeNode, depth: int) -> Iterator[Block]:
        """Word numbers `1.`, `2.`, `3.` by itself. Other numbers are kept as typed."""
        role = Role.BULLET if node.type == "bullet_list" else Role.NUMBERED
        is_typed = role is Role.NUMBERED and (
            node.markup != "."
            or "start" in node.attrs
            or any(
                child.type == "paragraph" for item in node.children for child in item.children[1:]
            )
        )
        for item in node.children:
            label = (Run(f"{item.info}{item.markup} "),) if is_typed else ()
            opens = bool(item.children) and item.children[0].type == "paragraph"
            runs = self._runs(item.children[0].children) if opens else ()
            yield Paragraph((*label, *runs), Role.CLAUSE if is_typed else role, depth + is_typed)
            for child in item.children[opens:]:
                yield from self._blocks(child, Role.CLAUSE, depth + 1)

    def _row(self, row: SyntaxTreeNode) -> Row:
        return Row(tuple(Cell((Paragraph(self._runs(cell.children)),)) for cell in row.children))

    def _runs(self, nodes: Sequence[SyntaxTreeNode], look: Run | None = None) -> tuple[Run, ...]:
        look = look or Run("")
        return tuple(run for node in nodes for run in self._inline(node, look))

    def _inline(self, node: SyntaxTreeNode, look: Run) -> Iterable[Run]:
        match node.type:
            case "strong":
                look = replace(look, bold=True)
            case "em":
                look = replace(look, italic=True)
            case "link":
                look = replace(look, link=str(node.attrs["href"]))
            case "footnote":
                # A note inside a note is more than Word allows, so its words just run on.
                runs = self._runs(node.children)
                note = (each for run in runs for each in (run.footnote or (run,)))
                return [Run("", footnote=tuple(note))]
            case "softbreak" | "hardbreak":
                return [replace(look, text=" " if node.type == "softbreak" else "\n")]
            case "text" | "code_inline":
                return with_blanks(_TOKEN.sub(self._words, node.content), look)
        return self._runs(node.children, look)

    def _words(self, token: re.Match[str]) -> str:
        match self._find(token[1]):
            case Phrase(words, clauses):
                self._mentioned.update(clauses)
                return words
            case Passage():
                return f"[[{self._say('filing.prose.own_paragraph')}]]"
        return token[0]

    def _find(self, number: str) -> Phrase | Passage | None:
        return self._kept[int(number)] if int(number) < len(self._kept) else None


def with_blanks(text: str, look: Run | None = None) -> tuple[Run, ...]:
    """The words, with each placeholder highlighted so that it cannot be sent out unseen."""
    pieces = enumerate(BLANK.split(text))
    look = look or Run("")
    return tuple(replace(look, text=words, differs=bool(at % 2)) for at, words in pieces if words)


def demoted(blocks: Iterable[Block], levels: int) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Paragraph) and block.role is Role.HEADING:
            block = replace(block, depth=block.depth + levels)
        yield block


def paragraphs(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """Every paragraph, those of tables included."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        elif isinstance(block, Table):
            rows = (*block.header, *block.rows)
            yield from (each for row in rows for cell in row.cells for each in cell.paragraphs)


def all_words(block: Block) -> str:
    """A block's words, then those of its footnotes."""
    found = list(paragraphs([block]))
    notes = ("".join(r.text for r in run.footnote) for each in found for run in each.runs)
    return "\n".join((*(each.text for each in found), *filter(None, notes)))
