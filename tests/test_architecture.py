"""The rules of docs/architecture.md that import-linter cannot hold."""

import ast
import re
from decimal import Decimal

import pytest

from comparison.model.figures import find_figures
from tests.support.source import modules

OOXML = re.compile(r"\bw(?:1\d)?:[a-z]|wordprocessingml")
XML_HELPERS = re.compile(r"^(?:docx|comparison\.word\.(?:names|unpacking))\b")


def constants(nodes):
    """Every literal but the docstrings, which may give examples."""
    prose = {node.value for node in nodes if isinstance(node, ast.Expr)}
    return {node.value for node in nodes if isinstance(node, ast.Constant) and node not in prose}


def imports(nodes):
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def names(nodes):
    fields = ("id", "attr", "name", "arg")
    return {getattr(node, field, None) for node in nodes for field in fields}


def matching(pattern, take):
    """Where the pattern is found among what `take` gives of each module."""
    return {
        (module, found[0])
        for module, nodes in modules().items()
        for each in take(nodes)
        if each is not None and (found := pattern.search(str(each)))
    }


@pytest.mark.parametrize(("pattern", "take"), [(OOXML, constants), (XML_HELPERS, imports)])
def test_only_the_word_package_knows_words_xml(pattern, take):
    found = matching(pattern, take)
    assert {module.split("/")[0] for module, _ in found} == {"word"}, found


def test_no_module_names_a_house_or_a_version(library):
    versions = library.versions()
    words = {word for version in versions for word in (version.house.key, version.name)}
    assert len(words) > 10
    pattern = re.compile(rf"(?<![a-z\d/.])(?:{'|'.join(words)})(?![a-z\d])", re.IGNORECASE)
    # The day on which a witness goes ex.
    assert matching(pattern, constants) <= {("outcomes/proof/witnesses.py", "2020")}
    assert matching(pattern, names) == set()


def test_no_module_holds_a_threshold(library):
    amounts = {
        figure.value
        for version in library.versions()
        for clause in library.text(version, "en").clauses
        for figure in find_figures(clause.text, "en")
        if figure.kind in ("per_share", "per_contract")
    }
    # A whole number or a cent may be anything.
    thresholds = {amount.normalize() for amount in amounts if amount % 1} - {Decimal("0.01")}
    assert {Decimal("0.125"), Decimal("12.5")} <= thresholds
    pattern = re.compile(rf"^(?:{'|'.join(re.escape(str(each)) for each in thresholds)})0*$")
    # Amounts are made from strings. A float is a weight or a width.
    found = matching(pattern, lambda nodes: (c for c in constants(nodes) if isinstance(c, str)))
    assert found <= {("outcomes/proof/witnesses.py", "12.5")}  # The size of a stock dividend.


def test_no_module_imports_a_private_name():
    assert matching(re.compile(r"^comparison\..*\._[a-zA-Z]\w*"), imports) == set()
