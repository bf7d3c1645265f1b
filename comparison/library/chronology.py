"""Puts a house's versions in order, and finds the one in force on a day."""

import datetime
import re
from collections.abc import Iterable, Sequence

from comparison.model.version import Status, Version

_YEAR = re.compile(r"(?:19|20)\d\d")


def in_order(versions: Iterable[Version]) -> tuple[Version, ...]:
    """Oldest first, drafts last, and never a version before its base."""
    by_name = {version.name: version for version in versions}

    def place(version: Version) -> tuple[datetime.date, int]:
        year = _YEAR.match(version.name)
        day = version.date or (datetime.date(int(year[0]), 1, 1) if year else datetime.date.min)
        if version.base is None:
            return day, 0
        base_day, generation = place(by_name[version.base])
        return max(day, base_day), generation + 1

    return tuple(
        sorted(by_name.values(), key=lambda v: (v.status is Status.DRAFT, place(v), v.name))
    )


def in_force_on(day: datetime.date, versions: Sequence[Version]) -> Version | None:
    """The version known to be in force that day, among a house's versions in order.

    A later version that is only proposed may have been adopted since, so its date ends
    what is known.
    """
    started = [v for v in versions if v.status is not Status.DRAFT and v.date and v.date <= day]
    if not started:
        return None
    latest = started[-1]
    if latest.until:
        return latest if day <= latest.until and latest.status is not Status.PROPOSED else None
    return latest if latest.status is Status.IN_FORCE else None
