from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.readers.sheets.dates import date_order, read_date
from comparison.readers.sheets.numbers import decimal_mark, read_count, read_money, read_number
from comparison.readers.sheets.sheet import CellError, column_letters, tidied


def cause(read, *args):
    with pytest.raises(CellError) as raised:
        read(*args)
    return raised.value.cause.key


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        ("0.125", "0.125"),
        ("0,125", "0.125"),
        (",5", "0.5"),
        ("1.250", "1.25"),
        ("12,50", "12.5"),
        ("1,234.50", "1234.5"),
        ("1.234,50", "1234.5"),
        ("1 234,5", "1234.5"),
        ("1'234.5", "1234.5"),
        ("1,234,567", "1234567"),
        ("1.25E-01", "0.125"),
        ("1,25E-01", "0.125"),
        ("+3", "3"),
    ],
)
def test_reads_a_number_in_either_style(cell, number):
    assert read_number(cell) == Decimal(number)


def test_three_digits_after_a_comma_need_the_files_decimal_mark():
    assert cause(read_number, "1,250") == "sheets.ambiguous_number"
    assert cause(read_number, "1.250", ",") == "sheets.ambiguous_number"
    assert read_number("1,250", ",") == Decimal("1.25")
    assert read_number("1,250", ".") == 1250
    assert decimal_mark(["1,250", "0,50 $"]) == ","
    assert decimal_mark(["1,250", "12"]) is None
    assert decimal_mark(["0.5", "0,5"]) is None


def test_a_count_is_whole():
    assert [read_count(cell) for cell in ("1,000", "1 000", "100.0", "100,00")] == [
        *(1000, 1000, 100, 100)
    ]
    assert cause(read_count, "1.000") == "sheets.ambiguous_number"
    assert cause(read_count, "1,000", ",") == "sheets.ambiguous_number"
    assert cause(read_count, "2.5") == "sheets.not_whole"


@pytest.mark.parametrize("cell", ["NaN", "inf", "1_000", "1,2,3", "12 5", "١٢", "5 €", "1e", "."])
def test_refuses_what_is_not_a_number(cell):
    assert cause(read_money, cell) == "sheets.not_a_number"


@pytest.mark.parametrize("cell", ["1e999999", "1e-999999", "9" * 31, "9" * 5000, "1e" + "9" * 40])
def test_refuses_a_number_with_too_many_digits(cell):
    assert cause(read_number, cell) == "sheets.digits"


@pytest.mark.parametrize(
    ("cell", "amount", "currency"),
    [
        ("0,125\u00a0$\u00a0US", "0.125", "USD"),
        ("US$0.125", "0.125", "USD"),
        ("0.125 USD", "0.125", "USD"),
        ("C$ 12.50", "12.5", "CAD"),
        ("12,50 $ CA", "12.5", "CAD"),
        ("$1,250", "1250", None),
        ("1,250 $", "1.25", None),
        ("12.5¢", "0.125", None),
    ],
)
def test_reads_an_amount_and_its_currency(cell, amount, currency):
    assert read_money(tidied(cell)) == (Decimal(amount), currency)


@pytest.mark.parametrize(
    "cell",
    [
        "2020-12-01",
        "2020/12/1",
        "20201201",
        "2020-12-01T00:00:00Z",
        "2020-12-01 00:00:00",
        "December 1, 2020",
        "Tuesday, December 1st, 2020",
        "Dec. 1 2020",
        "1-Dec-20",
        "01DEC2020",
        "1er décembre 2020",
        "mar. 1 déc. 2020",
        "le 1ᵉʳ décembre 2020",
        "44166",
        Decimal(44166),
    ],
)
def test_reads_a_date_in_any_usual_spelling(cell):
    assert read_date(cell) == date(2020, 12, 1)


def test_a_date_that_could_be_two_days_needs_an_order():
    assert cause(read_date, "03/04/2020") == "sheets.ambiguous_date"
    assert cause(read_date, "20-04-03") == "sheets.ambiguous_date"
    assert read_date("03/04/2020", "dmy") == date(2020, 4, 3)
    assert read_date("03/04/2020", "mdy") == date(2020, 3, 4)
    assert read_date("25/04/2020") == read_date("4/25/20 12:00 AM") == date(2020, 4, 25)
    assert date_order(["03/04/2020", "25/04/2020", "2020-01-01", ""]) == "dmy"
    assert date_order(["03/04/2020", "25/04/2020", "04/25/2020"]) is None


@pytest.mark.parametrize("cell", ["2020-02-30", "soon", "1 jui 2020", "2020", "0020-01-01"])
def test_refuses_what_is_not_a_date(cell):
    assert cause(read_date, cell) == "sheets.not_a_date"


@given(st.text("0123456789.,-+ e$USC/:²٣déc", max_size=14))
def test_any_cell_gives_a_value_or_a_cause(cell):
    for read, kind in ((read_number, Decimal), (read_money, tuple), (read_date, date)):
        try:
            assert isinstance(read(cell), kind)
        except CellError as error:
            assert error.cause.key.startswith("sheets.")


def test_names_columns_as_a_spreadsheet_does():
    assert [column_letters(n) for n in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
