"""A study's own inputs, as people type them. Each gives the clean result or names its cause, in sheet and `calc`."""

import datetime as dt
import random

import pytest
import yaml

import cfp_xl
from cfp_xl.io import yaml_text
from cfp_xl.io.yaml_text import Inline
from tests import studies
from tests.engines.agreement import disagreements
from tests.engines.formualizer_engine import Formualizer

TEA = studies.expected("tea")["results"]["footprint"]
TEXT = studies.EXAMPLES["tea"].read_text(encoding="utf-8")
FORGIVEN = {
    ("fertiliser", "name"): "\u3000U R E A ",
    ("fertiliser", "plot"): " 东坡\u00a0",
    ("plots", "system"): "PERENNIAL ",
    ("plots", "harvest_unit"): "斤 ／ 亩",
    ("packaging", "unit"): "ＫＧ",
}
NAMED = {
    ("fertiliser", "plot", "东 坡"): "Did you mean “东坡”?",
    ("pesticides", "name", "ｉｍｉｄａｃｌｏｐｒｉｄ"): "full-width characters. Did you mean “imidacloprid”?",
    ("fertiliser", "amount", "１２"): "stored as text",
    ("fertiliser", "n", "46%"): "Write 46% as 0.46.",
    ("fertiliser", "amount", "1,500"): "not a number",
    ("fertiliser", "amount", "\u3000"): "only invisible spaces",
    ("pesticides", "name", "吡虫琳"): "“吡虫啉”",
    ("pesticides", "name", "imidacloprid\n"): "line break",
    ("packaging", "name", "corugated carton"): "“corrugated carton”",
    ("plots", "system", "perenial"): "Did you mean “perennial”?",
    ("machines", "unit", "mWh"): "Did you mean “MWh”?",
}


def changed(changes):
    """The tea example, with cells of its tables' first rows as a sheet would hold them."""
    study = cfp_xl.load(studies.EXAMPLES["tea"])
    tables = {table.id: table for table in study.standard.tables}
    for (table, column), text in changes.items():
        first, *rest = study.rows(tables[table])
        study = study.with_rows(tables[table], [{**first, column: text}, *rest])
    return study


def in_a_sheet(study, path):
    cfp_xl.save(study, path, rows=3)
    assert disagreements(path, Formualizer(path).value) == []
    return cfp_xl.load(path).calculate()


def test_ordinary_slips_give_the_clean_result(tmp_path):
    assert in_a_sheet(changed(FORGIVEN), tmp_path / "tea.xlsx").headline == pytest.approx(TEA)


@pytest.mark.parametrize(("change", "words"), NAMED.items())
def test_other_slips_name_their_cause(change, words):
    table, column, text = change
    result = changed({(table, column): text}).calculate()
    assert result.status == "incomplete"
    assert any(words in one.message.en for one in result.problems if (one.table, one.column) == (table, column))


def test_the_sheet_refuses_what_calc_refuses(tmp_path):
    # This engine's TRIM takes line breaks and U+3000 too, and so finds another error first.
    changes = {change[:2]: change[2] for change in NAMED if change[2] == change[2].strip()}
    # Nor does it take the text 46% for a number in arithmetic, as Excel does.
    changes["fertiliser", "n"] = "高氮"
    result = in_a_sheet(changed(changes), tmp_path / "tea.xlsx")
    assert {(one.table, one.column) for one in result.problems if one.cell} >= {change[:2] for change in NAMED}


def calculated(tmp_path, *changes):
    text = TEXT
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (path := tmp_path / "tea.yaml").write_text(text, encoding="utf-8")
    return cfp_xl.load(path).calculate()


def test_yaml_forgives_case_width_quotes_and_empty_rows(tmp_path):
    result = calculated(
        tmp_path,
        ("format: 1", "Format: １"),
        ("standard: agrifood", "Standard: ＡｇｒｉＦｏｏｄ"),
        ("year: 2025", "YEAR: ' ２０２５ '"),
        ("raw_kg", "Raw kg"),
        ("plots:\n", "plots:\u00a0\n"),
        ("fertiliser:\n", "Fertiliser:\n  -\n  - {}\n  - {name: '\u3000', amount: }\n"),
        ("amount:", "ａｍｏｕｎｔ :"),
    )
    assert result.headline == pytest.approx(TEA)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("area: 150", "aera: 150", "Change it to: area."),
        ("area: 150", "面积: 150", "Change it to: area"),
        ("area: 150", "area: 150, Area: 15", "a second time"),
        ("area: 150", "area：150", "must not be full-width"),
        ("area: 150", "area: 150, note: 坡地，delivered：0.5", "follows a full-width comma"),
        ("province: 浙江", "province: 浙汇", "“浙江”"),
    ],
)
def test_yaml_names_a_slip(tmp_path, old, new, words):
    result = calculated(tmp_path, (old, new))
    assert result.status == "incomplete" and any(words in one.message.en for one in result.problems)


def test_any_text_is_written_as_it_reads_back(tmp_path):
    draw = random.Random(3)
    pieces = [*"a1 :#,-?[]{}'\"\\&*!|>%@`=~.;/()中\n\t\u3000\x85\u2028", ": ", " #", "null", "1e3", "2025-01-01", "<<"]
    rows = [{"id": "".join(draw.choices(pieces, k=draw.randrange(1, 5)))} for _ in range(4000)]
    values = Inline(a=1e-07, b=-2.5, c=3, d=True, e=dt.date(2025, 1, 2))
    (path := tmp_path / "rows.yaml").write_bytes(yaml_text.dump({"rows": list(map(Inline, rows)), "values": [values]}))
    assert yaml_text.load(path)["rows"] == rows
    assert yaml.safe_load(path.read_bytes()) == {"format": 1, "rows": rows, "values": [values]}
