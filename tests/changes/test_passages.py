import sys
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.changes.passages import compare_lines
from comparison.changes.summary import summarize
from comparison.model.revision import ADDED, REMOVED, Edit, Line, wording

MARKS = {
    None: "{}",
    "deleted": "[-{}]",
    "inserted": "[+{}]",
    "moved_from": "[<{}]",
    "moved_to": "[>{}]",
}
ONE = "The committee decides whether an event calls for an adjustment of the contract."
TWO = "Every determination is final and binds all clearing members and their clients."
THREE = "No change is made for an ordinary dividend paid under a quarterly policy."


def compared(old, new):
    passages = compare_lines([Line(text) for text in old], [Line(text) for text in new])
    for passage in passages:
        assert wording(passage.spans, ADDED) == "".join(f"{old[i]}\n" for i in passage.old)
        assert wording(passage.spans, REMOVED) == "".join(f"{new[j]}\n" for j in passage.new)
    assert [i for passage in passages for i in passage.old] == list(range(len(old)))
    assert [j for passage in passages for j in passage.new] == list(range(len(new)))
    return passages


def marked(old, new):
    spans = (span for passage in compared(old, new) for span in passage.spans)
    return "".join(MARKS[span.revision].format(span.text) for span in spans)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (
            "less than $12.50 a contract",
            "less than $12.75 a contract",
            "less than [-$12.50][+$12.75] a contract",
        ),
        (
            "moins de 0,125 $ par action",
            "moins de 0,125 $ US par action",
            "moins de [-0,125 $][+0,125 $ US] par action",
        ),
        (
            "the Adjustments Committee",
            "the Adjustment Committee",
            "the [-Adjustments][+Adjustment] Committee",
        ),
        (
            "for cash in lieu of it",
            "for shares in place of it",
            "for [-cash in lieu][+shares in place] of it",
        ),
        (
            "It is due. It is final.",
            "It is due. It is paid. It is final.",
            "It is due. [+It is paid. ]It is final.",
        ),
    ],
)
def test_marks_are_whole_words_figures_and_phrases(old, new, expected):
    assert marked([old], [new]) == f"{expected}\n"


def test_a_renumbered_clause_shows_only_its_label():
    old, new = [f"(a) {ONE}", f"(b) {TWO}"], [f"(a) {THREE}", f"(b) {ONE}", f"(c) {TWO}"]
    assert marked(old, new) == f"[+(a) {THREE}\n]([-a][+b]) {ONE}\n([-b][+c]) {TWO}\n"


def test_a_split_or_a_join_marks_only_the_break():
    assert marked([f"{ONE} {TWO}"], [ONE, TWO]) == f"{ONE}[- ][+\n]{TWO}\n"
    assert marked([ONE, TWO], [f"{ONE} {TWO}"]) == f"{ONE}[-\n][+ ]{TWO}\n"


def test_an_edit_inside_a_move_has_its_own_mark():
    start, end = ONE.split("decides")
    assert marked([ONE, TWO, THREE], [TWO, THREE, ONE.replace("decides", "says")]) == (
        f"[<{start}][-decides][<{end}\n]{TWO}\n{THREE}\n[>{start}][+says][>{end}\n]"
    )


def test_lines_with_one_key_are_paired_whatever_their_words():
    passages = compare_lines([Line(ONE, "a")], [Line(TWO, "b"), Line(THREE, "a")])
    assert [(list(p.old), list(p.new)) for p in passages] == [([], [0]), ([0], [1])]


@pytest.mark.parametrize(
    ("old", "new", "kinds"),
    [
        ([ONE], [ONE, TWO], ["inserted"]),
        ([ONE, TWO], [ONE], ["deleted"]),
        ([ONE, TWO, THREE], [TWO, THREE, ONE], ["moved"]),
        ([f"(a) {ONE}"], [f"(b) {ONE}"], ["renumbered"]),
        ([f"{ONE} {TWO}"], [ONE, TWO], ["split"]),
        ([ONE, TWO], [f"{ONE} {TWO}"], ["joined"]),
        ([ONE], [ONE.replace(" ", "  ", 1)], ["formatting"]),
        ([ONE], [ONE.replace("decides", "says")], ["wording"]),
    ],
)
def test_each_change_has_a_kind(old, new, kinds):
    edits = [Edit(passage.spans, 0, 0) for passage in compared(old, new) if passage.changed]
    assert [change.kind for change in summarize(edits, lambda edit: ())] == kinds


LINES = st.lists(
    st.lists(
        st.sampled_from([ONE, TWO, THREE, "(a)", "the", "$1.50", ",", " ", "\t", ""]), max_size=5
    ).map(" ".join),
    max_size=8,
)


@given(LINES, LINES)
def test_any_redline_spells_both_texts_and_pairs_its_moves(old, new):
    spans = [span for passage in compared(old, new) for span in passage.spans]
    sources, destinations = (
        sorted((s.move, s.text) for s in spans if s.revision == end)
        for end in ("moved_from", "moved_to")
    )
    assert sorted("".join(text for _, text in sources)) == sorted(
        "".join(text for _, text in destinations)
    )
    assert {move for move, _ in sources} == {move for move, _ in destinations}


def work(old, new):
    """The calls that a comparison makes: a measure of cost that no other process disturbs."""
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        compare_lines([Line(text) for text in old], [Line(text) for text in new])
    finally:
        sys.setprofile(None)
    return calls


def one_paragraph(random, size):
    return [" ".join(random.choices(["the", "price", "of", "a", "unit", "shall"], k=size))]


def repetitive_lines(random, size):
    return [f"{random.choice([ONE, TWO])} {random.choice('ab')}" for _ in range(size // 10)]


@pytest.mark.parametrize("text", [one_paragraph, repetitive_lines])
def test_cost_grows_with_the_length_alone(text):
    random = Random(1)
    small, large = (work(text(random, size), text(random, size)) for size in (1000, 4000))
    assert large < 7 * small
