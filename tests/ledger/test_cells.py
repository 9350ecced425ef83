"""The cell parsers: each kind of spelling, and seeded properties."""

import datetime as dt
import math
import random

import pytest

from cfp_xl.ledger.cells import dates, headings, numbers, units
from cfp_xl.ledger.cells.dates import Day
from cfp_xl.ledger.cells.text import Percent
from cfp_xl.ledger.questions import Question
from cfp_xl.model.cells import CellError
from cfp_xl.standards.ledger_parts import labels
from cfp_xl.study import typed

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@pytest.mark.parametrize(
    ("text", "base"),
    {
        "９２５": 925,
        "2,560": 2560,
        "1 234.5": 1234.5,
        "1'234": 1234,
        "'12": 12,
        "1.5E+03": 1500,
        "(500)": -500,
        "−3": -3,
        "3.81万": 38100,
        "2千克": 2,
        "3千斤": 1500,
        "1.2万斤": 6000,
        "1.8 吨": 1800,
        "三百二十斤": 160,
        "两吨": 2000,
        "五千克": 5,
        "18亩5分": 18.5 / 15,
        "2公顷": 2,
        "5担": 250,
        "1125ML": 1.125,
        "6万度": 60000,
        "50斤/亩": 375,
        "28袋×40kg": 1120,
        "40kg*28袋": 1120,
        "28袋（40公斤/袋）": 1120,
        "无": 0,
        "停": 0,
        "None": 0,
    }.items(),
)
def test_quantities(text, base):
    read = numbers.quantity(text)
    assert read.number * (read.unit.base if read.unit else 1) == pytest.approx(base)


@pytest.mark.parametrize(
    "raw",
    [
        *("适量", "少量", "约50", "50左右", "50多", "40-50", "40~50", "50+20", "1/2", ">5", "三百二", "两三吨", "3万5"),
        *(
            "1,5",
            "12,34,5",
            "1.2.3",
            "1 2",
            "5²",
            "10⁴",
            "1½",
            "nan",
            "inf",
            "1e999",
            "1_0",
            "0x10",
            "5 mWh",
        ),
        *("-", "—", "/", "#REF!", "=1+1", "¥50", "50元", "28袋（1120kg）", "〃", "TRUE", "٣"),
        *(None, dt.date(2025, 3, 4), CellError("#N/A"), 1e300),
    ],
)
def test_what_is_no_quantity_is_never_read_as_one(raw):
    assert isinstance(numbers.quantity(raw), Question)


@pytest.mark.parametrize(
    ("cells", "separator", "expected"),
    [
        (["2,560", "18.5"], ",", 2560),
        (["2,560"], ",", 2560),
        (["2,560", "18,5"], ";", 2.56),
        (["1.250", "18,5"], ";", 1250),
        (["1.250", "18.5"], ";", 1.25),
        (["2,560"], ";", None),
        (["1.250"], ";", None),
        (["2,560", "18,5"], ",", None),
        (["2,560", "18,5", "18.5"], ";", None),
    ],
)
def test_the_decimal_mark_comes_from_the_other_cells(cells, separator, expected):
    read = numbers.quantity(cells[0], numbers.decimal_mark(cells, separator))
    assert (None if isinstance(read, Question) else read.number) == expected


@pytest.mark.parametrize(
    "raw",
    [
        *("2025-03-15", "2025/3/15", "2025.3.15", "２０２５．３．１５", "20250315", 20250315.0, 45731.0, "45731"),
        *("2025年3月15日", "25年3月15号", "2025年三月十五日", "2025年3月中旬", "15/03/2025", "3/15/2025", "15.03.2025"),
        *("15 Mar 2025", "March 15th, 2025", "15-Mar-25", "2025-03-15 08:30:00", "2025-03-15T00:00:00Z"),
        *("Saturday, March 15, 2025", "2025/3/15 星期六", dt.date(2025, 3, 15)),
    ],
)
def test_dates(raw):
    assert dates.readings(raw) == (Day(2025, 3, 15),)


def test_unclear_dates_give_every_reading():
    assert set(dates.readings("01/02/2025")) == {Day(2025, 1, 2), Day(2025, 2, 1)}
    assert set(dates.readings(3.1)) == {Day(None, 3, 1), Day(None, 3, 10)}
    assert all(isinstance(dates.readings(raw), Question) for raw in ("2025-02-30", "春季", "13月1日", 7.0, "2025"))


@pytest.mark.parametrize(
    ("raw", "nutrients"),
    [
        ("１８－４６－０", {"n": 0.18, "p2o5": 0.46, "k2o": 0}),
        ("总养分≥45%（15:15:15）", {"n": 0.15, "p2o5": 0.15, "k2o": 0.15}),
        ("N15 P2O5 10% K2O 20%", {"n": 0.15, "p2o5": 0.1, "k2o": 0.2}),
        ("总氮≥46.0%", {"n": 0.46}),
        ("46% N", {"n": 0.46}),
        ("N 2%（干基），水分30%", {"n": 0.014}),
        ("有机质≥45%，N+P2O5+K2O≥5%", {}),
        ("全氮 12 g/kg", {"n": 0.012}),
        (Percent(0.45), {}),
    ],
)
def test_labels(raw, nutrients):
    assert labels.label(raw).nutrients == pytest.approx(nutrients)


@pytest.mark.parametrize("raw", [dt.date(2015, 5, 25), "2018/8/12", "N 2%（干基）", "50-50-50", "N 1-2%", "N 0.46"])
def test_unclear_labels(raw):
    assert isinstance(labels.label(raw), Question)


def test_strengths():
    assert labels.strength("10%可湿性粉剂") == (0.1, "mass")
    assert labels.strength("240 g/L SC") == (0.24, "volume")
    assert labels.strength("5%+10%") is None


@pytest.mark.parametrize(
    ("heading", "role", "unit"),
    [
        ("总用量（斤）", "amount", "斤"),
        ("数量/kg", "amount", "kg"),
        ("Quantity [t]", "amount", "t"),
        ("亩用量(公斤)", "rate", "kg/亩"),
        ("Rate (kg/ha)", "rate", "kg/hm²"),
        ("area_ha", "area", "hm²"),
        ("Yield in tonnes", "harvest", "t"),
        ("亩产（斤）", "harvest", "斤/亩"),
        ("柴油用量（升）", "use_of", "L"),
        ("Electricity (kWh)", "use_of", "kWh"),
        ("柴油（元）", "ignore", None),
        ("肥料费用", "ignore", None),
        ("Sep", "month", None),
        ("Number of trees", "trees", None),
    ],
)
def test_headings(heading, role, unit):
    column = headings.read(0, [heading])
    assert (column.role, column.unit and column.unit.stated(1.0)[1]) == (role, unit)


def test_any_number_reads_back_however_it_is_written():
    draw = random.Random(1)
    for _ in range(3000):
        number = round(draw.uniform(0, 10 ** draw.randrange(1, 9)), decimals := draw.randrange(4))
        mark, grouped = draw.choice(".,"), draw.choice(("", ",", " "))
        text = f"{number:,.{decimals}f}".replace(",", grouped)
        text = text.translate(str.maketrans(".,", ",.")) if mark == "," else text
        unit, kg = draw.choice((("", 1), ("kg", 1), (" 斤", 0.5), ("吨", 1000), ("万斤", 5000)))
        text = draw.choice(("", " ", "\u3000")) + (text + unit).translate(draw.choice(({}, FULL_WIDTH))) + "\t"
        read = numbers.quantity(text, mark)
        assert read.number * (read.unit.base if read.unit else 1) == pytest.approx(number * kg), text
        unsure = numbers.quantity(text, numbers.UNKNOWN_MARK)
        assert isinstance(unsure, Question) or unsure == read, text


def test_no_text_breaks_a_parser():
    draw = random.Random(2)
    pieces = [
        *"0123456789" * 3,
        *".,-/:%()（）x×*+eE '万千亩分年月日袋吨斤十百三两零²①\n\0",
        "kg",
        "N",
        "P2O5",
        "May",
        "2025",
        "干基",
        "水分",
    ]
    for _ in range(4000):
        text = "".join(draw.choices(pieces, k=draw.choice((1, 2, 3, 4, 6, 9, 30))))
        read = numbers.quantity(text, draw.choice(".,?"))
        assert isinstance(read, Question) or math.isfinite(read.number), text
        days = dates.readings(text)
        assert isinstance(days, Question) or all(day.within(2024) for day in days), text
        label = labels.label(text)
        assert isinstance(label, Question) or 0 <= sum(label.nutrients.values()) <= 1, text
        assert 0 < (labels.strength(text) or (1,))[0] <= 1, text
        assert headings.read(0, [text]).role in (*headings.ROLES, headings.UNKNOWN)
        assert (unit := units.unit(text)) is None or unit.base > 0, text
        assert (number := typed.number(text)) is None or math.isfinite(number), text
