"""Describes a set of leaves by a few wide regions, so that it can be said in a sentence.

A set of leaves is an integer, with one bit for each.
"""

from collections.abc import Collection, Iterable, Sequence

from comparison.outcomes.paths import Region
from comparison.outcomes.proof.walk import each_answer
from comparison.outcomes.questions import FACTS, KIND, PRODUCT, Question, Threshold


def in_reading_order(questions: Iterable[Question]) -> list[Question]:
    """Kind and product, the other facts, then the thresholds."""
    places: dict[Question, int] = {fact: place for place, fact in enumerate(FACTS)}
    return sorted(
        questions,
        key=lambda each: (
            isinstance(each, Threshold),
            places.get(each, len(places)),
            each.name.startswith("amount"),
            each.name,
        ),
    )


class Atlas:
    def __init__(self, regions: Sequence[Region]) -> None:
        self._regions, self.everything = regions, (1 << len(regions)) - 1
        self._order = in_reading_order({question for region in regions for question in region})
        self._allowing: dict[tuple[Question, int], int] = {}
        by_answers: dict[Question, dict[int, int]] = {question: {} for question in self._order}
        for place, region in enumerate(regions):
            for question, answers in region.items():
                groups = by_answers[question]
                groups[answers] = groups.get(answers, 0) | 1 << place
        self._groups = by_answers
        for question, groups in by_answers.items():
            groups[question.every] = groups.get(question.every, 0) | (
                self.everything & ~sum(groups.values())
            )

    def meeting(self, region: Region) -> int:
        """The leaves that may share an event with the region."""
        found = self.everything
        for question, answers in region.items():
            found &= self._allow(question, answers)
        return found

    def within(self, region: Region) -> int:
        found = self.everything
        for question, answers in region.items():
            found &= ~self._allow(question, question.every & ~answers)
        return found

    def cover(self, wanted: int, barred: int, named: Collection[Question] = ()) -> list[Region]:
        """Regions that hold every wanted leaf and meet no barred one.

        Any other leaf may fall either way. The `named` questions keep to the answers that wanted
        leaves give, even where more would do no harm.
        """
        found: list[tuple[Region, int]] = []
        left = wanted
        while left:
            region = self._widened(self._regions[(left & -left).bit_length() - 1], barred)
            found.append((region, self.within(region) & wanted))
            left &= ~found[-1][1]
        for entry in sorted(found, key=lambda entry: entry[1].bit_count()):
            others = 0
            for each in found:
                others |= 0 if each is entry else each[1]
            if others == wanted:
                found.remove(entry)
        return [self._trimmed(region, held, named) for region, held in found]

    def _widened(self, start: Region, barred: int) -> Region:
        region = dict(start)
        # The sort of event first, then the least telling questions, which may then be dropped.
        for question in (KIND, PRODUCT, *self._order[:1:-1]):
            if answers := region.pop(question, 0):
                reachable = self.meeting(region) & barred
                for answer in each_answer(question.every & ~answers):
                    answers |= 0 if reachable & self._allow(question, answer) else answer
                if answers != question.every:
                    region[question] = answers
        return region

    def _trimmed(self, region: Region, held: int, named: Collection[Question]) -> Region:
        trimmed = {}
        for question in self._order:
            if question in region or question in named:
                given = (a for a in each_answer(question.every) if self._allow(question, a) & held)
                keeps = question in named or not isinstance(question, Threshold)
                trimmed[question] = sum(given) if keeps else region[question]
        return trimmed

    def _allow(self, question: Question, answers: int) -> int:
        if (question, answers) not in self._allowing:
            groups = self._groups[question].items()
            self._allowing[question, answers] = sum(
                leaves for given, leaves in groups if given & answers
            )
        return self._allowing[question, answers]
