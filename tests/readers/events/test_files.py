import datetime
import io
import json
import zipfile
from decimal import Decimal
from fractions import Fraction

import pytest
from openpyxl import Workbook

from comparison.messages import Catalog, InputError
from comparison.model import limits
from comparison.model.event import COLUMNS, Event, event_row
from comparison.packaged import PACKAGED_ROOT
from comparison.readers.events.files import parse_event, parse_events, read_events

DIVIDEND = Event(
    "é1",
    "cash_dividend",
    pattern="special",
    amount=Decimal("0.125"),
    currency="USD",
    price=Decimal("1050.5"),
    ex_date=datetime.date(2020, 4, 3),
)
SPLIT = Event("é2", "split", "future", ratio=Fraction(3, 2), unit=1000)
PLAIN = (
    "id,kind,product,pattern,amount,currency,price,ratio,unit,ex_date\n"
    "é1,cash_dividend,,special,0.125,USD,1050.50,,,2020-04-03\n"
    "é2,split,future,,,,,3:2,1000,\n"
)
FRENCH = (
    "Opérations sur titres;;\n\n"
    "Identifiant;Type d’événement;Produit;Périodicité;Montant;Prix de levée;Ratio;Quotité;Date ex\n"
    "é1;Dividende en espèces;;SPÉCIAL;0,125 $ US;1\u00a0050,50 $;;;3 avril 2020\n"
    ";;;;;;;;\n"
    "é2;Fractionnement;Contrat à terme;;;;3 pour 2;1 000;s.o.\n"
)


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return parse_events(data, "events.csv", **options)


def refusal(content, **options):
    with pytest.raises(InputError) as raised:
        read(content, **options)
    return str(raised.value)


def warnings(content):
    return [Catalog("en").say(warning) for warning in read(content).warnings]


def workbook(*sheets, edit=lambda sheet: None):
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Tab {number}")
        for row in rows:
            sheet.append(row)
        edit(sheet)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace(",", " , ").replace("ex_date", "Ex-Date").replace("split", "SPLF"),
        PLAIN.replace("3:2", "3-for-2").replace("cash_dividend", "DVCA").replace("\n", ",,\n"),
        FRENCH,
        FRENCH.encode("cp1252"),
    ],
)
def test_a_csv_file_gives_the_same_events_however_it_was_saved(content):
    found = read(content)
    assert list(found.events) == [DIVIDEND, SPLIT]
    assert not found.warnings and not found.carried


def test_json_may_be_a_list_a_wrapped_list_or_one_object_a_line():
    rows = [dict(event_row(DIVIDEND), amount=0.125, ratio=None), dict(event_row(SPLIT), unit=1000)]
    lines = "\n".join(map(json.dumps, rows))
    for content in (json.dumps(rows), json.dumps({"events": rows}, indent=1), lines):
        assert list(read(content).events) == [DIVIDEND, SPLIT]


def test_a_workbook_is_read_as_it_is_shown():
    def edit(sheet):
        sheet["C3"].number_format = "0%"
        sheet["D3"].number_format = '0.00\\ "$ US"'
        sheet.merge_cells("B3:B4")

    rows = [
        ["Events"],
        ["id", "kind", "percent", "price", "ex_date"],
        [7, "stock_dividend", 0.07, 0.1 + 0.2, datetime.datetime(2020, 4, 3)],
        [8, None, 7],
    ]
    first, second = read(
        workbook([["Read me"]], rows, edit=lambda s: s.max_row > 1 and edit(s))
    ).events
    assert (first.id, first.percent, first.price, first.currency) == ("7", 7, Decimal("0.3"), "USD")
    assert first.ex_date == datetime.date(2020, 4, 3)
    assert (second.kind, second.percent) == ("stock_dividend", 7)


def test_a_workbook_with_two_tables_needs_a_choice():
    book = workbook([["kind"], ["rights"]], [["kind"], ["merger"]])
    assert "Tab 1 and Tab 2" in refusal(book)
    assert read(book, tab="tab 2").events[0].kind == "merger"
    assert "no sheet “Tab 3”" in refusal(book, tab="Tab 3")


@pytest.mark.parametrize(
    ("heading", "value", "cause"),
    [
        ("ratio", datetime.time(3, 2), "into a time"),
        ("ratio", datetime.timedelta(hours=25, minutes=1), "into a time"),
        ("ratio", datetime.datetime(2020, 3, 2), "into a time"),
        ("amount", "=1/8", "without its result"),
        ("amount", datetime.datetime(2020, 5, 1), "a date or a time"),
    ],
)
def test_what_excel_did_to_a_cell_is_named(heading, value, cause):
    message = refusal(workbook([["kind", heading], ["split", value]]))
    assert "sheet “Tab 1”, row 2, cell B2" in message and cause in message


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("ex_date", "03/04/2020", "March 4, 2020 or April 3, 2020"),
        ("ratio", "3:02", "into a time"),
        ("ratio", "03:02:00", "into a time"),
        ("ratio", "02-Mar", "into a time"),
        ("ratio", "0.126388889", "such as 3:2"),
        ("ratio", "3:0", "above zero"),
        ("amount", "-1", "negative"),
        ("amount", "1e999999", "digits"),
        ("amount", '"1,250"', "write 1250 or 1,2500"),
        ("unit", "0", "above zero"),
        ("usd_cad", "0", "above zero"),
        ("product", "swap", "one of option, future"),
        ("partial", "maybe", "yes or no"),
        ("symbol", "RY 201318C00095000", "OSI"),
        ("after", "nothing", "no earlier row"),
    ],
)
def test_a_bad_cell_is_named_with_its_cause(heading, cell, cause):
    message = refusal(f"Title\n\nid,kind,{heading}\na,split,\nb,split,{cell}\n")
    assert message.startswith(f"events.csv, line 5, cell C5, column “{heading}”")
    assert cause in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,amount\na,1\n", "no header row"),
        ("id,kind\n", "no event"),
        ("[]", "no header row"),
        ("id,kind,amount\na,,1\n", "needs a kind"),
        ("id,kind\na,EXOF\n", "tender_offer or share_exchange"),
        ("id,kind,amount\na,cash_dividend,0,125\n", "line 2: the row has 4 cells"),
        ('id,kind\n"a,split\nb,split\n', "line 2: a quotation mark"),
        ("kind,Amount,amount\nmerger,1,2\n", "column B already gives"),
        ("kind,amount,currency\nmerger,US$1,CAD\n", "this is in USD, but the row is in CAD"),
        ("kind,ratio\nreverse split,10:1\n", "the other way"),
        ("kind,price,symbol\nsplit,90,RY201218C00095000\n", "symbol says 95.00"),
        ("id,kind,unit,after\na,split,,\nb,split,50,a\n", "leave this empty"),
        ("id,kind,product,after\na,split,,\nb,split,future,a\n", "not the same contract"),
        ('[{"kind": "split"},\n{"kind": }]', "line 2, character 10"),
        ('[{"kind": "split"}, 3]', "record 2"),
        ('{"kind": "split", "kind": "merger"}', "two values"),
        ('[{"kind": ' + "[" * 100_000, "nested too deeply"),
        (workbook([["kind"]])[:-99], "truncated"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_malformed_file_is_refused(content, cause):
    assert cause in refusal(content)


def test_entities_in_a_workbook_are_refused():
    buffer = io.BytesIO(workbook([["kind"], ["split"]]))
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.writestr("xl/other.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    assert "entities" in refusal(buffer.getvalue())


def test_too_many_rows_or_columns_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 2)
    assert len(read("kind\nsplit\n" + ",\n" * 999 + "split\n").events) == 2
    for content in ("kind\n" + "split\n" * 3, workbook([["kind"], *[["split"]] * 3])):
        assert "more rows than the limit of 2" in refusal(content)
    assert "more columns" in refusal("kind" + ",x" * limits.COLUMNS + "\nsplit\n")


@pytest.mark.parametrize(
    "symbol",
    ["RY    201218C00095125", "RY201218P00095125", "ry1 201218c00095125", "RY1201218C00095125"],
)
def test_an_osi_symbol_stands_for_the_strike_and_the_expiry(symbol):
    found = read(f"kind,OSI symbol\nsplit,{symbol}\n")
    assert found.events[0].price == Decimal("95.125")
    assert found.events[0].expiry == datetime.date(2020, 12, 18)
    assert found.carried_by(0) == {"OSI symbol": symbol}


def test_other_columns_are_carried_along():
    found = read("kind,type,symbol,market,note,note\nPCAL,mine,RY,TSX,=1+1,b\n")
    assert found.events[0] == Event("2", "redemption", partial=True)
    assert found.carried_by(0) == {
        "type": "mine",
        "symbol": "RY",
        "market": "TSX",
        "note": "=1+1",
        "note (F)": "b",
    }


def test_a_heading_may_name_the_currency():
    assert read("kind,Amount (US$)\nmerger,5\n").events[0].currency == "USD"


def test_whatever_is_inferred_or_left_out_is_reported():
    assert warnings("id,kind\na,split\nb,split\na,merger\n") == [
        "events.csv: the id “a” is repeated, in rows 2 and 4. Every row is kept."
    ]
    assert "“amount”" in warnings("kind,amout\nmerger,5\n")[0]
    assert "line 4" in warnings("id,kind\na,split\n\nSource: the issuers\n")[0]
    dates = "kind,ex_date\nsplit,03/04/2020\nsplit,25/04/2020\n"
    assert "cell B2" in warnings(dates)[0] and "day, month, year" in warnings(dates)[0]
    assert read(dates).events[0].ex_date == datetime.date(2020, 4, 3)


def test_a_row_can_follow_an_earlier_one():
    found = read("id,kind,product,after\na,split,future,\nb,merger,,\nc,split,,a\n")
    assert found.follows == {2: 0}
    assert found.events[2].product == "future"


def test_the_sample_events_cover_every_kind_and_read_back_from_their_rows():
    sample = read_events(PACKAGED_ROOT / "rule_texts" / "events" / "sample.csv")
    assert len(sample.events) >= 40 and not sample.warnings
    assert {event.kind for event in sample.events} == set(COLUMNS[1].choices)
    for event in sample.events:
        assert parse_event(event_row(event), "row").events == [event]
