"""What every page must say of its texts: their status, their wording and what is in doubt."""

from collections.abc import Iterable, Sequence
from pathlib import PurePath

from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.model.language import Wording
from comparison.model.text import Text
from comparison.model.version import Version

_SEPARATOR = " · "


def version_name(version: Version) -> Message:
    """`CDCC 2020`."""
    return version.in_prose


def text_name(say: Catalog, text: Text) -> str:
    """A version's name, or a file's without its folders, which are no business of the reader's."""
    return say.say(version_name(text.version)) if text.version else PurePath(text.name).name


def version_standing(version: Version) -> Message:
    """`CDCC 2020: proposed (November 3, 2020)`."""
    status = Message(f"common.status.{version.status}")
    key = "documents.standing.dated" if version.date else "documents.standing.undated"
    return Message(key, name=version_name(version), status=status, date=version.date)


def standing(say: Catalog, texts: Iterable[Text]) -> str:
    """Each text's status, for the head of a page."""
    lines = (
        say.say(version_standing(text.version))
        if text.version
        else say("documents.standing.file", name=text_name(say, text))
        for text in texts
    )
    return _SEPARATOR.join(dict.fromkeys(lines))


def wording_line(say: Catalog, texts: Iterable[Text]) -> str:
    """Whose words the page is in, for its foot. Texts are named only if their wordings differ."""
    names: dict[Wording, dict[str, None]] = {}
    for text in texts:
        names.setdefault(text.wording, {})[text_name(say, text)] = None
    lines = {wording: say(f"documents.wording.{wording}") for wording in names}
    if len(lines) == 1:
        return "".join(lines.values())
    return " ".join(f"[{', '.join(names[wording])}] {line}" for wording, line in lines.items())


def caveats(versions: Iterable[Version]) -> tuple[Message, ...]:
    """The warnings that go with every verdict on these versions."""
    return distinct(Message("documents.as_is", text=v.caveat) for v in versions if v.caveat)


def cautions(texts: Sequence[Text]) -> tuple[Message, ...]:
    """The versions' caveats, whatever was skipped in reading, and the clauses in doubt."""
    found = list(caveats(text.version for text in texts if text.version))
    for text in texts:
        found += text.skipped
        found += (
            Message("documents.doubt", citation=cited(clause.citation), doubt=doubt)
            for clause in text.clauses
            for doubt in clause.doubts
        )
    return distinct(found)


def distinct(messages: Iterable[Message]) -> tuple[Message, ...]:
    """Each message once, in order."""
    return tuple(dict.fromkeys(messages))
