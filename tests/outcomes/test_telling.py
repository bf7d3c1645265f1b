from comparison.messages import Catalog
from comparison.outcomes.telling import tell_event, usual_facts
from comparison.readers.events.files import parse_event

SAY = Catalog("en").say


def event(**cells):
    return parse_event({"kind": "split", "ratio": "2:1", **cells}, "test").events[0]


def test_a_split_is_named_by_its_direction():
    assert SAY(tell_event(event())).startswith("a split, for options, where the ratio is 2-for-1")
    assert SAY(tell_event(event(ratio="1:8"))).startswith("a reverse split, for options")


def test_only_the_event_that_departs_from_the_usual_facts_states_its_own():
    events = [event(price="40"), event(price="40"), event(price="3")]
    usual = usual_facts(events)
    assert "price is C$40.00" in SAY(usual)
    assert [SAY(tell_event(each, usual)) for each in events[1:]] == [
        "a split, for options",
        "a split, for options, where the contract’s price is C$3.00",
    ]


def test_a_fact_is_not_usual_if_an_event_is_silent_on_it():
    assert "price" not in SAY(usual_facts([event(price="40"), event(price="40"), event()]))
