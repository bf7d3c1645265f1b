"""The one error that users are meant to see."""

from functools import partial

from comparison.messages.catalog import Catalog
from comparison.model.message import Message


class InputError(Exception):
    """Bad input. The message names the file, the place and the cause."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, **values)

    def __str__(self) -> str:
        return Catalog("en").say(self.message)

    def __reduce__(self) -> tuple[object, ...]:
        return partial(type(self), self.message.key, **dict(self.message.values)), ()
