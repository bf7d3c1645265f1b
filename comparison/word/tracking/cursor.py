"""Walks through the pieces of a passage in step with the spans of its redline."""

from collections.abc import Iterable

from comparison.word.tracking.pieces import Kind, Piece


class Cursor:
    """Hands out pieces by the character. What has no text goes with its neighbour."""

    def __init__(self, pieces: Iterable[Piece]) -> None:
        self._waiting = list(pieces)[::-1]
        self._used = 0
        """The characters of the next piece that are already handed out."""

    def silent(self) -> list[Piece]:
        """All the pieces before the next character."""
        found = []
        while self._waiting and not self._waiting[-1].text:
            found.append(self._waiting.pop())
        return found

    def closing(self) -> list[Piece]:
        """Of those, the ones that belong with the last character, as the end of a bookmark does."""
        found = self.silent()
        while found and _opens(found[-1]):
            self._waiting.append(found.pop())
        return found

    def rest(self) -> list[Piece]:
        first = [self.cut(self.size())] if self._used else []
        return first + self._waiting[::-1]

    def size(self) -> int:
        return len(self._waiting[-1].text) - self._used

    def cut(self, size: int) -> Piece:
        piece, start = self._waiting[-1], self._used
        self._used += size
        if self._used >= len(piece.text):
            self._waiting.pop()
            self._used = 0
        is_whole = not (start or self._used)
        return piece if is_whole else piece._replace(text=piece.text[start : start + size])

    def take(self, size: int) -> list[Piece]:
        taken: list[Piece] = []
        while size:
            taken += (*self.silent(), self.cut(size))
            size -= len(taken[-1].text)
        return taken + self.closing()


def _opens(piece: Piece) -> bool:
    return piece.kind is Kind.OPENING or (
        piece.kind is Kind.MARKER and str(piece.element.tag).endswith("Start")
    )
