import ast
import fnmatch
import re
import tomllib
from datetime import date
from decimal import Decimal
from itertools import chain

import pytest

from comparison.library.workspace import Workspace
from comparison.messages import Catalog, Message
from comparison.messages.catalog import packaged_entries
from comparison.packaged import PACKAGED_ROOT
from tests.support.source import modules

FOLDER = PACKAGED_ROOT / "templates" / "messages"
AREAS = sorted({path.name.split(".")[0] for path in FOLDER.glob("*.toml")})


def entries(area, language):
    def flatten(table, prefix):
        for key, value in table.items():
            if isinstance(value, dict):
                yield from flatten(value, f"{prefix}.{key}")
            else:
                yield f"{prefix}.{key}", value

    content = (FOLDER / f"{area}.{language}.toml").read_text(encoding="utf-8")
    return dict(flatten(tomllib.loads(content), area))


def blanks(key, pattern):
    found = set(re.findall(r"\{(\w+)\}", pattern))
    return found - {"count"} if key.endswith(".one") else found


def keys_in_source():
    """Each message that the source names outright, with the blanks that it fills."""
    for module, nodes in modules().items():
        for node in nodes:
            match node:
                case ast.Call(func, [ast.Constant(str(key)), *_], keywords):
                    name = ast.unparse(func).rpartition(".")[2].lstrip("_")
                    if name in ("Message", "InputError", "CellError", "say", "catalog"):
                        yield module, key, {keyword.arg for keyword in keywords}


def ways_to_name_a_key():
    """The strings of the source and of the templates, with `*` for a part that is filled in."""
    for node in chain(*modules().values()):
        match node:
            case ast.Constant(str(text)):
                yield text
            case ast.JoinedStr(parts):
                yield "".join(p.value if isinstance(p, ast.Constant) else "*" for p in parts)
    for path in chain(*map(FOLDER.parent.rglob, ("*.html", "*.md"))):
        content = path.read_text(encoding="utf-8")
        for text, joined in re.findall(r"""["']([\w.-]+)["']( *~)?""", content):
            yield text + "*" * bool(joined)


@pytest.mark.parametrize("area", AREAS)
def test_both_languages_have_every_message_with_the_same_blanks(area):
    english, french = entries(area, "en"), entries(area, "fr")
    assert {k: blanks(k, v) for k, v in english.items()} == {
        k: blanks(k, v) for k, v in french.items()
    }


@pytest.mark.parametrize("area", AREAS)
def test_french_messages_have_french_typography(area):
    fault = re.compile(r" [:»]|« |[^\s\d]»|«\S|[^\W\d]'[^\W\d]|[“”]|\d [$%]")
    assert [key for key, text in entries(area, "fr").items() if fault.search(text)] == []


def test_every_message_that_the_source_names_exists_and_is_filled():
    known = {key: text for area in AREAS for key, text in entries(area, "en").items()}
    used = list(keys_in_source())
    assert len(used) > 100
    faults = []
    for file, key, given in used:
        pattern = known.get(key, known.get(f"{key}.other"))
        if pattern is None or (None not in given and not blanks(key, pattern) <= given):
            faults.append((file, key))
    assert faults == []


def test_every_message_is_used():
    ways = set(ways_to_name_a_key())
    patterns = [way for way in ways if re.fullmatch(r"[a-z]+\.(?!\*$)[\w.*-]+", way)]
    named = re.compile("|".join(map(fnmatch.translate, patterns)))

    def is_used(key):
        area, _, rest = key.partition(".")
        # `area.*` would vouch for a whole file, so what fills it in must be named too.
        return named.match(key) or (f"{area}.*" in ways and {rest, rest[rest.find(".") :]} & ways)

    # Advice rewords the keys of other areas. A last step may be a count or a language.
    keys = {key for area in AREAS if area != "advice" for key in entries(area, "en")}
    stems = {key: re.sub(r"\.(?:one|other|en|fr)$", "", key) for key in keys}
    assert sorted(k for k, stem in stems.items() if not (is_used(k) or is_used(stem))) == []


def test_values_are_written_in_the_readers_language():
    english, french = Catalog("en"), Catalog("fr")
    assert english.say(date(2012, 2, 1)) == "February 1, 2012"
    assert french.say(date(2012, 2, 1)) == "1er\u00a0février 2012"
    assert english.money(Decimal("0.125"), "USD") == "US$0.125"
    assert french.money(Decimal("0.125"), "USD") == "0,125\u00a0$\u00a0US"
    assert french.say(("a", Message("common.language.en"), 3)) == "a, anglais et 3"


def test_a_workspace_can_reword_a_message_but_not_reach_python(tmp_path):
    path = tmp_path / "templates" / "messages" / "common.en.toml"
    path.parent.mkdir(parents=True)
    path.write_text('wrote = "Saved {path} {path.__class__}"')
    catalog = Workspace(tmp_path).catalog("en")
    assert catalog("common.wrote", path="{path}") == "Saved {path} {path.__class__}"
    assert catalog("common.error", message="x") == "Error: x"


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_whole_language_file_can_be_a_workspaces_own(language):
    """As each is when `make run` uses the checkout as the workspace."""
    for area in AREAS:
        assert Workspace(PACKAGED_ROOT).messages(area, language) == packaged_entries(area, language)
