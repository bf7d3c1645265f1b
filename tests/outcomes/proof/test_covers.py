"""The regions from which sentences are made hold exactly the events that they should."""

from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from comparison.outcomes.proof.covers import Atlas
from comparison.outcomes.proof.walk import each_answer
from comparison.outcomes.questions import CONSIDERATION, KIND, PRODUCT, SHAPE

QUESTIONS = (KIND, PRODUCT, SHAPE, CONSIDERATION)
POINTS = [
    dict(zip(QUESTIONS, answers, strict=True))
    for answers in product((1, 2), (1, 2), each_answer(SHAPE.every), each_answer(7))
]


@given(st.lists(st.sampled_from("wbe"), min_size=len(POINTS), max_size=len(POINTS)))
def test_a_cover_holds_every_wanted_leaf_and_no_barred_one(marks):
    wanted, barred = (sum(1 << n for n, m in enumerate(marks) if m == mark) for mark in "wb")
    cover = Atlas(POINTS).cover(wanted, barred, (KIND,))
    for point, mark in zip(POINTS, marks, strict=True):
        inside = any(all(point[q] & answers for q, answers in each.items()) for each in cover)
        assert mark == "e" or inside == (mark == "w")
