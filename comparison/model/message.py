"""Something to tell the user, kept apart from the language in which it will be told."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, init=False)
class Message:
    """A key of the language files, such as `storage.missing`, with values for its blanks.

    A value may be another message, a date, a decimal, prose in both languages, or a tuple of
    values; each is written in the reader's language. Anything else is written as it prints.
    """

    key: str
    values: tuple[tuple[str, object], ...]

    def __init__(self, key: str, /, **values: object) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "values", tuple(values.items()))

    def __hash__(self) -> int:
        # Prose in two languages is a mapping, which has no hash of its own.
        plain = (value for _, value in self.values if isinstance(value, str | int | Message))
        return hash((self.key, *plain))
