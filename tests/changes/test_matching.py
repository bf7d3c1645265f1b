from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from comparison.changes.matching import find_matches, heaviest_chain

ITEMS = st.lists(st.sampled_from("abcd"), max_size=150)


@given(ITEMS, ITEMS)
def test_matches_are_equal_runs_in_order(old, new):
    matches = find_matches(old, new)
    for i, j, size in matches:
        assert size and old[i : i + size] == new[j : j + size]
    for first, second in pairwise(matches):
        assert first.old + first.size <= second.old and first.new + first.size <= second.new


def test_a_short_pair_gets_its_longest_common_subsequence():
    # The textbook pair, whose longest common subsequence has four letters.
    assert sum(match.size for match in find_matches("ABCBDAB", "BDCABA")) == 4


def test_one_heavy_link_beats_two_light_ones_that_cross_it():
    assert heaviest_chain([(0, 2, 5), (1, 0, 2), (2, 1, 2)]) == [(0, 2)]
    assert heaviest_chain([(0, 2, 3), (1, 0, 2), (2, 1, 2)]) == [(1, 0), (2, 1)]
