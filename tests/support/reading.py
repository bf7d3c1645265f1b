"""Reads a made-up file without putting it on disk."""

from dataclasses import replace

import pytest

from comparison.messages import InputError
from comparison.readers.files import read_data


def read(content, name="rules.txt", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_data(data, name=name, **options)


def cited(content, name="rules.txt", **options):
    return {clause.citation: clause.text for clause in read(content, name, **options).clauses}


def printed(text):
    return [paragraph.text for paragraph in text.paragraphs()]


def skipped(text):
    return [message.key.partition(".")[2] for message in text.skipped]


def refusal(content, name="rules.txt"):
    with pytest.raises(InputError) as caught:
        read(content, name)
    return caught.value.message


def portable(text):
    """The clauses without what belongs to the file that they came from."""
    return [replace(clause, line=0, rule="") for clause in text.clauses]
