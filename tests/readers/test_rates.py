import json
from datetime import date
from decimal import Decimal

import pytest

from comparison.messages import InputError
from comparison.readers.rates import parse_rates, read_rates

EASTER = "date,FXUSDCAD\n2020-04-09,1.40\n2020-04-10,\n2020-04-13,1.39\n2020-04-17,1.41\n"


def test_reads_the_banks_own_csv(shared):
    rates = read_rates(shared / "rates" / "valet-2020.csv")
    assert rates.usd_cad[date(2020, 1, 2)] == Decimal("1.2992")
    assert rates.usd_cad[date(2020, 12, 31)] == Decimal("1.2732")


def test_reads_the_banks_json_and_a_copy_saved_by_french_excel():
    observations = [{"d": "2020-04-09", "FXEURCAD": {"v": "1.5"}, "FXUSDCAD": {"v": "1.401"}}]
    as_json = json.dumps({"seriesDetail": {"FXUSDCAD": {}}, "observations": observations})
    for content in (as_json, "OBSERVATIONS;\r\nDate;FXUSDCAD\r\n2020-04-09;1,401\r\n"):
        assert parse_rates(content.encode(), "r").usd_cad == {date(2020, 4, 9): Decimal("1.401")}


@pytest.mark.parametrize(
    ("day", "used"), [(9, 9), (10, 9), (12, 9), (13, 13), (19, 17), (20, None), (8, None)]
)
def test_a_closed_day_takes_the_last_rate_but_a_day_outside_the_file_takes_none(day, used):
    rates = parse_rates(EASTER.encode(), "r")
    assert rates.day_for(date(2020, 4, day)) == (used and date(2020, 4, used))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("date,FXEURCAD\n2020-04-09,1.5\n", "no US dollar rates"),
        (EASTER + "2020-04-20,high\n", "line 6, cell B6"),
        (EASTER + "someday,1.4\n", "line 6, cell A6"),
        (EASTER + "2020-04-09,1.50\n", "another row gives 1.40"),
        (EASTER + "2020-04-20,1,41\n", "the row has 3 cells"),
    ],
)
def test_a_bad_rates_file_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        parse_rates(content.encode(), "r")
