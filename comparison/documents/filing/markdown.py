"""The Markdown of a filing's prose: no HTML, code or pictures, but tables and `^[footnotes]`."""

from functools import cache

from markdown_it import MarkdownIt
from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode


def parse(markdown: str) -> SyntaxTreeNode:
    return SyntaxTreeNode(_parser().parse(markdown))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    # Each of these would swallow or restyle lines that a drafter means as ordinary text.
    parser.disable(["code", "fence", "image", "lheading", "reference"])
    parser.inline.ruler.before("link", "footnote", _footnote)
    return parser


def _footnote(state: StateInline, silent: bool) -> bool:
    if not state.src.startswith("^[", state.pos):
        return False
    end = parseLinkLabel(state, state.pos + 1)
    if end < 0:
        return False
    if not silent:
        limit = state.posMax
        state.pos, state.posMax = state.pos + 2, end
        state.push("footnote_open", "", 1)
        state.md.inline.tokenize(state)
        state.push("footnote_close", "", -1)
        state.posMax = limit
    state.pos = end + 1
    return True
