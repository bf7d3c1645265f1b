"""No figure that the logic uses, and no comparator, can change unnoticed."""

import re
from dataclasses import replace
from decimal import Decimal

import pytest

from comparison.library.library import Library
from comparison.library.logic import read_logic
from comparison.library.workspace import Workspace
from comparison.model.figures import find_figures
from comparison.model.language import LANGUAGES
from comparison.outcomes import binding
from comparison.outcomes.proof.search import search
from comparison.outcomes.tables import Table
from comparison.packaged import PACKAGED_ROOT
from comparison.workflows.rulebooks import load_rulebook
from tests.support.amending import Draft

PACKAGED = Library(Workspace(PACKAGED_ROOT))
NUDGED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


def rows_of(version):
    return read_logic(PACKAGED, version, tuple(Table))


def figures_used():
    """Each figure that a row names, in the first version to have that row and those words."""
    seen = set()
    for version in PACKAGED.versions():
        text = PACKAGED.text(version, "en")
        for row in rows_of(version).rows.values():
            clause = text.by_id.get(row.texts("cites")[0])
            for kind in re.findall(r"\{(\w+)\}", row.text("when", "") + row.text("then", "")):
                for figure in find_figures(clause.text, "en") if clause else ():
                    key = (version.house.key, clause.id, kind, figure.value, row.text("when", ""))
                    if figure.kind == kind and key not in seen and version.status != "draft":
                        seen.add(key)
                        yield version.key, clause.id, kind, figure.value


def comparators():
    for version in PACKAGED.versions():
        written = rows_of(version)
        for key in sorted(written.own_rows) if version.status != "draft" else ():
            for found in re.finditer(r"[<>]=?", written.rows[key].text("when", "")):
                yield pytest.param(
                    version.key, key, found, id=f"{version.key} {key[1]} {found.start()}"
                )


def changed(printed, kind, value, language):
    if kind == "ratio":
        return re.sub(r"^\d", str(int(value) + 4), printed)
    new = f"{value * Decimal('0.8' if kind in ('percentage', 'per_share') else '1.2'):f}"
    new = new.rstrip("0").rstrip(".") if "." in new else new
    if "/" in printed:
        return printed.replace("1/8", "1/4")
    return re.sub(r"\d+(?:[.,]\d+)?", new.replace(".", "," if language == "fr" else "."), printed)


@pytest.mark.parametrize(("version", "clause", "kind", "value"), sorted(set(figures_used())))
def test_changing_a_figure_in_both_languages_is_a_difference(
    tmp_path, under, version, clause, kind, value
):
    draft = Draft(tmp_path, version)
    for language in LANGUAGES:
        words = PACKAGED.text(PACKAGED.version(version), language).by_id[clause].text
        figure = next(
            f for f in find_figures(words, language) if (f.kind, f.value) == (kind, value)
        )
        printed = words[figure.start : figure.end]
        draft.reword(language, clause, printed, changed(printed, kind, value, language))
    found = search(draft.rulebook(), under(version), 60)
    assert (found.verdict, found.gaps) == ("differs", ())


@pytest.mark.parametrize(("version", "key", "found"), list(comparators()))
def test_nudging_a_comparator_is_a_difference(monkeypatch, under, version, key, found):
    original = under(version)
    written = rows_of(PACKAGED.version(version))
    when = found.string[: found.start()] + NUDGED[found[0]] + found.string[found.end() :]
    written.rows[key] = replace(
        written.rows[key], values={**written.rows[key].values, "when": when}
    )
    monkeypatch.setattr(binding, "read_logic", lambda *_: written)
    mutated = search(load_rulebook(PACKAGED, version), original, 60)
    assert (mutated.verdict, mutated.gaps) == ("differs", ())
