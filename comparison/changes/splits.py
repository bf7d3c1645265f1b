"""Groups paragraphs that were split or joined, so that only the break is marked."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from comparison.changes.labels import label_end
from comparison.changes.likeness import words_of
from comparison.changes.pairing import Pairing
from comparison.model.revision import Line

_Phrases = Counter[tuple[str, ...]]

_SHARE_FOUND = 0.5
_SENTENCE = 8


@dataclass(slots=True)
class _Side:
    """One side of a group: the lines from `start` to `stop`, and the phrases that they hold."""

    lines: Sequence[Line]
    start: int
    stop: int
    phrases: _Phrases

    def take(self, places: range, other: "_Side", moved: Collection[int]) -> None:
        """Takes in the lines at `places`, outwards, while their words are spare in `other`."""
        passed = 0
        for place in places:
            line = self.lines[place]
            if line.whole or place in moved:
                return
            if self._is_spare(line.text, other):
                self.phrases.update(_phrases(line.text))
                self.start, self.stop = min(self.start, place), max(self.stop, place + 1)
                passed = 0
            elif passed or line.text[label_end(line.text) :].strip():
                return
            else:
                passed += 1

    def spare(self, phrase: tuple[str, ...], other: "_Side") -> int:
        return max(self.phrases[phrase] - other.phrases[phrase], 0)

    def _is_spare(self, text: str, other: "_Side") -> bool:
        words = words_of(text[label_end(text) :]) or words_of(text)
        own = Counter(pairwise(words)) if len(words) > 1 else Counter([tuple(words)])
        found = sum(min(count, other.spare(phrase, self)) for phrase, count in own.items())
        if found >= _SHARE_FOUND * own.total():
            return True
        # A sentence may have been split off and then much added to.
        ends = (words[:_SENTENCE], words[-_SENTENCE:]) if len(words) > _SENTENCE else ()
        return any(all(other.spare(phrase, self) for phrase in pairwise(end)) for end in ends)


def group_lines(
    old: Sequence[Line], new: Sequence[Line], pairing: Pairing
) -> Iterator[tuple[range, range]]:
    """Each kept pair, with the unpaired lines beside it that were split from it or joined to it."""
    old_moved, new_moved = {i for i, _ in pairing.moved}, {j for _, j in pairing.moved}
    last = range(0), range(0)
    for (i, j), following in pairwise((*pairing.kept, (len(old), len(new)))):
        group = range(i, i + 1), range(j, j + 1)
        if old[i].text != new[j].text and not (old[i].whole or new[j].whole):
            if (last[0].stop, last[1].stop) != (i, j) or following != (i + 1, j + 1):
                before = _Side(old, i, i + 1, _phrases(old[i].text))
                after = _Side(new, j, j + 1, _phrases(new[j].text))
                for _ in range(2):
                    before.take(range(before.stop, following[0]), after, old_moved)
                    after.take(range(after.stop, following[1]), before, new_moved)
                    before.take(range(before.start - 1, last[0].stop - 1, -1), after, old_moved)
                    after.take(range(after.start - 1, last[1].stop - 1, -1), before, new_moved)
                group = range(before.start, before.stop), range(after.start, after.stop)
            if last[0] and _break_shifted(old, new, last, group):
                last = range(last[0].start, group[0].stop), range(last[1].start, group[1].stop)
                continue
        if last[0]:
            yield last
        last = group
    if last[0]:
        yield last


def _phrases(text: str) -> _Phrases:
    words = words_of(text)
    return Counter((*zip(words), *pairwise(words)))


def _break_shifted(
    old: Sequence[Line],
    new: Sequence[Line],
    first: tuple[range, range],
    second: tuple[range, range],
) -> bool:
    """Whether the end of one group has become the start of the next, or the reverse."""
    i, j = second[0].start, second[1].start
    if (first[0].stop, first[1].stop) != (i, j) or old[i - 1].whole or new[j - 1].whole:
        return False
    lines = old[i - 1].text, old[i].text, new[j - 1].text, new[j].text
    if lines[0] == lines[2]:
        return False
    a, b, c, d = (f" {' '.join(words_of(text[label_end(text) :]))} " for text in lines)
    return _carried_over(a, b, c, d) or _carried_over(c, d, a, b)


def _carried_over(first: str, second: str, shortened: str, lengthened: str) -> bool:
    ending, opening = first.split()[-2:], lengthened.split()[:2]
    return all(
        gains.count(phrase) > loses.count(phrase)
        for phrase, gains, loses in (
            (f" {' '.join(ending)} ", lengthened, second),
            (f" {' '.join(opening)} ", first, shortened),
        )
    )
