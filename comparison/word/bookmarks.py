"""Bookmarks that carry clause ids through a trip to Word and back."""

import re
import zlib

_PREFIX = "_c_"
"""A leading underscore keeps a bookmark out of the list that Word shows to the user."""
_LONGEST_NAME = 40
_SPELLABLE = re.compile(rf"[A-Za-z0-9-]{{1,{_LONGEST_NAME - len(_PREFIX)}}}")


def bookmark_name(clause_id: str) -> str:
    """A name that Word accepts. An id that cannot be spelt in one becomes a checksum."""
    if _SPELLABLE.fullmatch(clause_id):
        return _PREFIX + clause_id.replace("-", "_")
    content = clause_id.encode()
    return f"_h_{zlib.crc32(content):08x}{zlib.adler32(content):08x}"


def bookmarked_id(name: str) -> str | None:
    """The id that a bookmark spells, or None for any other bookmark."""
    clause_id = name.removeprefix(_PREFIX).replace("_", "-")
    return clause_id if name.startswith(_PREFIX) and _SPELLABLE.fullmatch(clause_id) else None
