"""Saves a statute as Word would hold it, with each label that a list can count made automatic."""

import re
from itertools import pairwise

from tests.support.word_files import definition, instance, item, level, paragraph, word_file

_ROMANS = [
    tens + units
    for tens in ("", "x", "xx")
    for units in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
][1:]
_LETTERS = list("abcdefghijklmnopqrstuvwxyz")
_NUMBERS = [str(number) for number in range(1, 1100)]
_LEVELS = (
    ("decimal", _NUMBERS),
    ("decimal", _NUMBERS),
    ("lowerLetter", _LETTERS),
    ("lowerRoman", _ROMANS),
    ("upperLetter", [letter.upper() for letter in _LETTERS]),
    ("upperRoman", [numeral.upper() for numeral in _ROMANS]),
)
_LABELLED = re.compile(
    r"(\S{1,8}) (?!(?:to|and|à|et) [(\d]|\w\) \[)(?=[^a-zà-ÿ])"
    r"|(\S{1,8}\)) (?!(?:to|and|à|et) \S+\))"
)


def numbered_word(content, language):
    """The file, and how many of its paragraphs are numbered automatically."""
    patterns = ["%1", "(%2)", "%3)" if language == "fr" else "(%3)", "(%4)", "(%5)", "(%6)"]
    places = [
        {pattern.replace(f"%{depth + 1}", value): count for count, value in enumerate(values, 1)}
        for depth, (pattern, (_, values)) in enumerate(zip(patterns, _LEVELS, strict=True))
    ]
    counts, lists, body, automatic = [0] * len(_LEVELS), [instance()], [], 0
    for line, after in pairwise([*filter(None, content.split("\n")), ""]):
        found = _LABELLED.match(line)
        label = found and (found[1] or found[2])
        depths = [depth for depth, known in enumerate(places) if label in known]
        if not depths:
            body.append(paragraph(line))
            continue
        in_sequence = [depth for depth in depths if places[depth][label] == counts[depth] + 1]
        is_ninth_letter = label == "(i)" and counts[2] == 8 and not after.startswith("(ii)")
        depth = (in_sequence or depths)[0 if is_ninth_letter else -1]
        count = places[depth][label]
        if not in_sequence:
            restart = f'<w:startOverride w:val="{count}"/>'
            override = f'<w:lvlOverride w:ilvl="{depth}">{restart}</w:lvlOverride>'
            lists.append(instance(len(lists) + 1, overrides=override))
        counts[depth:] = [count] + [0] * (len(_LEVELS) - depth - 1)
        counts[:depth] = [max(1, each) for each in counts[:depth]]
        body.append(item(line[found.end() :], depth, 1 if in_sequence else len(lists)))
        automatic += 1
    levels = (level(n, _LEVELS[n][0], pattern) for n, pattern in enumerate(patterns))
    return word_file("".join(body), numbering=definition(*levels) + "".join(lists)), automatic
