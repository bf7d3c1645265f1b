import gzip

import pytest

from tests.support.redlines import ADDED, Docx, assert_sound
from tests.support.word_files import paragraph, run, tracked, word_file

OLD = [
    "Section 1 Dividends",
    "(a) The committee may adjust for a dividend of $12.50.",
    "(b) Notice is given at once.",
]
NEW = [
    "Section 1 Dividends",
    "(a) The committee shall adjust for a dividend of $12.50.",
    "(b) Fees are waived.",
    "(c) Notice is given at once.",
]


@pytest.fixture
def folder(rulebench):
    for name, lines in (("old", OLD), ("new", NEW)):
        (rulebench.root / f"{name}.txt").write_text("\n".join(lines), encoding="utf-8")
        (rulebench.root / f"{name}.docx").write_bytes(word_file("".join(map(paragraph, lines))))
    return rulebench.root


def opened(path):
    return Docx(path.read_bytes())


@pytest.mark.parametrize("old", ["old.txt", "old.docx"])
@pytest.mark.parametrize("new", ["new.txt", "new.docx"])
def test_any_two_files_give_an_exact_redline_with_reasons(rulebench, folder, check_docx, old, new):
    rulebench(
        "redline",
        old,
        new,
        "-o",
        "r.docx",
        "--clean",
        "c.docx",
        "--comments",
        "--author",
        "Me & Co",
        "--date",
        "2020-11-03",
    )
    check_docx(folder / "r.docx", folder / old, folder / new)
    redline = opened(folder / "r.docx")
    assert set(redline.find("//w:ins/@w:author")) == {"Me & Co"}
    assert set(redline.find("//w:ins/@w:date")) == {"2020-11-03T00:00:00Z"}
    first, second = ("".join(each.itertext()) for each in redline.find("//w:comment", "comments"))
    assert "may" in first and "shall" in first and "new" in second
    assert redline.find("//w:p[2][w:commentRangeStart]")
    clean = opened(folder / "c.docx")
    assert clean.lines() == NEW and not clean.find("//w:ins | //w:del | //w:commentReference")
    changes = rulebench.json("redline", old, new, "-o", "r.docx")["changes"]
    assert [(c["kind"], c["old_citation"], c["new_citation"]) for c in changes] == [
        ("substance", "1(a)", "1(a)"),
        ("inserted", None, "1(b)"),
        ("renumbered", "1(b)", "1(c)"),
    ]


@pytest.mark.parametrize("kind", ["txt", "docx"])
def test_the_same_input_gives_the_same_bytes(rulebench, folder, kind):
    for name in "ab":
        rulebench("redline", f"old.{kind}", f"new.{kind}", "-o", f"{name}.docx")
    assert (folder / "a.docx").read_bytes() == (folder / "b.docx").read_bytes()


@pytest.mark.parametrize("kind", ["txt", "docx"])
def test_static_versions_show_both_wordings_and_track_nothing(rulebench, folder, check_docx, kind):
    for output in ("r.docx", "r.html", "r.pdf"):
        rulebench("redline", f"old.{kind}", f"new.{kind}", "-o", output, "--static")
    check_docx(folder / "r.docx")
    printed = opened(folder / "r.docx")
    assert not printed.find("//w:ins | //w:del") and "mayshall" in printed.lines()[1]
    assert len(printed.find("//w:pBdr")) == 3
    assert "may</del>" in (folder / "r.html").read_text(encoding="utf-8")
    assert (folder / "r.pdf").read_bytes().startswith(b"%PDF")


def test_the_table_of_changes_gives_clause_old_new_and_kind(rulebench, folder):
    rulebench("redline", "old.docx", "new.docx", "-o", "r.docx", "--table", "t.docx")
    rows = opened(folder / "t.docx").find("//w:tr")
    cells = [["".join(cell.itertext()) for cell in row.iter("{*}tc")] for row in rows]
    assert cells[0] == ["Clause", "Old text", "New text", "Kind"]
    assert cells[2:] == [
        ["1(b)", "", NEW[2], "Inserted"],
        ["1(c)formerly 1(b)", OLD[2], NEW[3], "Renumbered"],
    ]


def test_a_link_that_leads_elsewhere_is_no_mere_formatting(rulebench, folder):
    for name in "ab":
        link = f'<w:hyperlink w:anchor="{name}">{run("the schedule")}</w:hyperlink>'
        (folder / f"{name}.docx").write_bytes(word_file(paragraph("Fees are in ", link)))
    (change,) = rulebench.json("redline", "a.docx", "b.docx", "-o", "r.docx")["changes"]
    assert (change["kind"], change["new"]) == ("object", "Fees are in the schedule")


def test_earlier_changes_are_named_unless_the_user_has_chosen(rulebench, folder):
    body = paragraph(run("Notice is "), tracked("ins", "always "), run("given."))
    (folder / "marked.docx").write_bytes(word_file(body))
    command = ("redline", "marked.docx", "new.docx", "-o")
    for output in ("r.docx", "r.html"):
        assert "Counsel" in rulebench(*command, output).stderr
        assert "Counsel" not in rulebench(*command, output, "--existing", "accept").stderr
    rulebench(*command, "r.docx", "--existing", "keep")
    assert opened(folder / "r.docx").find("//w:ins[@w:author='Counsel']")
    assert "marked.docx" in rulebench.error(*command, "r.html", "--existing", "keep")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("old.txt gone.txt -o r.docx", "gone.txt"),
        ("old.docx cut.docx -o r.docx", "cut.docx"),
        ("old.txt new.txt -o r.rtf", "r.rtf"),
        ("old.docx new.docx -o old.docx", "old.docx"),
        ("old.docx new.docx -o r.docx --clean c.pdf", ".pdf"),
        ("cdcc@1999 cdcc@2020 -o r.docx", "cdcc@1999"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(rulebench, folder, arguments, named):
    (folder / "cut.docx").write_bytes((folder / "new.docx").read_bytes()[:200])
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert named in rulebench.error("redline", *arguments.split())
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize("last", [[], ["(c) Costs follow the event."], ["Signed"]])
@pytest.mark.parametrize("reverse", [False, True])
def test_the_last_break_is_never_marked(rulebench, folder, last, reverse):
    sides = [[*OLD, "(z) Nothing else here applies to futures."], OLD + last][
        :: -1 if reverse else 1
    ]
    for name, lines in zip("ab", sides, strict=True):
        (folder / f"{name}.txt").write_text("\n".join(lines), encoding="utf-8")
    rulebench("redline", "a.txt", "b.txt", "-o", "r.docx")
    redline = opened(folder / "r.docx")
    assert [redline.lines(ADDED), redline.lines()] == sides
    assert not redline.find("//w:body/w:p[last()]/w:pPr/w:rPr/*")


@pytest.mark.parametrize(
    ("old", "new", "marked", "marks"),
    [
        ("official/cdcc-2009.A-9.en.txt", "official/cdcc-2018.A-902.en.txt", 15_500, 230),
        ("official/cdcc-2015.A-9.fr.txt", "official/cdcc-2020.A-9.fr.txt", 10_000, 311),
        (
            "statutes/large/bank-act-2021.en.txt.gz",
            "statutes/large/bank-act.en.txt.gz",
            207_000,
            625,
        ),
    ],
)
def test_real_amendments_take_few_marks(rulebench, shared, check_docx, old, new, marked, marks):
    paths = [rulebench.root / name for name in ("r.docx", "old.txt", "new.txt")]
    for path, source in zip(paths[1:], (old, new), strict=True):
        data = (shared / source).read_bytes()
        path.write_bytes(gzip.decompress(data) if source.endswith(".gz") else data)
    rulebench("redline", *paths[1:], "-o", paths[0])
    found = check_docx(*paths)
    assert found["marked"] <= marked and found["marks"] <= marks and found["split_words"] == 0
    assert_sound(opened(paths[0]))


@pytest.mark.parametrize("new", ["new.txt", "new.docx"])
@pytest.mark.parametrize(("cites", "kind"), [("(c)", "wording"), ("(a)", "substance")])
def test_in_word_a_reference_that_follows_its_clause_is_not_substance(rulebench, new, cites, kind):
    last = "The house keeps a record of whatever it does under paragraph"
    lines = [*OLD[:2], *NEW[2:], f"(d) {last} {cites}."]
    old = [*OLD, f"(c) {last} (b)."]
    (rulebench.root / "old.docx").write_bytes(word_file("".join(map(paragraph, old))))
    (rulebench.root / "new.docx").write_bytes(word_file("".join(map(paragraph, lines))))
    (rulebench.root / "new.txt").write_text("\n".join(lines), encoding="utf-8")
    change = rulebench.json("redline", "old.docx", new, "-o", "r.docx", "--comments")["changes"][-1]
    assert (change["new_citation"], change["kind"]) == ("1(d)", kind)
