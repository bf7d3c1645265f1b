"""How long work reports its advance, without knowing who is watching."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Called with the steps done so far and the steps in all."""


def unwatched(done: int, total: int) -> None:
    """The progress of work that nobody is watching."""
