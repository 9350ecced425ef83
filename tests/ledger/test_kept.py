"""Invented ledgers in other words and layouts than the samples'. Their right readings are model-labelled.

In `kept/`, a case is `=== what it shows | standard`, the ledger as CSV, and `---` with its right reading:

- `尿素=500`: all that item's rows, in kg, L, Nm³, kWh or MJ. An item with a total that is not listed fails.
- `尿素.n=0.46` or `A.area=10`: a cell of an item's first row, or of a plot's. A harvest is in kg.
- `#3`: the number of plots. `?E5`: a queried cell, and no other is. `?any`: it must not pass unqueried.
- `!E5`: an open question, and there is no other. The totals are then those of the rows as they stand.

The standard `farm` is an agri-food study with one plot, and `works` one that buys all its harvest.
"""

import csv
from collections import Counter
from pathlib import Path

import pytest

from cfp_xl.ledger import files
from cfp_xl.ledger.common import is_unknown
from cfp_xl.ledger.pipeline import add_ledger
from cfp_xl.ledger.questions import OPEN, QUERY
from tests import studies
from tests.ledger.conftest import IN_BASE, PLOTS, STUDIES, xlsx

CASES = {
    head: rest
    for path in sorted((Path(__file__).parent / "kept").glob("*.txt"))
    for head, rest in (case.split("\n", 1) for case in path.read_text("utf-8").split("=== ")[1:])
}
# A study keeps a cubic metre as it is, whether of water or of gas.
SIZES = IN_BASE | {"m³": 1, "万m³": 1e4, "GJ": 1e3}


def total(number, unit, hectares):
    above, _, below = unit.partition("/")
    return number * SIZES[above] * (hectares / SIZES[below] if below else 1)


def reading(study):
    """Each item's total, and every other fact."""
    totals, facts, hectares = Counter(), {"#": 0.0}, {}
    for row in (row for table in study.standard.tables for row in study.rows(table)):
        name = str(row.get("id") or row.get("name") or row.get("energy")).replace(" ", "_")
        is_whole = not any(map(is_unknown, row.values()))
        if "id" in row:
            facts["#"] += 1
            if is_whole and "area" in row:
                hectares[row["id"]] = total(row["area"], row["area_unit"], None)
            if is_whole and "harvest" in row:
                row["harvest"] = total(row["harvest"], row["harvest_unit"], hectares[row["id"]])
        elif is_whole and row.get("amount"):
            totals[name] += total(row["amount"], row["unit"], hectares.get(row.get("plot") or row.get("orchard"), 0))
        facts = {f"{name}.{id}": cell for id, cell in row.items()} | facts
    return totals, facts


@pytest.fixture(scope="module")
def empty():
    found = {id: studies.study_of({"standard": id, "study": study["study"]}) for id, study in STUDIES.items()}
    fields = STUDIES["agrifood"]["study"]
    farm = {"standard": "agrifood", "study": fields | {"raw_kg": 14400}, "plots": PLOTS[:1]}
    works = {"standard": "agrifood", "study": fields, "purchases": [{"name": "茶青", "role": "raw"}]}
    return found | {"farm": studies.study_of(farm), "works": studies.study_of(works)}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("head", CASES)
def test_a_ledger_is_read_rightly_or_queried(empty, tmp_path, head, suffix):
    text, right = CASES[head].rsplit("--- ", 1)
    (path := tmp_path / f"ledger{suffix}").write_text(text, "utf-8")
    if suffix == ".xlsx" and ";" not in text.partition("\n")[0]:
        xlsx(path, Sheet1=text)
    imported = add_ledger(empty[head.rpartition(" | ")[2]], path)
    queried = {notice.cell.rpartition("!")[2] for notice in imported.at_level(QUERY)}
    if right.strip() == "?any":
        assert queried
        return
    assert queried == {word[1:] for word in right.split() if word[0] == "?"}
    questions = {notice.cell.rpartition("!")[2] for notice in imported.at_level(OPEN)}
    assert questions == {word[1:] for word in right.split() if word[0] == "!"}
    totals, facts = reading(imported.merged.study)
    stated = dict(word.replace("#", "#=").split("=") for word in right.split() if word[0] not in "?!")
    found = {key: totals.get(key, facts.get(key)) for key in (*stated, *+totals)}
    assert found == pytest.approx({key: float(text) if text[0].isdigit() else text for key, text in stated.items()})


# What a keeper might type after an answer that ends in an ellipsis, by the words of its label.
DETAILS = {
    "Multiply": "2",
    "Take off": "0.001",
    "Split": "尿素 1kg; 柴油 1L",
    "date": "2025-01-01",
    "content": "15-15-15",
    "state": "1.0 MPa gauge 250 °C",
    "item": "柴油",
    "whole table": None,
    "It is…": "东坡",
    "unit": "kg",
    "Read it as": None,
    "rows that say": "甲",
    "cell should hold": None,
}


def detail_for(notice, option):
    """None where only the keeper could know, or where it goes with other answers."""
    label, amount = option.label.en, "1 kWh" if "meter was changed" in notice.text.en else "1 kg"
    return next((DETAILS[words] for words in DETAILS if words in label), amount) if label.endswith("…") else ""


def asked(imported):
    return [*imported.at_level(QUERY), *imported.at_level(OPEN)]


def each_answer(study, path):
    """Each question, and what is asked once it has had one of its answers. The list comes back saved as CSV."""
    first, listed = add_ledger(study, path), path.with_name("queries.xlsx")
    listed.write_bytes(first.query_workbook("zh"))
    headings, *lines = (cells for row, cells in files.read(listed)[0].rows.items() if row > 2)
    for notice in asked(first):
        assert notice.options, notice.text
        line = next(line for line in lines if line[1] == notice.cell and notice.text.zh in line[5])
        for option in notice.options:
            if (detail := detail_for(notice, option)) is not None:
                with listed.open("w", encoding="utf-8", newline="") as file:
                    csv.writer(file).writerows([headings, [*line[:6], option.label.zh, detail, *line[8:]]])
                yield notice, option, asked(add_ledger(study, path, query_lists=[listed]))


@pytest.mark.parametrize("head", [head for head, case in CASES.items() if set(case.rsplit("--- ")[-1]) & {*"?!"}])
def test_every_line_of_a_drop_down_settles_its_question(empty, tmp_path, head):
    (path := tmp_path / "ledger.csv").write_text(CASES[head].rsplit("--- ", 1)[0], "utf-8")
    unsettled = [
        (notice.cell, notice.text.en, option.label.en)
        for notice, option, left in each_answer(empty[head.rpartition(" | ")[2]], path)
        if any((other.cell, other.text) == (notice.cell, notice.text) for other in left)
    ]
    assert unsettled == []
