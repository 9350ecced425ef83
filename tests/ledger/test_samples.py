"""The invented ledgers against their key and their clean twins. The verdicts are model-labelled."""

import csv
import math
from collections import Counter

import openpyxl
import pytest

from tests.ledger.conftest import IN_BASE, LEDGERS

STANDARDS = {"a": "agrifood", "b": "agrifood", "d": "citrus", "e": "polypropylene"}
with (LEDGERS / "key.csv").open(encoding="utf-8-sig", newline="") as file:
    KEY = list(csv.DictReader(file))


def clean(name, sheet=0):
    heads, *rows = openpyxl.load_workbook(LEDGERS / name).worksheets[sheet].iter_rows(values_only=True)
    return [dict(zip(heads, row, strict=True)) for row in rows]


def base(row, amount="amount", unit="unit", hectares=None):
    above, _, below = row[unit].partition("/")
    return row[amount] * IN_BASE[above] * (hectares / IN_BASE[below] if below else 1)


@pytest.mark.parametrize("name", sorted({row["file"] for row in KEY}))
def test_every_refusal_is_queried_and_nothing_else(imports, name):
    outcome = imports(LEDGERS / name, STANDARDS[name[0]])
    verdicts = [row for row in KEY if row["file"] == name]
    assert outcome.queried == {row["cell"] for row in verdicts if row["verdict"] == "REFUSE"}
    assert outcome.warned >= {row["cell"] for row in verdicts if row["verdict"] == "WARN"}
    assert outcome.status == 1
    result = outcome.study.calculate()
    failing = {(one.table, one.row) for one in result.problems if one.severity == "error"}
    assert {(one["table"], one["row"]) for one in outcome.json["findings"] if one["severity"] == "error"} <= failing


@pytest.mark.parametrize("name", ["a_ledger_answered.xlsx", "b_ledger_answered_gbk.csv", "b_ledger_clean_utf8.csv"])
def test_answered_purchases_give_the_clean_numbers(imports, name):
    outcome = imports(LEDGERS / name)
    assert not outcome.queried
    rows = [row for table in ("fertiliser", "pesticides", "materials") for row in outcome.rows(table)]
    ours = Counter((str(row.get("date", "2025-08-03")), row["plot"], round(base(row), 6)) for row in rows)
    assert ours == Counter((row["date"], row["plot"], row["quantity"]) for row in clean("a_ledger_clean.xlsx"))
    for kind, kg in (("synthetic", 2464.25), ("organic", 487.5)):
        assert sum(base(row) * row.get("n", 0) for row in rows if row.get("kind") == kind) == pytest.approx(kg)
    active = [base(row) * row["active"] for row in outcome.rows("pesticides")]
    assert active == pytest.approx([0.096, 0.1125, 0.1332, 0.9])


def test_plots_and_their_energy(imports):
    outcome = imports(LEDGERS / "a_ledger_answered.xlsx", plots=[])
    energy = {(row["plot"], row["energy"], row["use"]): base(row) for row in outcome.rows("field_energy")}
    for ours, theirs in zip(outcome.rows("plots"), clean("a_ledger_clean.xlsx", 1), strict=True):
        assert (ours["id"], ours["crop"], ours["system"]) == (theirs["plot"], "茶", "perennial")
        assert base(ours, "area", "area_unit") == pytest.approx(theirs["area_ha"])
        assert base(ours, "harvest", "harvest_unit") == theirs["fresh_leaf_kg"]
        assert energy[ours["id"], "汽油", "machinery"] == theirs["petrol_L"]
        assert energy[ours["id"], "柴油", "machinery"] == theirs["diesel_L"]
        assert energy[ours["id"], "电力", "irrigation"] == theirs["irrigation_kWh"]


@pytest.mark.parametrize("name", ["d_orchards_answered.xlsx", "d_orchards_clean.xlsx"])
def test_answered_orchards_give_the_clean_numbers(imports, name):
    outcome = imports(LEDGERS / name, "citrus")
    assert not outcome.queried
    orchards = outcome.rows("orchards")
    areas = {row["id"]: base(row, "area", "area_unit") for row in orchards}
    assert sum(areas.values()) * 15 == pytest.approx(6495.8)
    assert sum(base(row, "harvest", "harvest_unit") for row in orchards) == pytest.approx(12_351_900)
    used = Counter()
    for row in outcome.rows("fertiliser"):
        used[row["orchard"], row["kind"]] += base(row, hectares=areas[row["orchard"]]) * row.get("n", 0)
    used.update({(row["orchard"], row["energy"]): base(row) for row in outcome.rows("energy")})
    choices = {"全耕": "full", "少耕": "reduced", "免耕": "none", "低": "low", "中": "medium"}
    choices |= {"高（无粪肥）": "high", "高（有粪肥）": "high_manure"}
    for ours, theirs in zip(orchards, clean("d_orchards_clean.xlsx"), strict=True):
        id = theirs["orchard_id"]
        same = {"id": id, "town": theirs["town"], "planted": theirs["planted"], "burnt_dry_kg": theirs["burnt_dry_kg"]}
        same |= {"diameter_start": theirs["diameter0_cm"], "diameter_end": theirs["diameter1_cm"]}
        same |= {
            "trees_start": theirs["trees"],
            "trees_end": theirs["trees"],
            "practice_changed": theirs["change_year"],
        }
        for what in ("tillage", "input"):
            same |= {f"{what}_before": choices[theirs[f"{what}0"]], f"{what}_now": choices[theirs[f"{what}1"]]}
        assert {column: ours.get(column) for column in same} == pytest.approx(same)
        synthetic = theirs["urea_kg"] * theirs["urea_N_pct"] + theirs["compound_kg"] * theirs["N_pct"]
        assert used[id, "synthetic"] == pytest.approx(synthetic / 100)
        assert used[id, "organic"] == pytest.approx(theirs["organic_kg"] * theirs["organic_N_pct"] / 100)
        assert (used[id, "柴油"], used[id, "电力"]) == (theirs["diesel_L"], theirs["electricity_kWh"])


def test_answered_months_give_the_clean_numbers(imports):
    outcome = imports(LEDGERS / "e_pp_answered.xlsx", "polypropylene")
    assert not outcome.queried
    theirs = Counter()
    for row in clean("e_pp_clean.xlsx"):
        theirs[row["item"]] += base(row, "quantity")
    del theirs["排火炬"]
    rows = [row for table in ("materials", "utilities", "steam", "fuels") for row in outcome.rows(table)]
    assert sorted(map(base, rows)) == pytest.approx(sorted(theirs.values()))
    assert ("聚丙烯", "product", 189259, "t") in outcome.rows("materials", "name", "role", "amount", "unit")
    assert outcome.rows("utilities", "name", "amount", "unit")[0] == ("电力", 6353.03, "万kWh")
    # From steam tables, at the gauge's pressure and an atmosphere.
    for (direction, enthalpy), expected in zip(
        outcome.rows("steam", "direction", "enthalpy"), (("in", 3221.3), ("in", 2939.4), ("out", 2738.2)), strict=True
    ):
        assert direction == expected[0] and math.isclose(enthalpy, expected[1], abs_tol=0.5)
    assert not [one for one in outcome.json["findings"] if one["code"] == "meter"]


@pytest.mark.parametrize(("name", "suffix"), [("a_ledger_messy.xlsx", ".yaml"), ("e_pp_messy.xlsx", ".xlsx")])
def test_a_second_import_adds_nothing(imports, name, suffix):
    once = imports(LEDGERS / name, STANDARDS[name[0]], suffix=suffix)
    twice = imports(LEDGERS / name, once.path, suffix=suffix)
    assert (twice.json["added"], twice.json["removed"]) == ({}, 0)
    assert all(once.rows(table.id) == twice.rows(table.id) for table in once.study.standard.tables)


@pytest.mark.parametrize("name", sorted({row["file"] for row in KEY}))
def test_the_answered_ledger_replaces_the_messy_one(imports, name):
    answered, standard = LEDGERS / name.replace("messy", "answered"), STANDARDS[name[0]]
    later, direct = imports(answered, imports(LEDGERS / name, standard).path), imports(answered, standard)

    def rows(outcome, table):
        return sorted(str({**row, "origin": None}) for row in outcome.rows(table.id))

    assert all(rows(later, table) == rows(direct, table) for table in direct.study.standard.tables)
