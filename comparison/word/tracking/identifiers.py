"""Numbers the revisions of a finished redline. Word wants one series, shared with bookmarks."""

from itertools import count

from comparison.word.names import integer
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import COMMENT_MARKS, ID, REVISION_RANGES, REVISIONS, tags

_RANGES = (*REVISION_RANGES, *tags("bookmarkStart bookmarkEnd"))


def number_revisions(file: WordFile) -> None:
    """Bookmarks keep their ids where they can, and parts that did not change keep all theirs."""
    parts, touched = [*file.stories, *file.related("comments")], set(file.touched)
    kinds = (*_RANGES, *REVISIONS, *COMMENT_MARKS)
    taken = {integer(each.get(ID)) for part in parts for each in file.xml(part).iter(*kinds)}
    free = (str(number) for number in count(1) if number not in taken)
    for part in filter(touched.__contains__, parts):
        seen: set[str] = set()
        renamed: dict[tuple[str, str], str] = {}
        for element in file.xml(part).iter(*REVISIONS, *_RANGES):
            tag, given = str(element.tag), element.get(ID, "")
            if element.tag in REVISIONS:
                element.set(ID, next(free))
            elif tag.endswith("Start"):
                number = next(free) if given in seen or integer(given) is None else given
                seen.add(number)
                renamed[tag.removesuffix("Start"), given] = number
                element.set(ID, number)
            elif (paired := renamed.get((tag.removesuffix("End"), given))) or integer(
                given
            ) is None:
                element.set(ID, paired or next(free))
