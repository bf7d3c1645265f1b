import pytest

from tests.support.reading import cited, printed, read, skipped


def page(body, head=""):
    return f"<!DOCTYPE html><html><head><title>Site</title>{head}</head><body>{body}</body></html>"


def html(body, head="", **options):
    return read(page(body, head), "rules.html", **options)


def test_lists_are_numbered_as_a_browser_shows_them():
    body = """<h2>Section 5 Fees</h2><ol><li><p>A member pays:</p>
        <ol type="a"><li>dues<ol class="r" start="3"><li>yearly;</li></ol><li value="4">fines.</ol>
        <li>It <b>re</b>ports.</ol>"""
    assert cited(page(body, "<style>ol.r { list-style-type: lower-roman }</style>")) == {
        "5": "Fees",
        "5(1)": "A member pays:",
        "5(1)(a)": "dues",
        "5(1)(a)(iii)": "yearly;",
        "5(1)(d)": "fines.",
        "5(2)": "It reports.",
    }


@pytest.mark.parametrize(
    "body",
    [
        "<p>1 Pay:<ul><li><span>(a)</span>&nbsp;now;<li><p>(b) in full.</ul>",
        "<p>1 Pay:<table><tr><td>(a)<td>now;<tr><td><p>(b)</p><td><p>in full.</table>",
        "<div>1 Pay:<br>(a) now;<br>\n(b) in\n   full.</div>",
        "<p>1 Pay:</p><dl><dt>(a)<dd>now;<dt>(b)<dd>in full.</dl>",
        "<pre>1 Pay:\n  (a) now;\n  (b) in full.</pre>",
        "<p>1 Pay:</p></body></html><p>(a) now;<!-- later --><p>(b) in full.",
    ],
)
def test_typed_labels_in_any_layout(body):
    assert cited(page(body)) == {"1": "Pay:", "1(a)": "now;", "1(b)": "in full."}


def test_marked_changes_give_the_old_and_the_new_text():
    body = "<p>1 Pay <del>$5</del> <ins>$6</ins>, now<ins> and in full</ins>.</p>"
    assert printed(html(body)) == ["1 Pay $6, now and in full."]
    assert printed(html(body, changes="reject")) == ["1 Pay $5, now."]
    assert skipped(html(body)) == ["read_as_new"]


def test_a_superscript_does_not_join_a_figure():
    assert printed(html("<p>1 Pay $100<sup><a href='#n'>2</a></sup>.</p>")) == ["1 Pay $100²."]


def test_what_is_not_read_is_listed():
    body = "<nav>Home</nav><p>1 Pay.<img src='x.png'><script>f()</script></p><p hidden>Old</p>"
    text = html(body, "<style>li::before { content: counter(item) }</style>")
    assert printed(text) == ["1 Pay."]
    assert skipped(text) == ["html_counters", "html_navigation", "html_image", "html_hidden"]


@pytest.mark.parametrize(
    ("declared", "actual"),
    [("iso-8859-15", "iso-8859-15"), ("iso-8859-1", "cp1252"), ("windows-1252", "utf-8"),
     ("utf-8", "utf-16"), ("no-such", "cp1252")],
)  # fmt: skip
def test_encodings(declared, actual):
    content = page("<p>1 Dépôt de 5 €.</p>", f"<meta charset='{declared}'>")
    assert printed(read(content.encode(actual), "rules.htm")) == ["1 Dépôt de 5 €."]
