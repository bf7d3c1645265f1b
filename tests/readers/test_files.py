import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from comparison.messages import Catalog, InputError
from comparison.model import limits
from comparison.storage.archives import COMPOUND_FILE_SIGNATURE
from tests.support.reading import cited, read, refusal
from tests.support.word_files import paragraph, word_file

WORD = word_file(paragraph("1 Pay."))
PROTECTED = COMPOUND_FILE_SIGNATURE + "EncryptedPackage".encode("utf-16-le")
DEEP = limits.NESTING_DEPTH + 20
WRAPPED = "the member shall pay the amount that is due to the house and\n"
SENTENCES = f"Members pay. The member shall pay the amount that is due to the\n{WRAPPED}"

REFUSED = {
    "old.doc": (COMPOUND_FILE_SIGNATURE + bytes(600), "storage.old_office"),
    "locked.docx": (PROTECTED, "storage.password"),
    "cut.docx": (WORD[:-40], "storage.truncated"),
    "text.docx": ("1 Pay.", "storage.not_office"),
    "login.pdf": ("<html><p>Sign in</p></html>", "readers.not_pdf"),
    "rules.doc": (r"{\rtf1 Pay.}", "readers.rtf"),
    "page.jpg": (b"\xff\xd8\xff\xe0", "readers.picture"),
    "blank.html": ("<html><body> </body></html>", "readers.no_text"),
    "blank.txt": (" \n\n", "storage.empty"),
    "deep.txt": ("(a)" * DEEP, "readers.too_deep"),
    "deep.html": ("<div>" * DEEP + "Pay.", "readers.too_deep"),
    "deeper.html": ("<div>" * 5000 + "Pay.", "readers.too_deep"),
    "deep.md": ("> " * DEEP + "Pay.", "readers.too_deep"),
    "deep.xml": ("<akomaNtoso>" + "<level>" * 5000, "readers.too_deep"),
    "long.txt": ("a" * (limits.CLAUSE_CHARACTERS + 1), "readers.clause_too_long"),
    "wrapped.txt": (WRAPPED * (limits.CLAUSE_CHARACTERS // 50) + "go.", "readers.clause_too_long"),
    "sentences.txt": (SENTENCES * (limits.CLAUSE_CHARACTERS // 25), "readers.clause_too_long"),
    "many.txt": ("(a) Pay.\n" * (limits.CLAUSES + 2), "readers.too_many_clauses"),
    "many.md": ("Pay.\n\n" * (limits.CLAUSES + 2), "readers.too_many_clauses"),
    "many.html": ("<p>Pay." * (limits.CLAUSES + 1), "readers.too_many_clauses"),
    "lines.txt": ("Pay." + "\n" * (limits.ROWS + 1), "readers.too_many_lines"),
    "tags.html": ("<br>" * (limits.ROWS + 1), "readers.too_many_tags"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_each_fault_has_its_own_message_which_names_the_file(name):
    content, key = REFUSED[name]
    message = refusal(content, name)
    assert message.key == key
    assert all(name in Catalog(language).say(message) for language in ("en", "fr"))


@pytest.mark.parametrize(
    ("content", "name"),
    [(WORD, "rules.doc"), ("<html><p>1 Pay.", "rules.doc"), ("1 Pay.", "RULES")],
    ids=["Word", "HTML", "text"],
)
def test_the_content_decides_the_format(content, name):
    assert cited(content, name) == {"1": "Pay."}


_FRAGMENTS = (  # noqa: SIM905
    "<p>|</p>|<ol type=a start=0>|<li>|</ol>|<td>|<br>|<del>|<pre>|<sup>|&#0;|<!--|# |1. |- |> |~~"
    "|\n|\n\n|  |(a) |{#a}|{#b under=a}|words |<section>|</section>|<num>|</num>|<heading/>|-\n"
).split("|")


@settings(max_examples=300)
@given(st.sampled_from(["a.html", "a.md", "a.txt", "a.xml"]), st.lists(st.sampled_from(_FRAGMENTS)))
def test_any_markup_is_read_or_refused_in_words(name, fragments):
    content = "".join(fragments)
    try:
        text = read(f"<akomaNtoso>{content}</akomaNtoso>" if name == "a.xml" else content, name)
    except InputError as error:
        assert name in Catalog("en").say(error.message)
    else:
        assert len(text.by_citation) == len(text.clauses) > 0
