"""Invented ledgers in other words and layouts than the samples'. Their right readings are model-labelled.

In `kept/`, a case is `=== what it shows | standard`, the ledger as CSV, and `---` with its right reading:

- `尿素=500`: all that item's rows, in kg, L, Nm³, kWh or MJ. An item with a total that is not listed fails.
- `尿素.n=0.46` or `A.area=10`: a cell of an item's first row, or of a plot's. A harvest is in kg.
- `#3`: the number of plots. `?E5`: a queried cell, and no other is. `?any`: it must not pass unqueried.
"""

from collections import Counter
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.ledger.notices import QUERY, is_unknown
from cfp_xl.ledger.pipeline import add_ledger
from tests import studies
from tests.ledger.conftest import IN_BASE, STUDIES, xlsx

CASES = {
    head: rest
    for path in sorted((Path(__file__).parent / "kept").glob("*.txt"))
    for head, rest in (case.split("\n", 1) for case in path.read_text("utf-8").split("=== ")[1:])
}
# A study keeps a cubic metre as it is, whether of water or of gas.
SIZES = IN_BASE | {"m³": 1, "GJ": 1e3}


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
def empty(tmp_path_factory):
    folder = tmp_path_factory.mktemp("empty")
    return {
        id: cfp_xl.load(studies.write({"standard": id, "study": study["study"]}, folder / f"{id}.yaml"))
        for id, study in STUDIES.items()
    }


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
    totals, facts = reading(imported.merged.study)
    stated = dict(word.replace("#", "#=").split("=") for word in right.split() if word[0] != "?")
    found = {key: totals.get(key, facts.get(key)) for key in (*stated, *+totals)}
    assert found == pytest.approx({key: float(text) if text[0].isdigit() else text for key, text in stated.items()})
