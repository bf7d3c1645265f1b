"""Turns messages into French or English, from the files in `templates/messages/`."""

from comparison.messages.catalog import Catalog
from comparison.messages.errors import InputError
from comparison.model.message import Message

__all__ = ["Catalog", "InputError", "Message"]
